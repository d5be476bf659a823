#include "files/gedzip.h"

#include "files/files.h"
#include "files/media_paths.h"
#include "files/temporary.h"
#include "terminal/terminal.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Every member is dated noon on 1 January 1980, the first day that zip knows. */
enum { DOS_DATE = 1 << 5 | 1, DOS_TIME = 12 << 11, FILE_MODE = 0100644, DEFLATE_LEVEL = 6 };

typedef struct member {
    gedzip *pack;
    entry carried;
    char *path; /* NULL for the dataset and for what is carried. */
    dev_t device;
    ino_t inode;
    int descriptor;
    uint64_t size, position;
} member;

struct gedzip {
    zip_t *zip;
    output *out;
    int dataset;     /* A spool. */
    int target;      /* The output's draft, or a spool if the output is a stream. */
    bool is_spooled; /* Which of the two. */
    uint64_t size, position;
    member **members; /* By their index in `zip`. */
    size_t count, capacity;
    bool has_complained; /* A callback has said why libzip is about to fail. */
};

static zip_int64_t stop(gedzip *pack)
{
    pack->has_complained = true;
    return -1;
}

static zip_int64_t tell_error(void *data, zip_uint64_t size)
{
    zip_error_t error;
    zip_error_init(&error);
    zip_error_set(&error, ZIP_ER_INTERNAL, 0);
    return zip_error_to_data(&error, data, size);
}

static zip_int64_t tell_size(void *data, uint64_t size)
{
    zip_stat_t *facts = data;
    zip_stat_init(facts);
    facts->size = size;
    facts->valid = ZIP_STAT_SIZE;
    return sizeof *facts;
}

/* ---- Members ---- */

static bool refuse_changed(const member *it)
{
    return complain("%s: the file changed while it was being packed",
                    it->path ? it->path : temporary_folder());
}

/* A link put in the file's place since it was vetted leads to another inode. */
static bool open_member(member *it)
{
    struct stat now;
    it->position = 0;
    if (it->carried.owner)
        return entry_open(&it->carried);
    if (!it->path)
        return true;
    it->descriptor = open(it->path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY);
    if (it->descriptor < 0 || fstat(it->descriptor, &now) != 0)
        return complain_errno(it->path, "read");
    return (S_ISREG(now.st_mode) && now.st_dev == it->device && now.st_ino == it->inode) ||
           refuse_changed(it);
}

static ssize_t read_member(member *it, void *buffer, size_t size)
{
    if (it->carried.owner)
        return entry_read(&it->carried, buffer, size);
    const ssize_t got =
        pread(it->path ? it->descriptor : it->pack->dataset, buffer, size, (off_t)it->position);
    if (got < 0) {
        complain_errno(it->path ? it->path : temporary_folder(), "read");
        return -1;
    }
    it->position += (uint64_t)got;
    const bool is_as_vetted = got > 0 || size == 0 ? it->position <= it->size : it->position == it->size;
    return is_as_vetted || refuse_changed(it) ? got : -1;
}

static void close_member(member *it)
{
    entry_close(&it->carried);
    if (it->descriptor >= 0)
        (void)close(it->descriptor);
    it->descriptor = -1;
}

static zip_int64_t serve_member(void *context, void *data, zip_uint64_t size, zip_source_cmd_t request)
{
    member *it = context;
    switch (request) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_READABLE;
    case ZIP_SOURCE_STAT:
        return tell_size(data, it->size);
    case ZIP_SOURCE_OPEN:
        return open_member(it) ? 0 : stop(it->pack);
    case ZIP_SOURCE_READ: {
        const ssize_t got = it->pack->has_complained ? -1 : read_member(it, data, (size_t)size);
        return got >= 0 ? got : stop(it->pack);
    }
    case ZIP_SOURCE_CLOSE:
        close_member(it);
        return 0;
    case ZIP_SOURCE_ERROR:
        return tell_error(data, size);
    default:
        return 0;
    }
}

