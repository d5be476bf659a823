#include "convert/record.h"

#include "convert/downgrade/downgrade.h"
#include "convert/structure/structure.h"
#include "convert/tags/tag_rules.h"
#include "convert/walk/walk.h"

static gm_node *new_root(gm_context *context, gm_record *record, gm_tag tag)
{
    gm_node *root = gm_node_new(context->arena, &record->dataset, tag, GM_TEXT(""));
    root->line = record->root->line;
    root->flags = GM_NODE_RECORD;
    return root;
}

static bool is_last(const gm_context *context)
{
    return context->reader->chunk->is_last && !gm_reader_has_more(context->reader);
}

/* One trailer is written at the end, so those of the input go, unless they hold something. */
static void mend_trailer(gm_context *context, gm_node *root)
{
    if (!gm_states_nothing(root))
        gm_demote(context, GM_RULE_EXTENSION_MISPLACED, root);
    else if (!is_last(context))
        (void)gm_remove(context, GM_RULE_FILE_EARLY_TRAILER, root);
    else if ((!root->text.size && !gm_first(root)) || !gm_remove(context, GM_RULE_STRUCTURE_EMPTY, root))
        gm_discard(root);
}

static void end_file(gm_context *context, gm_record *record, bool has_trailer)
{
    if (!has_trailer && !gm_is_on(context, GM_RULE_FILE_CUT_OFF))
        return;
    gm_node *trailer = context->last_root = context->last_root->next = new_root(context, record, GM_TRLR);
    if (!has_trailer)
        gm_report_line(context, GM_RULE_FILE_CUT_OFF, trailer, context->reader->lines, GM_TEXT(""),
                       GM_TEXT("TRLR"));
}

const gm_node *gm_mend_record(gm_context *context, gm_record *record)
{
    gm_node *const root = context->last_root = record->root;
    gm_node *first = root;
    const bool is_trailer = root->tag == GM_TRLR;
    if (record->repairs || record->is_first || is_last(context))
        gm_report_reader_repairs(context, record);
    if (context->plan->undoes_downgrade)
        gm_upgrade_record(context, record);
    if (context->policy->tag_count && !gm_is_removed(root))
        gm_apply_tag_rules(context, record);
    if (context->plan->source_schema && !gm_is_removed(root))
        gm_downgrade_record(context, record);
    if (record->is_first && root->tag != GM_HEAD && gm_is_on(context, GM_RULE_HEADER_MISSING)) {
        first = new_root(context, record, GM_HEAD);
        first->next = root;
        gm_report(context, GM_RULE_HEADER_MISSING, first, GM_TEXT(""), GM_TEXT("HEAD"));
        gm_walk_record(context, first);
    }

    if (!gm_is_removed(root)) {
        gm_mend_identifier(context, record);
        if (root->tag == GM_TRLR)
            mend_trailer(context, root);
        else if (root->tag == GM_HEAD && !record->is_first)
            gm_demote(context, GM_RULE_EXTENSION_REPEATED, root);
        else
            gm_walk_record(context, root);
        if (root->target)
            gm_complete_links(context, root);
    }
    for (gm_node *made = first; made; made = made->next) {
        if (made->flags & GM_NODE_HOISTED)
            gm_walk_record(context, made);
        gm_apply_late_rules(context, made);
    }
    if (is_last(context))
        end_file(context, record, is_trailer);
    return first;
}
