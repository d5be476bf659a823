/* RootsMagic's date field: 24 characters such as DR+19000101.A+19000105.., or T and text, or a full stop. */
#include "calendar/calendar.h"
#include "notation/edtf.h"
#include "notation/iso.h"
#include "notation/notation.h"

enum { LAST_YEAR = 9999, LAST_OLD_QUAKER_YEAR = 1751 };

static const struct modifier {
    char code;
    gd_form form;
    gd_style style;
} modifiers[] = {
    {'.', GD_ON, GD_PLAIN_STYLE},      {'A', GD_AFTER, GD_PLAIN_STYLE},  {'B', GD_BEFORE, GD_PLAIN_STYLE},
    {'F', GD_FROM, GD_PLAIN_STYLE},    {'T', GD_TO, GD_PLAIN_STYLE},     {'R', GD_BETWEEN, GD_PLAIN_STYLE},
    {'S', GD_FROM_TO, GD_PLAIN_STYLE}, {'O', GD_EITHER, GD_PLAIN_STYLE}, {'Y', GD_BEFORE, GD_STYLE_BY},
    {'I', GD_FROM, GD_STYLE_SINCE},    {'U', GD_TO, GD_STYLE_UNTIL},     {'-', GD_FROM_TO, GD_STYLE_DASH}};

static const char qualifier_codes[] = {
    [GEDDATE_UNQUALIFIED] = '.', [GEDDATE_ABOUT] = 'A',      [GEDDATE_CALCULATED] = 'L',
    [GEDDATE_ESTIMATED] = 'E',   [GEDDATE_CIRCA] = 'C',      [GEDDATE_SAY] = 'S',
    [GEDDATE_CERTAINLY] = '6',   [GEDDATE_PROBABLY] = '5',   [GEDDATE_POSSIBLY] = '4',
    [GEDDATE_LIKELY] = '3',      [GEDDATE_APPARENTLY] = '2', [GEDDATE_PERHAPS] = '1',
    [GEDDATE_MAYBE] = '?'};

static const char no_second_date[] = "+00000000..";

/* ---- What the field leaves unsaid ---- */

/* The field names no calendar. An Old Style double date proves the Julian one, as does an early Quaker date
 * or a leap day that only it had. */
static geddate_calendar implied_calendar(const gd_point *point)
{
    const bool has_leap_day = !point->is_dual && point->year > 0 &&
                              gd_is_julian_only_leap_day(point->year, point->month, point->day);
    bool is_julian =
        gd_is_old_style(point) || ((point->is_quaker || has_leap_day) && gd_is_before_british_change(point));
    return is_julian ? GEDDATE_JULIAN : GEDDATE_GREGORIAN;
}

/* The year as it is stored: the first of a double date, or the one in which a Quaker year began. */
static int64_t stored_year(const gd_point *point)
{
    if (point->is_dual)
        return point->dual_year;
    if (!point->is_quaker || point->month < 1 || point->month > 2)
        return point->year;
    bool began_in_march = point->year <= LAST_OLD_QUAKER_YEAR || point->dual_year == LAST_OLD_QUAKER_YEAR;
    return point->year - began_in_march;
}

static bool counts_from_march(const gd_point *point, int64_t year)
{
    return point->is_quaker && point->month && !point->lacks_year && year <= LAST_OLD_QUAKER_YEAR;
}

/* ---- Reading ---- */

static bool read_qualifier(gd_scanner *in, gd_point *point)
{
    for (size_t i = 0; i < sizeof qualifier_codes; i++) {
        if (gd_take(in, qualifier_codes[i])) {
            point->qualifier = (uint8_t)i;
            return true;
        }
    }
    return gd_refuse(in, "expected a qualifier: one of . ? 1 to 6 A C E L S");
}

