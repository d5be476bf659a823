/* One side of a date: a point or a pair of them, with the modifiers around it. */
#ifndef GD_SIDE_H
#define GD_SIDE_H

#include "lenient/draft.h"

typedef enum gd_pairing { GD_ALONE, GD_DASHED, GD_ALTERNATIVES } gd_pairing;

typedef struct gd_side {
    gd_draft first;
    gd_draft last; /* Unless it is GD_ALONE. */
    gd_pairing pairing;
    gd_form direction; /* GD_ON if there is none. */
    geddate_qualifier qualifier;
} gd_side;

/* Reads all of `run`. `calendar` is one that was stated for the whole date, or GD_UNSTATED. */
bool gd_read_side(gd_run run, int calendar, gd_side *side, gd_attempt *attempt);

/* `other` is the nearest draft of the other side, which may lend its calendar, or NULL. */
bool gd_resolve_side(const gd_side *side, const gd_draft *other, gd_span *span, gd_attempt *attempt);

/* Widens `span` to take in `next`, as an alternative or as the other end of a range. */
void gd_cover(gd_span *span, const gd_span *next, bool is_range);

static inline gd_draft *gd_last_draft(gd_side *side)
{
    return side->pairing == GD_ALONE ? &side->first : &side->last;
}

#endif
