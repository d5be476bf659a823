/* The short way past people and families that no rule would change, but for the spelling of a date. It copies
 * their lines as it reads them and builds no tree, and it stops at anything of which it is not sure. The
 * property tests hold it to the result of the long way. */
#ifndef GM_SHORTCUT_H
#define GM_SHORTCUT_H

#include "fast_path/steps.h"
#include "io/write/writer.h"
#include "model/log.h"

typedef struct gm_shortcut {
    const gm_plan *plan;
    gm_reader *reader;
    gm_log *log;
    gm_writer *writer; /* NULL for a check. */
    bool is_open;
    bool respells;
    bool ignores_case; /* In dates. */
    size_t longest_line;
    gm_text newline;
    gm_steps steps;
} gm_shortcut;

/* `shortcut` starts as all zeros. */
void gm_shortcut_init(gm_shortcut *shortcut, const gm_plan *plan, gm_reader *reader, gm_log *log,
                      gm_writer *writer);

/* Passes as many records as it can, and perhaps the start of the next, which reader->begun then tells of.
 * There is always more to read after it. */
void gm_shortcut_take(gm_shortcut *shortcut);

#endif
