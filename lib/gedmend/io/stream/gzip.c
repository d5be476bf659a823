/* The sink that writes gzip. */
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "support/error.h"

enum { BLOCK_SIZE = 64 * 1024, WITH_GZIP_HEADER = 16 + MAX_WBITS, MEMORY_LEVEL = 8, UNKNOWN_SYSTEM = 255 };

struct gedmend_gzip {
    gedmend_sink plain_sink;
    gedmend_sink packed_sink;
    z_stream zlib;
    gz_header header;
    bool failed;
    size_t plain_size;
    unsigned char plain[BLOCK_SIZE]; /* zlib gets whole blocks, so its output cannot depend on the writes. */
    unsigned char packed[BLOCK_SIZE];
};

static void deflate_block(gedmend_gzip *gzip, int flush)
{
    gzip->zlib.next_in = gzip->plain;
    gzip->zlib.avail_in = (uInt)gzip->plain_size;
    gzip->plain_size = 0;
    for (bool more = true; more && !gzip->failed; more = gzip->zlib.avail_out == 0) {
        gzip->zlib.next_out = gzip->packed;
        gzip->zlib.avail_out = BLOCK_SIZE;
        gzip->failed = deflate(&gzip->zlib, flush) == Z_STREAM_ERROR;
        const size_t size = BLOCK_SIZE - gzip->zlib.avail_out;
        if (size && !gzip->packed_sink.write(gzip->packed_sink.context, gzip->packed, size))
            gzip->failed = true;
    }
}

static bool write_plain(void *context, const void *bytes, size_t size)
{
    gedmend_gzip *gzip = context;
    for (size_t done = 0; done < size && !gzip->failed;) {
        const size_t room = BLOCK_SIZE - gzip->plain_size;
        const size_t count = size - done < room ? size - done : room;
        memcpy(gzip->plain + gzip->plain_size, (const char *)bytes + done, count);
        gzip->plain_size += count;
        done += count;
        if (gzip->plain_size == BLOCK_SIZE)
            deflate_block(gzip, Z_NO_FLUSH);
    }
    return !gzip->failed;
}

gedmend_gzip *gedmend_gzip_new(const gedmend_sink *sink)
{
    gedmend_gzip *gzip = calloc(1, sizeof *gzip);
    if (!gzip || deflateInit2(&gzip->zlib, Z_DEFAULT_COMPRESSION, Z_DEFLATED, WITH_GZIP_HEADER, MEMORY_LEVEL,
                              Z_DEFAULT_STRATEGY) != Z_OK) {
        free(gzip);
        return NULL;
    }
    gzip->plain_sink = (gedmend_sink){gzip, write_plain};
    gzip->packed_sink = *sink;
    gzip->header.os = UNKNOWN_SYSTEM;
    deflateSetHeader(&gzip->zlib, &gzip->header);
    return gzip;
}

void gedmend_gzip_free(gedmend_gzip *gzip)
{
    if (gzip)
        deflateEnd(&gzip->zlib);
    free(gzip);
}

const gedmend_sink *gedmend_gzip_sink(gedmend_gzip *gzip)
{
    return &gzip->plain_sink;
}

gedmend_status gedmend_gzip_finish(gedmend_gzip *gzip, gedmend_error *error)
{
    deflate_block(gzip, Z_FINISH);
    return gzip->failed ? gm_fail(error, GEDMEND_WRITE_FAILED, 0, "the output could not be written")
                        : GEDMEND_OK;
}
