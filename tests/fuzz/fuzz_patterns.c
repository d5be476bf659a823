/* Holds the path patterns to a naive matcher. An input is a pattern, a space, and a path with dots. */
#include <assert.h>
#include <stdint.h>

#include "policy/pattern.h"

/* The naive matcher takes exponential time, so it gives no verdict after this many calls. */
enum { PATIENCE = 20000, DEEPEST = 128 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool naive_step(gm_text step, gm_text tag, long *patience)
{
    if (--*patience < 0 || !step.size)
        return !step.size && !tag.size;
    if (step.bytes[0] == '*')
        return naive_step(gm_text_from(step, 1), tag, patience) ||
               (tag.size && naive_step(step, gm_text_from(tag, 1), patience));
    return tag.size && gm_to_upper(step.bytes[0]) == gm_as_in_tag(tag.bytes[0]) &&
           naive_step(gm_text_from(step, 1), gm_text_from(tag, 1), patience);
}

static bool naive_path(gm_text pattern, const gm_text *path, size_t depth, long *patience)
{
    if (--*patience < 0 || !pattern.size)
        return !pattern.size && !depth;
    gm_text rest = pattern;
    const gm_text step = gm_text_cut(&rest, '.');
    if (gm_text_is(step, "**"))
        return naive_path(rest, path, depth, patience) ||
               (depth && naive_path(pattern, path + 1, depth - 1, patience));
    return depth && naive_step(step, path[0], patience) && naive_path(rest, path + 1, depth - 1, patience);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    gm_text rest = {size ? (const char *)data : "", size};
    const gm_text text = gm_text_cut(&rest, ' ');
    if (gm_pattern_mistake(text))
        return 0;
    gm_text path[DEEPEST];
    size_t depth = 0;
    while (rest.size && depth < DEEPEST)
        path[depth++] = gm_text_cut(&rest, '.');

    gm_pool pool = {0};
    gm_pattern pattern;
    if (gm_pattern_compile(&pattern, text, &pool)) {
        long patience = PATIENCE;
        const bool expected = naive_path(text, path, depth, &patience);
        gm_pattern_state reached = gm_pattern_start(&pattern);
        for (size_t i = 0; i < depth; i++)
            reached = gm_pattern_advance(&pattern, reached, path[i]);
        const bool matches = gm_pattern_is_met(&pattern, reached);
        assert(patience < 0 || matches == expected);
        assert(!matches || !depth || gm_pattern_may_end_in(&pattern, path[depth - 1]));
    }
    gm_pool_free(&pool);
    return 0;
}
