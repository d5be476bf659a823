/* Decides which files go into a GEDZIP: all media of an input archive, and the regular files that the GEDCOM
 * names and that lie in an allowed folder once links are resolved. Every failure prints its message. */
#ifndef CLI_MEDIA_H
#define CLI_MEDIA_H

#include "files/gedzip.h"
#include "files/input.h"

enum { MOST_MEDIA_FOLDERS = 2 };

/* Starts as all zero. */
typedef struct media {
    gedzip *pack;
    const archive *from;
    char *base;                 /* The folder of the GEDCOM file in `from`: "" or "tree/". */
    const char **carried_names; /* By the index in `from`. */
    char *folders[MOST_MEDIA_FOLDERS];
    size_t folder_count;
    char *replacement;
    bool has_failed;
} media;

/* `root` is --media-root or NULL. media_end() follows in any case. */
bool media_begin(media *all, gedzip *pack, const input *in, const char *root);
void media_end(media *all);

/* For gedmend_job_on_media(). It cannot stop the job, so a failure sets `has_failed`. */
gedmend_media media_take(void *context, const char *url, const char **new_url);

#endif
