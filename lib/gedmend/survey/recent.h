/* A reader's cache of the index. A large index is slow to reach, and most pointers name a record that is
 * near. */
#ifndef GM_RECENT_H
#define GM_RECENT_H

#include "survey/index.h"

enum { GM_RECENT_SLOTS = 16 * 1024 };

/* All zeros is an empty cache. It holds only records, under their exact names. */
typedef struct gm_recent {
    gm_id slots[GM_RECENT_SLOTS];
    uint64_t next_chunk; /* The first that it has not learned from. */
} gm_recent;

/* Takes in the records that this chunk, and the few before it, were the first to mention. */
void gm_recent_learn(gm_recent *recent, const gm_index *index, uint64_t chunk_number);

/* `name` is in a chunk. 0 if the cache does not hold it. */
GM_HOT gm_id gm_recent_find(const gm_recent *recent, const gm_index *index, gm_text name, uint32_t hash)
{
    const gm_id id = recent->slots[hash % GM_RECENT_SLOTS];
    return gm_entry_is_named(gm_index_entry(index, id), name) ? id : 0;
}

static inline void gm_recent_add(gm_recent *recent, gm_id record, uint32_t hash)
{
    recent->slots[hash % GM_RECENT_SLOTS] = record;
}

#endif
