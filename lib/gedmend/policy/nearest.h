/* Finding the valid word that a mistaken one was meant to be. */
#ifndef GM_NEAREST_H
#define GM_NEAREST_H

#include <stdbool.h>
#include <stddef.h>

/* Start with only `wrong` set, then offer each valid word. */
typedef struct gm_nearest {
    const char *wrong;
    const char *word; /* The nearest so far; the earlier of two as near. */
    size_t distance;
} gm_nearest;

void gm_nearest_offer(gm_nearest *nearest, const char *word);

/* Offers `word`, to be compared by another spelling, such as the last part of a dotted key. */
void gm_nearest_offer_as(gm_nearest *nearest, const char *word, const char *spelling);

/* Whether the word found is near enough to be a slip of the hand. */
bool gm_nearest_is_close(const gm_nearest *nearest);

#endif
