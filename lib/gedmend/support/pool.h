/* A few allocations that are freed together. All zeros is an empty pool. */
#ifndef GM_POOL_H
#define GM_POOL_H

#include "support/text.h"

typedef struct gm_pool {
    union gm_pool_block *last;
} gm_pool;

/* Zeroed room for `count` items; NULL when out of memory. */
void *gm_pool_take(gm_pool *pool, size_t count, size_t item_size);

/* A NUL-terminated copy; NULL when out of memory. */
char *gm_pool_copy(gm_pool *pool, gm_text text);

void gm_pool_free(gm_pool *pool);

#endif
