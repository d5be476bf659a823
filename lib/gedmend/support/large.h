/* Large tables that are read at random. Where the system has huge pages, they save most of a lookup's time.
 */
#ifndef GM_LARGE_H
#define GM_LARGE_H

#include <stddef.h>

/* Like calloc(), and likewise passed to free(). */
void *gm_table_new(size_t count, size_t size);

#endif
