/* Sort keys and comparison. */
#include "value/value.h"

/* What breaks a tie between values that state the same day or amount. */
enum { BEFORE, UP_TO, AT, AFTER, RANKS };

static int64_t date_key(const gd_date *date)
{
    int64_t earliest;
    int64_t latest;
    int64_t first;
    int64_t last;
    if (!gd_date_bounds(date, &earliest, &latest) || !gd_point_bounds(&date->start, &first, &last))
        return INT64_MAX;
    if (date->form == GD_AFTER)
        return last * RANKS + AFTER;
    if (earliest == GEDDATE_NO_EARLIEST)
        return first * RANKS + (date->form == GD_TO ? UP_TO : BEFORE);
    return earliest * RANKS + AT;
}

static int64_t age_key(const gd_age *age)
{
    /* In 48ths of a day, where a mean year and its twelfth are both whole. */
    static const int64_t unit_size[] = {
        [GD_YEARS] = 17532, [GD_MONTHS] = 1461, [GD_WEEKS] = 336, [GD_DAYS] = 48};
    gd_age counted = age->word == GD_NO_WORD ? *age : gd_age_of_word(age->word);
    if (counted.duration.units == 0)
        return INT64_MAX;
    int64_t amount = 0;
    for (gd_unit unit = GD_YEARS; unit <= GD_DAYS; unit++)
        amount += gd_has_unit(&counted.duration, unit) ? counted.duration.count[unit] * unit_size[unit] : 0;
    return amount * RANKS + (counted.bound == '<' ? BEFORE : counted.bound == '>' ? AFTER : AT);
}

/* In nanoseconds. A local time counts as UTC. */
static int64_t time_key(const gd_time *time)
{
    int64_t key = gd_time_seconds(time);
    for (size_t i = 0; i < 9; i++)
        key = key * 10 + (i < time->fraction.size ? time->fraction.bytes[i] - '0' : 0);
    return key;
}

int64_t gd_sort_key(const gd_value *value)
{
    if (value->type == GEDDATE_AGE)
        return age_key(&value->age);
    return value->type == GEDDATE_TIME ? time_key(&value->time) : date_key(&value->date);
}

static int compare_numbers(int64_t a, int64_t b)
{
    return (a > b) - (a < b);
}

int gd_compare(const gd_value *a, const gd_value *b)
{
    int order = compare_numbers(gd_sort_key(a), gd_sort_key(b));
    int64_t earliest;
    int64_t a_latest;
    int64_t b_latest;
    if (order != 0 || a->type != GEDDATE_DATE || b->type != GEDDATE_DATE ||
        !gd_date_bounds(&a->date, &earliest, &a_latest) || !gd_date_bounds(&b->date, &earliest, &b_latest))
        return order;
    order = compare_numbers(a_latest, b_latest);
    return order != 0 ? order : compare_numbers(time_key(&a->date.start.time), time_key(&b->date.start.time));
}
