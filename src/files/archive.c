#include "files/archive.h"

#include "files/files.h"
#include "terminal/terminal.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

const char *archive_entry_name(const archive *from, zip_uint64_t index)
{
    const char *name = zip_get_name(from->zip, index, 0);
    return name ? name : "";
}

uint64_t archive_entry_size(const archive *from, zip_uint64_t index)
{
    zip_stat_t facts;
    return zip_stat_index(from->zip, index, 0, &facts) == 0 ? facts.size : 0;
}

/* Neither a folder nor one of the notes that macOS adds about each file. */
static bool is_content(const char *name)
{
    static const char finder_notes[] = "__MACOSX/";
    return !path_ends(name, "/") && !path_ends(name, "\\") &&
           strncmp(name, finder_notes, strlen(finder_notes)) != 0;
}

bool archive_is_media(const archive *from, zip_uint64_t index)
{
    return index != from->dataset.index && is_content(archive_entry_name(from, index));
}

uint64_t archive_count_media(const archive *from)
{
    uint64_t count = 0;
    for (zip_uint64_t i = 0; i < from->count; i++)
        count += archive_is_media(from, i);
    return count;
}

static bool refuse_size(const archive *from)
{
    return complain("%s: unpacked, the archive is larger than the limit of %" PRIu64
                    " bytes; limits.input_size raises it",
                    from->name, from->most_bytes);
}

bool archive_is_within_limit(const archive *from)
{
    uint64_t room = from->most_bytes;
    for (zip_uint64_t i = 0; i < from->count; i++) {
        const uint64_t size = archive_entry_size(from, i);
        if (size > room)
            return refuse_size(from);
        room -= size;
    }
    return true;
}

static bool refuse_entry(const entry *it, const char *verdict, const char *cause)
{
    return complain("%s: %s in the archive %s (%s)", it->owner->name,
                    archive_entry_name(it->owner, it->index), verdict, cause);
}

bool entry_open(entry *it)
{
    zip_t *zip = it->owner->zip;
    entry_close(it);
    it->size = archive_entry_size(it->owner, it->index);
    it->position = 0;
    it->file = zip_fopen_index(zip, it->index, 0);
    if (it->file)
        return true;
    const int cause = zip_error_code_zip(zip_get_error(zip));
    if (cause == ZIP_ER_NOPASSWD || cause == ZIP_ER_ENCRNOTSUPP)
        return refuse_entry(it, "is encrypted", "unpack it with its password first");
    return refuse_entry(it, "cannot be unpacked", zip_strerror(zip));
}

ssize_t entry_read(entry *it, void *buffer, size_t size)
{
    const zip_int64_t got = zip_fread(it->file, buffer, size);
    if (got < 0) {
        refuse_entry(it, "is damaged", zip_file_strerror(it->file));
        return -1;
    }
    it->position += (uint64_t)got;
    if (it->position > it->size || (got == 0 && size > 0 && it->position < it->size)) {
        refuse_entry(it, "is damaged", "its size is not the one stated");
        return -1;
    }
    return (ssize_t)got;
}

void entry_close(entry *it)
{
    if (it->file)
        (void)zip_fclose(it->file);
    it->file = NULL;
}

/* Counts the entries that could be the GEDCOM file, and stores the first two. */
static uint64_t find_datasets(const archive *from, bool by_standard_name, zip_uint64_t found[2])
{
    uint64_t count = 0;
    for (zip_uint64_t i = 0; i < from->count && count < 2; i++) {
        const char *name = archive_entry_name(from, i);
        if (by_standard_name ? strcmp(name, GEDZIP_DATASET) == 0
                             : is_content(name) && path_ends(name, ".ged"))
            found[count++] = i;
    }
    return count;
}

static bool open_dataset(archive *from)
{
    zip_uint64_t found[2];
    uint64_t count = find_datasets(from, true, found);
    if (count == 0)
        count = find_datasets(from, false, found);
    if (count > 1)
        return complain(
            "%s: the archive holds several GEDCOM files, such as %s and %s; unpack it and name one",
            from->name, archive_entry_name(from, found[0]), archive_entry_name(from, found[1]));
    if (count == 1) {
        from->dataset = (entry){.owner = from, .index = found[0]};
        return archive_entry_size(from, found[0]) > from->most_bytes ? refuse_size(from)
                                                                     : entry_open(&from->dataset);
    }
    if (zip_name_locate(from->zip, "[Content_Types].xml", 0) < 0 &&
        zip_name_locate(from->zip, "mimetype", 0) < 0)
        return complain("%s: not a GEDCOM file: it is a zip archive with no .ged file in it", from->name);
    archive_close(from);
    return true;
}

bool archive_open(archive *from, int descriptor, off_t start, uint64_t size)
{
    const int copy = dup(descriptor);
    FILE *file = copy >= 0 ? fdopen(copy, "rb") : NULL;
    if (!file) {
        complain_errno(from->name, "read");
        if (copy >= 0)
            (void)close(copy);
        return false;
    }
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_filep_create(file, (zip_uint64_t)start, (zip_int64_t)size, &error);
    from->zip = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : NULL;
    if (!from->zip) {
        complain("%s: the zip archive is damaged or cut off (%s)", from->name, zip_error_strerror(&error));
        zip_error_fini(&error);
        if (source)
            zip_source_free(source);
        else
            (void)fclose(file);
        return false;
    }
    from->count = (zip_uint64_t)zip_get_num_entries(from->zip, 0);
    return open_dataset(from);
}

void archive_close(archive *from)
{
    entry_close(&from->dataset);
    if (from->zip)
        zip_discard(from->zip);
    from->zip = NULL;
    from->count = 0;
}
