/* ANSEL: the MARC-8 mapping with GEDCOM's additions. A diacritic precedes its letter. */
#ifndef GM_ANSEL_H
#define GM_ANSEL_H

#include "charset/charset.h"

/* Appends the character that starts `bytes`, with its diacritics, in NFC, and returns its size; 0 for a byte
 * that ANSEL lacks. Diacritics that have no character to go on are kept, and set GM_DECODED_STRAY. */
size_t gm_ansel_decode_one(gm_text bytes, gm_buffer *out, unsigned *flags);

#endif
