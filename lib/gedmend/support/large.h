/* Large tables. Where the system has huge pages, they save most of the time of filling one and of each
 * lookup. */
#ifndef GM_LARGE_H
#define GM_LARGE_H

#include "support/buffer.h"

/* Like calloc(), and likewise passed to free(). */
void *gm_table_new(size_t count, size_t size);

/* Like gm_buffer_grow(), for a buffer that may get large. */
bool gm_table_grow(gm_buffer *buffer, size_t more);

#endif
