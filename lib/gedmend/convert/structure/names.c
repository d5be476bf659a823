/* Personal names, their pieces, and aliases given as text. */
#include "convert/structure/structure.h"
#include "model/schema/payload.h"

/* Longer names are not searched for their pieces. */
enum { LONGEST_SEARCHED = 512 };

static size_t last_slash(gm_text text)
{
    size_t at = text.size;
    while (at && text.bytes[at - 1] != '/')
        at--;
    return at ? at - 1 : text.size;
}

/* The first slash, unless that only parts two given names, as in "Johann/Hans /Meier/". */
static size_t opening_slash(gm_text name)
{
    const size_t first = gm_text_find(name, '/');
    const size_t last = last_slash(name);
    if (!first || first == last || name.bytes[first - 1] == ' ')
        return first;
    const size_t second = first + 1 + gm_text_find(gm_text_from(name, first + 1), '/');
    const bool opens_word = second < last && name.bytes[second - 1] == ' ' && name.bytes[second + 1] != ' ';
    return opens_word && name.bytes[first + 1] != ' ' ? second : first;
}

/* The surname runs from the opening slash to the last, or to the end if there is only one. */
static gm_text with_one_surname(gm_context *context, gm_text name)
{
    gm_buffer *out = context->scratch;
    const size_t first = opening_slash(name);
    const size_t last = last_slash(name);
    for (size_t i = 0; i < name.size; i++) {
        const char c = name.bytes[i];
        const bool is_gap = (unsigned char)c <= ' ' || (c == '/' && i != first && i != last);
        if (!is_gap)
            gm_buffer_add_char(out, c);
        else if (out->size && out->bytes[out->size - 1] != ' ')
            gm_buffer_add_char(out, ' ');
    }
    if (first < name.size && first == last)
        gm_buffer_add_char(out, '/');
    return gm_text_trim(gm_built(context));
}

bool gm_mend_name(gm_context *context, gm_node *node)
{
    const gm_text original = node->text;
    if (gm_is_personal_name(original))
        return true;
    size_t slashes = 0;
    for (size_t i = 0; i < original.size; i++)
        slashes += original.bytes[i] == '/';
    const gm_rule rule = slashes == 0 || slashes == 2 ? GM_RULE_VALUE_SPACING : GM_RULE_NAME_SLASHES;
    if (gm_rewrite(context, rule, node, with_one_surname(context, gm_text_trim(original))) && slashes > 2)
        gm_append(context->arena, node, GM_NOTE, original);
    return true;
}

static bool name_has(const gm_node *piece, gm_text text)
{
    const gm_text name = piece->parent->text;
    return name.size <= LONGEST_SEARCHED && gm_text_contains(name, text);
}

static gm_text joined_by_spaces(gm_context *context, gm_text list)
{
    while (list.size) {
        gm_buffer_add_text(context->scratch, gm_text_trim(gm_text_cut(&list, ',')));
        gm_buffer_add_char(context->scratch, ' ');
    }
    return gm_text_trim(gm_built(context));
}

/* In 5.5.1 commas separate pieces. They stay where the name has them too, and "de, la" is the one prefix "de
 * la". */
void gm_split_name_piece(gm_context *context, gm_node *node)
{
    const gm_text list = node->text;
    if (!gm_text_has(list, ',') || !gm_is_upgrade(context) || gm_is_pointer(node) ||
        !gm_is_on(context, GM_RULE_NAME_PIECES) || name_has(node, gm_text_trim(list)))
        return;
    const gm_text joined = joined_by_spaces(context, list);
    if (node->tag == GM_SPFX && joined.size && name_has(node, joined)) {
        (void)gm_rewrite(context, GM_RULE_NAME_PIECES, node, joined);
        return;
    }
    gm_node *last = NULL;
    for (gm_text rest = list; rest.size;) {
        const gm_text piece = gm_text_trim(gm_text_cut(&rest, ','));
        if (!piece.size)
            continue;
        last = last ? gm_insert_after(context->arena, last, node->tag, piece) : node;
        gm_set_text(last, piece);
        if (context->scratch->size)
            gm_buffer_add_char(context->scratch, '\n');
        gm_buffer_add_text(context->scratch, piece);
    }
    const gm_text pieces = gm_built(context);
    if (last)
        gm_report(context, GM_RULE_NAME_PIECES, node, list, pieces);
}

void gm_make_alias_a_name(gm_context *context, gm_node *node)
{
    if (gm_is_pointer(node) || !gm_text_trim(node->text).size ||
        !gm_retag(context, GM_RULE_NAME_ALIAS, node, GM_NAME))
        return;
    if (!gm_find(node, GM_TYPE))
        gm_prepend(context->arena, node, GM_TYPE, gm_goes_to_7(context) ? GM_TEXT("AKA") : GM_TEXT("aka"));
    /* The first name is the preferred one, so this goes after the others. */
    gm_move(context->arena, node, node->parent);
}
