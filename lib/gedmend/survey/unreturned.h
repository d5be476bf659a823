/* The survey lists the family links that a record may lack. This finds those that it really lacks. */
#ifndef GM_UNRETURNED_H
#define GM_UNRETURNED_H

#include "model/record.h"
#include "survey/survey.h"

/* The links to `root` that it does not return, in the arena, and their number. */
const gm_missing_link *gm_unreturned_links(const gm_survey *survey, const gm_node *root, gm_arena *arena,
                                           size_t *count);

#endif
