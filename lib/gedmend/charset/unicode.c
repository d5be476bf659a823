#include "charset/unicode.h"

enum { FIRST_LOW_SURROGATE = 0xDC00, FIRST_ASTRAL = 0x10000, LAST_CODE = 0x10FFFF, SURROGATE_BITS = 10 };
enum { BLOCK_UNITS = 16 };

static bool is_leading_surrogate(uint32_t code)
{
    return code >= GM_FIRST_SURROGATE && code < FIRST_LOW_SURROGATE;
}

static bool is_trailing_surrogate(uint32_t code)
{
    return gm_is_surrogate(code) && code >= FIRST_LOW_SURROGATE;
}

static uint32_t join_surrogates(uint32_t leading, uint32_t trailing)
{
    return FIRST_ASTRAL + ((leading - GM_FIRST_SURROGATE) << SURROGATE_BITS) + trailing - FIRST_LOW_SURROGATE;
}

static inline uint64_t native_word(const char *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

size_t gm_ascii_span(gm_text text)
{
    const uint64_t high_bits = 0x8080808080808080U;
    size_t at = 0;
    for (; text.size - at >= 32; at += 32) {
        const char *bytes = text.bytes + at;
        if ((native_word(bytes) | native_word(bytes + 8) | native_word(bytes + 16) |
             native_word(bytes + 24)) &
            high_bits)
            break;
    }
    while (text.size - at >= 8 && !(native_word(text.bytes + at) & high_bits))
        at += 8;
    while (at < text.size && !gm_is_high(text.bytes[at]))
        at++;
    return at;
}

/* One sequence in its shortest form, which may be a surrogate. */
static inline size_t read_sequence(gm_text text, uint32_t *code)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, FIRST_ASTRAL};
    if (!text.size)
        return 0;
    uint32_t value = (unsigned char)text.bytes[0];
    if (value < GM_FIRST_HIGH) {
        *code = value;
        return 1;
    }
    const size_t size = value >= 0xF0 ? 4 : value >= 0xE0 ? 3 : 2;
    if (value < 0xC2 || value > 0xF4 || text.size < size)
        return 0;
    value &= 0x7FU >> size;
    for (size_t i = 1; i < size; i++) {
        const uint32_t byte = (unsigned char)text.bytes[i];
        if ((byte & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (byte & 0x3F);
    }
    if (value < least[size] || value > LAST_CODE)
        return 0;
    *code = value;
    return size;
}

size_t gm_utf8_read(gm_text text, uint32_t *code)
{
    const size_t size = read_sequence(text, code);
    return size && gm_is_surrogate(*code) ? 0 : size;
}

size_t gm_cesu_read(gm_text text, uint32_t *code)
{
    const size_t size = read_sequence(text, code);
    uint32_t next = 0;
    if (size && is_leading_surrogate(*code) && read_sequence(gm_text_from(text, size), &next) &&
        is_trailing_surrogate(next)) {
        *code = join_surrogates(*code, next);
        return GM_LONGEST_CESU;
    }
    return size;
}

void gm_utf8_add(gm_buffer *out, uint32_t code)
{
    if (gm_buffer_reserve(out, GM_LONGEST_UTF8))
        out->size += gm_utf8_write(out->bytes + out->size, code);
}

uint32_t gm_wide_unit(const gm_wide_form *form, const char *bytes)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < form->unit_size; i++)
        unit = unit << 8 | (unsigned char)bytes[form->is_big_endian ? i : form->unit_size - 1 - i];
    return unit;
}

static bool is_host_big_endian(void)
{
    const uint16_t one = 1;
    return *(const unsigned char *)&one == 0;
}

