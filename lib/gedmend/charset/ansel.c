#include "charset/ansel.h"

#include <utf8proc.h>

#include "charset/unicode.h"

enum { FIRST_MARK = 0xE0, MOST_MARKS = 12, LONGEST_DECOMPOSITION = 4, CLASS_ABOVE = 230, HORN = 0x031B };

/* clang-format off */
static const uint16_t codes[GM_HIGH_COUNT] = {
    /* 80 */ 0,      0,      0,      0,      0,      0,      0,      0,
    /* 88 */ 0,      0,      0,      0,      0,      0x200D, 0x200C, 0,
    /* 90 */ 0,      0,      0,      0,      0,      0,      0,      0,
    /* 98 */ 0,      0,      0,      0,      0,      0,      0,      0,
    /* A0 */ 0,      0x0141, 0x00D8, 0x0110, 0x00DE, 0x00C6, 0x0152, 0x02B9,
    /* A8 */ 0x00B7, 0x266D, 0x00AE, 0x00B1, 0x01A0, 0x01AF, 0x02BC, 0,
    /* B0 */ 0x02BB, 0x0142, 0x00F8, 0x0111, 0x00FE, 0x00E6, 0x0153, 0x02BA,
    /* B8 */ 0x0131, 0x00A3, 0x00F0, 0,      0x01A1, 0x01B0, 0x25A1, 0x25A0,
    /* C0 */ 0x00B0, 0x2113, 0x2117, 0x00A9, 0x266F, 0x00BF, 0x00A1, 0x00DF,
    /* C8 */ 0x20AC, 0,      0,      0,      0,      'e',    'o',    0x00DF,
    /* D0 */ 0,      0,      0,      0,      0,      0,      0,      0,
    /* D8 */ 0,      0,      0,      0,      0,      0,      0,      0,
    /* E0 */ 0x0309, 0x0300, 0x0301, 0x0302, 0x0303, 0x0304, 0x0306, 0x0307,
    /* E8 */ 0x0308, 0x030C, 0x030A, 0xFE20, 0xFE21, 0x0315, 0x030B, 0x0310,
    /* F0 */ 0x0327, 0x0328, 0x0323, 0x0324, 0x0325, 0x0333, 0x0332, 0x0326,
    /* F8 */ 0x031C, 0x032E, 0xFE22, 0xFE23, 0x0338, 0,      0x0313, 0,
};
/* clang-format on */

/* A character and its marks, in Unicode's order. */
typedef struct cluster {
    utf8proc_int32_t codes[MOST_MARKS + 2 * LONGEST_DECOMPOSITION];
    size_t size;
} cluster;

static utf8proc_int32_t code_of(char byte)
{
    return gm_is_high(byte) ? codes[(unsigned char)byte - GM_FIRST_HIGH] : (unsigned char)byte;
}

bool gm_ansel_is_mark(char byte)
{
    return (unsigned char)byte >= FIRST_MARK && code_of(byte);
}

static int class_of(utf8proc_int32_t code)
{
    return utf8proc_get_property(code)->combining_class;
}

/* Keeps the marks in canonical order. */
static void add_code(cluster *to, utf8proc_int32_t code)
{
    size_t at = to->size++;
    for (; at > 1 && class_of(to->codes[at - 1]) > class_of(code); at--)
        to->codes[at] = to->codes[at - 1];
    to->codes[at] = code;
}

static void add_decomposed(cluster *to, utf8proc_int32_t code)
{
    utf8proc_int32_t parts[LONGEST_DECOMPOSITION];
    const utf8proc_ssize_t count =
        utf8proc_decompose_char(code, parts, LONGEST_DECOMPOSITION, UTF8PROC_DECOMPOSE, NULL);
    if (count < 1 || count > LONGEST_DECOMPOSITION)
        add_code(to, code);
    else
        for (utf8proc_ssize_t i = 0; i < count; i++)
            add_code(to, parts[i]);
}

static void compose(cluster *all)
{
    all->size = (size_t)utf8proc_normalize_utf32(all->codes, (utf8proc_ssize_t)all->size,
                                                 UTF8PROC_COMPOSE | UTF8PROC_STABLE);
}

static cluster stack_marks(char base, gm_text marks, bool is_top_first)
{
    cluster result = {.size = 0};
    add_decomposed(&result, code_of(base));
    for (size_t i = 0; i < marks.size; i++)
        if (class_of(code_of(marks.bytes[i])) != CLASS_ABOVE)
            add_code(&result, code_of(marks.bytes[i]));
    for (size_t i = 0; i < marks.size; i++) {
        const utf8proc_int32_t mark = code_of(marks.bytes[is_top_first ? marks.size - 1 - i : i]);
        if (class_of(mark) == CLASS_ABOVE)
            add_code(&result, mark);
    }
    compose(&result);
    return result;
}

/* MARC-8 lists the marks above a letter from the top down, but many programs list them outwards. Where only
 * that order spells a letter, such as Vietnamese e with circumflex and acute, it is the one meant. */
static cluster read_cluster(char base, gm_text marks)
{
    const cluster standard = stack_marks(base, marks, true);
    if (marks.size < 2 || standard.size == 1)
        return standard;
    const cluster outwards = stack_marks(base, marks, false);
    return outwards.size == 1 ? outwards : standard;
}

