/* The files that a run uses, so that it never writes over one of them under another name. */
#ifndef CLI_USED_FILES_H
#define CLI_USED_FILES_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

/* Starts as all zero. */
typedef struct used_files {
    struct used_file *list;
} used_files;

/* Notes a file that is read. `role` is a constant such as "the input". False after a message. */
bool used_files_add_input(used_files *used, const struct stat *file, const char *role);

/* Notes a file that is written, or refuses with a message if it is already in use. For one that does not yet
 * exist, `file` is its folder and `new_name`, which must outlive `used`, its name there; else that is
 * NULL. `name` stands for the file in the message. */
bool used_files_add_output(used_files *used, const struct stat *file, const char *new_name, const char *role,
                           const char *name);

void used_files_free(used_files *used);

#endif
