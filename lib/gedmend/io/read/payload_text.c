#include "io/read/payload_text.h"

#include "io/read/escapes.h"
#include "io/read/line.h"

enum { FIRST_C1 = 0x80, LAST_C1 = 0x9F, DELETE = 0x7F, REPLACEMENT = 0xFFFD, LAST_IN_BMP = 0xFFFF };

/* What a text's special bytes call for. */
enum { NEEDS_DECODING = 1, HAS_AT = 2, HAS_BANNED = 4 };

void gm_note_repair(gm_reader *reader, gm_repair_kind kind, gm_node *node, uint32_t line, gm_text text)
{
    gm_repair *repair = gm_arena_take(&reader->arena, sizeof *repair);
    *repair = (gm_repair){.node = node, .text = text, .line = line, .kind = kind};
    *reader->repairs_end = repair;
    reader->repairs_end = &repair->next;
}

bool gm_is_banned(uint32_t code)
{
    return (code < ' ' && code != '\t' && code != '\n') || (code >= DELETE && code <= LAST_C1) ||
           (code > REPLACEMENT && code <= LAST_IN_BMP);
}

static unsigned classify(gm_text text, bool is_utf8)
{
    const char *const end = text.bytes + text.size;
    unsigned found = 0;
    for (const char *at = gm_find_special(text.bytes, end); at < end; at = gm_find_special(at, end)) {
        uint32_t code = (unsigned char)*at;
        const size_t size = code <= DELETE ? 1 : is_utf8 ? gm_utf8_read(gm_text_between(at, end), &code) : 0;
        found |= !size ? NEEDS_DECODING : code == '@' ? HAS_AT : gm_is_banned(code) ? HAS_BANNED : 0;
        at += size ? size : 1;
    }
    return found;
}

bool gm_is_plain_text(gm_text text, bool is_utf8)
{
    return !classify(text, is_utf8);
}

