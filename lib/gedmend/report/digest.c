#include "report/digest.h"

#include <stdlib.h>

enum {
    MOST_NAMED_GROUPS = 250,
    MOST_GROUPS = MOST_NAMED_GROUPS + GM_GRADE_COUNT,
    FEWEST_ROWS = 5 /* Even a rule that first appears on a full page shows this many. */
};

static const struct {
    uint64_t rows_per_rule;
    size_t bytes;
} room[GM_GRADE_COUNT] = {
    [GEDMEND_RESPELLED] = {25, 100000},
    [GEDMEND_CHANGED] = {200, 400000},
    [GEDMEND_REVIEW] = {1000, 1000000},
};

static gm_group *find_group(const gm_digest *digest, const char *rule, gedmend_grade grade)
{
    for (size_t i = 0; i < digest->group_count; i++) {
        gm_group *group = &digest->groups[i];
        if (group->grade == grade && strncmp(group->rule, rule, GM_LONGEST_RULE_NAME) == 0)
            return group;
    }
    return NULL;
}

static gm_group *group_of(gm_digest *digest, const char *rule, gedmend_grade grade)
{
    gm_group *group = find_group(digest, rule, grade);
    if (!group && digest->group_count >= MOST_NAMED_GROUPS) {
        rule = "others";
        group = find_group(digest, rule, grade);
    }
    if (!group) {
        group = &digest->groups[digest->group_count++];
        memcpy(group->rule, rule, strnlen(rule, GM_LONGEST_RULE_NAME));
        group->grade = grade;
    }
    return group;
}

gm_group *gm_digest_count(gm_digest *digest, const gedmend_change *change)
{
    const gedmend_grade grade = change->grade;
    if (!digest->groups)
        digest->groups = calloc(MOST_GROUPS, sizeof *digest->groups);
    if (!digest->groups) {
        digest->failed = true;
        return NULL;
    }
    gm_group *group = group_of(digest, change->rule, grade);
    group->count++;
    digest->counts[grade]++;
    const bool fits =
        group->shown < room[grade].rows_per_rule && digest->row_bytes[grade] < room[grade].bytes;
    return fits || group->shown < FEWEST_ROWS ? group : NULL;
}

void gm_digest_keep_row(gm_digest *digest, gm_group *group, size_t row_size)
{
    group->shown++;
    digest->row_bytes[group->grade] += row_size;
    digest->failed |= group->rows.failed;
}

static int compare_groups(const void *first, const void *second)
{
    const gm_group *a = first;
    const gm_group *b = second;
    if (a->grade != b->grade)
        return a->grade > b->grade ? -1 : 1;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return strcmp(a->rule, b->rule);
}

void gm_digest_sort(gm_digest *digest)
{
    if (digest->group_count)
        qsort(digest->groups, digest->group_count, sizeof *digest->groups, compare_groups);
}

void gm_digest_free(gm_digest *digest)
{
    for (size_t i = 0; i < digest->group_count; i++)
        gm_buffer_free(&digest->groups[i].rows);
    free(digest->groups);
    *digest = (gm_digest){0};
}
