/* An open regular file as the library's storage. Every failure prints its message. */
#ifndef CLI_STORAGE_H
#define CLI_STORAGE_H

#include "gedmend.h"

#include <sys/types.h>

typedef struct stored_file {
    int descriptor;
    off_t start;      /* Of the storage in the file. */
    const char *name; /* For messages. */
    const char
        *writing; /* What a message says could not be done, such as "write"; NULL if it is only read. */
} stored_file;

/* `file` is the storage's context. */
gedmend_storage storage_of(stored_file *file);

#endif
