/* One day given twice: "18 brumaire an VIII (9 novembre 1799)", "3 (15) марта 1850". The two have to agree.
 */
#include "lenient/readers.h"

static bool resolve_day(const gd_draft *draft, int lent, gd_point *point, int64_t *day, gd_attempt *attempt)
{
    gd_span span;
    int64_t last = 0;
    if (!gd_resolve(draft, lent, &span, attempt) || span.is_wide)
        return false;
    *point = span.low;
    return gd_point_bounds(point, day, &last) && *day == last;
}

/* The first is kept. If neither shows its calendar, it is the Julian one that comes first. */
static bool read_twins(gd_run outer, gd_run inner, gd_date *date, gd_attempt *attempt)
{
    gd_draft first;
    gd_draft second;
    if (!gd_read_draft(outer, &first, attempt) || !gd_read_draft(inner, &second, attempt) ||
        !gd_share_parts(&first, &second, attempt))
        return false;
    const bool is_old_first = !first.month_calendar && !second.month_calendar &&
                              second.calendar != GEDDATE_JULIAN && second.style != GEDDATE_JULIAN;
    gd_point other;
    int64_t days[2] = {0, 0};
    gd_begin_date(date, GD_ON);
    return resolve_day(&first, is_old_first ? GEDDATE_JULIAN : GD_UNSTATED, &date->start, &days[0],
                       attempt) &&
           resolve_day(&second, GEDDATE_GREGORIAN, &other, &days[1], attempt) && days[0] == days[1];
}

bool gd_read_twin_dates(gd_run run, gd_date *date, gd_attempt *attempt)
{
    const gd_attempt before = *attempt;
    for (const gd_token *split = run.at + 1; split < run.end; split++) {
        if (!(split->gap & GD_GAP_BRACKET))
            continue;
        if (read_twins((gd_run){run.at, split}, (gd_run){split, run.end}, date, attempt)) {
            attempt->reading.repairs &= ~GD_REPAIR_BIT(GD_REPAIR_RANGE);
            gd_note(attempt, GD_REPAIR_TWO_CALENDARS);
            return true;
        }
        *attempt = before;
    }
    return false;
}
