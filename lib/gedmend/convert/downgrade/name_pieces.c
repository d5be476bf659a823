#include "convert/downgrade/name_pieces.h"

#include "convert/downgrade/markers.h"

static gm_node *next_piece(const gm_node *piece)
{
    return gm_find_from(piece->next, piece->tag);
}

static bool can_join(const gm_node *first)
{
    for (const gm_node *piece = next_piece(first); piece; piece = next_piece(piece))
        if (gm_first(piece) || gm_is_pointer(piece) || !piece->text.size)
            return false;
    return first->text.size > 0;
}

/* Whether splitting a list at its commas gives this piece back. */
static bool is_separable(gm_text piece, bool is_alone)
{
    return !gm_text_has(piece, ',') && (is_alone || gm_text_trim(piece).size == piece.size);
}

static gm_text joined(gm_context *context, const gm_node *first, const char *separator)
{
    gm_buffer_add_text(context->scratch, first->text);
    for (const gm_node *piece = next_piece(first); piece; piece = next_piece(piece)) {
        gm_buffer_add_string(context->scratch, separator);
        gm_buffer_add_text(context->scratch, piece->text);
    }
    return gm_built(context);
}

void gm_join_pieces(gm_context *context, gm_node *first)
{
    if (!next_piece(first) || !gm_is_on(context, GM_RULE_NAME_PIECES) || !can_join(first)) {
        if (!is_separable(first->text, true))
            gm_add_marker(context, first, GM_MARKER_PAYLOAD, first->text);
        return;
    }
    const gm_text list = joined(context, first, ", ");
    gm_report(context, GM_RULE_NAME_PIECES, first, joined(context, first, "\n"), list);
    bool is_plain = true;
    for (const gm_node *piece = first; piece; piece = next_piece(piece))
        is_plain &= is_separable(piece->text, false);
    for (gm_node *piece = first; piece; piece = next_piece(piece)) {
        if (!is_plain)
            gm_add_marker(context, first, GM_MARKER_PAYLOAD, piece->text);
        if (piece != first)
            gm_discard(piece);
    }
    gm_set_text(first, list);
}

static gm_node *marker_from(gm_node *node)
{
    while (node && (gm_marker_of(node) != GM_MARKER_PAYLOAD || gm_first(node) || gm_is_pointer(node)))
        node = gm_next(node);
    return node;
}

static bool has_true_markers(gm_context *context, const gm_node *node)
{
    const gm_node *const first = marker_from(gm_first(node));
    for (const gm_node *marker = first; marker; marker = marker_from(gm_next(marker))) {
        gm_buffer_add_string(context->scratch, marker == first ? "" : ", ");
        gm_buffer_add_text(context->scratch, marker->text);
    }
    return first && gm_text_equal(gm_built(context), node->text);
}

/* Also lists the piece in the scratch buffer, for the report. */
static gm_node *add_piece(gm_context *context, gm_node *node, gm_node *last, gm_text text)
{
    gm_node *piece = last ? gm_insert_after(context->arena, last, node->tag, text) : node;
    gm_set_text(piece, text);
    piece->type = node->type;
    gm_buffer_add_string(context->scratch, last ? "\n" : "");
    gm_buffer_add_text(context->scratch, text);
    return piece;
}

void gm_split_pieces(gm_context *context, gm_node *node)
{
    const gm_text list = node->text;
    gm_node *last = NULL;
    if (has_true_markers(context, node)) {
        for (gm_node *marker = marker_from(gm_first(node)); marker; marker = marker_from(gm_next(marker))) {
            last = add_piece(context, node, last, marker->text);
            gm_discard(marker);
        }
        gm_report(context, GM_RULE_UP_RESTORED, node, list, gm_built(context));
    } else if (gm_text_has(list, ',') && gm_is_on(context, GM_RULE_NAME_PIECES)) {
        for (gm_text rest = list; rest.size;) {
            const gm_text piece = gm_text_trim(gm_text_cut(&rest, ','));
            last = piece.size ? add_piece(context, node, last, piece) : last;
        }
        if (last)
            gm_report(context, GM_RULE_NAME_PIECES, node, list, gm_built(context));
    }
}
