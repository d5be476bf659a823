/* A file, a pipe or standard input as a source that can be read twice. Every failure prints its message. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "files/storage.h"
#include "gedmend.h"
#include "terminal/progress.h"

#include <sys/stat.h>

typedef enum container { CONTAINER_NONE, CONTAINER_GZIP, CONTAINER_ZIP } container;

typedef struct input_needs {
    bool one_pass; /* A pipe is then not spooled, and cannot be rewound. */
    bool shows_progress;
    const char *activity;         /* Of the last pass: "converting". */
    const gedmend_policy *policy; /* Its limits bound the spool and an archive. */
} input_needs;

typedef struct input {
    const char *path; /* NULL for standard input. */
    const char *name; /* For messages. */
    input_needs needs;
    int descriptor;
    struct stat as_opened;
    container container; /* As its first bytes show. */
    uint64_t position;   /* From the input's first byte, as `size` is. */
    uint64_t size;       /* Of a pipe: what has come so far. */
    bool has_ended;      /* Whether `size` is final. */
    bool is_last_pass;
    off_t start; /* Of a regular file: where in it the input starts. */
    int spool;   /* Of a pipe: what has come so far, or -1. */
    unsigned char first_bytes[4];
    size_t first_size;
    gedmend_archive *archive; /* Of a zip, whose GEDCOM file is then what the source reads; else NULL. */
    stored_file archive_file;
    uint64_t unpacked; /* How much of that GEDCOM file has been read. */
    progress bar;
} input;

/* `operand` is a path or "-". After a failure there is nothing to close. */
bool input_open(input *in, const char *operand, const input_needs *needs);
void input_close(input *in);

gedmend_source input_source(input *in);

/* Whether a regular file still holds what it held when it was opened. */
bool input_is_unchanged(const input *in);

/* Whether the failure came from one of our callbacks, which has printed its message. */
bool is_explained(const gedmend_error *error);

/* If an entry of the input's archive could not be unpacked, prints why and returns true. */
bool input_explain_archive(const input *in);

/* Prints why a job on this input failed, unless one of our callbacks has done so. */
void input_explain(const input *in, const gedmend_error *error);

#endif
