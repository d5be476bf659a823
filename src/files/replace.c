#include "files/replace.h"

#include "files/files.h"
#include "files/temporary.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int replacement_begin(replacement *plan)
{
    char *draft = path_beside(plan->target, ".gedmend-XXXXXX");
    int descriptor = draft ? temporary_create(draft) : -1;
    if (descriptor >= 0)
        plan->draft = draft;
    else
        free(draft);
    return descriptor;
}

static mode_t new_file_mode(void)
{
    mode_t mask = umask(0);
    (void)umask(mask);
    return 0666 & ~mask;
}

static mode_t inherit_owner(int descriptor, const struct stat *old)
{
    struct stat draft;
    mode_t mode = old->st_mode & 0777;
    if (fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
        fchown(descriptor, (uid_t)-1, old->st_gid) == 0 ||
        (fstat(descriptor, &draft) == 0 && draft.st_gid == old->st_gid))
        return mode;
    /* In another group, nobody may gain a right that they lacked. */
    mode_t shared = mode & (mode >> 3) & S_IRWXO;
    return (mode_t)((mode & S_IRWXU) | shared << 3 | shared);
}

bool replacement_seal(int descriptor, const struct stat *old)
{
    /* A memory stick has no permissions to set, and some file systems cannot sync. */
    (void)fchmod(descriptor, old ? inherit_owner(descriptor, old) : new_file_mode());
    return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

/* For a file system without hard links: takes the name first, since rename() would overwrite. */
static bool move_to_free_name(const char *path, const char *name)
{
    int placeholder = open(name, O_WRONLY | O_CREAT | O_EXCL, 0600);
    if (placeholder < 0)
        return false;
    (void)close(placeholder);
    if (rename(path, name) == 0)
        return true;
    int cause = errno;
    (void)unlink(name);
    errno = cause;
    return false;
}

static bool make_backup(replacement *plan, bool *was_moved)
{
    for (unsigned number = 0;; number++) {
        char suffix[32] = ".bak";
        if (number > 0)
            (void)snprintf(suffix, sizeof suffix, ".bak.%u", number);
        char *name = path_join(plan->target, strlen(plan->target), suffix);
        if (!name)
            return false;
        bool was_linked = link(plan->target, name) == 0;
        *was_moved = !was_linked && errno != EEXIST && move_to_free_name(plan->target, name);
        if (was_linked || *was_moved) {
            plan->backup = name;
            return true;
        }
        int cause = errno;
        free(name);
        errno = cause;
        if (cause != EEXIST)
            return false;
    }
}

static void undo_backup(const replacement *plan, bool was_moved)
{
    int cause = errno;
    (void)(was_moved ? rename(plan->backup, plan->target) : unlink(plan->backup));
    errno = cause;
}

/* Makes the new name last. Failing that, a crash brings back the old file, which is whole too. */
static void sync_folder(const char *path)
{
    char *folder = path_beside(path, ".");
    int descriptor = folder ? open(folder, O_RDONLY) : -1;
    if (descriptor >= 0) {
        (void)fsync(descriptor);
        (void)close(descriptor);
    }
    free(folder);
}

static void forget_draft(replacement *plan)
{
    temporary_forget(plan->draft);
    free(plan->draft);
    plan->draft = NULL;
}

bool replacement_commit(replacement *plan, bool keeps_backup)
{
    bool was_moved = false;
    sigset_t before;
    signals_hold(&before);
    bool done = (!keeps_backup || make_backup(plan, &was_moved)) && rename(plan->draft, plan->target) == 0;
    if (done) {
        forget_draft(plan);
        sync_folder(plan->target);
    } else if (plan->backup) {
        undo_backup(plan, was_moved);
    }
    signals_release(&before);
    return done;
}

void replacement_free(replacement *plan)
{
    if (plan->draft) {
        (void)unlink(plan->draft);
        forget_draft(plan);
    }
    free(plan->target);
    free(plan->backup);
    *plan = (replacement){0};
}
