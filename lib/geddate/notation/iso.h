/* What GEDCOM X and EDTF both take from ISO 8601: its time of day and its one calendar. */
#ifndef GD_ISO_H
#define GD_ISO_H

#include "value/value.h"

/* Years beyond this do not fit in four digits. */
enum { GD_LAST_ISO_YEAR = 9999 };

/* Reads hh[:mm[:ss]] and any zone into a blank `time`, refusing one that is coarser than `coarsest`. */
bool gd_read_iso_time(gd_scanner *in, gd_clock coarsest, gd_time *time);

/* Writes "T", the time and its zone, filling up with zeros as far as `coarsest`. Nothing for GD_NO_TIME. */
void gd_write_iso_time(gd_writer *out, const gd_time *time, gd_clock coarsest);

/* Leaves a date with no phrase, whose points are Gregorian with no dual year and no Quaker mark. It is
 * simplified only if a point has to change. */
bool gd_restate_for_iso(gd_date *date, gd_writer *out);

#endif
