/* The parts of the Extended Date/Time Format that its reader and its writer share. */
#ifndef GD_EDTF_H
#define GD_EDTF_H

#include "value/value.h"

enum { GD_FIRST_SEASON = 21, GD_LAST_SEASON = 24, GD_LAST_GROUPING = 41 };

/* The gd_detail.year_x of XXXX, and the month_x or day_x of XX. */
enum { GD_ANY_YEAR = 0xF, GD_ANY_PAIR = 0x3 };

/* The GD_*_PART bits of the parts that are written, be it as X or as a season. */
static inline uint8_t gd_edtf_parts(const gd_point *point)
{
    if (point->day || point->detail.day_x)
        return GD_YEAR_PART | GD_MONTH_PART | GD_DAY_PART;
    if (point->month || point->detail.month_x || point->detail.grouping)
        return GD_YEAR_PART | GD_MONTH_PART;
    return GD_YEAR_PART;
}

bool gd_read_edtf(gd_scanner *in, gd_date *date);

/* The level, 0 to 2, that the date needs once written; -1 if it cannot be. */
int gd_edtf_level(const gd_date *date);

#endif
