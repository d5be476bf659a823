/* Numbers in the numerals that dates are written in. */
#ifndef GD_NUMERALS_H
#define GD_NUMERALS_H

#include "lenient/tokens.h"

/* The value of a folded Roman numeral in its usual spelling, where a last i may be j; else 0. */
int gd_roman_value(const char *word);

/* Each takes the run of such numerals that comes next. False if they make no number. */
bool gd_take_arabic(gd_scanner *in, gd_token *token);
bool gd_take_chinese(gd_scanner *in, gd_token *token);

/* Takes a day or a year in Hebrew letters, or returns false and stays. */
bool gd_take_hebrew(gd_scanner *in, gd_token *token);

#endif
