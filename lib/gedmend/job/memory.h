/* A source and a sink in memory. */
#ifndef GM_MEMORY_H
#define GM_MEMORY_H

#include "gedmend.h"
#include "support/buffer.h"

typedef struct gm_memory {
    gm_text bytes;
    size_t at;
} gm_memory;

gedmend_source gm_memory_source(gm_memory *memory);
gedmend_sink gm_buffer_sink(gm_buffer *buffer);

#endif
