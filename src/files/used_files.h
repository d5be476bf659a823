/* The files that a run uses, so that it never writes over one of them under another name. */
#ifndef CLI_CLAIMS_H
#define CLI_CLAIMS_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

/* Starts as all zero. */
typedef struct claims {
    struct claim *list;
} claims;

/* Notes a file that is read. `role` is a constant such as "the input". False after a message. */
bool claim_to_read(claims *taken, const struct stat *file, const char *role);

/* Notes a file that is written, or refuses with a message if it is already claimed. For one that does not yet
 * exist, `file` is its folder and `new_name`, which must outlive the claims, its name there; else that is
 * NULL. `name` stands for the file in the message. */
bool claim_to_write(claims *taken, const struct stat *file, const char *new_name, const char *role,
                    const char *name);

void claims_free(claims *taken);

#endif
