/* The first pass: the facts about the whole file that valid output needs. */
#ifndef GM_SURVEY_H
#define GM_SURVEY_H

#include "charset/charset.h"
#include "io/read/line.h"
#include "io/read/pipeline.h"
#include "policy/policy.h"
#include "survey/links.h"

/* What the survey is to look for. */
typedef struct gm_survey_options {
    uint64_t seed;
    const gm_tags *tags;
    gedmend_version target;
    bool wants_dates;  /* For gm_survey_numeric_order(). */
    bool wants_labels; /* People's names, which reports show for their families. */
    /* If not NULL: the tag that `line` will have after the policy's tag rules, or GM_DROPPED_TAG.
     * `line` is `record` itself or one of its substructures. */
    gm_tag (*final_tag)(const void *context, const gm_line *record, const gm_line *line);
    const void *final_tag_context;
} gm_survey_options;

/* Starts as all zeros. */
typedef struct gm_survey {
    gm_index index;
    gm_links links;
    gm_links removed_spouses; /* The spouses whom the tag rules take out of their families. */
    gm_evidence evidence;
    bool has_unusual_names;                    /* Some record may need a new identifier. */
    gm_buffer labels;                          /* Each ends in a NUL. */
    uint64_t fresh_names;                      /* How many numbers new identifiers have used. */
    uint64_t dates_in_order[GM_ORDER_MDY + 1]; /* Numeric dates that can be read in one order only. */
} gm_survey;

gedmend_status gm_survey_run(gm_survey *survey, const gm_survey_options *options, gm_pass *pass,
                             gedmend_error *error);
void gm_survey_free(gm_survey *survey);

/* The person's first NAME, in the input's encoding and perhaps cut short; empty if there is none. */
gm_text gm_survey_label(const gm_survey *survey, gm_id person);

/* GM_ORDER_UNKNOWN unless some numeric dates show an order and none shows the other. */
gm_numeric_order gm_survey_numeric_order(const gm_survey *survey);

#endif