static bool read_digits(gd_scanner *in, gd_point *point)
{
    const char *era = in->at;
    if (!gd_take(in, '+') && !gd_take(in, '-'))
        return gd_refuse(in, "expected the era, + or -");
    int year = 0;
    int month = 0;
    int day = 0;
    if (!gd_take_digits(in, 4, &year))
        return gd_refuse(in, "expected a year of four digits");
    const char *field = in->at;
    if (!gd_take_digits(in, 2, &month) || month > 12)
        return gd_refuse_at(in, field, "expected a month, 00 to 12");
    if (!gd_take_digits(in, 2, &day))
        return gd_refuse(in, "expected a day of two digits");
    if (year == 0 && month == 0 && day == 0)
        return gd_refuse_at(in, era, "the date has no year, month or day");
    if (year == 0 && *era == '-')
        return gd_refuse_at(in, era, "a date BC needs a year");

    point->lacks_year = year == 0;
    point->year = *era == '-' ? 1 - year : year;
    point->month = (uint8_t)month;
    point->day = day;
    return true;
}

static uint8_t month_from_march(int number)
{
    return (uint8_t)((number + 1) % 12 + 1);
}

/* With no year, a Quaker's month could be counted either way. */
static bool could_exist(gd_point point)
{
    if (point.is_quaker && point.lacks_year && !gd_point_exists(&point))
        point.month = month_from_march(point.month);
    return gd_point_exists(&point);
}

static bool read_point(gd_scanner *in, bool is_quaker, gd_point *point)
{
    gd_clear_point(point);
    if (!read_digits(in, point))
        return false;
    const char *day = in->at - 2;
    if (point->year < 1 && gd_peek(in) == '/')
        return gd_refuse(in, "a double date needs a year AD");
    point->is_dual = gd_take(in, '/');
    if (!point->is_dual && !gd_take(in, '.'))
        return gd_refuse(in, "expected / for a double date, or a full stop");

    point->is_quaker = is_quaker;
    bool is_in_next_year = point->is_dual;
    if (counts_from_march(point, point->year)) {
        is_in_next_year |= point->month > 10;
        point->month = month_from_march(point->month);
    }
    if (is_in_next_year)
        point->dual_year = point->year++;
    point->calendar = (uint8_t)implied_calendar(point);
    if (!could_exist(*point))
        return gd_refuse_at(in, day, "the month has no such day");
    return read_qualifier(in, point);
}

static bool read_modifier(gd_scanner *in, gd_date *date)
{
    for (size_t i = 0; i < GD_COUNT(modifiers); i++) {
        if (gd_take(in, modifiers[i].code)) {
            date->form = (uint8_t)modifiers[i].form;
            date->style = (uint8_t)modifiers[i].style;
            return true;
        }
    }
    return gd_refuse(in, "expected a modifier: one of . - A B F I O R S T U Y");
}

static bool is_reversed(const gd_date *date)
{
    return gd_has_end(date) && date->form != GD_EITHER && gd_is_reversed(&date->start, &date->end);
}

static bool read_date(gd_scanner *in, gd_date *date)
{
    gd_begin_date(date, GD_NO_DATE);
    if (gd_at_end(in) || gd_take(in, '.'))
        return true;
    if (gd_take(in, 'T')) {
        date->has_phrase = true;
        date->phrase = gd_text_between(in->at, in->end);
        in->at = in->end;
        return true;
    }

    bool is_quaker = gd_take(in, 'Q');
    if (!is_quaker && !gd_take(in, 'D'))
        return gd_refuse(in, "expected the type: D, Q, T or a full stop");
    if (!read_modifier(in, date) || !read_point(in, is_quaker, &date->start))
        return false;
    if (!gd_has_end(date))
        return gd_take_string(in, no_second_date) || gd_refuse(in, "a single date ends with +00000000..");
    const char *second = in->at;
    if (!read_point(in, is_quaker, &date->end))
        return false;
    gd_share_julian(&date->start, &date->end);
    return !is_reversed(date) || gd_refuse_at(in, second, "the range ends before it starts");
}

/* ---- Writing ---- */

/* EDTF's XXXX-12-25, XXXX-12-XX and 1900-XX-01 are partial dates. Any other detail stays. */
static void restate_as_partial(gd_point *point)
{
    gd_point partial = *point;
    if (partial.detail.year_x == GD_ANY_YEAR && !partial.is_negative) {
        partial.detail.year_x = 0;
        partial.lacks_year = true;
    }
    if (partial.detail.day_x == GD_ANY_PAIR)
        partial.detail.day_x = 0;
    if (partial.detail.month_x == GD_ANY_PAIR && partial.day)
        partial.detail.month_x = 0;
    if (!gd_has_detail(&partial) && (partial.month || partial.day))
        *point = partial;
}

