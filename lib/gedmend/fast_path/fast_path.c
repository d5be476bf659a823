#include "fast_path/fast_path.h"

#include "convert/dates/dates.h"
#include "fast_path/payloads.h"
#include "io/read/payload_text.h"
#include "io/write/lines.h"
#include "model/schema/payload.h"

/* How far a record has got. */
typedef struct gm_progress {
    const char *at;
    char *to;
    uint32_t lines;
    uint32_t respelled;
    gm_tally tally; /* Of its substructures. */
} gm_progress;

/* Most tag rules touch only the lines whose tags they name, and the steps stop at those. */
static bool tag_rules_reach_further(const gm_plan *plan)
{
    const gedmend_policy *policy = plan->policy;
    return !plan->survey || policy->touches_families ||
           gm_tag_may_match(policy, GM_INDI, gm_tag_name(GM_INDI)) ||
           gm_tag_may_match(policy, GM_FAM, gm_tag_name(GM_FAM));
}

static bool suits(const gm_plan *plan, const gm_writer *writer)
{
    const gedmend_policy *policy = plan->policy;
    if (!plan->takes_shortcut || policy->limits.nesting <= GM_DEEPEST_PLAIN_LEVEL ||
        (policy->tag_count && tag_rules_reach_further(plan)))
        return false;
    return !writer || (policy->scope == GM_SCOPE_ALL && policy->output.extensions == GM_EXTENSIONS_KEEP &&
                       !policy->dates.also_write && !policy->dates.place_count && !plan->returns &&
                       !plan->source_schema && !gm_is_narrow(writer->encoding));
}

void gm_shortcut_init(gm_shortcut *shortcut, const gm_plan *plan, gm_reader *reader, gm_log *log,
                      gm_writer *writer)
{
    shortcut->plan = shortcut->steps.plan = plan;
    shortcut->reader = reader;
    shortcut->log = log;
    shortcut->writer = writer;
    shortcut->is_open = suits(plan, writer);
    shortcut->respells = writer && !log->keeps_entries && gm_respells_plain_dates(plan);
    shortcut->ignores_case = !writer && plan->target == GEDMEND_5_5_1;
    shortcut->longest_line = plan->target == GEDMEND_7_0 ? SIZE_MAX : GM_OLD_LINE_ROOM;
    shortcut->newline = writer ? writer->newline : GM_TEXT("\n");
}

/* Whether a record with this tag has exactly this name, keeps it, and has none of the `faults`. */
static bool is_kept(const gm_plan *plan, gm_text name, gm_tag tag, unsigned faults)
{
    const gm_index *index = plan->reading.index;
    const gm_entry *entry =
        gm_index_entry(index, gm_index_find_hashed(index, name, gm_name_hash(index->seed, name)));
    return entry->tag == tag && !entry->other && !(entry->flags & faults);
}

/* The end of a payload that is a pointer and needs no change, or NULL. */
GM_HOT const char *pass_pointer(const gm_plan *plan, const gm_step *step, const char *payload,
                                bool links_are_sure)
{
    const gm_text name = {payload + 1, gm_scan_name(payload + 1)};
    if (name.bytes[name.size] != '@' || !step->target)
        return NULL;
    const bool is_good = (links_are_sure && step->is_link && name.size) ||
                         (plan->survey ? is_kept(plan, name, step->target, 0) : gm_is_usual_identifier(name));
    return is_good ? name.bytes + name.size + 1 : NULL;
}

/* The end of a line's text that has special bytes, if they need no change; else NULL. */
static const char *pass_special_text(const gm_shortcut *shortcut, const char *payload)
{
    const gm_text chunk = shortcut->reader->chunk->text;
    const char *const stop = gm_line_end(payload, chunk.bytes + chunk.size);
    return gm_is_plain_text(gm_text_between(payload, stop), shortcut->plan->reading.charset.is_utf8) ? stop
                                                                                                     : NULL;
}

/* Copies a line without its terminator, and returns where that is. NULL if the line needs the long way. */
GM_HOT const char *copy_line(const gm_shortcut *shortcut, const gm_step *step, gm_progress *now,
                             bool links_are_sure)
{
    const char *const payload = now->at + step->size;
    const char *stop = gm_scan_special(now->at);
    const bool is_pointer = *payload == '@';
    if (is_pointer)
        stop = pass_pointer(shortcut->plan, step, payload, links_are_sure);
    else if (!gm_is_line_end(*stop))
        stop = pass_special_text(shortcut, payload);
    if (!stop || (size_t)(stop - now->at) > shortcut->longest_line || (stop == payload && step->has_space))
        return NULL;
    const gm_text text = gm_text_between(payload, stop);
    char *const copy = now->to + step->size;
    now->to = gm_copy_blocks(now->to, now->at, (size_t)(stop - now->at));
    if (is_pointer || step->test == GM_TEST_ANY)
        return stop;
    if (step->test < GM_TEST_DATE)
        return gm_payload_passes(step->test, shortcut->plan->target, step->type, text) ? stop : NULL;
    const gm_text spelling = gm_plain_date(shortcut->plan, text, step->test == GM_TEST_EXACT_DATE, copy);
    const bool is_same =
        gm_text_equal(spelling, text) ||
        (shortcut->ignores_case && spelling.size == text.size && gm_text_contains(text, spelling));
    now->respelled += !is_same;
    now->to = copy + spelling.size;
    return spelling.size && (is_same || shortcut->respells) ? stop : NULL;
}

