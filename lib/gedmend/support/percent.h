/* The escapes of a URL, such as %20. */
#ifndef GM_PERCENT_H
#define GM_PERCENT_H

#include "support/buffer.h"

/* The byte that an escape at the start of `text` stands for, or -1 if there is none. */
int gm_percent_escape_value(gm_text text);

static inline bool gm_starts_with_percent_escape(gm_text text)
{
    return gm_percent_escape_value(text) >= 0;
}

void gm_add_percent_escape(gm_buffer *out, char c);

/* Escapes all but ASCII letters, digits and `kept`. */
void gm_add_percent_encoded(gm_buffer *out, gm_text text, const char *kept);

#endif
