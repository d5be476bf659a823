/* Applies the rules to one record. */
#ifndef GM_CONVERT_RECORD_H
#define GM_CONVERT_RECORD_H

#include "convert/context/context.h"

/* Once for each context, before any record. */
void gm_rules_init(gm_context *context);

/* Returns the first of the records to write, which are linked by `next` and may be marked removed: the record
 * itself and those made from it, with a header before the file's first and a trailer after its last. */
const gm_node *gm_mend_record(gm_context *context, gm_record *record);

/* Whether the plan calls for a rule that takes a whole record, such as a downgrade or a tag rule; and whether
 * one of those looks at a line with this tag. */
bool gm_has_record_rules(const gm_plan *plan);
bool gm_record_rules_look_at(const gm_plan *plan, gm_tag tag, gm_text name);

/* For scope "dates": marks every node verbatim, and mends dates, ages and times. */
void gm_mend_dates_only(gm_context *context, gm_record *record);

#endif
