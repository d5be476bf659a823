#include "read/line.h"

#include "schema/payload.h"

enum { MOST_LEVEL_DIGITS = 4, FIRST_LONG_LEVEL = 100, CONTROL_Z = 0x1A };

/* What pads a line without being text: DOS's end-of-file mark, the NULs after it, a page break. */
static bool is_filler(char c)
{
    return gm_is_blank(c) || c == CONTROL_Z || c == '\0' || c == '\f';
}

static const char *skip_indentation(const char *at, const char *end)
{
    for (;;) {
        if (at < end && is_filler(*at))
            at++;
        else if (at[0] == '\xEF' && memcmp(at, "\xEF\xBB\xBF", 3) == 0)
            at += 3;
        else
            return at;
    }
}

static const char *skip_delimiter(const char *at, gm_line *line)
{
    if (at[0] != ' ' || gm_is_blank(at[1]))
        line->flags |= GM_LINE_SPACING;
    while (gm_is_blank(*at))
        at++;
    return at;
}

/* Each read_* function returns where the next part starts, or NULL if the line is no structure. */

static const char *read_level(const char *at, gm_line *line)
{
    const char *const start = at;
    for (; gm_is_digit(*at) && at - start < MOST_LEVEL_DIGITS; at++)
        line->level = line->level * 10 + (unsigned)(*at - '0');
    if (at == start || !gm_is_blank(*at))
        return NULL;
    if (*start == '0' && at - start > 1)
        line->flags |= GM_LINE_SPACING;
    return skip_delimiter(at, line);
}

static const char *read_xref(const char *at, const char *end, gm_line *line)
{
    if (*at != '@')
        return at;
    const char *close = gm_scan_special(at + 1);
    while (*close != '@' && !gm_is_line_end(*close) && close < end)
        close = gm_scan_special(close + 1);
    if (*close != '@' || close - at > GM_LONGEST_IDENTIFIER)
        return NULL;
    line->xref = gm_text_between(at + 1, close);
    if (!line->xref.size)
        line->flags |= GM_LINE_SPACING;
    return skip_delimiter(close + 1, line);
}

static const char *read_tag(const gm_tags *tags, const char *at, const char *end, gm_line *line)
{
    const char *const start = at;
    const bool is_extension = *at == '_';
    if (!is_extension && !gm_is_letter(*at))
        return NULL;
    for (; (unsigned char)*at > ' '; at++) {
        if (gm_is_upper(*at) || *at == '_' || gm_is_digit(*at))
            continue;
        if (!is_extension && !gm_is_lower(*at) && *at != '.' && *at != '-')
            return NULL;
        line->flags |= gm_is_lower(*at) ? GM_LINE_LOWER_CASE : GM_LINE_ODD_TAG;
    }
    line->name = gm_text_between(start, at);
    if (line->name.size < 2)
        return NULL;
    line->tag = gm_tag_named(tags, line->name);
    if (at == end || gm_is_line_end(*at))
        return at;
    if (*at != ' ' || at + 1 == end || gm_is_line_end(at[1]))
        line->flags |= GM_LINE_SPACING;
    if (gm_is_blank(*at))
        return at + 1;
    at = skip_indentation(at, end);
    return at == end || gm_is_line_end(*at) ? at : NULL;
}

/* A record's first line or an extension's, spelled well, with an ASCII identifier and a short tag. */
static bool split_common(const gm_tags *tags, const char *at, const char *end, gm_line *line)
{
    if (!gm_is_digit(at[0]) || at[1] != ' ')
        return false;
    const char *name = at + 2;
    gm_text xref = {at, 0};
    if (*name == '@') {
        const char *const close = gm_scan_special(name + 1);
        xref = gm_text_between(name + 1, close);
        if (close[0] != '@' || close[1] != ' ' || !xref.size || xref.size >= GM_LONGEST_IDENTIFIER)
            return false;
        name = close + 2;
    }
    const size_t size = gm_scan_word(name) % 8;
    const bool has_payload = name[size] == ' ' && !gm_is_line_end(name[size + 1]) && name + size + 1 < end;
    if (size < 2 || !(has_payload || gm_is_line_end(name[size])))
        return false;
    const gm_tag tag = gm_tag_of_word(tags, gm_load64(name) & ((UINT64_C(1) << 8 * size) - 1));
    if (tag == GM_OTHER_TAG && !gm_is_extension_tag((gm_text){name, size}))
        return false;
    *line = (gm_line){.start = at,
                      .xref = xref,
                      .name = {name, size},
                      .level = (unsigned)(at[0] - '0'),
                      .tag = tag,
                      .flags = GM_LINE_UNUSUAL};
    gm_line_finish(line, name + size + has_payload, end);
    return true;
}

