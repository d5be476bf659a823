/* The GEDCOM X date format: simple, approximate and recurring dates, ranges, durations and the URI form. */
#include "calendar/calendar.h"
#include "notation/iso.h"
#include "notation/notation.h"

enum { DAY_SECONDS = 24 * 60 * 60, LARGEST_COUNT = 9999 };

/* In the order in which a duration states them. */
static const struct {
    gd_unit unit;
    char letter;
    int seconds;
} units[] = {{GD_YEARS, 'Y', 0},    {GD_MONTHS, 'M', 0},   {GD_DAYS, 'D', DAY_SECONDS},
             {GD_HOURS, 'H', 3600}, {GD_MINUTES, 'M', 60}, {GD_SECONDS, 'S', 1}};

enum { FIRST_CLOCK_UNIT = 3 };

/* ---- Instants, in seconds on a point's own clock ---- */

static int second_of_day(const gd_time *time)
{
    return (time->hour * 60 + time->minute) * 60 + time->second;
}

/* The last second that a time allows. */
static int last_second_of_day(const gd_time *time)
{
    static const int spans[] = {
        [GD_NO_TIME] = DAY_SECONDS, [GD_TO_HOUR] = 3600, [GD_TO_MINUTE] = 60, [GD_TO_SECOND] = 1};
    return second_of_day(time) + (time->hour == 24 ? 0 : spans[time->clock] - 1);
}

/* Zones count only if both ends have one: otherwise nothing relates the two clocks. */
static bool ends_before_it_starts(const gd_point *start, const gd_point *end)
{
    int64_t first = 0;
    int64_t last = 0;
    int64_t unused = 0;
    if (!gd_point_bounds(start, &first, &unused) || !gd_point_bounds(end, &unused, &last))
        return false;
    int64_t length =
        (last - first) * DAY_SECONDS + last_second_of_day(&end->time) - second_of_day(&start->time);
    if (start->time.zone != GD_LOCAL && end->time.zone != GD_LOCAL)
        length += (start->time.offset - end->time.offset) * 60;
    return length < 0;
}

static bool is_in_range(const gd_point *point)
{
    if (point->year == GD_LAST_ISO_YEAR && point->month == 12 && point->day == 31)
        return point->time.hour < 24;
    return point->year >= -GD_LAST_ISO_YEAR && point->year <= GD_LAST_ISO_YEAR;
}

/* Years and months go first, and 31 January and a month is the last of February. The end is as precise as the
 * start, as in the specification's +1933-02-19/P74Y. */
static bool add_duration(const gd_point *start, const gd_duration *duration, gd_point *end)
{
    int64_t months = (start->year + duration->count[GD_YEARS]) * 12 + (start->month ? start->month - 1 : 0) +
                     duration->count[GD_MONTHS];
    int64_t year = gd_floor_divide(months, 12);
    int month = (int)(months - year * 12) + 1;
    int length = gd_month_length(GEDDATE_GREGORIAN, year, month);
    int day = start->day > length ? length : start->day;

    int64_t seconds = second_of_day(&start->time);
    for (size_t i = 0; i < GD_COUNT(units); i++)
        seconds += (int64_t)duration->count[units[i].unit] * units[i].seconds;

    int64_t number = 0;
    *end = *start;
    if (!geddate_day_number(GEDDATE_GREGORIAN, year, month, day ? day : 1, &number) ||
        !geddate_day_parts(GEDDATE_GREGORIAN, number + seconds / DAY_SECONDS, &end->year, &month, &day))
        return false;
    end->month = (uint8_t)(start->month ? month : 0);
    end->day = start->day ? day : 0;
    end->time.hour = (uint8_t)(start->time.clock >= GD_TO_HOUR ? seconds / 3600 % 24 : 0);
    end->time.minute = (uint8_t)(start->time.clock >= GD_TO_MINUTE ? seconds / 60 % 60 : 0);
    end->time.second = (uint8_t)(start->time.clock >= GD_TO_SECOND ? seconds % 60 : 0);
    return is_in_range(end);
}

/* ---- Reading ---- */

