#include "io/read/escapes.h"

#include "charset/charset.h"

enum {
    LONGEST_CALENDAR_ESCAPE = 64,
    LAST_CODE_POINT = 0x10FFFF,
    FIRST_SURROGATE = 0xD800,
    LAST_SURROGATE = 0xDFFF
};

static bool starts_escape(gm_text text, char type)
{
    return text.size > 3 && text.bytes[0] == '@' && text.bytes[1] == '#' && text.bytes[2] == type;
}

size_t gm_calendar_escape_size(gm_text text)
{
    if (!starts_escape(text, 'D'))
        return 0;
    size_t at = 3;
    while (at < text.size && at < LONGEST_CALENDAR_ESCAPE &&
           (gm_is_alnum(text.bytes[at]) || gm_is_one_of(text.bytes[at], " _")))
        at++;
    return at < text.size && text.bytes[at] == '@' ? at + 1 : 0;
}

/* Appends the characters of the "@#U…@" that starts `text` and returns its size, or returns 0. */
static size_t add_unicode_escape(gm_text text, gm_buffer *out)
{
    const size_t size_before = out->size;
    size_t at = 3;
    while (starts_escape(text, 'U') && at < text.size) {
        if (text.bytes[at] == '@')
            return at + 1;
        if (gm_is_blank(text.bytes[at])) {
            at++;
            continue;
        }
        uint32_t code = 0;
        for (; at < text.size && gm_hex_value(text.bytes[at]) >= 0 && code <= LAST_CODE_POINT; at++)
            code = code * 16 + (uint32_t)gm_hex_value(text.bytes[at]);
        if (!code || code > LAST_CODE_POINT || (code >= FIRST_SURROGATE && code <= LAST_SURROGATE))
            break;
        gm_utf8_add(out, code);
    }
    out->size = size_before;
    return 0;
}

unsigned gm_unescape(gedmend_version version, gm_text text, bool is_date, gm_buffer *out)
{
    const bool is_old = version != GEDMEND_7_0;
    unsigned found = 0;
    for (size_t at = 0; at < text.size;) {
        const size_t plain = gm_text_find(gm_text_from(text, at), '@');
        gm_buffer_add(out, text.bytes + at, plain);
        at += plain;
        if (at == text.size)
            break;
        const gm_text rest = gm_text_from(text, at);
        const bool leads = at == 0 || text.bytes[at - 1] == '\n';
        const unsigned single = leads ? GM_FOUND_LEADING_AT : GM_FOUND_INNER_AT;
        size_t size = 0;
        if (rest.size > 1 && rest.bytes[1] == '@' && (is_old || leads)) {
            gm_buffer_add_char(out, '@');
            found |= leads ? 0 : GM_FOUND_DOUBLED_AT;
            size = 2;
        } else if (is_old && (size = add_unicode_escape(rest, out)) != 0) {
            found |= GM_FOUND_UNICODE;
        } else if (is_old && (size = gm_calendar_escape_size(rest)) != 0) {
            gm_buffer_add(out, rest.bytes, size);
            found |= is_date ? 0 : single;
        } else {
            gm_buffer_add_char(out, '@');
            found |= single;
            size = 1;
        }
        at += size;
    }
    return found;
}