gm_line_kind gm_line_split_any(const gm_tags *tags, const char *at, const char *end, gm_line *line)
{
    if (split_common(tags, at, end, line))
        return GM_LINE_STRUCTURE;
    const gm_text nothing = {at, 0};
    const char *const first = skip_indentation(at, end);
    *line = (gm_line){.start = at, .xref = nothing, .name = nothing, .text = nothing};
    line->flags = GM_LINE_UNUSUAL | (first > at ? GM_LINE_INDENTED : 0);
    if (first == end || gm_is_line_end(*first)) {
        line->text = (gm_text){first, 0};
        line->next = gm_after_terminator(first, end);
        return GM_LINE_BLANK;
    }
    const char *rest = read_level(first, line);
    rest = rest ? read_xref(rest, end, line) : NULL;
    rest = rest ? read_tag(tags, rest, end, line) : NULL;
    gm_line_finish(line, rest ? rest : at, end);
    return rest ? GM_LINE_STRUCTURE : GM_LINE_TEXT;
}

/* The tags under which programs write text with raw line breaks in it. */
static bool holds_prose(gm_tag tag)
{
    static const bool prose[GM_TAG_COUNT] = {
        [GM_OTHER_TAG] = true, [GM_NOTE] = true, [GM_SNOTE] = true, [GM_TEXT] = true, [GM_COMM] = true,
        [GM_ADDR] = true,      [GM_PAGE] = true, [GM_TITL] = true,  [GM_AUTH] = true, [GM_PUBL] = true,
        [GM_DSCR] = true,      [GM_OCCU] = true, [GM_CAUS] = true,  [GM_EVEN] = true, [GM_COPR] = true};
    return prose[tag];
}

static bool is_plausible_record(const gm_line *line)
{
    const bool is_known = line->tag != GM_OTHER_TAG;
    const bool is_upper_case = !(line->flags & (GM_LINE_LOWER_CASE | GM_LINE_ODD_TAG));
    const bool is_bare = !gm_text_trim(line->text).size;
    return line->xref.size || line->name.bytes[0] == '_' ||
           (is_known ? is_upper_case || is_bare : is_upper_case && is_bare);
}

bool gm_line_is_plausible(const gm_line *line, gm_previous previous)
{
    if (line->level == 0)
        return is_plausible_record(line);
    const bool skips_level = line->level > previous.level + 1;
    const bool changes_case = (line->flags & GM_LINE_LOWER_CASE) && !previous.is_lower_case;
    if (skips_level && line->level >= FIRST_LONG_LEVEL)
        return false;
    if (line->xref.size || line->name.bytes[0] == '_')
        return true;
    if (line->tag != GM_OTHER_TAG)
        return !(skips_level && changes_case);
    if (skips_level && changes_case)
        return false;
    if (gm_text_is_listed(line->name, "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC"))
        return false;
    return !(holds_prose(previous.tag) && (skips_level || changes_case));
}

bool gm_line_starts_record(const gm_tags *tags, const char *at, const char *end, gm_line *line)
{
    return gm_line_split(tags, at, end, line) == GM_LINE_STRUCTURE && line->level == 0 &&
           !gm_line_continues(line) && is_plausible_record(line);
}

gm_text gm_pointer_in(gm_text payload)
{
    payload = gm_text_trim(payload);
    if (payload.size < 3 || payload.size > GM_LONGEST_IDENTIFIER + 1 || payload.bytes[0] != '@' ||
        payload.bytes[1] == '#')
        return GM_TEXT("");
    const gm_text rest = gm_text_from(payload, 1);
    return gm_text_find(rest, '@') == rest.size - 1 ? gm_text_before(rest, rest.size - 1) : GM_TEXT("");
}
