/* Applies the rules to one record. */
#ifndef GM_RECORDS_H
#define GM_RECORDS_H

#include "convert/context/context.h"

/* Returns the first of the records to write, which are linked by `next` and may be marked removed: the record
 * itself and those made from it, with a header before the file's first and a trailer after its last. */
const gm_node *gm_mend_record(gm_context *context, gm_record *record);

/* For scope "dates": marks every node verbatim, and mends dates, ages and times. */
void gm_mend_dates_only(gm_context *context, gm_record *record);

#endif
