/* A fast, seeded hash. Tables take a fresh seed on each run, so that no file can be made to collide in them.
 */
#ifndef GM_HASH_H
#define GM_HASH_H

#include <stdint.h>

#include "support/text.h"

uint64_t gm_hash_seed(void);

/* The two halves of a 128-bit product, folded together. */
static inline uint64_t gm_hash_fold(uint64_t a, uint64_t b)
{
#if defined __SIZEOF_INT128__ && !defined GM_PORTABLE
    __extension__ const unsigned __int128 product = (unsigned __int128)a * b;
    return (uint64_t)product ^ (uint64_t)(product >> 64);
#else
    const uint64_t a_low = (uint32_t)a, a_high = a >> 32, b_low = (uint32_t)b, b_high = b >> 32;
    const uint64_t middle = a_high * b_low + (a_low * b_low >> 32);
    const uint64_t carry = (a_low * b_high + (uint32_t)middle) >> 32;
    return a * b ^ (a_high * b_high + (middle >> 32) + carry);
#endif
}

static inline uint64_t gm_hash_word(uint64_t seed, uint64_t word)
{
    return gm_hash_fold(seed ^ word, UINT64_C(0x9E3779B97F4A7C15)) + seed;
}

/* Four and eight bytes with the first one lowest, on any machine. Compilers do not always merge byte loads.
 */
#if defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && !defined GM_PORTABLE

static inline uint64_t gm_load32(const char *at)
{
    uint32_t word;
    memcpy(&word, at, sizeof word);
    return word;
}

static inline uint64_t gm_load64(const char *at)
{
    uint64_t word;
    memcpy(&word, at, sizeof word);
    return word;
}

#else

static inline uint64_t gm_load32(const char *at)
{
    const unsigned char *bytes = (const unsigned char *)at;
    return (uint32_t)bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

static inline uint64_t gm_load64(const char *at)
{
    return gm_load32(at) | gm_load32(at + 4) << 32;
}

#endif

static inline uint64_t gm_hash(uint64_t seed, gm_text text)
{
    const char *at = text.bytes;
    const char *const end = at + text.size;
    uint64_t hash = seed + text.size * UINT64_C(0xD6E8FEB86659FD93);
    uint64_t last = 0;
    for (; end - at > 8; at += 8)
        hash = gm_hash_word(hash, gm_load64(at));
    if (text.size >= 8)
        last = gm_load64(end - 8);
    else if (text.size >= 4)
        last = gm_load32(at) | gm_load32(end - 4) << 32;
    else
        for (; at < end; at++)
            last = last << 8 | (unsigned char)*at;
    return gm_hash_word(seed, gm_hash_word(hash, last));
}

/* Tells whether a block of the input reads the same twice. Several times faster than gm_hash() on long text.
 */
uint64_t gm_checksum(uint64_t seed, gm_text text);

#endif