/* Past an LF, a CR or a CR LF; NULL for anything else. */
GM_HOT const char *pass_terminator(const char *stop)
{
    if (stop[0] == '\n')
        return stop[1] == '\r' ? NULL : stop + 1;
    return stop[0] != '\r' || stop[1] == '\r' ? NULL : stop + 1 + (stop[1] == '\n');
}

/* Whether the line surely has no bearing on the structures before it. */
static bool opens_structure(const gm_shortcut *shortcut, const char *at)
{
    const gm_text chunk = shortcut->reader->chunk->text;
    gm_line line;
    return gm_line_split_plain(&shortcut->plan->tags, at, chunk.bytes + chunk.size, &line) &&
           !gm_line_continues(&line);
}

/* Passes a record's substructures, and leaves *done before the first at level 1 that it cannot pass whole.
 * Returns how far it got if that is the line of some other record, which is yet to be looked at. */
GM_HOT gm_progress pass_substructures(gm_shortcut *shortcut, gm_type root, bool links_are_sure,
                                      gm_progress *done)
{
    gm_tally tallies[GM_DEEPEST_PLAIN_LEVEL + 1];
    uint8_t types[GM_DEEPEST_PLAIN_LEVEL + 1];
    gm_progress now = *done;
    unsigned depth = 0;
    bool needs_child = false;
    int owed = 0;
    types[0] = (uint8_t)root;
    for (tallies[0] = 0;; now.lines++) {
        const unsigned above = (unsigned)(now.at[0] - '1');
        if (above > depth || above >= GM_DEEPEST_PLAIN_LEVEL || (needs_child && above != depth))
            break;
        const gm_step *step = gm_step_of(&shortcut->steps, types[above], now.at);
        if (!above) {
            if (owed || !(step->size || opens_structure(shortcut, now.at)))
                break;
            *done = now;
            done->tally = tallies[0];
        }
        const char *const stop = step->size && !(tallies[above] & step->one)
                                     ? copy_line(shortcut, step, &now, links_are_sure)
                                     : NULL;
        if (!stop || !(now.at = pass_terminator(stop)))
            return (gm_progress){0};
        memcpy(now.to, shortcut->newline.bytes, 2);
        now.to += shortcut->newline.size;
        tallies[above] += step->one;
        depth = above + 1;
        tallies[depth] = 0;
        types[depth] = step->type;
        owed += step->owes;
        needs_child = !step->has_space && step->type;
    }
    return owed || needs_child ? (gm_progress){0} : now;
}

/* If a record starts at `at`, makes that the reader's next line. */
GM_HOT bool enter_record(gm_reader *reader, const char *at)
{
    const char *const end = reader->chunk->text.bytes + reader->chunk->text.size;
    gm_line line;
    if (gm_line_split_kin(at, end, &reader->line))
        return true;
    if (!gm_line_starts_record(reader->reading->tags, at, end, &line))
        return false;
    reader->line = line;
    return true;
}

/* False at a record that is left, in whole or in part, to the long way. */
GM_HOT bool pass_record(gm_shortcut *shortcut, gm_buffer *out)
{
    const gm_plan *const plan = shortcut->plan;
    gm_reader *const reader = shortcut->reader;
    const gm_line *const first = &reader->line;
    const gm_tag tag = first->tag;
    if ((tag != GM_INDI && tag != GM_FAM) || first->flags != GM_LINE_UNUSUAL || first->text.size ||
        !pass_terminator(first->text.bytes))
        return false;
    const bool is_sure =
        plan->survey && first->xref.size &&
        gm_links_are_sure(&plan->survey->links, gm_name_hash(plan->reading.index->seed, first->xref));
    if (!is_sure &&
        !(gm_is_usual_identifier(first->xref) &&
          (!plan->survey || is_kept(plan, first->xref, tag, GM_ENTRY_SHARED | GM_ENTRY_ONE_SIDED))))
        return false;

    char *const to =
        gm_copy_blocks(out->bytes + out->size, first->start, (size_t)(first->text.bytes - first->start));
    memcpy(to, shortcut->newline.bytes, 2);
    gm_progress done = {first->next, to + shortcut->newline.size, 0, 0, 0};
    const gm_progress all =
        pass_substructures(shortcut, tag == GM_INDI ? GM_T_PERSON : GM_T_FAMILY, is_sure, &done);
    const bool is_whole = all.at && all.at[0] == '0' && enter_record(reader, all.at);
    /* A tag rule may look at the whole record. */
    if (!is_whole && (!done.lines || plan->policy->tag_count))
        return false;
    done = is_whole ? all : done;
    out->size = shortcut->writer ? (size_t)(done.to - out->bytes) : 0;
    shortcut->log->counts.by_rule[GM_RULE_DATE_SPELLING] += done.respelled;
    if (is_whole) {
        gm_log_count_record(shortcut->log, tag);
        reader->lines += done.lines + 1;
        reader->at = done.at;
    } else {
        reader->begun = (gm_begun){done.at, done.lines, done.tally, is_sure};
    }
    return is_whole;
}

void gm_shortcut_take(gm_shortcut *shortcut)
{
    gm_reader *const reader = shortcut->reader;
    const gm_text chunk = reader->chunk->text;
    if (!shortcut->is_open || reader->at == chunk.bytes ||
        chunk.size > shortcut->plan->policy->limits.record_size)
        return;
    /* A line grows by a byte at most, and has five at least. A check has no output, and lends the room. */
    const size_t rest = (size_t)(chunk.bytes + chunk.size - reader->at);
    gm_buffer *const out = shortcut->writer ? &shortcut->writer->out : &reader->scratch;
    if (gm_buffer_reserve(out, rest + rest / 4 + 2 * GM_PADDING))
        while (pass_record(shortcut, out))
            continue;
}
