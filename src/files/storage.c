#include "files/storage.h"

#include "files/files.h"
#include "terminal/terminal.h"

#include <unistd.h>

static ptrdiff_t read_at(void *context, uint64_t offset, void *buffer, size_t size)
{
    const stored_file *file = context;
    const ssize_t got = pread(file->descriptor, buffer, size, file->start + (off_t)offset);
    if (got < 0)
        complain_errno(file->name, "read");
    return got;
}

static bool write_at(void *context, uint64_t offset, const void *bytes, size_t size)
{
    const stored_file *file = context;
    return (lseek(file->descriptor, file->start + (off_t)offset, SEEK_SET) >= 0 &&
            write_all(file->descriptor, bytes, size)) ||
           complain_errno(file->name, file->writing);
}

gedmend_storage storage_of(stored_file *file)
{
    return (gedmend_storage){file, read_at, file->writing ? write_at : NULL};
}
