#include "terminal/lines.h"

#include "terminal/terminal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { FIRST_CAPACITY = 1 << 16, LONGEST_LINE = 64 << 20 };

typedef struct reader {
    char *bytes;
    size_t size, capacity;
    bool has_begun;
    bool (*take)(void *context, const char *line, size_t size);
    void *context;
} reader;

static bool pass_line(reader *self, const char *line, size_t size)
{
    static const char mark[] = {'\xEF', '\xBB', '\xBF'};
    if (!self->has_begun && size >= sizeof mark && memcmp(line, mark, sizeof mark) == 0) {
        line += sizeof mark;
        size -= sizeof mark;
    }
    self->has_begun = true;
    return self->take(self->context, line, size - (size > 0 && line[size - 1] == '\r'));
}

/* Passes on the lines that `count` new bytes complete, and keeps the rest. */
static bool pass_lines(reader *self, size_t count)
{
    const char *line = self->bytes;
    const char *unseen = self->bytes + self->size;
    const char *end = unseen + count;
    for (const char *newline; (newline = memchr(unseen, '\n', (size_t)(end - unseen)));) {
        if (!pass_line(self, line, (size_t)(newline - line)))
            return false;
        line = unseen = newline + 1;
    }
    self->size = (size_t)(end - line);
    if (line != self->bytes)
        memmove(self->bytes, line, self->size);
    return true;
}

static bool make_room(reader *self)
{
    if (self->size < self->capacity)
        return true;
    if (self->capacity >= LONGEST_LINE)
        return complain("standard input: a line is longer than %d MiB", LONGEST_LINE >> 20);
    size_t capacity = self->capacity ? 2 * self->capacity : FIRST_CAPACITY;
    char *bytes = realloc(self->bytes, capacity);
    if (!bytes)
        return complain("out of memory");
    self->bytes = bytes;
    self->capacity = capacity;
    return true;
}

static bool read_all(reader *self)
{
    while (make_room(self)) {
        /* A failed write is reported when the command ends. */
        if (fflush(stdout) != 0 || ferror(stdout))
            return false;
        (void)fflush(stderr);
        ssize_t count = read(STDIN_FILENO, self->bytes + self->size, self->capacity - self->size);
        if (count == 0)
            return self->size == 0 || pass_line(self, self->bytes, self->size);
        if (count < 0 && errno != EINTR)
            return complain_errno("standard input", "read");
        if (count > 0 && !pass_lines(self, (size_t)count))
            return false;
    }
    return false;
}

bool lines_read(bool (*take)(void *context, const char *line, size_t size), void *context)
{
    reader self = {.take = take, .context = context};
    bool is_done = read_all(&self);
    free(self.bytes);
    return is_done;
}
