#include "convert/walk/walk.h"
#include "convert/dates/dates.h"
#include "convert/structure/structure.h"
#include "convert/values/values.h"
#include "model/schema/payload.h"

typedef void gm_preparer(gm_context *context, gm_node *node);
typedef bool gm_mender(gm_context *context, gm_node *node);

static gm_preparer *const preparers[GM_TYPE_COUNT] = {
    [GM_T_HEADER] = gm_prepare_header,
    [GM_T_EVENT] = gm_prepare_event,
    [GM_T_BIRTH] = gm_prepare_event,
    [GM_T_ADOPTION] = gm_prepare_event,
    [GM_T_FAMILY_EVENT] = gm_prepare_event,
    [GM_T_CHANGE] = gm_prepare_timestamp,
    [GM_T_CREATION] = gm_prepare_timestamp,
    [GM_T_NAME_PIECE] = gm_prepare_name_piece,
    [GM_T_ALIAS] = gm_prepare_alias,
    [GM_T_NOTE] = gm_prepare_note,
    [GM_T_NOTE_VARIANT] = gm_prepare_note_variant,
    [GM_T_CITATION] = gm_prepare_citation,
    [GM_T_INLINE_SOURCE] = gm_prepare_citation,
    [GM_T_SOURCE] = gm_prepare_source,
    [GM_T_REPOSITORY_LINK] = gm_prepare_named_link,
    [GM_T_INLINE_REPOSITORY] = gm_prepare_named_link,
    [GM_T_SUBMITTER_LINK] = gm_prepare_named_link,
    [GM_T_MEDIA] = gm_prepare_media,
    [GM_T_INLINE_MEDIA] = gm_prepare_media,
    [GM_T_MEDIA_LINK] = gm_prepare_media_link,
};

static bool check_integer(gm_context *context, gm_node *node)
{
    (void)context;
    return gm_is_integer(node->text);
}

static bool check_tag_definition(gm_context *context, gm_node *node)
{
    (void)context;
    return gm_is_tag_definition(node->text);
}

static const struct {
    gm_mender *mend;
    bool is_trimmed_first;
} payloads[GM_PAYLOAD_COUNT] = {
    [GM_P_NONE] = {gm_mend_no_payload, false},
    [GM_P_TEXT] = {NULL, false},
    [GM_P_POINTER] = {gm_mend_pointer, false},
    [GM_P_FLAG] = {gm_mend_flag, false},
    [GM_P_INTEGER] = {check_integer, true},
    [GM_P_ENUM] = {gm_mend_enum, true},
    [GM_P_ENUM_LIST] = {gm_mend_enum_list, true},
    [GM_P_DATE] = {gm_mend_date, false},
    [GM_P_PERIOD] = {gm_mend_date, false},
    [GM_P_EXACT_DATE] = {gm_mend_date, false},
    [GM_P_TIME] = {gm_mend_time, false},
    [GM_P_AGE] = {gm_mend_age, false},
    [GM_P_NAME] = {gm_mend_name, false},
    [GM_P_LANGUAGE] = {gm_mend_language, true},
    [GM_P_MEDIA_TYPE] = {gm_mend_media_type, true},
    [GM_P_FILE_PATH] = {gm_mend_file_path, true},
    [GM_P_URI] = {gm_mend_uri, true},
    [GM_P_TAG_DEFINITION] = {check_tag_definition, true},
    [GM_P_LATITUDE] = {gm_mend_coordinate, true},
    [GM_P_LONGITUDE] = {gm_mend_coordinate, true},
};

static bool walk(gm_context *context, gm_node *node, gm_type parent, gm_tally *tally);

/* Removes the spaces around a payload that is not free text. False if that rule is off. */
static bool trim(gm_context *context, gm_node *node, gm_payload payload)
{
    const gm_text trimmed = gm_text_trim(node->text);
    const bool is_due = payloads[payload].is_trimmed_first || (!trimmed.size && payload != GM_P_NAME);
    return trimmed.size == node->text.size || !is_due ||
           gm_rewrite(context, GM_RULE_VALUE_SPACING, node, trimmed);
}

