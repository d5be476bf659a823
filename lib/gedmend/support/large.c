/* libc reads it, to declare madvise(). */
/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#define _DEFAULT_SOURCE

#include "support/large.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 * 1024 * 1024, FIRST_CAPACITY = 8 * HUGE_PAGE };

/* NULL if there are none. */
static void *huge_pages(size_t size)
{
    void *pages = NULL;
#ifdef MADV_HUGEPAGE
    if (posix_memalign(&pages, HUGE_PAGE, size) != 0)
        return NULL;
    (void)madvise(pages, size, MADV_HUGEPAGE);
#endif
    (void)size;
    return pages;
}

void *gm_table_new(size_t count, size_t size)
{
    void *table = count >= HUGE_PAGE / size && count <= SIZE_MAX / size ? huge_pages(count * size) : NULL;
    return table ? memset(table, 0, count * size) : calloc(count, size);
}

/* The room that is not used yet takes no memory. Past it, realloc() moves pages where this would copy them.
 */
bool gm_table_grow(gm_buffer *buffer, size_t more)
{
    const bool is_due = buffer->size >= HUGE_PAGE / 8 && buffer->size + more < FIRST_CAPACITY;
    char *bytes = is_due ? huge_pages(FIRST_CAPACITY) : NULL;
    if (!bytes)
        return gm_buffer_grow(buffer, more);
    memcpy(bytes, buffer->bytes, buffer->size);
    free(buffer->bytes);
    buffer->bytes = bytes;
    buffer->capacity = FIRST_CAPACITY;
    return true;
}
