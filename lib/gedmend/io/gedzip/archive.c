#include "io/gedzip/archive.h"

#include <inttypes.h>
#include <stdlib.h>

#include "io/gedzip/paths.h"
#include "policy/policy.h"
#include "support/error.h"

/* ---- The entries ---- */

const char *gm_archive_entry_name(const gedmend_archive *archive, zip_uint64_t index)
{
    const char *name = zip_get_name(archive->zip, index, 0);
    return name ? name : "";
}

uint64_t gm_archive_entry_size(const gedmend_archive *archive, zip_uint64_t index)
{
    zip_stat_t facts;
    return zip_stat_index(archive->zip, index, 0, &facts) == 0 ? facts.size : 0;
}

/* Neither a folder nor one of the notes that macOS adds about each file. */
static bool is_content(const char *name)
{
    static const char finder_notes[] = "__MACOSX/";
    return !gm_path_ends(name, "/") && !gm_path_ends(name, "\\") &&
           strncmp(name, finder_notes, strlen(finder_notes)) != 0;
}

bool gm_archive_is_media(const gedmend_archive *archive, zip_uint64_t index)
{
    return index != archive->dataset.index && is_content(gm_archive_entry_name(archive, index));
}

uint64_t gedmend_archive_media_count(const gedmend_archive *archive)
{
    uint64_t count = 0;
    for (zip_uint64_t i = 0; i < archive->count; i++)
        count += gm_archive_is_media(archive, i);
    return count;
}

static gedmend_status fail_size(const gedmend_archive *archive, gedmend_error *error)
{
    return gm_fail(error, GEDMEND_LIMIT, 0,
                   "unpacked, the archive is larger than the limit of %" PRIu64
                   " bytes; limits.input_size raises it",
                   archive->most_bytes);
}

gedmend_status gm_archive_check_size(const gedmend_archive *archive, gedmend_error *error)
{
    uint64_t room = archive->most_bytes;
    for (zip_uint64_t i = 0; i < archive->count; i++) {
        const uint64_t size = gm_archive_entry_size(archive, i);
        if (size > room)
            return fail_size(archive, error);
        room -= size;
    }
    return GEDMEND_OK;
}

/* ---- Reading one ---- */

static bool refuse_entry(const gm_zip_entry *entry, const char *verdict, const char *cause)
{
    const char *name = gm_archive_entry_name(entry->owner, entry->index);
    gm_fail_first(&entry->owner->error, GEDMEND_DAMAGED, 0, "%s in the archive %s (%s)",
                  gm_show_name(name, 1).text, verdict, cause);
    return false;
}

bool gm_zip_entry_open(gm_zip_entry *entry)
{
    zip_t *zip = entry->owner->zip;
    gm_zip_entry_close(entry);
    entry->size = gm_archive_entry_size(entry->owner, entry->index);
    entry->position = 0;
    entry->file = zip_fopen_index(zip, entry->index, 0);
    if (entry->file)
        return true;
    const int cause = zip_error_code_zip(zip_get_error(zip));
    if (cause == ZIP_ER_NOPASSWD || cause == ZIP_ER_ENCRNOTSUPP)
        return refuse_entry(entry, "is encrypted", "unpack it with its password first");
    return refuse_entry(entry, "cannot be unpacked", zip_strerror(zip));
}

ptrdiff_t gm_zip_entry_read(gm_zip_entry *entry, void *buffer, size_t size)
{
    const zip_int64_t got = zip_fread(entry->file, buffer, size);
    if (got < 0) {
        refuse_entry(entry, "is damaged", zip_file_strerror(entry->file));
        return -1;
    }
    entry->position += (uint64_t)got;
    if (entry->position > entry->size || (got == 0 && size > 0 && entry->position < entry->size)) {
        refuse_entry(entry, "is damaged", "its size is not the one stated");
        return -1;
    }
    return (ptrdiff_t)got;
}

void gm_zip_entry_close(gm_zip_entry *entry)
{
    if (entry->file)
        (void)zip_fclose(entry->file);
    entry->file = NULL;
}

static ptrdiff_t read_dataset(void *entry, void *buffer, size_t size)
{
    return gm_zip_entry_read(entry, buffer, size);
}

static bool rewind_dataset(void *entry)
{
    return gm_zip_entry_open(entry);
}

const gedmend_source *gedmend_archive_source(gedmend_archive *archive)
{
    return &archive->source;
}

uint64_t gedmend_archive_source_size(const gedmend_archive *archive)
{
    return archive->dataset.size;
}

gedmend_status gedmend_archive_status(const gedmend_archive *archive, gedmend_error *error)
{
    return gm_pass_on(&archive->error, error);
}

/* ---- The caller's file, as libzip's source ---- */

zip_int64_t gm_zip_tell_size(void *data, uint64_t size)
{
    zip_stat_t *facts = data;
    zip_stat_init(facts);
    facts->size = size;
    facts->valid = ZIP_STAT_SIZE;
    return sizeof *facts;
}

static zip_int64_t read_file(gedmend_archive *archive, void *buffer, uint64_t size)
{
    const uint64_t left = archive->size - archive->position;
    const size_t wanted = (size_t)(size < left ? size : left);
    const ptrdiff_t got =
        wanted ? archive->file.read(archive->file.context, archive->position, buffer, wanted) : 0;
    if (got >= 0) {
        archive->position += (uint64_t)got;
        return got;
    }
    zip_error_set(&archive->file_error, ZIP_ER_READ, 0);
    gm_fail_first(&archive->error, GEDMEND_READ_FAILED, 0, "the archive could not be read");
    return -1;
}

