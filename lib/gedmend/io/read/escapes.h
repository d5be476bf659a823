/* At signs in text: doubled ones, calendar escapes and ELF's Unicode escapes. */
#ifndef GM_ESCAPES_H
#define GM_ESCAPES_H

#include "gedmend.h"
#include "support/buffer.h"

enum { GM_FOUND_LEADING_AT = 1, GM_FOUND_INNER_AT = 2, GM_FOUND_DOUBLED_AT = 4, GM_FOUND_UNICODE = 8 };

/* Appends what `text` means in `version`, and returns GM_FOUND_* flags. A calendar escape stays as it is
 * written; in a date its at signs do not count as single ones. */
unsigned gm_unescape(gedmend_version version, gm_text text, bool is_date, gm_buffer *out);

/* The size of the "@#DJULIAN@" that starts `text`, or 0. */
size_t gm_calendar_escape_size(gm_text text);

#endif
