/* The one model behind every notation. Its structures own nothing and may be copied: their text is borrowed
 * from what was read. All zeros is the plainest state of each. */
#ifndef GD_MODEL_H
#define GD_MODEL_H

#include "text/text.h"

/* No year is further from 0, so that day numbers and sort keys cannot overflow. Readers refuse the rest. */
#define GD_YEAR_LIMIT INT64_C(99999999999999)

/* The largest count in an age or a duration. */
#define GD_COUNT_LIMIT 999999999

/* The year in which Britain changed its calendar, and the first that it began on 1 January. */
enum { GD_LAST_OLD_STYLE_YEAR = 1752 };

/* ---- Times and amounts ---- */

typedef enum gd_clock { GD_NO_TIME, GD_TO_HOUR, GD_TO_MINUTE, GD_TO_SECOND } gd_clock;

typedef enum gd_zone {
    GD_LOCAL,
    GD_UTC,
    GD_OFFSET,      /* -07:00 */
    GD_OFFSET_HOURS /* -07 */
} gd_zone;

typedef struct gd_time {
    gd_text fraction; /* The digits after the seconds. */
    int16_t offset;   /* Minutes ahead of UTC. */
    uint8_t clock;    /* gd_clock */
    uint8_t zone;     /* gd_zone */
    uint8_t hour;     /* 24 only for the end of the day. */
    uint8_t minute;
    uint8_t second;  /* 60 for a leap second. */
    bool short_hour; /* Written 2:50 rather than 02:50. */
} gd_time;

typedef enum gd_unit { GD_YEARS, GD_MONTHS, GD_WEEKS, GD_DAYS, GD_HOURS, GD_MINUTES, GD_SECONDS } gd_unit;

/* Never normalised: 24m is not 2y, nor is 2y 0m. */
typedef struct gd_duration {
    int32_t count[GD_SECONDS + 1];
    uint8_t units; /* Bit 1 << unit for each that is stated. */
} gd_duration;

typedef enum gd_age_word { GD_NO_WORD, GD_CHILD, GD_INFANT, GD_STILLBORN } gd_age_word;

/* A word, or a duration in years to days, or neither for an empty age. */
typedef struct gd_age {
    gd_duration duration;
    char bound;   /* '<', '>' or 0. */
    uint8_t word; /* gd_age_word */
} gd_age;

/* ---- Points: one day, month or year ---- */

/* Beside the four of geddate_calendar: one that is passed through by name. */
enum { GD_OTHER_CALENDAR = GEDDATE_HEBREW + 1 };

typedef enum gd_qualifier {
    GD_UNQUALIFIED,
    GD_ABOUT,
    GD_CALCULATED,
    GD_ESTIMATED,
    GD_CIRCA,
    GD_SAY,
    GD_CERTAINLY,
    GD_PROBABLY,
    GD_POSSIBLY,
    GD_LIKELY,
    GD_APPARENTLY,
    GD_PERHAPS,
    GD_MAYBE
} gd_qualifier;

enum { GD_YEAR_PART = 1, GD_MONTH_PART = 2, GD_DAY_PART = 4 };

/* What only EDTF can say of a point. A whole date with ~ or ? alone is GD_ABOUT or GD_MAYBE instead. */
typedef struct gd_detail {
    uint8_t approximate; /* GD_*_PART bits. */
    uint8_t uncertain;
    uint8_t year_x; /* Bit n: the digit for 10^n is X, and counts as 0 in the point. */
    uint8_t month_x;
    uint8_t day_x;
    uint8_t grouping;    /* A season or other part of the year, 21 to 41, in place of the month. */
    uint8_t exponent;    /* The 7 of Y-17E7; the point has the whole year. */
    uint8_t significant; /* The 2 of 1950S2. */
} gd_detail;

/* What an unknown calendar calls things, without the underscore that 7.0 puts first. */
typedef struct gd_names {
    gd_text calendar; /* Empty for an ELF date that is no Gregorian one and names no other. */
    gd_text month;
    gd_text epoch;
} gd_names;

