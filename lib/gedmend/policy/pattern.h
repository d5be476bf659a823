/* Path patterns such as "INDI.**._APID". In a step, "*" stands for any run of characters; the step "**"
 * stands for any number of levels, or none. Case is ignored. */
#ifndef GM_PATTERN_H
#define GM_PATTERN_H

#include <stdint.h>

#include "support/pool.h"

enum { GM_PATTERN_MOST_STEPS = 63 };

typedef struct gm_pattern {
    const gm_text *steps;
    size_t step_count;
    uint64_t any_levels; /* Bit N is set if step N is "**". */
} gm_pattern;

/* What is wrong with `text` as a pattern, or NULL. */
const char *gm_pattern_mistake(gm_text text);

/* `text` has no mistake. False when out of memory. */
bool gm_pattern_compile(gm_pattern *pattern, gm_text text, gm_pool *pool);

/* Whether the pattern covers the whole of `path`, which lists tags from the record's down. The work is at
 * most one comparison of each step with each tag. */
bool gm_pattern_matches(const gm_pattern *pattern, const gm_text *path, size_t depth);

/* The tag in which every matching path ends, in upper case; empty if there is no one such tag. */
gm_text gm_pattern_last_tag(const gm_pattern *pattern);

#endif
