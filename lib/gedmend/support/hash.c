#include "support/hash.h"

#include <time.h>

uint64_t gm_hash_seed(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    const uint64_t from_layout = gm_hash_word((uintptr_t)&now, (uintptr_t)&gm_hash_seed);
    return gm_hash_word(gm_hash_word(from_layout, (uint64_t)now.tv_nsec), (uint64_t)now.tv_sec);
}

uint64_t gm_checksum(uint64_t seed, gm_text text)
{
    enum { STRIDE = 32 };
    uint64_t sum = seed;
    uint64_t key = seed;
    for (; text.size >= STRIDE; text = gm_text_from(text, STRIDE)) {
        key += UINT64_C(0x9E3779B97F4A7C15);
        sum += gm_hash_fold(gm_load64(text.bytes) ^ key, gm_load64(text.bytes + 8) ^ seed);
        sum -= gm_hash_fold(gm_load64(text.bytes + 16) ^ key, gm_load64(text.bytes + 24) ^ ~seed);
    }
    return gm_hash(sum, text);
}