typedef struct gd_point {
    int64_t year;      /* From 1 January, and astronomical (0 is 1 BCE); as written in an unknown calendar. */
    int64_t dual_year; /* If is_dual, the year as counted at the time: 1648 where `year` is 1649. */
    int32_t day;       /* 0 if not stated. RootsMagic can state a day and no month. */
    uint8_t month;     /* 0 if not stated. In GEDCOM's order; Adar in a common year is always GD_ADAR. */
    uint8_t calendar;  /* geddate_calendar or GD_OTHER_CALENDAR */
    uint8_t qualifier; /* gd_qualifier */
    bool calendar_is_stated : 1;
    bool shows_calendar : 1; /* GEDCOM's writers name it even if it is Gregorian. */
    bool is_dual : 1;
    bool is_quaker : 1;   /* Written with a numbered month; the other members hold the real date. */
    bool lacks_year : 1;  /* RootsMagic's "1 Jan". */
    bool is_negative : 1; /* EDTF's -XXXX and -00XX, whose sign `year` cannot hold. */
    gd_detail detail;
    gd_time time;
    gd_names names; /* For GD_OTHER_CALENDAR only. */
} gd_point;

/* ---- Dates ---- */

/* A form with one point keeps it in `start`, even GD_BEFORE and GD_TO. Ends are included. */
typedef enum gd_form {
    GD_NO_DATE, /* Empty, or only a phrase. */
    GD_ON,
    GD_BEFORE,
    GD_AFTER,
    GD_FROM,
    GD_TO,
    /* The forms from here on also use `end`. */
    GD_BETWEEN,
    GD_FROM_TO,
    GD_EITHER,   /* One of the two points, which may be in any order. */
    GD_ONE_OF,   /* A set: see `members`. */
    GD_ALL_OF,   /* Likewise. */
    GD_RECURRING /* `start` to `end` is the first interval. */
} gd_form;

/* How one notation spelt what others have a single way to say. Other writers ignore it. */
typedef enum gd_style {
    GD_PLAIN_STYLE,
    GD_STYLE_BY,    /* GD_BEFORE */
    GD_STYLE_SINCE, /* GD_FROM */
    GD_STYLE_UNTIL, /* GD_TO */
    GD_STYLE_DASH,  /* GD_FROM_TO */
    GD_STYLE_OPEN,  /* GD_FROM or GD_TO whose other end is EDTF's ".." rather than unknown. */
    GD_STYLE_EXACT  /* GD_ON that was read as a GEDDATE_EXACT_DATE, whose year has four digits in ELF. */
} gd_style;

/* A member that the form does not use may hold anything: gd_begin_date() leaves it alone. */
typedef struct gd_date {
    uint8_t form;  /* gd_form */
    uint8_t style; /* gd_style */
    bool has_phrase;
    bool has_duration; /* `end` was worked out from `duration`. */
    bool open_start;   /* A set that starts with "..". */
    bool open_end;
    gd_point start;
    gd_point end;
    gd_text phrase; /* Without parentheses. With a date it is 5.5.1's INT. */
    /* A set's members in EDTF, checked, without the brackets; `start` and `end` are its earliest and latest.
     */
    gd_text members;
    gd_duration duration;
    int64_t repeats; /* Of GD_RECURRING; negative for no limit. */
} gd_date;

/* `type` is GEDDATE_DATE, GEDDATE_AGE or GEDDATE_TIME. */
typedef struct gd_value {
    geddate_type type;
    union {
        gd_date date;
        gd_age age;
        gd_time time;
    };
} gd_value;

static inline geddate_type gd_stored_type(geddate_type type)
{
    return type == GEDDATE_AGE || type == GEDDATE_TIME ? type : GEDDATE_DATE;
}

static inline void gd_clear_point(gd_point *point)
{
    static const gd_point blank;
    *point = blank;
}

/* Starts a date with a blank `start`. A form with two points needs gd_clear_point() on `end` too. */
static inline void gd_begin_date(gd_date *date, gd_form form)
{
    date->form = (uint8_t)form;
    date->style = GD_PLAIN_STYLE;
    date->has_phrase = date->has_duration = date->open_start = date->open_end = false;
    gd_clear_point(&date->start);
}

