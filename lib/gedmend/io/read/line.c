#include "io/read/line.h"

enum { MOST_LEVEL_DIGITS = 4, FIRST_LONG_LEVEL = 100, CONTROL_Z = 0x1A };

/* What pads a line without being text: DOS's end-of-file mark, the NULs after it, a page break. */
static bool is_filler(char c)
{
    return gm_is_blank(c) || c == CONTROL_Z || c == '\0' || c == '\f';
}

/* Text that has been through a web page or a word processor may have no-break spaces for spaces. */
static size_t space_size(const char *at)
{
    return gm_is_blank(at[0]) ? 1 : at[0] == '\xC2' && at[1] == '\xA0' ? 2 : 0;
}

static const char *skip_indentation(const char *at, const char *end)
{
    for (;;) {
        if (at < end && is_filler(*at))
            at++;
        else if (space_size(at))
            at += space_size(at);
        else if (at[0] == '\xEF' && memcmp(at, "\xEF\xBB\xBF", 3) == 0)
            at += 3;
        else
            return at;
    }
}

static const char *skip_delimiter(const char *at, gm_line *line)
{
    if (at[0] != ' ' || space_size(at + 1))
        line->flags |= GM_LINE_SPACING;
    while (space_size(at))
        at += space_size(at);
    return at;
}

/* Each read_* function returns where the next part starts, or NULL if the line is no structure. */

static const char *read_level(const char *at, gm_line *line)
{
    const char *const start = at;
    for (; gm_is_digit(*at) && at - start < MOST_LEVEL_DIGITS; at++)
        line->level = line->level * 10 + (unsigned)(*at - '0');
    /* Taken for text, "0@I2@ INDI" would join two people. */
    const bool joins_identifier = at == start + 1 && *start == '0' && *at == '@';
    if (at == start || (!space_size(at) && !joins_identifier))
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
    for (; (unsigned char)*at > ' ' && !space_size(at); at++) {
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
    if (space_size(at))
        return at + space_size(at);
    at = skip_indentation(at, end);
    return at == end || gm_is_line_end(*at) ? at : NULL;
}

size_t gm_other_tag_size(const char *name)
{
    const size_t size = gm_scan_name(name);
    return name[0] == '_' && size > 1 && size != GM_LONGEST_KNOWN_TAG ? size : 0;
}

bool gm_line_split_person_or_family(const char *at, const char *end, gm_line *line)
{
    if (at[0] != '0' || at[1] != ' ' || at[2] != '@')
        return false;
    const gm_text xref = {at + 3, gm_scan_name(at + 3)};
    const char *const close = xref.bytes + xref.size;
    if (xref.size - 1 >= GM_LONGEST_IDENTIFIER - 1)
        return false;
    const uint64_t rest = gm_load64(close);
    const bool is_person = (rest & gm_first_bytes(6, 0)) == gm_load64("@ INDI\0");
    const gm_text name = {close + 2, is_person ? 4 : 3};
    const char *const stop = name.bytes + name.size;
    if ((!is_person && (rest & gm_first_bytes(5, 0)) != gm_load64("@ FAM\0\0")) || !gm_is_line_end(*stop))
        return false;
    *line = (gm_line){at, gm_after_terminator(stop, end), xref,           name, {stop, 0},
                      0,  is_person ? GM_INDI : GM_FAM,   GM_LINE_UNUSUAL};
    return true;
}

static gm_line_kind split_loose(const gm_tags *tags, const char *at, const char *end, gm_line *line)
{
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
    const char *const payload = rest ? rest : at;
    gm_line_finish(line, payload, gm_scan_special(payload), end);
    return rest ? GM_LINE_STRUCTURE : GM_LINE_TEXT;
}

gm_line_kind gm_line_split_any(const gm_tags *tags, const char *at, const char *end, gm_line *line)
{
    return gm_line_split_person_or_family(at, end, line) ? GM_LINE_STRUCTURE
                                                         : split_loose(tags, at, end, line);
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
    if (line->xref.size || line->name.bytes[0] == '_')
        return true;
    const bool is_known = line->tag != GM_OTHER_TAG;
    const bool is_upper_case = !(line->flags & (GM_LINE_LOWER_CASE | GM_LINE_ODD_TAG));
    const bool is_bare = !gm_text_trim(line->text).size;
    return is_known ? is_upper_case || is_bare : is_upper_case && is_bare;
}

bool gm_is_month(gm_text name)
{
    return gm_text_is_listed(name, "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC");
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
    if (gm_is_month(line->name))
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
