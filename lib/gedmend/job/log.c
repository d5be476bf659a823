#include "job/log.h"

#include "support/error.h"

enum { LONGEST_NAME = 200 };

/* The last six are offsets in the log's strings. */
typedef struct gm_log_entry {
    const gedmend_rule *rule;
    uint32_t line;
    size_t record, name, path, old_text, new_text, message;
} gm_log_entry;

void gm_log_init(gm_log *log, gedmend_job *job, const gm_plan *plan, gm_reader *reader)
{
    log->job = job;
    log->survey = plan->survey;
    log->reader = reader;
    log->is_heard = job->on_change != NULL;
}

void gm_log_free(gm_log *log)
{
    gm_buffer_free(&log->entries);
    gm_buffer_free(&log->strings);
}

/* A NUL would end the string, so it is shown by its symbol. */
static size_t add_string(gm_log *log, gm_text text)
{
    const size_t start = log->strings.size;
    for (size_t at = 0; (at = gm_text_find(text, '\0')) < text.size; text = gm_text_from(text, at + 1)) {
        gm_buffer_add(&log->strings, text.bytes, at);
        gm_buffer_add_string(&log->strings, "\xE2\x90\x80");
    }
    gm_buffer_add_text(&log->strings, text);
    gm_buffer_add_char(&log->strings, '\0');
    return start;
}

/* Without its slashes, and after the name before it if there is one. */
static void add_name(gm_log *log, gm_text name)
{
    gm_buffer *out = &log->strings;
    const char *separator = out->size > log->name_at ? " and " : "";
    const size_t start = out->size;
    for (size_t i = 0; i < name.size && (i < LONGEST_NAME || gm_is_utf8_tail(name.bytes[i])); i++) {
        if (name.bytes[i] == '/' || (unsigned char)name.bytes[i] <= ' ') {
            separator = out->size > start ? " " : separator;
            continue;
        }
        if (*separator)
            gm_buffer_add_string(out, separator);
        gm_buffer_add_char(out, name.bytes[i]);
        separator = "";
    }
}

/* The payload of the record's first substructure with `tag`, which the short way may have passed. */
static gm_text first_payload(const gm_log *log, gm_tag tag, gm_id *target)
{
    const gm_record *record = &log->reader->record;
    const gm_text name = gm_tag_name(tag);
    for (const char *at = record->passed.bytes, *end = at + record->passed.size; at < end;) {
        const char *const stop = gm_line_end(at, end);
        if (at[0] == '1' && gm_load32(at + 2) == gm_load32(name.bytes) && (unsigned char)at[6] <= ' ')
            return gm_text_between(at + 6 + (at[6] == ' '), stop);
        at = gm_after_terminator(stop, end);
    }
    const gm_node *node = gm_find(record->root, tag);
    *target = node ? node->target : 0;
    return node && (tag == GM_NAME || (node->flags & GM_NODE_RESOLVED)) ? node->text : GM_TEXT("");
}

static void add_spouse(gm_log *log, gm_tag tag)
{
    gm_id person = 0;
    const gm_text pointer = first_payload(log, tag, &person);
    if (!person && pointer.size)
        person = gm_index_find(&log->survey->index, gm_pointer_in(pointer));
    add_name(log, gm_reader_decode(log->reader, gm_survey_label(log->survey, person)));
}

static void add_subject(gm_log *log)
{
    const gm_node *root = log->reader->record.root;
    log->record_at = log->strings.size;
    if (log->xref.size) {
        gm_buffer_add_char(&log->strings, '@');
        gm_buffer_add_text(&log->strings, log->xref);
        gm_buffer_add_char(&log->strings, '@');
    }
    gm_buffer_add_char(&log->strings, '\0');
    log->name_at = log->strings.size;
    gm_id unused = 0;
    const bool wants_names = log->job->request.wants_labels;
    if (wants_names && root->tag == GM_INDI)
        add_name(log, first_payload(log, GM_NAME, &unused));
    if (wants_names && root->tag == GM_FAM && log->survey) {
        add_spouse(log, GM_HUSB);
        add_spouse(log, GM_WIFE);
    }
    gm_buffer_add_char(&log->strings, '\0');
    log->has_subject = true;
}

static void add_path(gm_buffer *out, const gm_node *node)
{
    if (node->parent && node->parent->parent) {
        add_path(out, node->parent);
        gm_buffer_add_char(out, '.');
    }
    gm_buffer_add_text(out, node->name);
}

void gm_log_add(gm_log *log, const gm_finding *finding)
{
    if (!log->is_heard)
        return;
    if (!log->has_subject)
        add_subject(log);
    gm_log_entry entry = {
        finding->rule, finding->line, log->record_at, log->name_at, log->strings.size, 0, 0, 0};
    add_path(&log->strings, finding->node);
    gm_buffer_add_char(&log->strings, '\0');
    entry.old_text = add_string(log, finding->old_text);
    entry.new_text = add_string(log, finding->new_text);
    entry.message = add_string(log, finding->message);
    gm_buffer_add(&log->entries, &entry, sizeof entry);
}

static void hand_over_counts(gm_log *log)
{
    gm_counts *all = &log->job->counts;
    for (size_t i = 0; i < GM_COUNT(all->totals); i++)
        all->totals[i] += log->counts.totals[i];
    for (size_t i = 0; i < GM_COUNT(all->by_rule); i++)
        all->by_rule[i] += log->counts.by_rule[i];
    log->counts = (gm_counts){0};
}

gedmend_status gm_log_commit(gm_log *log, uint64_t lines_before, gedmend_error *error)
{
    if (log->entries.failed || log->strings.failed)
        return gm_fail_memory(error);
    hand_over_counts(log);
    const gm_log_entry *entries = (const gm_log_entry *)(const void *)log->entries.bytes;
    const char *const strings = log->strings.bytes;
    for (size_t i = 0; i < log->entries.size / sizeof *entries; i++) {
        const gm_log_entry *entry = &entries[i];
        const gedmend_change change = {.line = lines_before + entry->line,
                                       .record = strings + entry->record,
                                       .name = strings + entry->name,
                                       .path = strings + entry->path,
                                       .rule = entry->rule->name,
                                       .grade = entry->rule->grade,
                                       .old_text = strings + entry->old_text,
                                       .new_text = strings + entry->new_text,
                                       .message = strings[entry->message] ? strings + entry->message
                                                                          : entry->rule->summary};
        if (!log->job->on_change(log->job->change_context, &change))
            return gm_fail(error, GEDMEND_STOPPED, 0, "the job was stopped");
    }
    log->entries.size = log->strings.size = 0;
    return GEDMEND_OK;
}
