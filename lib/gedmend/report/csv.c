/* The CSV report, as RFC 4180 with the byte-order mark that tells Excel it is UTF-8. */
#include "report/report.h"

/* Excel holds 32,767 characters in a cell and reads any more as new cells. */
enum { LONGEST_CELL = 32000, LONGEST_ESCAPE = sizeof "\\u0000" - 1 };

/* The last four are the full-width signs, which East Asian spreadsheets take for the first four. */
static const char *const formula_signs[] = {
    "=", "+", "-", "@", "\xEF\xBC\x9D", "\xEF\xBC\x8B", "\xEF\xBC\x8D", "\xEF\xBC\xA0",
};

static bool looks_like_formula(gm_text text)
{
    while (text.size && gm_is_one_of(text.bytes[0], " \""))
        text = gm_text_from(text, 1);
    if (!text.size || gm_is_alnum(text.bytes[0]))
        return false;
    for (size_t i = 0; i < GM_COUNT(formula_signs); i++)
        if (gm_text_starts(text, formula_signs[i]))
            return true;
    return false;
}

/* Where the list separator is a semicolon, Excel ignores our quotes and starts a cell after every semicolon
 * and line break. So each such piece is guarded, not only the first. */
static size_t piece_size(gm_text text)
{
    size_t size = 0;
    while (size < text.size && text.bytes[size] != ';' && text.bytes[size] != '\n')
        size++;
    return size < text.size ? size + 1 : size;
}

/* Adds as much of `piece` as keeps `out` within `limit`, and returns whether that was all of it. */
static bool add_within(gm_buffer *out, gm_text piece, size_t limit)
{
    while (piece.size && out->size < limit && !out->failed) {
        const size_t fitting = gm_character_start(piece, (limit - out->size) / LONGEST_ESCAPE);
        if (!fitting)
            break;
        gm_escape_csv(out, gm_text_before(piece, fitting));
        piece = gm_text_from(piece, fitting);
    }
    return !piece.size;
}

static void add_cell(gm_buffer *out, gm_text text)
{
    const size_t limit = out->size + LONGEST_CELL;
    gm_buffer_add_char(out, '"');
    while (text.size) {
        const gm_text piece = gm_text_before(text, piece_size(text));
        if (looks_like_formula(piece))
            gm_buffer_add_char(out, '\'');
        if (!add_within(out, piece, limit)) {
            GM_ADD_LITERAL(out, GM_ELLIPSIS);
            break;
        }
        text = gm_text_from(text, piece.size);
    }
    gm_buffer_add_char(out, '"');
}

static void add(gedmend_report *report, const gedmend_change *change)
{
    gm_buffer *out = &report->out;
    const char *const cells[] = {
        change->record,
        change->name,
        change->path,
        change->rule,
        change->old_text,
        change->new_text,
        gedmend_grade_name(change->grade),
        change->message,
    };
    gm_buffer_add_text(out, gm_buffer_text(&report->file));
    gm_buffer_add_char(out, ',');
    gm_buffer_add_number(out, change->line);
    for (size_t i = 0; i < GM_COUNT(cells); i++) {
        gm_buffer_add_char(out, ',');
        add_cell(out, gm_text_of(cells[i]));
    }
    GM_ADD_LITERAL(out, "\r\n");
}

const gm_report_form gm_csv_form = {"\xEF\xBB\xBF"
                                    "file,line,record,name,path,rule,old,new,grade,message\r\n",
                                    add_cell, add, NULL};
