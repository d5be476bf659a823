/* Reduces UTF-8 to the few characters that the vocabulary is written in. */
#ifndef GD_FOLD_H
#define GD_FOLD_H

#include "text.h"

typedef enum gd_class {
    GD_SPACE,
    GD_DIGIT,
    GD_LETTER,
    GD_NUMERAL, /* A Chinese one; its only byte is its value, up to 10. */
    GD_SYMBOL   /* A sign, an ideograph or a byte that is not UTF-8: a word by itself. */
} gd_class;

typedef struct gd_folded {
    uint8_t class; /* gd_class */
    uint8_t size;  /* 0 for a combining accent. */
    char bytes[4];
} gd_folded;

/* Takes one character from `in`, which is not at its end: in lower case, without its accent, and with
 * variants of spaces, dashes, apostrophes and digits made ASCII. */
gd_folded gd_take_folded(gd_scanner *in);

#endif
