/* Reads the Extended Date/Time Format, levels 0 to 2. */
#include "notation/edtf.h"
#include "notation/iso.h"

/* ---- One date ---- */

/* Takes a ?, ~ or %, if there is one, as applying to `parts`. */
static void read_qualifier(gd_scanner *in, uint8_t parts, gd_detail *detail)
{
    bool is_both = gd_take(in, '%');
    bool is_uncertain = is_both || gd_take(in, '?');
    if (is_uncertain)
        detail->uncertain |= parts;
    if (is_both || (!is_uncertain && gd_take(in, '~')))
        detail->approximate |= parts;
}

/* Exactly `count` characters, each a digit or X. */
static bool take_masked(gd_scanner *in, int count, int *number, uint8_t *mask)
{
    gd_scanner ahead = *in;
    *number = 0;
    for (int place = count - 1; place >= 0; place--) {
        int digit = 0;
        if (gd_take(&ahead, 'X'))
            *mask |= (uint8_t)(1U << place);
        else if (!gd_take_digits(&ahead, 1, &digit))
            return false;
        *number = *number * 10 + digit;
    }
    if (gd_is_digit(gd_peek(&ahead)))
        return false;
    *in = ahead;
    return true;
}

static bool read_short_year(gd_scanner *in, gd_point *point)
{
    const char *start = in->at;
    bool is_negative = gd_take(in, '-');
    int year = 0;
    if (!take_masked(in, 4, &year, &point->detail.year_x))
        return gd_refuse(in, "expected a year of four digits");
    if (is_negative && year == 0 && !point->detail.year_x)
        return gd_refuse_at(in, start, "the year 0 has no sign");
    point->year = is_negative ? -year : year;
    point->is_negative = is_negative && point->detail.year_x;
    return true;
}

/* After the Y. */
static bool read_long_year(gd_scanner *in, gd_point *point)
{
    bool is_negative = gd_take(in, '-');
    const char *start = in->at;
    if (!gd_is_digit(gd_peek(in)) || gd_peek(in) == '0')
        return gd_refuse(in, "expected a year with no leading zero");
    int64_t year = 0;
    if (!gd_take_number(in, GD_YEAR_LIMIT, &year))
        return gd_refuse(in, "the year is too large");

    if (gd_take(in, 'E')) {
        const char *field = in->at;
        int64_t exponent = 0;
        if (!gd_take_number(in, UINT8_MAX, &exponent) || exponent == 0)
            return gd_refuse_at(in, field, "expected a small positive exponent");
        point->detail.exponent = (uint8_t)exponent;
        for (; exponent > 0 && year <= GD_YEAR_LIMIT; exponent--)
            year *= 10;
        if (year > GD_YEAR_LIMIT)
            return gd_refuse_at(in, start, "the year is too large");
    } else if (year <= GD_LAST_ISO_YEAR) {
        return gd_refuse_at(in, start, "Y is only for years of more than four digits");
    }
    point->year = is_negative ? -year : year;
    return true;
}

/* After the S. */
static bool read_significant_digits(gd_scanner *in, gd_point *point)
{
    const char *start = in->at;
    int digits = 4;
    for (int64_t rest = point->year / 10000; rest != 0; rest /= 10)
        digits++;
    int64_t count = 0;
    if (!gd_take_number(in, digits, &count) || count == 0)
        return gd_refuse_at(in, start, "expected how many of the year's digits are significant");
    point->detail.significant = (uint8_t)count;
    return true;
}

static bool read_year(gd_scanner *in, gd_point *point)
{
    if (!(gd_take(in, 'Y') ? read_long_year(in, point) : read_short_year(in, point)))
        return false;
    return point->detail.year_x || !gd_take(in, 'S') || read_significant_digits(in, point);
}

static bool has_a_day(const gd_point *point)
{
    int64_t first = 0;
    int64_t last = 0;
    return gd_point_bounds(point, &first, &last);
}

