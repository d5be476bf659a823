/* What the choice of a code page asks of a decoder, beyond charset.h. */
#ifndef GM_DECODER_H
#define GM_DECODER_H

#include "charset/charset.h"

typedef enum gm_page_kind {
    GM_PAGE_UNOPENED,
    GM_PAGE_MISSING, /* This system's iconv lacks it. */
    GM_PAGE_ANSEL,
    GM_PAGE_SINGLE_BYTE,
    GM_PAGE_MULTIBYTE
} gm_page_kind;

/* A decoder of one page alone, for which every byte that the page lacks is U+FFFD. NULL when out of memory.
 */
gm_decoder *gm_decoder_new_strict(const char *page, gm_page_kind *kind);

#endif
