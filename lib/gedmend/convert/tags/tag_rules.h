/* The policy's own rules for tags, and the dropping of extensions. */
#ifndef GM_TAG_RULES_H
#define GM_TAG_RULES_H

#include "convert/context/context.h"

/* Runs before the walk, which then makes the result valid. It may discard record->root. */
void gm_apply_tag_rules(gm_context *context, gm_record *record);

/* Runs after the walk: applies the rules to what the walk made, drops extensions if the policy says so, and
 * has the walk mend the gaps. It may discard `root`. */
void gm_apply_late_rules(gm_context *context, gm_node *root);

#endif
