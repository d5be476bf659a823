/* UTF-8 as exporters write it, and the wide forms of Unicode. */
#ifndef GM_UNICODE_H
#define GM_UNICODE_H

#include "charset/charset.h"

enum {
    GM_FIRST_HIGH = 0x80, /* The first byte past ASCII. */
    GM_HIGH_COUNT = 0x80,
    GM_LONGEST_UTF8 = 4,
    GM_LONGEST_CESU = 6,
    GM_FIRST_SURROGATE = 0xD800,
    GM_REPLACEMENT = 0xFFFD
};

static inline bool gm_is_high(char byte)
{
    return (unsigned char)byte >= GM_FIRST_HIGH;
}

static inline bool gm_is_surrogate(uint32_t code)
{
    return code >= GM_FIRST_SURROGATE && code <= 0xDFFF;
}

/* The index of the first high byte, or the text's size. */
size_t gm_ascii_span(gm_text text);

/* As gm_utf8_read(), but it also takes surrogates of three bytes each: a pair (CESU-8) as the character that
 * it stands for, a lone one as itself. */
size_t gm_cesu_read(gm_text text, uint32_t *code);

/* Stores up to GM_LONGEST_UTF8 bytes and returns their number. */
static inline size_t gm_utf8_write(char *out, uint32_t code)
{
    if (code < GM_FIRST_HIGH) {
        out[0] = (char)code;
        return 1;
    }
    const size_t size = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    char *at = out;
    *at++ = (char)(0xF00 >> size | code >> 6 * (size - 1));
    if (size > 3)
        *at++ = (char)(0x80 | (code >> 12 & 0x3F));
    if (size > 2)
        *at++ = (char)(0x80 | (code >> 6 & 0x3F));
    *at = (char)(0x80 | (code & 0x3F));
    return size;
}

typedef struct gm_wide_form {
    const char *name;
    size_t unit_size;
    bool is_big_endian;
} gm_wide_form;

uint32_t gm_wide_unit(const gm_wide_form *form, const char *bytes);

/* Turns the whole characters at the front of *wide into UTF-8 and takes them off. What is no character
 * becomes the three bytes of a lone surrogate. `out` has room for twice the size of *wide. Returns the number
 * of bytes stored. */
size_t gm_wide_to_utf8(const gm_wide_form *form, gm_text *wide, bool is_last, char *out);

#endif
