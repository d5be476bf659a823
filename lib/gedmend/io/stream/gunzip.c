#include "io/stream/gunzip.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "support/error.h"

enum { PACKED_SIZE = 64 * 1024, MOST_AT_ONCE = 1 << 30, GZIP_ONLY = 16 + MAX_WBITS };

typedef enum stage { UNSEEN, PLAIN, IN_MEMBER, AFTER_MEMBER } stage;

struct gm_gunzip {
    gedmend_source source;
    uint64_t most_bytes;
    uint64_t total;
    stage stage;
    bool source_ended;
    z_stream zlib; /* Its input is what has been read and not used, in a plain file too. */
    unsigned char magic[2];
    unsigned char *packed; /* NULL until zlib is set up. */
};

gm_gunzip *gm_gunzip_new(const gedmend_source *source, uint64_t most_bytes)
{
    gm_gunzip *gunzip = calloc(1, sizeof *gunzip);
    if (gunzip) {
        gunzip->source = *source;
        gunzip->most_bytes = most_bytes;
    }
    return gunzip;
}

void gm_gunzip_free(gm_gunzip *gunzip)
{
    if (gunzip && gunzip->packed) {
        inflateEnd(&gunzip->zlib);
        free(gunzip->packed);
    }
    free(gunzip);
}

/* Reads once, and adds the number of bytes to *got. */
static gedmend_status read_source(gm_gunzip *gunzip, void *buffer, size_t size, size_t *got,
                                  gedmend_error *error)
{
    const ptrdiff_t count =
        gunzip->source_ended ? 0 : gunzip->source.read(gunzip->source.context, buffer, size);
    if (count < 0 || (size_t)count > size)
        return gm_fail(error, GEDMEND_READ_FAILED, 0, "the input could not be read");
    gunzip->source_ended = count == 0;
    *got += (size_t)count;
    return GEDMEND_OK;
}

static gedmend_status read_magic(gm_gunzip *gunzip, gedmend_error *error)
{
    size_t got = 0;
    while (got < sizeof gunzip->magic && !gunzip->source_ended) {
        const gedmend_status status =
            read_source(gunzip, gunzip->magic + got, sizeof gunzip->magic - got, &got, error);
        if (status != GEDMEND_OK)
            return status;
    }
    const bool is_gzip = got == sizeof gunzip->magic && memcmp(gunzip->magic, "\x1F\x8B", got) == 0;
    if (is_gzip && !gunzip->packed) {
        unsigned char *packed = malloc(PACKED_SIZE);
        if (!packed || inflateInit2(&gunzip->zlib, GZIP_ONLY) != Z_OK) {
            free(packed);
            return gm_fail_memory(error);
        }
        gunzip->packed = packed;
    }
    gunzip->zlib.next_in = gunzip->magic;
    gunzip->zlib.avail_in = (uInt)got;
    gunzip->stage = is_gzip ? AFTER_MEMBER : PLAIN;
    return GEDMEND_OK;
}

static gedmend_status read_plain(gm_gunzip *gunzip, char *buffer, size_t size, size_t *got,
                                 gedmend_error *error)
{
    if (!gunzip->zlib.avail_in)
        return read_source(gunzip, buffer, size, got, error);
    *buffer = (char)*gunzip->zlib.next_in++;
    gunzip->zlib.avail_in--;
    ++*got;
    return GEDMEND_OK;
}

static gedmend_status read_packed(gm_gunzip *gunzip, char *buffer, size_t size, size_t *got,
                                  gedmend_error *error)
{
    z_stream *zlib = &gunzip->zlib;
    if (!zlib->avail_in) {
        size_t count = 0;
        const gedmend_status status = read_source(gunzip, gunzip->packed, PACKED_SIZE, &count, error);
        if (status != GEDMEND_OK)
            return status;
        zlib->next_in = gunzip->packed;
        zlib->avail_in = (uInt)count;
    }
    if (gunzip->stage == AFTER_MEMBER) {
        /* Zeros may pad the file. Anything else must be another member, or it is data that would be lost. */
        for (; zlib->avail_in && !*zlib->next_in; zlib->avail_in--)
            zlib->next_in++;
        if (!zlib->avail_in)
            return GEDMEND_OK;
        inflateReset(zlib);
        gunzip->stage = IN_MEMBER;
    }
    zlib->next_out = (Bytef *)buffer;
    zlib->avail_out = (uInt)size;
    const int result = inflate(zlib, Z_NO_FLUSH);
    *got += size - zlib->avail_out;
    if (result == Z_STREAM_END)
        gunzip->stage = AFTER_MEMBER;
    else if (result == Z_MEM_ERROR)
        return gm_fail_memory(error);
    else if (result == Z_BUF_ERROR)
        return gm_fail(error, GEDMEND_DAMAGED, 0, "the gzip stream is cut off");
    else if (result != Z_OK)
        return gm_fail(error, GEDMEND_DAMAGED, 0, "the gzip stream is damaged (%s)",
                       zlib->msg ? zlib->msg : "bad data");
    return GEDMEND_OK;
}

static bool is_at_end(const gm_gunzip *gunzip)
{
    return gunzip->source_ended && !gunzip->zlib.avail_in && gunzip->stage != IN_MEMBER;
}

gedmend_status gm_gunzip_read(gm_gunzip *gunzip, char *buffer, size_t size, size_t *got, gedmend_error *error)
{
    gedmend_status status = gunzip->stage == UNSEEN ? read_magic(gunzip, error) : GEDMEND_OK;
    *got = 0;
    while (status == GEDMEND_OK && *got < size && !is_at_end(gunzip)) {
        const size_t room = size - *got < MOST_AT_ONCE ? size - *got : MOST_AT_ONCE;
        status = (gunzip->stage == PLAIN ? read_plain : read_packed)(gunzip, buffer + *got, room, got, error);
    }
    gunzip->total += *got;
    if (status == GEDMEND_OK && gunzip->total > gunzip->most_bytes)
        return gm_fail(error, GEDMEND_LIMIT, 0,
                       "the input is larger than the limit of %" PRIu64 " bytes; limits.input_size raises it",
                       gunzip->most_bytes);
    return status;
}

gedmend_status gm_gunzip_rewind(gm_gunzip *gunzip, gedmend_error *error)
{
    if (!gunzip->source.rewind)
        return gm_fail(error, GEDMEND_MISUSE, 0, "a source that is read twice needs a rewind callback");
    if (!gunzip->source.rewind(gunzip->source.context))
        return gm_fail(error, GEDMEND_READ_FAILED, 0, "the input could not be read a second time");
    gunzip->total = 0;
    gunzip->stage = UNSEEN;
    gunzip->source_ended = false;
    return GEDMEND_OK;
}
