#include "rules/tag_rules.h"

void gm_apply_tag_rules(gm_context *context, gm_record *record)
{
    (void)context;
    (void)record;
}

gm_tag gm_tag_after_rules(const void *plan, const gm_line *record, const gm_line *line)
{
    (void)plan;
    (void)record;
    return line->tag;
}