static member *new_member(gedzip *pack, const origin *from)
{
    if (pack->count == pack->capacity) {
        member **grown = realloc(pack->members, (2 * pack->capacity + 1) * sizeof(member *));
        if (!grown)
            return NULL;
        pack->members = grown;
        pack->capacity = 2 * pack->capacity + 1;
    }
    member *it = malloc(sizeof *it);
    if (!it)
        return NULL;
    const entry *carried = &from->carried;
    *it = (member){.pack = pack,
                   .carried = *carried,
                   .path = from->path ? strdup(from->path) : NULL,
                   .device = from->facts.st_dev,
                   .inode = from->facts.st_ino,
                   .descriptor = -1,
                   .size = carried->owner ? archive_entry_size(carried->owner, carried->index)
                                          : (uint64_t)from->facts.st_size};
    pack->members[pack->count++] = it;
    return from->path && !it->path ? NULL : it;
}

static bool is_compressed(const char *name)
{
    static const char *const suffixes[] = {".jpg", ".jpeg", ".png", ".gif", ".webp", ".heic",
                                           ".mp3", ".m4a",  ".oga", ".ogg", ".mp4",  ".mov",
                                           ".mkv", ".webm", ".zip", ".gz",  ".docx"};
    for (size_t i = 0; i < COUNT(suffixes); i++)
        if (path_ends(name, suffixes[i]))
            return true;
    return false;
}

/* Returns the member's index, or -1. */
static zip_int64_t add_member(gedzip *pack, const char *name, const origin *from)
{
    member *it = new_member(pack, from);
    zip_source_t *source = it ? zip_source_function(pack->zip, serve_member, it) : NULL;
    const zip_int64_t added = source ? zip_file_add(pack->zip, name, source, ZIP_FL_ENC_UTF_8) : -1;
    const zip_uint64_t index = (zip_uint64_t)added;
    const bool is_stored = is_compressed(name);
    if (added < 0)
        zip_source_free(source);
    else if (zip_set_file_compression(pack->zip, index, is_stored ? ZIP_CM_STORE : ZIP_CM_DEFLATE,
                                      is_stored ? 0 : DEFLATE_LEVEL) == 0 &&
             zip_file_set_dostime(pack->zip, index, DOS_TIME, DOS_DATE, 0) == 0 &&
             zip_file_set_external_attributes(pack->zip, index, 0, ZIP_OPSYS_UNIX,
                                              (zip_uint32_t)FILE_MODE << 16) == 0)
        return added;
    complain("%s: cannot add it to the archive: %s", name, it ? zip_strerror(pack->zip) : "out of memory");
    return -1;
}

static bool is_same_file(const member *it, const origin *from)
{
    return it->path && from->path && it->device == from->facts.st_dev && it->inode == from->facts.st_ino;
}

const char *gedzip_add(gedzip *pack, const char *name, uint64_t number, const origin *from)
{
    char *numbered = NULL;
    zip_int64_t index = zip_name_locate(pack->zip, name, 0);
    while (index >= 0 && !is_same_file(pack->members[index], from)) {
        free(numbered);
        numbered = numbered_name(name, number++);
        if (!numbered) {
            complain("out of memory");
            return NULL;
        }
        index = zip_name_locate(pack->zip, numbered, 0);
    }
    if (index < 0)
        index = add_member(pack, numbered ? numbered : name, from);
    free(numbered);
    return index >= 0 ? zip_get_name(pack->zip, (zip_uint64_t)index, 0) : NULL;
}

bool gedzip_carries(const gedzip *pack, const char *name)
{
    const zip_int64_t index = zip_name_locate(pack->zip, name, 0);
    return index >= 0 && pack->members[index]->carried.owner;
}

uint64_t gedzip_count_media(const gedzip *pack)
{
    return pack->count - 1;
}

static bool write_dataset(void *context, const void *bytes, size_t size)
{
    const gedzip *pack = context;
    pack->members[0]->size += size;
    return !pack->out || write_all(pack->dataset, bytes, size) ||
           complain_errno(temporary_folder(), "write a temporary file");
}

