#include "files/used_files.h"

#include "terminal/terminal.h"

#include <stdlib.h>
#include <string.h>

typedef struct claim {
    struct claim *next;
    dev_t device;
    ino_t inode;
    const char *new_name;
    const char *role;
} claim;

static bool add(claims *taken, const struct stat *file, const char *new_name, const char *role)
{
    claim *added = malloc(sizeof *added);
    if (!added)
        return complain("out of memory");
    *added = (claim){taken->list, file->st_dev, file->st_ino, new_name ? new_name : "", role};
    taken->list = added;
    return true;
}

bool claim_to_read(claims *taken, const struct stat *file, const char *role)
{
    return add(taken, file, NULL, role);
}

bool claim_to_write(claims *taken, const struct stat *file, const char *new_name, const char *role,
                    const char *name)
{
    /* A terminal, a socket or /dev/null may serve twice without harm. */
    if (S_ISCHR(file->st_mode) || S_ISSOCK(file->st_mode))
        return true;
    for (const claim *other = taken->list; other; other = other->next)
        if (other->device == file->st_dev && other->inode == file->st_ino &&
            strcmp(other->new_name, new_name ? new_name : "") == 0)
            return complain("%s: %s is the same file as %s%s", name, role, other->role,
                            strcmp(role, "the output") == 0 && strcmp(other->role, "the input") == 0
                                ? "; to replace it and keep a backup, use --in-place"
                                : "");
    return add(taken, file, new_name, role);
}

void claims_free(claims *taken)
{
    while (taken->list) {
        claim *next = taken->list->next;
        free(taken->list);
        taken->list = next;
    }
}
