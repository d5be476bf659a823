/* Case and accent folding for the scripts of the vocabulary, without the locale. */
#include "lenient/fold.h"

enum { FIRST_ACCENTED = 0xC0, LAST_ACCENTED = 0x17F, FIRST_SYMBOL = 0x2000, NOT_UTF8 = 0xFFFD };

/* The base letter of each from U+00C0; a dot for those that have none. */
static const char base_letters[] = "aaaaaa.ceeeeiiiidnooooo..uuuuyt.aaaaaa.ceeeeiiiidnooooo..uuuuyty"
                                   "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiii..jjkkklllllll"
                                   "lllnnnnnnnnnoooooo..rrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";

/* In order. */
static const struct {
    uint16_t first;
    uint16_t last;
    gd_folded folded;
} variants[] = {
    {0x00A0, 0x00A0, {GD_SPACE, 1, " "}},
    {0x00AA, 0x00AA, {GD_LETTER, 1, "a"}},
    {0x00B0, 0x00B0, {GD_LETTER, 1, "o"}}, /* A degree sign, typed for the ordinal one. */
    {0x00B4, 0x00B4, {GD_SYMBOL, 1, "'"}},
    {0x00BA, 0x00BA, {GD_LETTER, 1, "o"}},
    {0x00C6, 0x00C6, {GD_LETTER, 2, "ae"}},
    {0x00D8, 0x00D8, {GD_LETTER, 2, "ø"}}, /* Kept, or Danish "før" would be English "for". */
    {0x00DF, 0x00DF, {GD_LETTER, 2, "ss"}},
    {0x00E6, 0x00E6, {GD_LETTER, 2, "ae"}},
    {0x0132, 0x0133, {GD_LETTER, 2, "ij"}},
    {0x0152, 0x0153, {GD_LETTER, 2, "oe"}},
    {0x02B3, 0x02B3, {GD_LETTER, 1, "r"}}, /* Raised, as is U+1D49. */
    {0x0300, 0x036F, {GD_LETTER, 0, ""}},
    {0x0401, 0x0401, {GD_LETTER, 2, "е"}},
    {0x0406, 0x0406, {GD_LETTER, 2, "и"}},
    {0x042A, 0x042A, {GD_LETTER, 0, ""}}, /* The hard sign that ended Russian words before 1918. */
    {0x044A, 0x044A, {GD_LETTER, 0, ""}},
    {0x0451, 0x0451, {GD_LETTER, 2, "е"}},
    {0x0456, 0x0456, {GD_LETTER, 2, "и"}},
    {0x0462, 0x0463, {GD_LETTER, 2, "е"}},
    {0x05F3, 0x05F3, {GD_SYMBOL, 1, "'"}},
    {0x05F4, 0x05F4, {GD_SYMBOL, 1, "\""}},
    {0x1D49, 0x1D49, {GD_LETTER, 1, "e"}},
    {0x2000, 0x200F, {GD_SPACE, 1, " "}},
    {0x2010, 0x2015, {GD_SYMBOL, 1, "-"}},
    {0x2018, 0x2019, {GD_SYMBOL, 1, "'"}},
    {0x201C, 0x201E, {GD_SYMBOL, 1, "\""}},
    {0x202F, 0x202F, {GD_SPACE, 1, " "}},
    {0x2212, 0x2212, {GD_SYMBOL, 1, "-"}},
    {0x3000, 0x3000, {GD_SPACE, 1, " "}},
    {0xFEFF, 0xFEFF, {GD_SPACE, 1, " "}},
    {0xFF5E, 0xFF5E, {GD_SYMBOL, 3, "〜"}},
};

/* From zero to ten. */
static const uint16_t numerals[] = {0x3007, 0x4E00, 0x4E8C, 0x4E09, 0x56DB, 0x4E94,
                                    0x516D, 0x4E03, 0x516B, 0x4E5D, 0x5341};

/* Characters beyond three bytes are in no word, so each of their bytes may as well be a stray one. */
static uint32_t take_code_point(gd_scanner *in)
{
    const unsigned lead = (unsigned char)*in->at++;
    const int more = lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC2 || lead >= 0xF0 || in->end - in->at < more)
        return NOT_UTF8;
    uint32_t code = lead & (more == 1 ? 0x1FU : 0x0FU);
    for (int i = 0; i < more; i++) {
        const unsigned next = (unsigned char)in->at[i];
        if ((next & 0xC0U) != 0x80)
            return NOT_UTF8;
        code = code << 6 | (next & 0x3FU);
    }
    in->at += more;
    return more == 2 && code < 0x800 ? NOT_UTF8 : code;
}

static gd_folded encode(gd_class class, uint32_t code)
{
    const char last = (char)(0x80 | (code & 0x3F));
    if (code < 0x800)
        return (gd_folded){(uint8_t) class, 2, {(char)(0xC0 | code >> 6), last}};
    return (gd_folded){
        (uint8_t) class, 3, {(char)(0xE0 | code >> 12), (char)(0x80 | (code >> 6 & 0x3F)), last}};
}

gd_folded gd_take_wide(gd_scanner *in)
{
    const uint32_t code = take_code_point(in);
    for (size_t i = 0; i < GD_COUNT(variants) && code >= variants[i].first; i++)
        if (code <= variants[i].last)
            return variants[i].folded;
    for (size_t i = 0; i < GD_COUNT(numerals); i++)
        if (code == numerals[i])
            return (gd_folded){GD_NUMERAL, 1, {(char)i}};
    if (code >= 0xFF01 && code <= 0xFF5D) /* Full-width ASCII. */
        return gd_fold_ascii((char)(code - 0xFF01 + '!'));
    if (code >= FIRST_ACCENTED && code <= LAST_ACCENTED && base_letters[code - FIRST_ACCENTED] != '.')
        return gd_fold_ascii(base_letters[code - FIRST_ACCENTED]);
    if (code >= 0x0410 && code <= 0x042F) /* Cyrillic capitals. */
        return encode(GD_LETTER, code + 0x20);
    return encode(code < FIRST_ACCENTED || code >= FIRST_SYMBOL ? GD_SYMBOL : GD_LETTER, code);
}
