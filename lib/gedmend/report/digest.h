/* What an HTML report remembers: every entry's count, and the rows of as many as a page can bear. */
#ifndef GM_DIGEST_H
#define GM_DIGEST_H

#include "gedmend.h"
#include "support/buffer.h"

enum { GM_GRADE_COUNT = GEDMEND_REVIEW + 1, GM_LONGEST_RULE_NAME = 63 };

/* The entries of one rule and grade. */
typedef struct gm_group {
    char rule[GM_LONGEST_RULE_NAME + 1];
    gedmend_grade grade;
    uint64_t count;
    uint64_t shown;
    gm_buffer rows;
} gm_group;

/* All zeros is an empty digest. */
typedef struct gm_digest {
    gm_group *groups;
    size_t group_count;
    uint64_t counts[GM_GRADE_COUNT];
    size_t row_bytes[GM_GRADE_COUNT];
    bool failed;
} gm_digest;

/* Counts an entry. Returns its group if the page has room for its row, which the caller then adds to `rows`
 * and declares with gm_digest_keep_row(); else NULL. */
gm_group *gm_digest_count(gm_digest *digest, const gedmend_change *change);
void gm_digest_keep_row(gm_digest *digest, gm_group *group, size_t row_size);

/* Puts the gravest grade first, and within a grade the largest group. */
void gm_digest_sort(gm_digest *digest);
void gm_digest_free(gm_digest *digest);

#endif
