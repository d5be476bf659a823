/* Finds the word that a user most likely meant. */
#ifndef CLI_SUGGEST_H
#define CLI_SUGGEST_H

#include <stddef.h>

/* Set `typed` and `size`, with the rest zero, and offer every candidate. */
typedef struct suggestion {
    const char *typed;
    size_t size;
    const char *best; /* NULL while none is near enough. */
    size_t distance;
} suggestion;

void suggestion_offer(suggestion *guess, const char *candidate);

#endif
