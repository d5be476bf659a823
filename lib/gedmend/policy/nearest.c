#include "policy/nearest.h"

#include "support/text.h"

enum { LONGEST_COMPARED = 48 };

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool same(char a, char b)
{
    return gm_to_lower(a) == gm_to_lower(b);
}

/* How many letters must be added, removed, replaced or swapped with a neighbour to make `b` of `a`. */
static size_t edit_distance(const char *a, const char *b)
{
    const size_t rows = strnlen(a, LONGEST_COMPARED);
    const size_t columns = strnlen(b, LONGEST_COMPARED);
    size_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (!i || !j) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + !same(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][columns];
}

/* "5.5" for "5.5.1" is as near as one slip, and a part such as "order" for "numeric_order" as two. */
static size_t distance(const char *wrong, const char *valid)
{
    const size_t edits = edit_distance(wrong, valid);
    if (edits == 2 && strlen(wrong) > 2 && gm_text_starts(gm_text_of(valid), wrong))
        return 1;
    const bool is_part = strlen(wrong) > 3 && gm_text_contains(gm_text_of(valid), gm_text_of(wrong));
    return is_part ? least(edits, 2) : edits;
}

void gm_nearest_offer_as(gm_nearest *nearest, const char *word, const char *spelling)
{
    const size_t found = distance(nearest->wrong, spelling);
    if (!nearest->word || found < nearest->distance) {
        nearest->word = word;
        nearest->distance = found;
    }
}

void gm_nearest_offer(gm_nearest *nearest, const char *word)
{
    gm_nearest_offer_as(nearest, word, word);
}

bool gm_nearest_is_close(const gm_nearest *nearest)
{
    return nearest->word && nearest->distance <= 1 + strlen(nearest->wrong) / 4;
}