/* C1 codes in Unicode text are nearly always Windows-1252 that some program took for ISO 8859-1. */
static void add_in_place_of(gm_buffer *out, uint32_t banned)
{
    static const uint16_t meant[] = {0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                     0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD,
                                     0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                     0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    if (banned == '\v' || banned == '\f' || banned == '\r')
        gm_buffer_add_char(out, '\n');
    else if (banned >= FIRST_C1)
        gm_utf8_add(out, banned <= LAST_C1 ? meant[banned - FIRST_C1] : REPLACEMENT);
}

gm_text gm_without_banned(gm_reader *reader, gm_text text)
{
    if (!(classify(text, true) & HAS_BANNED))
        return text;
    while (text.size) {
        uint32_t code = REPLACEMENT;
        const size_t size = gm_utf8_read(text, &code);
        if (size && gm_is_banned(code))
            add_in_place_of(&reader->scratch, code);
        else
            gm_buffer_add(&reader->scratch, text.bytes, size ? size : 1);
        text = gm_text_from(text, size ? size : 1);
    }
    return gm_arena_keep(&reader->arena, &reader->scratch);
}

static gm_text decode(gm_reader *reader, gm_text bytes, unsigned *trouble)
{
    if (!reader->decoder)
        return bytes;
    *trouble = gm_decode(reader->decoder, bytes, &reader->scratch);
    return gm_arena_keep(&reader->arena, &reader->scratch);
}

gm_text gm_reader_decode(gm_reader *reader, gm_text bytes)
{
    unsigned trouble = 0;
    return classify(bytes, reader->reading->charset.is_utf8) & NEEDS_DECODING
               ? decode(reader, bytes, &trouble)
               : bytes;
}

static bool needs_space(const gm_reader *reader, const gm_node *node, const gm_piece *piece)
{
    if (!reader->reading->policy->input.conc_adds_space || piece->line_breaks)
        return false;
    const gm_text before = piece->earlier ? piece->earlier->text : node->text;
    return before.size && piece->text.size && !gm_is_blank(before.bytes[before.size - 1]) &&
           !gm_is_blank(piece->text.bytes[0]);
}

static void join(gm_reader *reader, gm_node *node)
{
    size_t size = node->text.size;
    size_t spaces = 0;
    for (const gm_piece *piece = node->pieces; piece; piece = piece->earlier) {
        size += piece->text.size + piece->line_breaks;
        spaces += needs_space(reader, node, piece);
    }
    size += spaces;
    char *const joined = gm_arena_take(&reader->arena, size);
    char *at = joined + size;
    for (const gm_piece *piece = node->pieces; piece; piece = piece->earlier) {
        at -= piece->text.size;
        memcpy(at, piece->text.bytes, piece->text.size);
        for (size_t i = 0; i < piece->line_breaks; i++)
            *--at = '\n';
        if (spaces && needs_space(reader, node, piece))
            *--at = ' ';
    }
    memcpy(joined, node->text.bytes, node->text.size);
    gm_set_text(node, (gm_text){joined, size});
    if (spaces)
        gm_note_repair(reader, GM_REPAIR_CONC_SPACE, node, node->line, gm_reader_decode(reader, node->text));
}

static bool always_points(const gm_node *node)
{
    static const bool points[GM_TAG_COUNT] = {
        [GM_FAMC] = true, [GM_FAMS] = true, [GM_HUSB] = true, [GM_WIFE] = true,
        [GM_CHIL] = true, [GM_ASSO] = true, [GM_SUBM] = true, [GM_REPO] = true,
        [GM_OBJE] = true, [GM_ANCI] = true, [GM_DESI] = true, [GM_SNOTE] = true};
    return points[node->tag];
}

static bool is_in_extension(const gm_node *node)
{
    while (!gm_is_extension(node) && !gm_is_record(node))
        node = node->parent;
    return gm_is_extension(node);
}

/* "SOUR @S1@ page 4" cites that source, so the rest is taken as continuing the pointer. */
static void part_text_from_citation(gm_reader *reader, gm_node *node)
{
    const gm_index *index = reader->reading->index;
    gm_text rest = node->text;
    const gm_text pointer = gm_text_cut(&rest, ' ');
    const gm_text name = gm_pointer_in(pointer);
    if (!index || !name.size || !gm_text_trim(rest).size || gm_is_record(node) ||
        node->parent->tag == GM_HEAD || is_in_extension(node) ||
        gm_index_entry(index, gm_index_find(index, name))->tag != GM_SOUR)
        return;
    gm_piece **first = &node->pieces;
    while (*first)
        first = &(*first)->earlier;
    *first = gm_arena_take(&reader->arena, sizeof **first);
    **first = (gm_piece){.text = rest};
    node->text = pointer;
}

/* Takes a pointer that is padded, continued or not ASCII. Under a tag that also allows text, it counts as a
 * pointer only if some record has that identifier. */
static bool take_loose_pointer(gm_reader *reader, gm_node *node)
{
    const gm_reading *reading = reader->reading;
    const gm_text name = gm_is_record(node) ? GM_TEXT("") : gm_pointer_in(node->text);
    if (!name.size)
        return false;
    bool is_miscased = false;
    const gm_id target = reading->index ? gm_index_resolve(reading->index, name, &is_miscased) : 0;
    const bool is_indented_text = reading->version == GEDMEND_7_0 && node->text.bytes[0] != '@';
    if (always_points(node) ? is_indented_text && is_in_extension(node)
                            : is_indented_text || (reading->index && !target))
        return false;

    if (name.size + 2 < node->text.size)
        gm_note_repair(reader, GM_REPAIR_SPACING, node, node->line, gm_reader_decode(reader, node->text));
    const gm_text decoded = gm_reader_decode(reader, gm_text_trim(node->text));
    gm_set_text(node, gm_without_banned(reader, decoded));
    if (node->text.bytes != decoded.bytes)
        gm_note_repair(reader, GM_REPAIR_CONTROL_CODE, node, node->line, decoded);
    node->flags |= (uint16_t)(GM_NODE_POINTER | (is_miscased ? GM_NODE_MISCASED : 0));
    node->target = target;
    if (node->pieces) {
        gm_node *note = gm_prepend(&reader->arena, node, GM_NOTE, GM_TEXT(""));
        note->pieces = node->pieces;
        gm_finish_text(reader, note);
        if (gm_text_starts(note->text, "\n"))
            note->text = gm_text_from(note->text, 1);
        gm_note_repair(reader, GM_REPAIR_CONTINUED_POINTER, node, node->line, note->text);
    }
    return true;
}

static void unescape(gm_reader *reader, gm_node *node)
{
    static const struct {
        unsigned found;
        gm_repair_kind kind;
    } repairs[] = {{GM_FOUND_LEADING_AT, GM_REPAIR_LEADING_AT},
                   {GM_FOUND_INNER_AT, GM_REPAIR_INNER_AT},
                   {GM_FOUND_DOUBLED_AT, GM_REPAIR_DOUBLED_AT},
                   {GM_FOUND_UNICODE, GM_REPAIR_UNICODE_ESCAPE}};
    const unsigned found =
        gm_unescape(reader->reading->version, node->text, gm_may_hold_date(node), &reader->scratch);
    const gm_text text = gm_arena_keep(&reader->arena, &reader->scratch);
    for (size_t i = 0; i < GM_COUNT(repairs); i++)
        if (found & repairs[i].found)
            gm_note_repair(reader, repairs[i].kind, node, node->line, node->text);
    gm_set_text(node, text);
}

void gm_finish_text(gm_reader *reader, gm_node *node)
{
    if (node->tag == GM_SOUR)
        part_text_from_citation(reader, node);
    if (take_loose_pointer(reader, node))
        return;
    if (node->pieces)
        join(reader, node);
    const unsigned found = classify(node->text, reader->reading->charset.is_utf8);
    if (!found)
        return;
    if (found & NEEDS_DECODING) {
        unsigned trouble = 0;
        gm_set_text(node, decode(reader, node->text, &trouble));
        if (trouble)
            gm_note_repair(reader,
                           trouble & GM_DECODED_UNKNOWN ? GM_REPAIR_UNKNOWN_BYTES : GM_REPAIR_STRAY_BYTES,
                           node, node->line, node->text);
    }
    if (found & HAS_AT)
        unescape(reader, node);
    const gm_text allowed = gm_without_banned(reader, node->text);
    if (allowed.bytes != node->text.bytes) {
        gm_note_repair(reader, GM_REPAIR_CONTROL_CODE, node, node->line, node->text);
        gm_set_text(node, allowed);
    }
}
