#include "commands/suggest.h"

#include <string.h>
#include <strings.h>

enum { LONGEST_WORD = 63, SHORTEST_PREFIX = 3 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* The edits that turn `a` into `b`, where swapping two neighbours is one edit and case does not count. */
static size_t edit_distance(const char *a, size_t a_size, const char *b, size_t b_size)
{
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= a_size; i++) {
        for (size_t j = 0; j <= b_size; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            size_t replaced = cost[i - 1][j - 1] + (strncasecmp(a + i - 1, b + j - 1, 1) != 0);
            cost[i][j] = smaller(replaced, smaller(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_size][b_size];
}

void suggestion_offer(suggestion *guess, const char *candidate)
{
    size_t size = strlen(candidate);
    if (guess->size > LONGEST_WORD || size > LONGEST_WORD)
        return;
    size_t allowed = (guess->size + 1) / 3;
    size_t distance = edit_distance(guess->typed, guess->size, candidate, size);
    if (guess->size >= SHORTEST_PREFIX && strncasecmp(guess->typed, candidate, guess->size) == 0)
        distance = smaller(distance, allowed);
    if (distance <= allowed && (!guess->best || distance < guess->distance)) {
        guess->best = candidate;
        guess->distance = distance;
    }
}
