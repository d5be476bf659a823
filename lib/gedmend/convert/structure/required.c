/* The most neutral value of each required substructure. A structure that lacks any other cannot be made
 * valid. */
#include "convert/structure/structure.h"
#include "convert/values/values.h"

static const char *const neutral[GM_TAG_COUNT] = {
    [GM_ROLE] = "OTHER",   [GM_RELA] = "Unknown", [GM_TYPE] = "Unknown", [GM_NAME] = "Unknown",
    [GM_SOUR] = "Unknown", [GM_SUBM] = "Unknown", [GM_LANG] = "und",     [GM_FAMC] = "@VOID@",
    [GM_FILE] = "",        [GM_FORM] = ""};

bool gm_can_supply(gm_type parent, gm_tag tag)
{
    return parent == GM_T_HEADER || parent == GM_T_GEDCOM || (neutral[tag] && parent != GM_T_PLACE_DEFAULTS);
}

gm_node *gm_supply(gm_context *context, gm_node *parent, gm_tag tag)
{
    /* header.format supplies GEDC, CHAR and what is below GEDC. If that rule is off, they stay missing. */
    if (!neutral[tag] || parent->type == GM_T_GEDCOM || !gm_is_on(context, GM_RULE_STRUCTURE_REQUIRED))
        return NULL;
    gm_node *node =
        (tag == GM_SOUR ? gm_prepend : gm_append)(context->arena, parent, tag, gm_text_of(neutral[tag]));
    if (tag == GM_FAMC)
        gm_set_pointer(node, node->text, 0);
    else if (tag == GM_FORM)
        node->text = gm_format_of_file(context, parent->text);
    else if (tag == GM_FILE)
        gm_append(context->arena, node, GM_FORM, gm_format_of_file(context, node->text));
    gm_report(context, GM_RULE_STRUCTURE_REQUIRED, node, GM_TEXT(""), gm_show_tree(context, node));
    return node;
}
