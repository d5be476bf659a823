/* The walk over a record.
 *
 * For each structure it finds the type in the target's schema, or else a place for it; applies the rules for
 * that type; mends the payload by its kind; walks the substructures, those that rules have added included;
 * and supplies what the structure lacks. */
#ifndef GM_WALK_H
#define GM_WALK_H

#include "convert/context/context.h"

/* Once for each context, before any record. */
void gm_walk_init(gm_context *context);

void gm_walk_record(gm_context *context, gm_node *root);

#endif