static bool read_month(gd_scanner *in, gd_point *point)
{
    const char *start = in->at;
    int month = 0;
    if (!take_masked(in, 2, &month, &point->detail.month_x))
        return gd_refuse(in, "expected a month of two digits");
    if (!point->detail.month_x && month >= GD_FIRST_SEASON && month <= GD_LAST_GROUPING)
        point->detail.grouping = (uint8_t)month;
    else if (month <= 12 && (month > 0 || point->detail.month_x))
        point->month = (uint8_t)month;
    else
        return gd_refuse_at(in, start, "expected a month, 01 to 12, or a part of the year, 21 to 41");
    return true;
}

static bool read_day(gd_scanner *in, gd_point *point)
{
    const char *start = in->at;
    int day = 0;
    if (point->detail.grouping)
        return gd_refuse(in, "a season or other part of the year has no day");
    if (!take_masked(in, 2, &day, &point->detail.day_x))
        return gd_refuse(in, "expected a day of two digits");
    point->day = day;
    if ((day == 0 && !point->detail.day_x) || !has_a_day(point))
        return gd_refuse_at(in, start, "the month has no such day");
    return true;
}

/* Other notations share a whole date's ~ or ?, so the model keeps those apart from the detail. */
static void lift_qualifier(gd_point *point)
{
    gd_detail *detail = &point->detail;
    uint8_t whole = gd_edtf_parts(point);
    if (detail->approximate == whole && !detail->uncertain)
        point->qualifier = GEDDATE_ABOUT;
    else if (detail->uncertain == whole && !detail->approximate)
        point->qualifier = GEDDATE_MAYBE;
    else
        return;
    detail->approximate = detail->uncertain = 0;
}

/* A qualifier to the left of a part applies to it alone; one to the right, to the parts before it too. */
static bool read_point(gd_scanner *in, gd_point *point)
{
    static bool (*const read_part[])(gd_scanner *, gd_point *) = {read_year, read_month, read_day};
    gd_clear_point(point);
    for (size_t i = 0; i < GD_COUNT(read_part) && (i == 0 || gd_take(in, '-')); i++) {
        unsigned part = 1U << i;
        read_qualifier(in, (uint8_t)part, &point->detail);
        bool is_long_year = gd_peek(in) == 'Y';
        if (!read_part[i](in, point))
            return false;
        read_qualifier(in, (uint8_t)(2 * part - 1), &point->detail);
        if ((is_long_year || point->detail.significant) && gd_peek(in) == '-')
            return gd_refuse(in, "a year with Y or S has no month");
    }
    lift_qualifier(point);
    return true;
}

static bool is_plain(const gd_point *point)
{
    return point->qualifier == GEDDATE_UNQUALIFIED && !gd_has_detail(point);
}

/* After the T. */
static bool read_time(gd_scanner *in, gd_point *point)
{
    if (!point->day || !is_plain(point))
        return gd_refuse_at(in, in->at - 1, "a time needs a whole date with no X and no qualifier");
    return gd_read_iso_time(in, GD_TO_SECOND, &point->time);
}

/* ---- Sets ---- */

/* One date, or all from `first` to `last`. */
typedef struct member {
    gd_point first;
    gd_point last;
    bool is_run;
} member;

static bool take_open_end(gd_scanner *in, char closer, gd_date *set)
{
    gd_scanner ahead = *in;
    set->open_end = gd_take_string(&ahead, "..") && gd_peek(&ahead) == closer;
    if (set->open_end)
        *in = ahead;
    return set->open_end;
}

static bool read_member(gd_scanner *in, char closer, gd_date *set, member *next)
{
    next->is_run = false;
    if (!read_point(in, &next->first))
        return false;
    next->last = next->first;
    if (take_open_end(in, closer, set) || !gd_take_string(in, ".."))
        return true;

    const char *start = in->at;
    next->is_run = true;
    if (!read_point(in, &next->last))
        return false;
    if (gd_edtf_parts(&next->first) != gd_edtf_parts(&next->last) ||
        !next->first.detail.grouping != !next->last.detail.grouping)
        return gd_refuse_at(in, start, "the dates on either side of .. differ in precision");
    if (gd_is_reversed(&next->first, &next->last))
        return gd_refuse_at(in, start, "the range ends before it starts");
    take_open_end(in, closer, set);
    return true;
}