gedmend_sink gedzip_sink(gedzip *pack)
{
    return (gedmend_sink){pack, write_dataset};
}

/* ---- The archive ---- */

static zip_int64_t write_target(gedzip *pack, const void *bytes, zip_uint64_t size)
{
    if (lseek(pack->target, (off_t)pack->position, SEEK_SET) < 0 ||
        !write_all(pack->target, bytes, (size_t)size)) {
        complain_errno(pack->is_spooled ? temporary_folder() : pack->out->name, "write");
        return stop(pack);
    }
    pack->position += size;
    pack->size = pack->position > pack->size ? pack->position : pack->size;
    return (zip_int64_t)size;
}

/* To libzip the target is an empty file. The output's own steps commit it or take it back. */
static zip_int64_t serve_target(void *context, void *data, zip_uint64_t size, zip_source_cmd_t request)
{
    gedzip *pack = context;
    switch (request) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_WRITABLE;
    case ZIP_SOURCE_STAT:
        return tell_size(data, 0);
    case ZIP_SOURCE_WRITE:
        return write_target(pack, data, size);
    case ZIP_SOURCE_SEEK_WRITE: {
        const zip_int64_t position =
            zip_source_seek_compute_offset(pack->position, pack->size, data, size, NULL);
        pack->position = (uint64_t)position;
        return position < 0 ? -1 : 0;
    }
    case ZIP_SOURCE_TELL_WRITE:
        return (zip_int64_t)pack->position;
    case ZIP_SOURCE_ERROR:
        return tell_error(data, size);
    default:
        return 0;
    }
}

static bool begin(gedzip *pack)
{
    if (pack->out) {
        pack->is_spooled = !pack->out->plan.target;
        pack->target = pack->is_spooled ? temporary_spool() : pack->out->descriptor;
        if (pack->target < 0 || (pack->dataset = temporary_spool()) < 0)
            return false;
    }
    zip_source_t *target = zip_source_function_create(serve_target, pack, NULL);
    pack->zip = target ? zip_open_from_source(target, ZIP_CREATE | ZIP_TRUNCATE, NULL) : NULL;
    if (pack->zip)
        return add_member(pack, GEDZIP_DATASET, &(origin){.path = NULL}) >= 0;
    zip_source_free(target);
    return complain("out of memory");
}

gedzip *gedzip_new(output *out)
{
    gedzip *pack = malloc(sizeof *pack);
    if (!pack) {
        complain("out of memory");
        return NULL;
    }
    *pack = (gedzip){.out = out, .dataset = -1, .target = -1};
    if (begin(pack))
        return pack;
    gedzip_free(pack);
    return NULL;
}

static bool pass_on(const gedzip *pack)
{
    const gedmend_sink sink = output_sink(pack->out);
    char block[1 << 16];
    for (off_t position = 0;;) {
        const ssize_t got = pread(pack->target, block, sizeof block, position);
        if (got <= 0)
            return got == 0 || complain_errno(temporary_folder(), "read a temporary file");
        if (!sink.write(sink.context, block, (size_t)got))
            return false;
        position += got;
    }
}

bool gedzip_finish(gedzip *pack)
{
    if (zip_close(pack->zip) != 0)
        return !pack->has_complained &&
               complain("%s: cannot write: %s", pack->out->name, zip_strerror(pack->zip));
    pack->zip = NULL;
    return !pack->has_complained && (!pack->is_spooled || pass_on(pack));
}

void gedzip_free(gedzip *pack)
{
    if (!pack)
        return;
    if (pack->zip)
        zip_discard(pack->zip);
    for (size_t i = 0; i < pack->count; i++) {
        close_member(pack->members[i]);
        free(pack->members[i]->path);
        free(pack->members[i]);
    }
    if (pack->dataset >= 0)
        (void)close(pack->dataset);
    if (pack->is_spooled && pack->target >= 0)
        (void)close(pack->target);
    free(pack->members);
    free(pack);
}