static bool fits(const gd_point *point)
{
    if (point->is_dual && (point->year != point->dual_year + 1 || point->dual_year < 1))
        return false;
    bool would_be_doubt = point->is_dual && point->calendar == GEDDATE_GREGORIAN && !gd_is_in_doubt(point);
    return !gd_has_detail(point) && !would_be_doubt;
}

static gd_point as_read_alone(gd_point point)
{
    point.calendar = (uint8_t)implied_calendar(&point);
    point.calendar_is_stated = false;
    return point;
}

static bool calendars_fit(const gd_point *start, const gd_point *end)
{
    gd_point first = as_read_alone(*start);
    gd_point second = as_read_alone(*end);
    gd_share_julian(&first, &second);
    return first.calendar == start->calendar && second.calendar == end->calendar;
}

/* Whether reading the field back gives the date's days. */
static bool date_fits(const gd_date *date)
{
    const gd_point *last = gd_has_end(date) ? &date->end : &date->start;
    if (date->form > GD_EITHER || date->has_duration || gd_ends_with_time(date) || !fits(&date->start))
        return false;
    return fits(last) && last->is_quaker == date->start.is_quaker && calendars_fit(&date->start, last);
}

/* Gives up no more than it has to. */
static bool restate(gd_date *date, gd_writer *out)
{
    gd_date partial = *date;
    restate_as_partial(&partial.start);
    if (gd_has_end(&partial))
        restate_as_partial(&partial.end);
    if (date_fits(&partial)) {
        *date = partial;
        return true;
    }
    return gd_simplify(date, out) && (date_fits(date) || gd_restate_for_iso(date, out));
}

static bool write_point(gd_writer *out, const gd_point *point)
{
    int64_t year = point->lacks_year ? 0 : stored_year(point);
    bool is_bc = year < 1 && !point->lacks_year;
    if (year > LAST_YEAR || 1 - year > LAST_YEAR)
        return gd_impossible(out, "RootsMagic has only the years 9999 BC to AD 9999");
    if (point->time.clock != GD_NO_TIME)
        out->losses |= GEDDATE_LOST_TIME;

    gd_put(out, is_bc ? '-' : '+');
    gd_put_number(out, is_bc ? 1 - year : year, 4);
    gd_put_number(out, counts_from_march(point, year) ? (point->month + 9) % 12 + 1 : point->month, 2);
    gd_put_number(out, point->day, 2);
    gd_put(out, point->is_dual ? '/' : '.');
    gd_put(out, qualifier_codes[point->qualifier]);
    return true;
}

static char modifier_code(const gd_date *date)
{
    char code = '.';
    for (size_t i = 0; i < GD_COUNT(modifiers); i++) {
        const struct modifier *row = &modifiers[i];
        if (row->form == date->form && (row->style == GD_PLAIN_STYLE || row->style == date->style))
            code = row->code;
    }
    return code;
}

static bool write_date(gd_writer *out, const gd_date *original)
{
    if (original->form == GD_NO_DATE) {
        gd_put(out, original->has_phrase ? 'T' : '.');
        if (original->has_phrase)
            gd_put_text(out, original->phrase);
        return true;
    }
    gd_date date = *original;
    if (!restate(&date, out))
        return false;
    if (is_reversed(&date))
        return gd_impossible(out, "the range ends before it starts");
    if (date.has_phrase)
        out->losses |= GEDDATE_LOST_PHRASE;

    gd_put(out, date.start.is_quaker ? 'Q' : 'D');
    gd_put(out, modifier_code(&date));
    if (!write_point(out, &date.start))
        return false;
    if (gd_has_end(&date))
        return write_point(out, &date.end);
    gd_put_string(out, no_second_date);
    return true;
}

const gd_notation gd_rootsmagic = {.read_date = read_date, .write_date = write_date};
