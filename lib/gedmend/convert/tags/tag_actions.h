/* What a tag rule does to a structure that it fits. */
#ifndef GM_TAG_ACTIONS_H
#define GM_TAG_ACTIONS_H

#include "convert/context/context.h"

/* Reports the change, and returns the structure that now stands for `node`, or NULL if it is dropped.
 * *last_name is the name that a rule last added to this record, and starts as NULL. */
gm_node *gm_take_action(gm_context *context, const gm_tag_rule *rule, gm_node *node, gm_node **last_name);

#endif
