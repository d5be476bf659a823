#include "support/hash.h"

#include <time.h>

uint64_t gm_hash_seed(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    const uint64_t from_layout = gm_hash_word((uintptr_t)&now, (uintptr_t)&gm_hash_seed);
    return gm_hash_word(gm_hash_word(from_layout, (uint64_t)now.tv_nsec), (uint64_t)now.tv_sec);
}

/* Fletcher's sums, in lanes that a compiler turns into vectors. */
uint64_t gm_checksum(uint64_t seed, gm_text text)
{
    enum { LANES = 4 };
    uint64_t sums[2][LANES] = {{0}};
    for (uint64_t words[LANES]; text.size >= sizeof words; text = gm_text_from(text, sizeof words)) {
        memcpy(words, text.bytes, sizeof words);
        sums[1][0] += sums[0][0] += words[0];
        sums[1][1] += sums[0][1] += words[1];
        sums[1][2] += sums[0][2] += words[2];
        sums[1][3] += sums[0][3] += words[3];
    }
    uint64_t sum = seed;
    for (size_t lane = 0; lane < LANES; lane++)
        sum = gm_hash_word(gm_hash_word(sum, sums[0][lane]), sums[1][lane]);
    return gm_hash(sum, text);
}