static bool read_year(gd_scanner *in, gd_point *point)
{
    const char *sign = in->at;
    if (!gd_take(in, '+') && !gd_take(in, '-'))
        return gd_refuse(in, gd_peek(in) == 'P' ? "a duration needs a start date before it"
                                                : "expected + or - and a year");
    int year = 0;
    if (!gd_take_digits(in, 4, &year) || gd_is_digit(gd_peek(in)))
        return gd_refuse_at(in, sign + 1, "a year has four digits");
    if (*sign == '-' && year == 0)
        return gd_refuse_at(in, sign, "the year 0 takes a plus sign");
    point->year = *sign == '-' ? -year : year;
    return true;
}

static bool read_point(gd_scanner *in, gd_point *point)
{
    const char *start = in->at;
    if (!read_year(in, point))
        return false;
    if (!gd_take(in, '-'))
        return true;

    const char *field = in->at;
    int number = 0;
    if (!gd_take_digits(in, 2, &number) || number < 1 || number > 12)
        return gd_refuse_at(in, field, "expected a month, 01 to 12");
    point->month = (uint8_t)number;
    if (!gd_take(in, '-'))
        return true;

    field = in->at;
    if (!gd_take_digits(in, 2, &number))
        return gd_refuse(in, "expected a day of two digits");
    point->day = number;
    if (number == 0 || !gd_point_exists(point))
        return gd_refuse_at(in, field, "the month has no such day");
    if (gd_take(in, 'T') && !gd_read_iso_time(in, GD_TO_HOUR, &point->time))
        return false;
    return is_in_range(point) || gd_refuse_at(in, start, "no date is later than +9999-12-31T23:59:59");
}

/* Reads counts in the units from `next` up to `end`, each at most once. */
static bool read_counts(gd_scanner *in, size_t next, size_t end, gd_duration *duration)
{
    while (gd_is_digit(gd_peek(in))) {
        const char *start = in->at;
        int64_t count = 0;
        if (!gd_take_number(in, LARGEST_COUNT, &count) || in->at - start > 4)
            return gd_refuse_at(in, start, "a count in a duration has at most four digits");
        while (next < end && !gd_take(in, units[next].letter))
            next++;
        if (next == end)
            return gd_refuse(in, "a duration's units are Y, M and D, then T and H, M and S, in that order");
        gd_set_unit(duration, units[next++].unit, (int32_t)count);
    }
    return true;
}

/* After the P. */
static bool read_duration(gd_scanner *in, gd_duration *duration)
{
    *duration = (gd_duration){0};
    if (!read_counts(in, 0, FIRST_CLOCK_UNIT, duration))
        return false;
    if (gd_take(in, 'T')) {
        if (!gd_is_digit(gd_peek(in)))
            return gd_refuse(in, "expected hours, minutes or seconds");
        return read_counts(in, FIRST_CLOCK_UNIT, GD_COUNT(units), duration);
    }
    return duration->units || gd_refuse(in, "expected a count and its unit");
}

/* After the slash of a closed range. */
static bool read_end(gd_scanner *in, gd_date *date)
{
    const char *start = in->at;
    gd_clear_point(&date->end);
    date->has_duration = gd_take(in, 'P');
    if (date->has_duration) {
        return read_duration(in, &date->duration) &&
               (add_duration(&date->start, &date->duration, &date->end) ||
                gd_refuse_at(in, start, "the range would end after the year 9999"));
    }
    if (!read_point(in, &date->end))
        return false;
    return !ends_before_it_starts(&date->start, &date->end) ||
           gd_refuse_at(in, start, "the range ends before it starts");
}

/* After the R. */
static bool read_recurring(gd_scanner *in, gd_date *date)
{
    date->form = GD_RECURRING;
    date->repeats = -1;
    if (gd_is_digit(gd_peek(in)) && !gd_take_number(in, GD_COUNT_LIMIT, &date->repeats))
        return gd_refuse(in, "too many recurrences");
    if (!gd_take(in, '/'))
        return gd_refuse(in, "expected a count or /");
    if (!read_point(in, &date->start))
        return false;
    if (!gd_take(in, '/') || gd_at_end(in))
        return gd_refuse(in, "a recurring date needs an end or a duration");
    return read_end(in, date);
}

/* A URI's scheme may be in either case. */
static void skip_scheme(gd_scanner *in)
{
    gd_scanner ahead = *in;
    for (const char *letter = "gedcomx-date:"; *letter; letter++) {
        if (!gd_take(&ahead, *letter) && !gd_take(&ahead, gd_to_upper(*letter)))
            return;
    }
    *in = ahead;
}

