#include "survey/recent.h"

enum { EARLIER_CHUNKS = 3 };

void gm_recent_learn(gm_recent *recent, const gm_index *index, uint64_t chunk_number)
{
    const gm_id *ends = (const gm_id *)(const void *)index->chunk_ends.bytes;
    if (chunk_number >= index->chunk_ends.size / sizeof *ends)
        return;
    const uint64_t first = chunk_number > recent->next_chunk + EARLIER_CHUNKS ? chunk_number - EARLIER_CHUNKS
                                                                              : recent->next_chunk;
    for (gm_id id = first ? ends[first - 1] : 0; id < ends[chunk_number]; id = gm_index_next(index, id))
        if (gm_index_entry(index, id)->tag)
            gm_recent_add(recent, id, gm_index_hash_padded(index, gm_index_name(index, id)));
    recent->next_chunk = chunk_number + 1;
}
