/* Writes a zip archive whose bytes depend only on the names and contents of its members. Every failure prints
 * its message. */
#ifndef CLI_GEDZIP_H
#define CLI_GEDZIP_H

#include "files/archive.h"
#include "files/output.h"

/* Where a member's bytes come from. They are read only when the archive is finished. */
typedef struct origin {
    entry carried;    /* An entry of another archive, if this has an owner. */
    const char *path; /* Or else a file, which must still be the one that `facts` describes. */
    struct stat facts;
} origin;

typedef struct gedzip gedzip;

/* Starts with an empty GEDZIP_DATASET. `out` is open, or NULL for an archive that will not be finished. */
gedzip *gedzip_new(output *out);
void gedzip_free(gedzip *pack);

/* Takes the content of GEDZIP_DATASET. */
gedmend_sink gedzip_sink(gedzip *pack);

/* Adds a member as `name`, which is safe. If other content has that name, it takes one with the first free
 * number from `number` on. The same file is not added twice under one name. Returns the name, which lasts as
 * long as `pack`, or NULL. */
const char *gedzip_add(gedzip *pack, const char *name, uint64_t number, const origin *from);

/* Whether `name` is a member that came from another archive. */
bool gedzip_carries(const gedzip *pack, const char *name);

uint64_t gedzip_count_media(const gedzip *pack);

bool gedzip_finish(gedzip *pack);

#endif