/* Copies a block of UTF-16 if it is all ASCII. Compilers make vector code of these loops. */
static inline bool narrow_block(const char *wide, bool is_swapped, char *out)
{
    uint16_t units[BLOCK_UNITS];
    char narrow[BLOCK_UNITS];
    uint64_t all = 0;
    for (size_t i = 0; i < sizeof units; i += sizeof all)
        all |= native_word(wide + i);
    if (all & (is_swapped ? 0x80FF80FF80FF80FFU : 0xFF80FF80FF80FF80U))
        return false;
    memcpy(units, wide, sizeof units);
    for (size_t i = 0; i < BLOCK_UNITS; i++)
        narrow[i] = (char)(units[i] | units[i] >> 8);
    memcpy(out, narrow, sizeof narrow);
    return true;
}

/* Takes whole blocks of UTF-16 off the front of *wide, up to a surrogate. Returns the bytes stored. */
static size_t transcode_blocks(gm_text *wide, bool is_big_endian, char *out)
{
    const bool is_swapped = is_big_endian != is_host_big_endian();
    const char *at = wide->bytes;
    const char *const end = at + wide->size / (2 * BLOCK_UNITS) * (2 * BLOCK_UNITS);
    char *to = out;
    for (bool more = true; more && at < end;) {
        const char *const next = at + 2 * BLOCK_UNITS;
        if (narrow_block(at, is_swapped, to)) {
            at = next;
            to += BLOCK_UNITS;
        }
        for (; at < next; at += 2) {
            const uint32_t unit =
                (uint32_t)(unsigned char)at[!is_big_endian] << 8 | (unsigned char)at[is_big_endian];
            more = !gm_is_surrogate(unit);
            if (!more)
                break;
            to += gm_utf8_write(to, unit);
        }
    }
    *wide = gm_text_from(*wide, (size_t)(at - wide->bytes));
    return (size_t)(to - out);
}

/* The size of the character that starts `wide`; 0 if more input is needed to tell. */
static size_t read_wide(const gm_wide_form *form, gm_text wide, bool is_last, uint32_t *code)
{
    if (wide.size < form->unit_size)
        return 0;
    *code = gm_wide_unit(form, wide.bytes);
    if (*code > LAST_CODE)
        *code = GM_FIRST_SURROGATE;
    if (form->unit_size != 2 || !is_leading_surrogate(*code))
        return form->unit_size;
    if (wide.size < 4)
        return is_last ? 2 : 0;
    const uint32_t next = gm_wide_unit(form, wide.bytes + 2);
    if (!is_trailing_surrogate(next))
        return 2;
    *code = join_surrogates(*code, next);
    return 4;
}

size_t gm_wide_to_utf8(const gm_wide_form *form, gm_text *wide, bool is_last, char *out)
{
    gm_text rest = *wide;
    size_t stored = 0;
    for (;;) {
        if (form->unit_size == 2)
            stored += transcode_blocks(&rest, form->is_big_endian, out + stored);
        uint32_t code = 0;
        const size_t size = read_wide(form, rest, is_last, &code);
        if (!size)
            break;
        stored += gm_utf8_write(out + stored, code);
        rest = gm_text_from(rest, size);
    }
    *wide = rest;
    return stored;
}

static void add_unit(gm_encoding encoding, uint32_t unit, gm_buffer *out)
{
    const char high = (char)(unit >> 8);
    const char low = (char)unit;
    out->bytes[out->size++] = (char)(encoding == GM_UTF16BE ? high : low);
    out->bytes[out->size++] = (char)(encoding == GM_UTF16BE ? low : high);
}

void gm_encode_wide(gm_encoding encoding, gm_text text, gm_buffer *out)
{
    if (!gm_buffer_reserve(out, 2 * text.size))
        return;
    while (text.size) {
        uint32_t code = GM_REPLACEMENT;
        const size_t size = read_sequence(text, &code);
        if (code >= FIRST_ASTRAL) {
            add_unit(encoding, GM_FIRST_SURROGATE + ((code - FIRST_ASTRAL) >> SURROGATE_BITS), out);
            code = FIRST_LOW_SURROGATE + (code & ((1U << SURROGATE_BITS) - 1));
        }
        add_unit(encoding, code, out);
        text = gm_text_from(text, size ? size : 1);
    }
}
