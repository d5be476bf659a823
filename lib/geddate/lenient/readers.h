/* The readers of each type, which gd_read_leniently() chooses between. */
#ifndef GD_READERS_H
#define GD_READERS_H

#include "lenient/draft.h"

/* Without white space at either end. */
gd_text gd_trim(gd_text text);

/* `text` is trimmed and not empty. */
bool gd_read_typed_date(gd_text text, gd_date *date, gd_attempt *attempt);

/* A date in GEDCOM X, EDTF or RootsMagic's stored form, if the text shows that it is one. */
bool gd_read_leaked_date(gd_text text, gd_date *date, gd_attempt *attempt);

/* Reads all of `run` as one day that is given in two calendars, the second in brackets. */
bool gd_read_twin_dates(gd_run run, gd_date *date, gd_attempt *attempt);

/* Whether the words after a date leave it standing. */
bool gd_is_harmless_tail(gd_run date, gd_run tail);

bool gd_read_typed_age(gd_run run, gd_age *age, gd_reading *reading);
bool gd_read_typed_time(gd_run run, gd_time *time, gd_reading *reading);

/* Moves past a time that could be nothing else, such as "at 2:15 pm", if one comes next. */
bool gd_take_evident_time(gd_run *run, gd_time *time, gd_reading *reading);

#endif
