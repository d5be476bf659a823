/* The pieces of a name: a line for each in 7.0, and one line with commas for each kind in 5.5.1. */
#ifndef GM_NAME_PIECES_H
#define GM_NAME_PIECES_H

#include "convert/context/context.h"

/* Takes the later pieces of its kind into `first`, unless one of them has substructures. */
void gm_join_pieces(gm_context *context, gm_node *first);

/* The new pieces come after `node`, and have its type. */
void gm_split_pieces(gm_context *context, gm_node *node);

#endif
