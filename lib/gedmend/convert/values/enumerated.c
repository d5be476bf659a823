/* Payloads from a closed list of values. */
#include "convert/values/values.h"
#include "model/schema/enumerations.h"
#include "model/schema/payload.h"

static gm_text spelled(const gm_context *context, const gm_enum_value *value)
{
    return gm_text_of(!value ? "" : gm_goes_to_7(context) ? value->in_7_0 : value->in_5_5_1);
}

/* The value for a word that the list lacks. For a sex, the migration guide goes by the first letter. */
static gm_text fallback(const gm_context *context, const gm_node *node, gm_text word)
{
    const gm_enumeration *enumeration = gm_enumeration_of(node->type);
    if (node->type != GM_T_SEX)
        return gm_text_of(gm_goes_to_7(context) && enumeration->fallback ? enumeration->fallback : "");
    bool says_more = false;
    const gm_text initial =
        gm_text_before(word, word.size && gm_is_one_of(gm_to_upper(word.bytes[0]), "MFX"));
    const gm_text sex = spelled(context, gm_enum_find(enumeration, initial, &says_more));
    return sex.size ? sex : gm_text_of(enumeration->fallback);
}

bool gm_mend_enum(gm_context *context, gm_node *node)
{
    const gm_enumeration *enumeration = gm_enumeration_of(node->type);
    const gm_text original = node->text;
    if (gm_goes_to_7(context) && gm_enum_allows(enumeration, GEDMEND_7_0, original))
        return true;
    const gm_text word = gm_text_unbracket(original);
    bool says_more = false;
    gm_text value = spelled(context, gm_enum_find(enumeration, word, &says_more));
    /* "Birth" in a citation may be a user's own words for the record, and there a phrase can keep them. */
    if (node->type == GM_T_CITED_EVENT && gm_goes_to_7(context) && !gm_text_is(word, value.bytes))
        says_more = true;
    if (value.size && !says_more) {
        if (!gm_text_equal(value, original))
            (void)gm_rewrite(context, GM_RULE_VALUE_SPELLING, node, value);
        return true;
    }
    value = value.size ? value : fallback(context, node, word);
    if (!value.size)
        return false;
    if (gm_rewrite(context, node->type == GM_T_SEX ? GM_RULE_VALUE_SEX : GM_RULE_VALUE_PHRASE, node, value) &&
        word.size)
        gm_add_phrase(context, node, word);
    return true;
}

bool gm_mend_enum_list(gm_context *context, gm_node *node)
{
    const gm_enumeration *enumeration = gm_enumeration_of(node->type);
    if (gm_is_enum_payload(context->schema, context->target, node->type, node->text))
        return true;
    bool is_known = true;
    for (gm_text rest = node->text; rest.size && is_known;) {
        const gm_text word = gm_text_trim(gm_text_cut(&rest, ','));
        bool says_more = false;
        const gm_text value =
            gm_is_extension_tag(word) ? word : spelled(context, gm_enum_find(enumeration, word, &says_more));
        is_known = !word.size || (value.size && !says_more);
        if (value.size && context->scratch->size)
            gm_buffer_add_string(context->scratch, ", ");
        gm_buffer_add_text(context->scratch, value);
    }
    const gm_text list = gm_built(context);
    if (is_known && list.size)
        (void)gm_rewrite(context, GM_RULE_VALUE_SPELLING, node, list);
    return is_known && list.size;
}
