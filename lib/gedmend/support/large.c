/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): libc reads it, to declare
 * madvise(). */
#define _DEFAULT_SOURCE

#include "support/large.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

void *gm_table_new(size_t count, size_t size)
{
#ifdef MADV_HUGEPAGE
    enum { HUGE_PAGE = 2 * 1024 * 1024 };
    void *table = NULL;
    if (count >= HUGE_PAGE / size && count <= SIZE_MAX / size &&
        posix_memalign(&table, HUGE_PAGE, count * size) == 0) {
        (void)madvise(table, count * size, MADV_HUGEPAGE);
        return memset(table, 0, count * size);
    }
#endif
    return calloc(count, size);
}
