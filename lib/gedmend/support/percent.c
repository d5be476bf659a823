#include "support/percent.h"

int gm_percent_escape_value(gm_text text)
{
    if (text.size < 3 || text.bytes[0] != '%')
        return -1;
    const int high = gm_hex_value(text.bytes[1]);
    const int low = gm_hex_value(text.bytes[2]);
    return high < 0 || low < 0 ? -1 : high * 16 + low;
}

void gm_add_percent_escape(gm_buffer *out, char c)
{
    const char escape[] = {'%', "0123456789ABCDEF"[(unsigned char)c >> 4], "0123456789ABCDEF"[c & 0xF]};
    gm_buffer_add(out, escape, sizeof escape);
}

void gm_add_percent_encoded(gm_buffer *out, gm_text text, const char *kept)
{
    for (size_t i = 0; i < text.size; i++) {
        if (gm_is_alnum(text.bytes[i]) || gm_is_one_of(text.bytes[i], kept))
            gm_buffer_add_char(out, text.bytes[i]);
        else
            gm_add_percent_escape(out, text.bytes[i]);
    }
}