/* The one character that a diacritic and an ASCII letter make, or 0. */
static uint32_t composed_pair(gm_ansel_memo *memo, gm_text bytes)
{
    if (bytes.size < 2 || !gm_is_letter(bytes.bytes[1]) || !gm_ansel_is_mark(bytes.bytes[0]))
        return 0;
    uint16_t *code = &memo->codes[(unsigned char)bytes.bytes[0] - FIRST_MARK][bytes.bytes[1] - 'A'];
    if (!*code) {
        const cluster letter = read_cluster(bytes.bytes[1], gm_text_before(bytes, 1));
        *code = (uint16_t)(letter.size == 1 ? letter.codes[0] : 0);
    }
    return *code;
}

size_t gm_ansel_decode_one(gm_ansel_memo *memo, gm_text bytes, gm_buffer *out, unsigned *flags)
{
    const uint32_t pair = composed_pair(memo, bytes);
    if (pair) {
        gm_utf8_add(out, pair);
        return 2;
    }
    size_t count = 0;
    while (count < bytes.size && count < MOST_MARKS && gm_ansel_is_mark(bytes.bytes[count]))
        count++;
    const utf8proc_int32_t base = count < bytes.size ? code_of(bytes.bytes[count]) : 0;
    if (!count) {
        if (base)
            gm_utf8_add(out, (uint32_t)base);
        return base ? 1 : 0;
    }
    if (base < ' ' || base == 0x7F || gm_ansel_is_mark(bytes.bytes[count])) {
        for (size_t i = 0; i < count; i++)
            gm_utf8_add(out, (uint32_t)code_of(bytes.bytes[i]));
        *flags |= GM_DECODED_STRAY;
        return count;
    }
    const cluster letter = read_cluster(bytes.bytes[count], gm_text_before(bytes, count));
    for (size_t i = 0; i < letter.size; i++)
        gm_utf8_add(out, (uint32_t)letter.codes[i]);
    return count + 1;
}

/* 0 if there is none. The search runs downwards so that sharp s gets GEDCOM's byte, not MARC's. */
static char byte_of(utf8proc_int32_t code)
{
    if (code < GM_FIRST_HIGH)
        return (char)code;
    for (size_t i = GM_HIGH_COUNT; i-- > 0;)
        if (codes[i] == code)
            return (char)(GM_FIRST_HIGH + i);
    return 0;
}

/* Takes a character and its marks, decomposed, from the front of `text`. Returns their size, or 0. */
static size_t take_cluster(gm_text text, cluster *taken)
{
    size_t at = 0;
    uint32_t code = 0;
    for (size_t size; (size = gm_utf8_read(gm_text_from(text, at), &code)) != 0; at += size) {
        if (at && !class_of((utf8proc_int32_t)code))
            break;
        if (taken->size > MOST_MARKS)
            return 0;
        add_decomposed(taken, (utf8proc_int32_t)code);
    }
    return at;
}

/* ANSEL has O and U with a horn as letters, and no horn on its own. */
static char base_byte(const cluster *letter)
{
    cluster base = {{letter->codes[0]}, 1};
    for (size_t i = 1; i < letter->size; i++)
        if (letter->codes[i] == HORN)
            add_code(&base, HORN);
    compose(&base);
    return (char)(base.size == 1 && !class_of(base.codes[0]) ? byte_of(base.codes[0]) : 0);
}

/* Appends `letter` if there are bytes that read back as it. */
static bool encode_cluster(cluster letter, gm_buffer *out)
{
    const char base = base_byte(&letter);
    char marks[GM_COUNT(letter.codes)] = {0};
    size_t count = 0;
    for (size_t i = letter.size; i-- > 1;)
        if (class_of(letter.codes[i]) == CLASS_ABOVE)
            marks[count++] = byte_of(letter.codes[i]);
    for (size_t i = 1; i < letter.size; i++)
        if (class_of(letter.codes[i]) != CLASS_ABOVE && letter.codes[i] != HORN)
            marks[count++] = byte_of(letter.codes[i]);
    if ((unsigned char)base < ' ' || base == 0x7F || count > MOST_MARKS || memchr(marks, 0, count))
        return false;
    const cluster again = read_cluster(base, (gm_text){marks, count});
    compose(&letter);
    if (again.size != letter.size || memcmp(again.codes, letter.codes, again.size * sizeof *again.codes) != 0)
        return false;
    gm_buffer_add(out, marks, count);
    gm_buffer_add_char(out, base);
    return true;
}

static bool starts_with_mark(gm_text text)
{
    uint32_t code = 0;
    return gm_utf8_read(text, &code) && class_of((utf8proc_int32_t)code);
}

size_t gm_encode_narrow(gm_encoding encoding, gm_text text, gm_buffer *out)
{
    gm_text rest = text;
    while (rest.size) {
        size_t size = gm_ascii_span(rest);
        if (size && starts_with_mark(gm_text_from(rest, size)))
            size--;
        if (size) {
            gm_buffer_add(out, rest.bytes, size);
        } else {
            cluster letter = {.size = 0};
            size = take_cluster(rest, &letter);
            if (encoding != GM_ANSEL || !size || !encode_cluster(letter, out))
                break;
        }
        rest = gm_text_from(rest, size);
    }
    return text.size - rest.size;
}
