#include "files/used_files.h"

#include "terminal/terminal.h"

#include <stdlib.h>
#include <string.h>

typedef struct used_file {
    struct used_file *next;
    dev_t device;
    ino_t inode;
    const char *new_name;
    const char *role;
} used_file;

static bool add(used_files *used, const struct stat *file, const char *new_name, const char *role)
{
    used_file *added = malloc(sizeof *added);
    if (!added)
        return complain("out of memory");
    *added = (used_file){used->list, file->st_dev, file->st_ino, new_name ? new_name : "", role};
    used->list = added;
    return true;
}

bool used_files_add_input(used_files *used, const struct stat *file, const char *role)
{
    return add(used, file, NULL, role);
}

bool used_files_add_output(used_files *used, const struct stat *file, const char *new_name, const char *role,
                           const char *name)
{
    /* A terminal, a socket or /dev/null may serve twice without harm. */
    if (S_ISCHR(file->st_mode) || S_ISSOCK(file->st_mode))
        return true;
    for (const used_file *other = used->list; other; other = other->next)
        if (other->device == file->st_dev && other->inode == file->st_ino &&
            strcmp(other->new_name, new_name ? new_name : "") == 0)
            return complain("%s: %s is the same file as %s%s", name, role, other->role,
                            strcmp(role, "the output") == 0 && strcmp(other->role, "the input") == 0
                                ? "; to replace it and keep a backup, use --in-place"
                                : "");
    return add(used, file, new_name, role);
}

void used_files_free(used_files *used)
{
    while (used->list) {
        used_file *next = used->list->next;
        free(used->list);
        used->list = next;
    }
}
