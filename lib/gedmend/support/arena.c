#include "support/arena.h"

#include <stdlib.h>

enum { BLOCK_SIZE = 256 * 1024 };

typedef struct gm_arena_block {
    struct gm_arena_block *older;
    size_t size;
    uint64_t bytes[];
} gm_arena_block;

_Noreturn void gm_arena_fail(gm_arena *arena)
{
    longjmp(arena->out_of_memory, 1);
}

static void start_block(gm_arena *arena, gm_arena_block *block)
{
    arena->blocks = block;
    arena->next = (char *)block->bytes;
    arena->room = block->size;
}

void gm_arena_extend(gm_arena *arena, size_t size)
{
    const size_t room = size + BLOCK_SIZE;
    gm_arena_block *block = size < SIZE_MAX / 2 ? malloc(sizeof *block + room) : NULL;
    if (!block)
        gm_arena_fail(arena);
    block->older = arena->blocks;
    block->size = room;
    start_block(arena, block);
}

void gm_arena_reset(gm_arena *arena)
{
    gm_arena_block *block = arena->blocks;
    if (!block)
        return;
    while (block->older) {
        gm_arena_block *older = block->older;
        free(block);
        block = older;
    }
    start_block(arena, block);
}

void gm_arena_free(gm_arena *arena)
{
    gm_arena_reset(arena);
    free(arena->blocks);
    arena->blocks = NULL;
    arena->room = 0;
}

gm_text gm_arena_copy(gm_arena *arena, gm_text text)
{
    char *bytes = gm_arena_take(arena, text.size + 1);
    memcpy(bytes, text.bytes, text.size);
    bytes[text.size] = '\0';
    return (gm_text){bytes, text.size};
}

gm_text gm_arena_keep(gm_arena *arena, gm_buffer *buffer)
{
    if (buffer->failed)
        gm_arena_fail(arena);
    const gm_text text = gm_buffer_text(buffer);
    buffer->size = 0;
    return gm_arena_copy(arena, text);
}
