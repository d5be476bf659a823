/* Writes the Extended Date/Time Format, and says which of its levels a date needs. */
#include "calendar/calendar.h"
#include "notation/edtf.h"
#include "notation/iso.h"
#include "notation/notation.h"

/* ---- Restating a date in EDTF's own terms ---- */

static bool is_long_year(const gd_point *point)
{
    return point->year > GD_LAST_ISO_YEAR || point->year < -GD_LAST_ISO_YEAR;
}

static bool is_qualified(const gd_point *point)
{
    return point->detail.approximate || point->detail.uncertain;
}

static void restate_qualifier(gd_point *point, gd_writer *out)
{
    static const char marks[] = {
        [GEDDATE_ABOUT] = '~',      [GEDDATE_CALCULATED] = '~', [GEDDATE_ESTIMATED] = '~',
        [GEDDATE_CIRCA] = '~',      [GEDDATE_SAY] = '~',        [GEDDATE_PROBABLY] = '?',
        [GEDDATE_POSSIBLY] = '?',   [GEDDATE_LIKELY] = '?',     [GEDDATE_PERHAPS] = '?',
        [GEDDATE_APPARENTLY] = '?', [GEDDATE_MAYBE] = '?'};
    if (marks[point->qualifier] == '~')
        point->detail.approximate = gd_edtf_parts(point);
    if (marks[point->qualifier] == '?')
        point->detail.uncertain = gd_edtf_parts(point);
    bool is_said = point->qualifier == GEDDATE_ABOUT || point->qualifier == GEDDATE_CIRCA ||
                   point->qualifier == GEDDATE_MAYBE;
    if (point->qualifier != GEDDATE_UNQUALIFIED && !is_said)
        out->losses |= GEDDATE_LOST_QUALIFIER;
    point->qualifier = GEDDATE_UNQUALIFIED;
}

static void restate_point(gd_point *point, gd_form form, gd_writer *out)
{
    if (point->lacks_year) {
        point->year = 0;
        point->detail.year_x = GD_ANY_YEAR;
        point->lacks_year = false;
    }
    if (point->day && !point->month && !point->detail.month_x)
        point->detail.month_x = GD_ANY_PAIR;
    if (is_long_year(point) && gd_edtf_parts(point) != GD_YEAR_PART) {
        out->losses |= GEDDATE_LOST_PRECISION;
        point->month = point->detail.month_x = 0;
        point->day = 0;
    }
    restate_qualifier(point, out);
    if (point->time.clock != GD_NO_TIME && (form != GD_ON || !point->day || gd_has_detail(point))) {
        out->losses |= GEDDATE_LOST_TIME;
        point->time = (gd_time){0};
    }
}

/* The two sides of ".." need one precision, so 1670 to March 1672 starts with January. */
static void match_precision(gd_point *start, gd_point *end, gd_writer *out)
{
    uint8_t parts = gd_edtf_parts(start) | gd_edtf_parts(end);
    if (parts != GD_YEAR_PART && (is_long_year(start) || is_long_year(end))) {
        out->losses |= GEDDATE_LOST_PRECISION;
        start->month = end->month = 0;
        start->day = end->day = 0;
        return;
    }
    if (parts & GD_MONTH_PART) {
        start->month = start->month ? start->month : 1;
        end->month = end->month ? end->month : 12;
    }
    if (parts & GD_DAY_PART) {
        start->day = start->day ? start->day : 1;
        end->day = end->day ? end->day : gd_month_length(GEDDATE_GREGORIAN, end->year, end->month);
    }
}

static void drop_qualifier(gd_point *point, gd_writer *out)
{
    if (point->qualifier != GEDDATE_UNQUALIFIED)
        out->losses |= GEDDATE_LOST_QUALIFIER;
    point->qualifier = GEDDATE_UNQUALIFIED;
}

/* Beside a set's ".." only plain dates are written: the specification gives no other, and few readers take
 * one. */
static bool restate_range(gd_date *date, gd_writer *out)
{
    if (!gd_simplify(date, out))
        return false;
    drop_qualifier(&date->start, out);
    if (date->form == GD_BETWEEN) {
        drop_qualifier(&date->end, out);
        match_precision(&date->start, &date->end, out);
    }
    return true;
}

static bool is_set(const gd_date *date)
{
    return date->form == GD_ONE_OF || date->form == GD_ALL_OF;
}

static bool is_range(const gd_date *date)
{
    return date->form == GD_BEFORE || date->form == GD_AFTER || date->form == GD_BETWEEN;
}

static bool restate(gd_date *date, gd_writer *out)
{
    if (!gd_restate_for_iso(date, out))
        return false;
    if (is_set(date))
        return true;
    if ((date->form == GD_RECURRING || date->has_duration || gd_ends_with_time(date)) &&
        !gd_simplify(date, out))
        return false;
    if (is_range(date) && !restate_range(date, out))
        return false;

    restate_point(&date->start, date->form, out);
    if (gd_has_end(date))
        restate_point(&date->end, date->form, out);
    if (gd_has_end(date) && date->form != GD_EITHER && gd_is_reversed(&date->start, &date->end))
        return gd_impossible(out, "the range ends before it starts");
    return true;
}

/* ---- Writing a restated date ---- */

static void write_masked(gd_writer *out, int number, int count, unsigned mask)
{
    static const int powers[] = {1, 10, 100, 1000};
    for (int place = count - 1; place >= 0; place--)
        gd_put(out, (char)((mask >> place) & 1 ? 'X' : '0' + number / powers[place] % 10));
}

