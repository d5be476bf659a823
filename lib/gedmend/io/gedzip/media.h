/* Decides which files go into a GEDZIP: all media of an input archive, and the files that the GEDCOM names
 * and a folder finds. Every failure is kept in the writer's `error`. */
#ifndef GM_MEDIA_H
#define GM_MEDIA_H

#include "io/gedzip/zip_writer.h"

/* Starts as all zeros but for `writer`. */
typedef struct gm_media {
    gm_zip_writer *writer;
    gedmend_archive *archive;
    char *base;                 /* The folder of the GEDCOM file in `archive`: "" or "tree/". */
    const char **carried_names; /* By the index in `archive`. */
    gm_buffer folders;          /* Of gedmend_folder. Members point into it, so none is added after the first
                                   gm_media_take(). */
    gm_buffer replacement;      /* The URL that gm_media_take() last gave. */
} gm_media;

void gm_media_add_folder(gm_media *media, const gedmend_folder *folder);
void gm_media_carry(gm_media *media, gedmend_archive *archive);

/* A callback for gedmend_job_on_media(), with the gm_media as its context. It cannot stop the job. */
gedmend_media gm_media_take(void *context, const char *url, const char **new_url);

/* After the writer is freed. */
void gm_media_free(gm_media *media);

#endif