static bool read_date(gd_scanner *in, gd_date *date)
{
    gd_begin_date(date, GD_ON);
    skip_scheme(in);
    if (gd_take(in, 'R'))
        return read_recurring(in, date);

    bool is_approximate = gd_take(in, 'A');
    if (gd_take(in, '/'))
        date->form = GD_BEFORE;
    if (!read_point(in, &date->start))
        return false;
    if (date->form == GD_ON && gd_take(in, '/')) {
        if (!gd_at_end(in)) {
            date->form = is_approximate ? GD_BETWEEN : GD_FROM_TO;
            return read_end(in, date);
        }
        date->form = GD_AFTER;
    }
    if (is_approximate)
        date->start.qualifier = GEDDATE_ABOUT;
    return true;
}

/* ---- Writing ---- */

static void write_point(gd_writer *out, const gd_point *point)
{
    if (point->year >= 0)
        gd_put(out, '+');
    gd_put_number(out, point->year, 4);
    if (point->month) {
        gd_put(out, '-');
        gd_put_number(out, point->month, 2);
    }
    if (point->day) {
        gd_put(out, '-');
        gd_put_number(out, point->day, 2);
        gd_write_iso_time(out, &point->time, GD_TO_HOUR);
    } else if (point->time.clock != GD_NO_TIME) {
        out->losses |= GEDDATE_LOST_TIME;
    }
}

static void write_duration(gd_writer *out, const gd_duration *duration)
{
    gd_put(out, 'P');
    for (size_t i = 0; i < GD_COUNT(units); i++) {
        if (i == FIRST_CLOCK_UNIT && duration->units >> GD_HOURS)
            gd_put(out, 'T');
        if (gd_has_unit(duration, units[i].unit)) {
            gd_put_number(out, duration->count[units[i].unit], 1);
            gd_put(out, units[i].letter);
        }
    }
}

static bool write_closed_range(gd_writer *out, const gd_date *date)
{
    if (ends_before_it_starts(&date->start, &date->end))
        return gd_impossible(out, "the range ends before it starts");
    if (date->start.qualifier || date->end.qualifier)
        out->losses |= GEDDATE_LOST_QUALIFIER;

    if (date->form == GD_BETWEEN)
        gd_put(out, 'A');
    if (date->form == GD_RECURRING) {
        gd_put(out, 'R');
        if (date->repeats >= 0)
            gd_put_number(out, date->repeats, 1);
        gd_put(out, '/');
    }
    write_point(out, &date->start);
    gd_put(out, '/');
    if (date->has_duration)
        write_duration(out, &date->duration);
    else
        write_point(out, &date->end);
    return true;
}

/* An open range reads as "before" or "after", so a period with one end loses its form. */
static void write_with_one_point(gd_writer *out, const gd_date *date)
{
    uint8_t qualifier = date->start.qualifier;
    if (qualifier != GEDDATE_UNQUALIFIED && qualifier != GEDDATE_ABOUT && qualifier != GEDDATE_CIRCA)
        out->losses |= GEDDATE_LOST_QUALIFIER;
    if (date->form == GD_FROM || date->form == GD_TO)
        out->losses |= GEDDATE_LOST_FORM;

    if (qualifier != GEDDATE_UNQUALIFIED && qualifier != GEDDATE_CERTAINLY)
        gd_put(out, 'A');
    if (date->form == GD_BEFORE || date->form == GD_TO)
        gd_put(out, '/');
    write_point(out, &date->start);
    if (date->form == GD_AFTER || date->form == GD_FROM)
        gd_put(out, '/');
}

static bool write_date(gd_writer *out, const gd_date *original)
{
    gd_date date = *original;
    if (!gd_restate_for_iso(&date, out))
        return false;
    bool is_native = date.form == GD_RECURRING || date.has_duration || gd_ends_with_time(&date);
    if (!is_native && !gd_simplify(&date, out))
        return false;
    if (!is_in_range(&date.start) || (gd_has_end(&date) && !is_in_range(&date.end)))
        return gd_impossible(out, "GEDCOM X has only the years -9999 to 9999");

    if (gd_has_end(&date))
        return write_closed_range(out, &date);
    write_with_one_point(out, &date);
    return true;
}

const gd_notation gd_gedcomx = {.read_date = read_date, .write_date = write_date};
