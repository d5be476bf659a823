/* The policy's own rules for tags. */
#ifndef GM_TAG_RULES_H
#define GM_TAG_RULES_H

#include "read/line.h"
#include "rules/context.h"

/* Runs before the walk, which then makes the result valid. It may discard record->root. */
void gm_apply_tag_rules(gm_context *context, gm_record *record);

/* The survey's `fate`, with the gm_plan as its context. */
gm_tag gm_tag_after_rules(const void *plan, const gm_line *record, const gm_line *line);

#endif
