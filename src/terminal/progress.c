#include "terminal/progress.h"

#include "terminal/terminal.h"

#include <time.h>

/* The whole line stays under 60 columns, since one that wraps cannot be redrawn. */
enum { FIRST_DELAY = 300, INTERVAL = 100, BAR_WIDTH = 20 };

static int64_t milliseconds(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void progress_start(progress *bar)
{
    *bar = (progress){terminal_has_status(), milliseconds() + FIRST_DELAY};
}

void progress_update(progress *bar, const char *activity, uint64_t done, uint64_t total)
{
    if (!bar->is_wanted || milliseconds() < bar->next_drawing || !terminal_has_status())
        return;
    bar->next_drawing = milliseconds() + INTERVAL;
    char line[96];
    if (total > 0) {
        double share = done < total ? (double)done / (double)total : 1;
        (void)snprintf(line, sizeof line, "%-10s [%-*.*s] %3d%% of %.1f MB", activity, BAR_WIDTH,
                       (int)(share * BAR_WIDTH), "####################", (int)(share * 100),
                       (double)total / 1e6);
    } else {
        (void)snprintf(line, sizeof line, "%-10s %.1f MB so far", activity, (double)done / 1e6);
    }
    terminal_status(line);
}

void progress_end(const progress *bar)
{
    if (bar->is_wanted)
        terminal_status("");
}
