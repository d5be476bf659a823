/* ANSEL: the MARC-8 mapping with GEDCOM's additions. A diacritic precedes its letter. */
#ifndef GM_ANSEL_H
#define GM_ANSEL_H

#include "charset/charset.h"

enum { GM_ANSEL_MARK_COUNT = 32, GM_ANSEL_LETTER_COUNT = 64 };

/* What one diacritic and an ASCII letter have been found to compose to. All zeros to start with. */
typedef struct gm_ansel_memo {
    uint16_t codes[GM_ANSEL_MARK_COUNT][GM_ANSEL_LETTER_COUNT];
} gm_ansel_memo;

/* Appends the character that starts `bytes`, with its diacritics, in NFC, and returns its size; 0 for a byte
 * that ANSEL lacks. Diacritics that have no character to go on are kept, and set GM_DECODED_STRAY. */
size_t gm_ansel_decode_one(gm_ansel_memo *memo, gm_text bytes, gm_buffer *out, unsigned *flags);

#endif
