/* Writes a parsed date in the target's notation. */
#ifndef GM_DATE_WRITING_H
#define GM_DATE_WRITING_H

#include "convert/dates/date_reading.h"

/* The payload and the original; the phrase is left empty. */
gm_value_text gm_format_date(gm_context *context, const gm_date_reading *reading,
                             const gm_date_setting *setting);

/* Finds a place for `phrase` and for the text of the date's own phrase: below it, or in an older payload. */
void gm_place_phrase(gm_context *context, const gm_node *node, const gm_parts *parts,
                     const gm_date_reading *reading, gm_text phrase, gm_value_text *texts);

/* Adds the notations that dates.also_write asks for, and that the date lacks. */
void gm_write_other_notations(gm_context *context, gm_node *node, const gd_value *value);

#endif