GM_HOT bool mend_payload(gm_context *context, gm_node *node, gm_payload payload)
{
    if (gm_is_pointer(node) && payload != GM_P_POINTER) {
        /* One that leads somewhere is a link to keep; any other is text that happens to look like one. */
        if (node->target || !context->plan->survey ||
            !gm_rewrite(context, GM_RULE_TEXT_AT_SIGN, node, node->text))
            return false;
    }
    if (payload == GM_P_TEXT)
        return true;
    const gm_text text = node->text;
    const bool is_padded =
        text.size && ((unsigned char)text.bytes[0] <= ' ' || (unsigned char)text.bytes[text.size - 1] <= ' ');
    if (is_padded && !trim(context, node, payload))
        return true;
    if (!node->text.size && (payload == GM_P_NONE || payload == GM_P_FLAG))
        return true;
    if (!node->text.size && gm_states_nothing(node)) {
        (void)gm_remove(context, GM_RULE_STRUCTURE_EMPTY, node);
        return true;
    }
    return payloads[payload].mend(context, node);
}

/* For a structure with no payload and nothing below it. A bare event gets Y, since it states that it
 * happened. A record with an identifier states that it exists, so it stays, and only for that is the result
 * true. */
static bool mend_empty(gm_context *context, gm_node *node)
{
    if (gm_is_record(node) &&
        (node != context->reader->record.root || context->reader->record.xref.size || node->tag == GM_HEAD))
        return true;
    if (gm_payload_of(context, node) == GM_P_FLAG && !gm_type_is_lasting(node->type))
        (void)gm_rewrite(context, GM_RULE_EVENT_BARE, node, GM_TEXT("Y"));
    else
        (void)gm_remove(context, GM_RULE_STRUCTURE_EMPTY, node);
    return false;
}

static bool supply_required(gm_context *context, gm_node *node, gm_tally *tally)
{
    for (const uint8_t *tag = context->schema->required[node->type]; *tag; tag++) {
        if (gm_find(node, *tag))
            continue;
        if (!gm_can_supply(node->type, *tag))
            return false;
        gm_node *supplied = gm_supply(context, node, *tag);
        if (supplied)
            (void)walk(context, supplied, node->type, tally);
    }
    return true;
}

/* False if the structure cannot be made valid. */
GM_HOT bool mend_content(gm_context *context, gm_node *node)
{
    const gm_type type = node->type;
    const gm_payload payload = context->schema->structures[type].payload;
    if (!(node->flags & GM_NODE_SETTLED) && !mend_payload(context, node, payload))
        return false;
    if (gm_is_removed(node))
        return true;
    gm_tally tally = node->flags & GM_NODE_PARTLY_PASSED ? context->reader->record.tally : 0;
    for (gm_node *child = node->first; child; child = child->next)
        if (!gm_is_removed(child) && !walk(context, child, type, &tally))
            return false;
    if (!node->text.size && !gm_first(node) && !mend_empty(context, node))
        return true;
    return !context->schema->required[type][0] || supply_required(context, node, &tally);
}

/* Gives the node a tag that `parent` allows, applies the rules for its type, and returns its slot. The slot
 * has no type if the node has been moved, removed or kept as an extension. */
GM_HOT gm_slot settle(gm_context *context, gm_node *node, gm_type parent)
{
    const gm_schema *schema = context->schema;
    for (;;) {
        const gm_tag tag = node->tag;
        const gm_slot slot = schema->slots[parent][tag];
        if (!slot.type) {
            if (!gm_find_place(context, node, parent))
                return slot;
            continue;
        }
        node->type = (uint8_t)gm_slot_type(schema, slot, gm_is_pointer(node));
        if (!preparers[node->type] || (node->flags & GM_NODE_SETTLED))
            return slot;
        preparers[node->type](context, node);
        if (gm_is_removed(node))
            return (gm_slot){0};
        if (node->tag == tag) {
            node->type = (uint8_t)gm_slot_type(schema, slot, gm_is_pointer(node));
            return slot;
        }
    }
}

/* False if the node cannot be made valid and its parent requires it, which makes the parent invalid too. */
static bool walk(gm_context *context, gm_node *node, gm_type parent, gm_tally *tally)
{
    const gm_slot slot = settle(context, node, parent);
    if (!slot.type)
        return true;
    if (gm_slot_is_full(slot, *tally)) {
        if (!gm_states_nothing(node) || !gm_remove(context, GM_RULE_STRUCTURE_EMPTY, node))
            gm_demote(context, GM_RULE_EXTENSION_REPEATED, node);
    } else if (mend_content(context, node)) {
        if (!gm_is_removed(node))
            gm_slot_fill(slot, tally);
    } else if (slot.is_required && !gm_can_supply(parent, node->tag)) {
        return false;
    } else {
        gm_demote(context, GM_RULE_EXTENSION_INVALID, node);
    }
    return true;
}

bool gm_has_preparer(gm_type type)
{
    return preparers[type] != NULL;
}

void gm_walk_record(gm_context *context, gm_node *root)
{
    gm_tally tally = 0;
    (void)walk(context, root, GM_T_DATASET, &tally);
}
