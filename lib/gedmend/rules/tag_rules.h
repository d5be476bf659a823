/* The policy's own rules for tags, and the dropping of extensions. */
#ifndef GM_TAG_RULES_H
#define GM_TAG_RULES_H

#include "read/line.h"
#include "rules/context.h"

/* Runs before the walk, which then makes the result valid. It may discard record->root. */
void gm_apply_tag_rules(gm_context *context, gm_record *record);

/* Runs after the walk: applies the rules to what the walk made, drops extensions if the policy says so, and
 * has the walk mend the gaps. It may discard `root`. */
void gm_apply_late_rules(gm_context *context, gm_node *root);

/* The survey's `fate`, with the gm_plan as its context. */
gm_tag gm_tag_after_rules(const void *plan, const gm_line *record, const gm_line *line);

#endif
