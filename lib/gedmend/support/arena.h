/* Memory for one record, given back all at once. All zeros is an empty arena.
 *
 * Allocation never returns NULL: it jumps to `out_of_memory`, which the owner sets with setjmp() first. Code
 * that allocates from an arena therefore owns nothing else. */
#ifndef GM_ARENA_H
#define GM_ARENA_H

#include <setjmp.h>

#include "support/buffer.h"

typedef struct gm_arena {
    char *next;
    size_t room;
    struct gm_arena_block *blocks; /* Newest first. */
    jmp_buf out_of_memory;
} gm_arena;

_Noreturn void gm_arena_fail(gm_arena *arena);
void gm_arena_extend(gm_arena *arena, size_t size);
void gm_arena_reset(gm_arena *arena);
void gm_arena_free(gm_arena *arena);

static inline void *gm_arena_take(gm_arena *arena, size_t size)
{
    const size_t aligned = (size + sizeof(uint64_t) - 1) & ~(sizeof(uint64_t) - 1);
    if (aligned >= arena->room)
        gm_arena_extend(arena, aligned);
    void *taken = arena->next;
    arena->next += aligned;
    arena->room -= aligned;
    return taken;
}

/* A copy of `text`, with a NUL after it. */
gm_text gm_arena_copy(gm_arena *arena, gm_text text);

/* The same for what `buffer` holds, which is then emptied. A buffer that has failed makes the arena fail. */
gm_text gm_arena_keep(gm_arena *arena, gm_buffer *buffer);

#endif
