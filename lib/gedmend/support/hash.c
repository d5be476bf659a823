#include "support/hash.h"

#include <time.h>

#include "support/scan.h"

uint64_t gm_hash_seed(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    const uint64_t from_layout = gm_hash_word((uintptr_t)&now, (uintptr_t)&gm_hash_seed);
    return gm_hash_word(gm_hash_word(from_layout, (uint64_t)now.tv_nsec), (uint64_t)now.tv_sec);
}

/* Fletcher's sums, in four lanes. */
uint64_t gm_checksum(uint64_t seed, gm_text text)
{
    enum { LANES = 4, STRIDE = LANES * sizeof(uint64_t) };
    uint64_t sums[2][LANES] = {{0}};
    const char *const end = text.bytes + text.size / STRIDE * STRIDE;
#ifdef GM_VECTORS
    __m128i low = _mm_setzero_si128(), high = low, lows = low, highs = low;
    for (const char *at = text.bytes; at < end; at += STRIDE) {
        lows = _mm_add_epi64(lows, low = _mm_add_epi64(low, gm_load128(at)));
        highs = _mm_add_epi64(highs, high = _mm_add_epi64(high, gm_load128(at + 16)));
    }
    memcpy(sums, (const __m128i[]){low, high, lows, highs}, sizeof sums);
#else
    for (const char *at = text.bytes; at < end; at += STRIDE)
        for (size_t lane = 0; lane < LANES; lane++)
            sums[1][lane] += sums[0][lane] += gm_load64(at + lane * sizeof(uint64_t));
#endif
    text = gm_text_between(end, text.bytes + text.size);
    uint64_t sum = seed;
    for (size_t lane = 0; lane < LANES; lane++)
        sum = gm_hash_word(gm_hash_word(sum, sums[0][lane]), sums[1][lane]);
    return gm_hash(sum, text);
}
