/* The way down from 7.0 to an older version, and back up. docs/extensions.md describes what stands in the
 * files. Each step reshapes one record before the walk, which then mends what was invalid to begin with. */
#ifndef GM_PASSAGE_H
#define GM_PASSAGE_H

#include "convert/context/context.h"

/* down.c: gives a record of 7.0 the shape of 5.5.1. */
void gm_take_down(gm_context *context, gm_record *record);

/* up.c: gives a record of a marked file the shape of 7.0, which is its source version from then on. */
void gm_take_up(gm_context *context, gm_record *record);

/* originals.c: a further pass over a marked file, after the survey. It gives records their own identifiers
 * back, and sets GM_ENTRY_ADDED and GM_ENTRY_POINTED_TO. */
gedmend_status gm_find_originals(gm_plan *plan, gedmend_error *error);

#endif