static zip_int64_t serve_file(void *context, void *data, zip_uint64_t size, zip_source_cmd_t request)
{
    gedmend_archive *archive = context;
    switch (request) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
    case ZIP_SOURCE_STAT:
        return gm_zip_tell_size(data, archive->size);
    case ZIP_SOURCE_OPEN:
        archive->position = 0;
        return 0;
    case ZIP_SOURCE_READ:
        return read_file(archive, data, size);
    case ZIP_SOURCE_SEEK: {
        const zip_int64_t position = zip_source_seek_compute_offset(archive->position, archive->size, data,
                                                                    size, &archive->file_error);
        archive->position = position < 0 ? archive->position : (uint64_t)position;
        return position < 0 ? -1 : 0;
    }
    case ZIP_SOURCE_TELL:
        return (zip_int64_t)archive->position;
    case ZIP_SOURCE_ERROR:
        return zip_error_to_data(&archive->file_error, data, size);
    default:
        return 0;
    }
}

/* ---- Opening ---- */

static bool starts_as_zip(gedmend_archive *archive)
{
    char start[4] = {0};
    while (archive->position < sizeof start &&
           read_file(archive, start + archive->position, sizeof start - archive->position) > 0)
        continue;
    return memcmp(start, "PK\3\4", sizeof start) == 0;
}

static bool open_zip(gedmend_archive *archive)
{
    zip_error_t cause;
    zip_error_init(&cause);
    zip_source_t *source = zip_source_function_create(serve_file, archive, &cause);
    archive->zip = source ? zip_open_from_source(source, ZIP_RDONLY, &cause) : NULL;
    if (archive->zip) {
        archive->count = (zip_uint64_t)zip_get_num_entries(archive->zip, 0);
    } else {
        zip_source_free(source);
        gm_fail_first(&archive->error,
                      zip_error_code_zip(&cause) == ZIP_ER_MEMORY ? GEDMEND_NO_MEMORY : GEDMEND_DAMAGED, 0,
                      "the zip archive is damaged or cut off (%s)", zip_error_strerror(&cause));
    }
    zip_error_fini(&cause);
    return !archive->error.status;
}

/* Counts the entries that could be the GEDCOM file, and stores the first two. */
static size_t find_datasets(const gedmend_archive *archive, bool by_standard_name, zip_uint64_t found[2])
{
    size_t count = 0;
    for (zip_uint64_t i = 0; i < archive->count && count < 2; i++) {
        const char *name = gm_archive_entry_name(archive, i);
        if (by_standard_name ? strcmp(name, GM_GEDZIP_DATASET) == 0
                             : is_content(name) && gm_path_ends(name, ".ged"))
            found[count++] = i;
    }
    return count;
}

static bool is_office_document(const gedmend_archive *archive)
{
    return zip_name_locate(archive->zip, "[Content_Types].xml", 0) >= 0 ||
           zip_name_locate(archive->zip, "mimetype", 0) >= 0;
}

/* False, with no error, for an office document. */
static bool open_dataset(gedmend_archive *archive)
{
    zip_uint64_t found[2];
    size_t count = find_datasets(archive, true, found);
    if (count == 0)
        count = find_datasets(archive, false, found);
    if (count > 1) {
        const char *one = gm_archive_entry_name(archive, found[0]);
        const char *other = gm_archive_entry_name(archive, found[1]);
        gm_fail(&archive->error, GEDMEND_NOT_GEDCOM, 0,
                "the archive holds several GEDCOM files, such as %s and %s; unpack it and name one",
                gm_show_name(one, 2).text, gm_show_name(other, 2).text);
    } else if (count == 0) {
        if (!is_office_document(archive))
            gm_fail(&archive->error, GEDMEND_NOT_GEDCOM, 0,
                    "not a GEDCOM file: it is a zip archive with no .ged file in it");
    } else if (gm_archive_entry_size(archive, found[0]) > archive->most_bytes) {
        fail_size(archive, &archive->error);
    } else {
        archive->dataset = (gm_zip_entry){.owner = archive, .index = found[0]};
        archive->source = (gedmend_source){&archive->dataset, read_dataset, rewind_dataset};
        return gm_zip_entry_open(&archive->dataset);
    }
    return false;
}

gedmend_status gedmend_archive_open(gedmend_archive **archive, const gedmend_storage *file, uint64_t size,
                                    const gedmend_policy *policy, gedmend_error *error)
{
    *archive = NULL;
    if (!file->read)
        return gm_fail(error, GEDMEND_MISUSE, 0, "the archive's storage cannot be read");
    gedmend_archive *opened = malloc(sizeof *opened);
    if (!opened)
        return gm_fail_memory(error);
    *opened = (gedmend_archive){.file = *file, .size = size, .most_bytes = policy->limits.input_size};
    zip_error_init(&opened->file_error);
    if (starts_as_zip(opened) && open_zip(opened) && open_dataset(opened)) {
        *archive = opened;
        return GEDMEND_OK;
    }
    const gedmend_status status = gm_pass_on(&opened->error, error);
    gedmend_archive_free(opened);
    return status;
}

void gedmend_archive_free(gedmend_archive *archive)
{
    if (!archive)
        return;
    gm_zip_entry_close(&archive->dataset);
    if (archive->zip)
        zip_discard(archive->zip);
    zip_error_fini(&archive->file_error);
    free(archive);
}
