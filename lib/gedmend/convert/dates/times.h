/* A date's time, which is settled with the date because it can move the day or add to the phrase. */
#ifndef GM_TIMES_H
#define GM_TIMES_H

#include "convert/dates/date_reading.h"

typedef struct gm_time_setting {
    bool is_timestamp;
    bool can_move; /* The date is one day, for which the next or the one before may be written. */
} gm_time_setting;

typedef struct gm_time_draft {
    gm_value_text texts; /* With an empty payload if no time can be stated. */
    gm_parts parts;
    gm_rule rule;
    int days;            /* By which the date moves. */
    bool is_interpreted; /* The text must be kept in the date's phrase. */
} gm_time_draft;

/* For a time that was found inside a date, and for a TIME. */
gm_time_draft gm_draft_time(gm_context *context, gd_time time, gm_time_setting setting);
gm_time_draft gm_read_time(gm_context *context, const gm_node *node, gm_time_setting setting);

/* Changes that report themselves: to the draft's text, and to the tag that `date` allows. */
void gm_rewrite_time(gm_context *context, gm_node *time, const gm_time_draft *draft);
void gm_retag_time(gm_context *context, const gm_node *date, gm_node *time);

/* Parts of a change to the date, which reports them. */
void gm_set_time(gm_context *context, gm_node *time, const gm_time_draft *draft);
gm_node *gm_add_time(gm_context *context, gm_node *date, const gm_time_draft *draft);

#endif