static void write_year(gd_writer *out, const gd_point *point)
{
    const gd_detail *detail = &point->detail;
    if (is_long_year(point) || detail->exponent) {
        int64_t mantissa = point->year;
        for (int i = 0; i < detail->exponent; i++)
            mantissa /= 10;
        gd_put(out, 'Y');
        gd_put_number(out, mantissa, 1);
    } else {
        if (point->year < 0 || point->is_negative)
            gd_put(out, '-');
        write_masked(out, (int)(point->year < 0 ? -point->year : point->year), 4, detail->year_x);
    }
    if (detail->exponent) {
        gd_put(out, 'E');
        gd_put_number(out, detail->exponent, 1);
    }
    if (detail->significant) {
        gd_put(out, 'S');
        gd_put_number(out, detail->significant, 1);
    }
}

static void write_qualifier(gd_writer *out, bool is_approximate, bool is_uncertain)
{
    if (is_approximate && is_uncertain)
        gd_put(out, '%');
    else if (is_approximate || is_uncertain)
        gd_put(out, is_approximate ? '~' : '?');
}

/* Whether the parts are none, the year, the year and month, or all three. */
static bool is_group(unsigned parts)
{
    return (parts & (parts + 1)) == 0;
}

/* Qualifiers go to the right of their groups if that can say them all, and else to the left of each part. */
static void write_point(gd_writer *out, const gd_point *point)
{
    const gd_detail *detail = &point->detail;
    bool by_groups = is_group(detail->approximate) && is_group(detail->uncertain);
    for (unsigned part = GD_YEAR_PART; part & gd_edtf_parts(point); part <<= 1) {
        if (part != GD_YEAR_PART)
            gd_put(out, '-');
        if (!by_groups)
            write_qualifier(out, detail->approximate & part, detail->uncertain & part);
        if (part == GD_YEAR_PART)
            write_year(out, point);
        else if (part == GD_MONTH_PART)
            write_masked(out, detail->grouping ? detail->grouping : point->month, 2, detail->month_x);
        else
            write_masked(out, point->day, 2, detail->day_x);
        if (by_groups)
            write_qualifier(out, detail->approximate == 2 * part - 1, detail->uncertain == 2 * part - 1);
    }
    gd_write_iso_time(out, &point->time, GD_TO_SECOND);
}

/* In a pattern, s and e are the points, m is the members, and o is ".." if the other end is open. */
static const char *const patterns[] = {
    [GD_ON] = "s",       [GD_BEFORE] = "[..s]", [GD_AFTER] = "[s..]",    [GD_FROM] = "s/o",
    [GD_TO] = "o/s",     [GD_FROM_TO] = "s/e",  [GD_BETWEEN] = "[s..e]", [GD_EITHER] = "[s,e]",
    [GD_ONE_OF] = "[m]", [GD_ALL_OF] = "{m}"};

static bool write_date(gd_writer *out, const gd_date *original)
{
    gd_date date = *original;
    if (!restate(&date, out))
        return false;
    for (const char *piece = patterns[date.form]; *piece; piece++) {
        if (*piece == 's' || *piece == 'e')
            write_point(out, *piece == 's' ? &date.start : &date.end);
        else if (*piece == 'm')
            gd_put_text(out, date.members);
        else if (*piece == 'o')
            gd_put_string(out, date.style == GD_STYLE_OPEN ? ".." : "");
        else
            gd_put(out, *piece);
    }
    return true;
}

const gd_notation gd_edtf = {.read_date = gd_read_edtf, .write_date = write_date};

/* ---- Levels ---- */

/* Level 1 has 201X, 20XX, 2004-XX, 1985-04-XX and 1985-XX-XX. */
static bool has_level_1_digits(const gd_point *point)
{
    const gd_detail *detail = &point->detail;
    uint8_t parts = gd_edtf_parts(point);
    if (parts == GD_YEAR_PART)
        return detail->year_x == 0x1 || detail->year_x == 0x3;
    if (detail->year_x || (detail->month_x && detail->month_x != GD_ANY_PAIR))
        return false;
    return !(parts & GD_DAY_PART) || detail->day_x == GD_ANY_PAIR;
}

static int point_level(const gd_point *point, bool is_in_interval)
{
    const gd_detail *detail = &point->detail;
    uint8_t whole = gd_edtf_parts(point);
    bool has_x = detail->year_x || detail->month_x || detail->day_x;
    if (detail->exponent || detail->significant || detail->grouping > GD_LAST_SEASON)
        return 2;
    if ((detail->approximate && detail->approximate != whole) ||
        (detail->uncertain && detail->uncertain != whole))
        return 2;
    if (has_x && (is_in_interval || !has_level_1_digits(point)))
        return 2;
    return has_x || is_qualified(point) || detail->grouping || point->year < 0 || is_long_year(point);
}

int gd_edtf_level(const gd_date *date)
{
    gd_date restated = *date;
    gd_writer nowhere = gd_write_to(NULL, 0);
    if (!restate(&restated, &nowhere))
        return -1;
    if (is_set(&restated) || is_range(&restated) || restated.form == GD_EITHER)
        return 2;
    int start = point_level(&restated.start, restated.form != GD_ON);
    if (restated.form == GD_ON)
        return start;
    int end = restated.form == GD_FROM_TO ? point_level(&restated.end, true) : 1;
    return start > end ? start : end;
}
