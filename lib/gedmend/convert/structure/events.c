/* Payloads on events, and on other structures that take none. */
#include "convert/dates/dates.h"
#include "convert/structure/structure.h"

/* With a place or a second date beside it, the marriage is in doubt rather than denied. */
static gm_node *denying_date(const gm_node *marriage)
{
    gm_node *date = gm_find(marriage, GM_DATE);
    if (!date || !date->text.size || gm_is_digit(date->text.bytes[date->text.size - 1]) || gm_first(date) ||
        !gm_denies_marriage(date->text))
        return NULL;
    const gm_node *place = gm_find(marriage, GM_PLAC);
    const bool says_more = (place && !gm_states_nothing(place)) || gm_find_from(date->next, GM_DATE);
    const gm_text payload = gm_text_trim(marriage->text);
    return says_more || (payload.size && !gm_text_is(payload, "Y")) ? NULL : date;
}

void gm_deny_event(gm_context *context, gm_node *node)
{
    const bool says_no = node->text.size && gm_text_is_listed(gm_text_trim(node->text), "N|no");
    gm_node *date = node->tag == GM_MARR && !says_no ? denying_date(node) : NULL;
    if ((!says_no && !date) || !gm_is_on(context, GM_RULE_EVENT_DENIED))
        return;
    const gm_node before = *node;
    const gm_text old_text = gm_show_tree(context, node);
    gm_set_text(node, gm_tag_name(node->tag));
    gm_set_tag(node, gm_goes_to_7(context) ? GM_NO : GM__NO);
    if (date) {
        gm_set_tag(date, GM_NOTE);
        gm_set_text(date, gm_text_unbracket(date->text));
    }
    gm_report(context, GM_RULE_EVENT_DENIED, &before, old_text, gm_show_tree(context, node));
}

void gm_move_time_to_date(gm_context *context, gm_node *node)
{
    gm_hand_to_sibling(context, node, GM_TIME, GM_DATE);
}

/* The substructure that a payload stands for, where that is certain. */
static gm_tag meant_tag(const gm_node *node)
{
    switch (node->type) {
    case GM_T_CHANGE:
    case GM_T_CREATION:
        return GM_DATE;
    case GM_T_CITED_DATA:
        return GM_TEXT;
    case GM_T_SOURCE:
        return GM_TITL;
    case GM_T_REPOSITORY:
    case GM_T_SUBMITTER:
        return GM_NAME;
    default:
        return GM_NOTE;
    }
}

static void move_text_down(gm_context *context, gm_rule rule, gm_node *node)
{
    if (!gm_is_on(context, rule))
        return;
    const gm_tag meant = meant_tag(node);
    const gm_text text = gm_text_starts(node->text, "\n") ? gm_text_from(node->text, 1) : node->text;
    const gm_node *holder = gm_prepend(context->arena, node, gm_find(node, meant) ? GM_NOTE : meant, text);
    gm_report(context, rule, node, node->text, gm_show(context, holder));
    gm_set_text(node, GM_TEXT(""));
}

bool gm_mend_flag(gm_context *context, gm_node *node)
{
    if (gm_text_equal(node->text, GM_TEXT("Y")))
        return true;
    if (gm_text_is_listed(gm_text_trim(node->text), "Y|yes"))
        (void)gm_rewrite(context, GM_RULE_VALUE_SPELLING, node, GM_TEXT("Y"));
    else
        move_text_down(context, GM_RULE_EVENT_TEXT, node);
    return true;
}

bool gm_mend_no_payload(gm_context *context, gm_node *node)
{
    if (!gm_text_is(gm_text_trim(node->text), "Y") || gm_is_record(node)) {
        move_text_down(context, GM_RULE_STRUCTURE_TEXT_TO_NOTE, node);
        return true;
    }
    /* An ordinance with a date needs no Y, and one with nothing else can keep it only as an extension. */
    for (const gm_node *child = gm_first(node); child; child = gm_next(child)) {
        if (!gm_states_nothing(child)) {
            (void)gm_rewrite(context, GM_RULE_VALUE_SPELLING, node, GM_TEXT(""));
            return true;
        }
    }
    return false;
}
