#include "rules/dates.h"

#include <stdlib.h>

struct gm_date_reader {
    const gm_plan *plan;
};

gm_date_reader *gm_date_reader_new(const gm_plan *plan)
{
    gm_date_reader *reader = malloc(sizeof *reader);
    if (reader)
        reader->plan = plan;
    return reader;
}

void gm_date_reader_free(gm_date_reader *reader)
{
    free(reader);
}

static bool keep_as_phrase(gm_context *context, gm_node *node)
{
    if (!gm_allows(context, node->type, GM_PHRASE))
        return false;
    const gm_text text = node->text;
    if (text.size && gm_rewrite(context, GM_RULE_DATE_AMBIGUOUS_ORDER, node, GM_TEXT("")))
        gm_add_phrase(context, node, text);
    return true;
}

bool gm_mend_date(gm_context *context, gm_node *node)
{
    return keep_as_phrase(context, node);
}

bool gm_mend_age(gm_context *context, gm_node *node)
{
    return keep_as_phrase(context, node);
}

bool gm_mend_time(gm_context *context, gm_node *node)
{
    return keep_as_phrase(context, node);
}

void gm_mend_extension_date(gm_context *context, gm_node *node)
{
    (void)context;
    (void)node;
}