/* Keeps `start` the member that begins first and `end` the one that ends last. */
static void widen(gd_date *set, const gd_point *point, int64_t *earliest, int64_t *latest)
{
    int64_t first = 0;
    int64_t last = 0;
    if (!gd_point_bounds(point, &first, &last))
        return;
    if (first < *earliest) {
        *earliest = first;
        set->start = *point;
    }
    if (last > *latest) {
        *latest = last;
        set->end = *point;
    }
}

/* Other notations share the commonest choices: before, after, between, and either of two. */
static void name_choice(gd_date *set, const member *head, const member *tail, size_t count)
{
    int open_ends = set->open_start + set->open_end;
    if (count == 2 && open_ends == 0 && !head->is_run && !tail->is_run)
        set->form = GD_EITHER;
    else if (count != 1 || open_ends + head->is_run != 1 || !is_plain(&head->first) || !is_plain(&head->last))
        return;
    else if (head->is_run)
        set->form = GD_BETWEEN;
    else
        set->form = set->open_start ? GD_BEFORE : GD_AFTER;
    set->open_start = set->open_end = false;
    set->start = head->first;
    set->end = tail->last;
}

/* After the opening bracket. */
static bool read_set(gd_scanner *in, gd_form form, gd_date *set)
{
    const char closer = form == GD_ONE_OF ? ']' : '}';
    const char *start = in->at;
    set->form = (uint8_t)form;
    set->open_start = gd_take_string(in, "..");
    gd_clear_point(&set->end);

    member head;
    member tail;
    size_t count = 0;
    int64_t earliest = INT64_MAX;
    int64_t latest = INT64_MIN;
    do {
        if (!read_member(in, closer, set, &tail))
            return false;
        if (count++ == 0)
            head = tail;
        widen(set, &tail.first, &earliest, &latest);
        widen(set, &tail.last, &earliest, &latest);
    } while (gd_take(in, ','));

    set->members = gd_text_between(start, in->at);
    if (!gd_take(in, closer))
        return gd_refuse(in, form == GD_ONE_OF ? "expected a comma or ]" : "expected a comma or }");
    if (form == GD_ONE_OF)
        name_choice(set, &head, &tail, count);
    return true;
}

/* ---- Intervals ---- */

/* After the slash of an interval that has a start. */
static bool read_end(gd_scanner *in, gd_date *date)
{
    const char *start = in->at;
    if (gd_take_string(in, ".."))
        date->style = GD_STYLE_OPEN;
    if (date->style == GD_STYLE_OPEN || gd_at_end(in)) {
        date->form = GD_FROM;
        return true;
    }
    date->form = GD_FROM_TO;
    if (!read_point(in, &date->end))
        return false;
    return !gd_is_reversed(&date->start, &date->end) ||
           gd_refuse_at(in, start, "the interval ends before it starts");
}

bool gd_read_edtf(gd_scanner *in, gd_date *date)
{
    gd_begin_date(date, GD_ON);
    if (gd_take(in, '['))
        return read_set(in, GD_ONE_OF, date);
    if (gd_take(in, '{'))
        return read_set(in, GD_ALL_OF, date);

    if (gd_take_string(in, "../"))
        date->style = GD_STYLE_OPEN;
    if (date->style == GD_STYLE_OPEN || gd_take(in, '/'))
        date->form = GD_TO;
    if (!read_point(in, &date->start))
        return false;
    if (date->form == GD_ON && gd_take(in, 'T')) {
        if (!read_time(in, &date->start))
            return false;
    } else if (date->form == GD_ON && gd_take(in, '/') && !read_end(in, date)) {
        return false;
    }
    bool mixes = gd_peek(in) == (date->form == GD_ON ? '/' : 'T');
    return !mixes || gd_refuse(in, "an interval has no time of day");
}
