/* A zip archive as input: its one GEDCOM file, and the other entries, which we call media. Every failure
 * prints its message. */
#ifndef CLI_ARCHIVE_H
#define CLI_ARCHIVE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>
#include <zip.h>

#define GEDZIP_DATASET "gedcom.ged"

typedef struct archive archive;

/* An entry that is being read, and held to the size that the archive states for it. */
typedef struct entry {
    const archive *owner;
    zip_uint64_t index;
    zip_file_t *file; /* NULL unless it is open. */
    uint64_t size, position;
} entry;

struct archive {
    zip_t *zip;       /* NULL if there is no archive. */
    const char *name; /* For messages. */
    uint64_t most_bytes;
    zip_uint64_t count;
    entry dataset;
};

/* Opens the `size` bytes from `start` of a regular file, and then its GEDCOM file. The caller has set `name`
 * and `most_bytes`. An office document, which is a zip too, is no failure but leaves `zip` NULL. */
bool archive_open(archive *from, int descriptor, off_t start, uint64_t size);
void archive_close(archive *from);

/* In UTF-8, and otherwise as the archive's maker chose. */
const char *archive_entry_name(const archive *from, zip_uint64_t index);
uint64_t archive_entry_size(const archive *from, zip_uint64_t index);

bool archive_is_media(const archive *from, zip_uint64_t index);
uint64_t archive_count_media(const archive *from);

/* Whether the GEDCOM file and the media together are within limits.input_size. */
bool archive_is_within_limit(const archive *from);

/* Opens the entry that `owner` and `index` name, or goes back to its start. */
bool entry_open(entry *it);
ssize_t entry_read(entry *it, void *buffer, size_t size);
void entry_close(entry *it);

#endif
