/* A source's bytes, inflated if they are gzip, and counted against limits.input_size. */
#ifndef GM_GUNZIP_H
#define GM_GUNZIP_H

#include "gedmend.h"

typedef struct gm_gunzip gm_gunzip;

/* Reads nothing yet. NULL when out of memory. */
gm_gunzip *gm_gunzip_new(const gedmend_source *source, uint64_t most_bytes);
void gm_gunzip_free(gm_gunzip *gunzip);

/* Stores exactly `size` bytes, or fewer at the end, and their number in *got. */
gedmend_status gm_gunzip_read(gm_gunzip *gunzip, char *buffer, size_t size, size_t *got,
                              gedmend_error *error);
gedmend_status gm_gunzip_rewind(gm_gunzip *gunzip, gedmend_error *error);

#endif