static inline bool gd_has_end(const gd_date *date)
{
    return date->form >= GD_BETWEEN;
}

static inline bool gd_has_dual_year(const gd_date *date)
{
    return date->start.is_dual || (gd_has_end(date) && date->end.is_dual);
}

static inline bool gd_ends_with_time(const gd_date *date)
{
    return gd_has_end(date) && date->end.time.clock != GD_NO_TIME;
}

static inline bool gd_has_detail(const gd_point *point)
{
    static const gd_detail none;
    return memcmp(&point->detail, &none, sizeof none) != 0;
}

static inline bool gd_has_unit(const gd_duration *duration, gd_unit unit)
{
    return (duration->units >> unit) & 1;
}

static inline void gd_set_unit(gd_duration *duration, gd_unit unit, int32_t count)
{
    duration->count[unit] = count;
    duration->units |= (uint8_t)(1U << unit);
}

/* ---- Days (bounds.c) ---- */

/* Whether the year, month and day exist in the point's calendar. Takes no account of X digits. A point with
 * no year may be 29 February, one in doubt needs its day in only one of its years, and any point of an
 * unknown calendar exists. */
bool gd_point_exists(const gd_point *point);

/* Whether a dual year is the English kind: consecutive years, January to April, up to 1752. */
bool gd_is_old_style(const gd_point *point);

/* Whether it is any other, on a Gregorian point that states no calendar. Its bounds then cover both years. */
bool gd_is_in_doubt(const gd_point *point);

/* Whether all of a point lies up to Britain's last Julian day, 2 September 1752. */
bool gd_is_before_british_change(const gd_point *point);

/* Whether a point that states no calendar would be Julian beside one whose form proves that calendar. */
bool gd_can_borrow_julian(const gd_point *point);

/* Where one of a date's two points is Julian without stating it, makes the other Julian too if it can be. */
void gd_share_julian(gd_point *start, gd_point *end);

/* The first and last day that a point allows, X digits, significant digits and groupings included. False if
 * it has no year, no known calendar or no day that exists. */
bool gd_point_bounds(const gd_point *point, int64_t *first, int64_t *last);

/* As geddate_bounds(). */
bool gd_date_bounds(const gd_date *date, int64_t *earliest, int64_t *latest);

/* Since midnight, less any offset. */
int64_t gd_time_seconds(const gd_time *time);

/* Whether all of `start` lies after all of `end`, across calendars. Times are not compared. */
bool gd_is_reversed(const gd_point *start, const gd_point *end);

/* Whether the date is a GEDDATE_EXACT_DATE, or a GEDDATE_PERIOD (which may be empty). */
bool gd_is_exact(const gd_date *date);
bool gd_is_period(const gd_date *date);

/* ---- Order (order.c): as geddate_sort_key() and geddate_compare() ---- */

int64_t gd_sort_key(const gd_value *value);
int gd_compare(const gd_value *a, const gd_value *b);

/* ---- Restating a date for a poorer notation (restate.c) ----
 * Each changes a copy that the writer made, adds to out->losses, and may fail through gd_impossible(). */

/* What 5.5.1 defines a word to mean. */
gd_age gd_age_of_word(gd_age_word word);

/* Sets the year, month, day and calendar of `point`, and clears its dual year. False outside the calendar. */
bool gd_set_day(gd_point *point, geddate_calendar calendar, int64_t day_number);

/* Leaves only the forms up to GD_FROM_TO and points with a year, no gd_detail, no day without a month and no
 * doubt between two years, covering every day that the date allowed. Qualifiers, times, Quaker marks, real
 * dual years, calendars and the phrase stay; detail that is approximate or uncertain becomes GD_ABOUT or
 * GD_MAYBE. */
bool gd_simplify(gd_date *date, gd_writer *out);

/* Moves every point to `calendar`, simplifying first if any has to move. A lone month or year becomes
 * GD_BETWEEN two days, each with the point's qualifier. */
bool gd_move_to_calendar(gd_date *date, geddate_calendar calendar, gd_writer *out);

#endif
