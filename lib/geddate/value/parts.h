/* Between the model and the geddate_parts that callers see. */
#ifndef GD_PARTS_H
#define GD_PARTS_H

#include "value/value.h"

/* As a notation's writer: adds to out->losses, or fails through gd_impossible(). `parts` starts as all zeros.
 */
bool gd_get_parts(const gd_date *date, geddate_parts *parts, gd_writer *out);

/* Whether the form, and the calendars and qualifiers that it uses, are constants of geddate.h. */
bool gd_parts_are_known(const geddate_parts *parts);

/* For parts that are known. Returns why they are no date, or NULL. */
const char *gd_set_parts(gd_date *date, const geddate_parts *parts);

#endif
