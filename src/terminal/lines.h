/* Standard input, a line at a time, for a command that answers each line. */
#ifndef CLI_LINES_H
#define CLI_LINES_H

#include <stdbool.h>
#include <stddef.h>

/* Calls `take` with each line, less its LF or CRLF and a first byte-order mark, until that returns false.
 * Flushes what was printed before it waits, so that a program at the other end of two pipes gets its answer.
 * False if `take` failed, or after a message. */
bool lines_read(bool (*take)(void *context, const char *line, size_t size), void *context);

#endif
