/* A progress bar on standard error, drawn only on a terminal and only once the work has proved long. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

/* All zero is a bar that never shows. */
typedef struct progress {
    bool is_wanted;
    int64_t next_drawing; /* In milliseconds. */
} progress;

void progress_start(progress *bar);

/* `total` is 0 when it is not known. */
void progress_update(progress *bar, const char *activity, uint64_t done, uint64_t total);

void progress_end(const progress *bar);

#endif
