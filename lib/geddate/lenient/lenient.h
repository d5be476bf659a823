/* The lenient reader, `auto`: dates, ages and times as people type them. It allocates nothing. */
#ifndef GD_LENIENT_H
#define GD_LENIENT_H

#include "value/model.h"

/* REPAIR(id, name, grade): the grade is the least that a reading which needs the repair gets. In order of
 * weight, so that the last one applied is the one to name. */
#define GD_REPAIRS(REPAIR)                                                                               \
    REPAIR(SPELLING, "spelling", RESPELLED) /* Case, spacing, zeros, punctuation, order of parts. */     \
    REPAIR(WORDS, "words", RESPELLED)       /* Months, keywords and units in any language. */            \
    REPAIR(NUMERIC, "numeric", RESPELLED)   /* Numbers that have one reading, or a given order. */       \
    REPAIR(ESCAPE, "escape", RESPELLED)     /* A misspelt or misplaced calendar escape. */               \
    REPAIR(NOTATION, "notation", RESPELLED) /* GEDCOM X, EDTF or RootsMagic. */                          \
    REPAIR(CALENDAR, "calendar", RESPELLED) /* Proved by a month's name or by O.S. */                    \
    REPAIR(JULIAN_BEFORE, "julian-before", RESPELLED) /* Given by the option. */                         \
    REPAIR(TIME_IN_DATE, "time-in-date", RESPELLED)                                                      \
    REPAIR(UNUSUAL_FORM, "unusual-form", INTERPRETED) /* Febuary, 19340211, 12.25.1900. */               \
    REPAIR(QUALIFIER, "qualifier", INTERPRETED) /* 1322?, Say 1900, EST BEF 1688, an age of about 61. */ \
    REPAIR(RANGE, "range", INTERPRETED)         /* Dashes, decades, quarters, ends that share parts. */  \
    REPAIR(ALTERNATIVES, "alternatives", INTERPRETED)   /* 1766 or 1769; a slash that is doubt. */       \
    REPAIR(PARTIAL, "partial", INTERPRETED)             /* Spring 1901, 1 ??? 1900, an age of 2.5. */    \
    REPAIR(TWO_CALENDARS, "two-calendars", INTERPRETED) /* 3 (15) March 1850. */                         \
    REPAIR(LEAP_DAY, "leap-day", INTERPRETED)           /* 29 FEB 1700 is Julian. */                     \
    REPAIR(QUAKER, "quaker", INTERPRETED)                                                                \
    REPAIR(DUAL_YEAR, "dual-year", INTERPRETED)                                                          \
    REPAIR(SWAP_RANGE, "swap-range", INTERPRETED)                                                        \
    REPAIR(SHORT_YEAR, "short-year", REVIEW) /* A year under 100 with no era, kept. */                   \
    REPAIR(DOUBTFUL, "doubtful", REVIEW)     /* A wrong weekday; O.S. before Lady Day. */                \
    REPAIR(AMBIGUOUS, "ambiguous", REVIEW)   /* 3/8/1902 cut down to what both orders share. */          \
    REPAIR(IMPOSSIBLE_DAY, "impossible-day", REVIEW)                                                     \
    REPAIR(TRAILING_WORDS, "trailing-words", REVIEW)

typedef enum gd_repair {
#define GD_REPAIR_ID(id, name, grade) GD_REPAIR_##id,
    GD_REPAIRS(GD_REPAIR_ID)
#undef GD_REPAIR_ID
        GD_REPAIR_COUNT
} gd_repair;

#define GD_REPAIR_BIT(repair) (UINT32_C(1) << (repair))

typedef enum gd_order { GD_ORDER_UNKNOWN, GD_ORDER_DMY, GD_ORDER_MDY } gd_order;
typedef enum gd_dual_policy { GD_DUAL_JULIAN, GD_DUAL_LATER, GD_DUAL_EARLIER, GD_DUAL_RANGE } gd_dual_policy;

/* One of the user's words, which outrank the vocabulary. Both strings end in NUL. */
typedef struct gd_word {
    const char *text;    /* In any case; may be several words. */
    const char *meaning; /* One that gd_is_meaning() accepts. */
} gd_word;

/* All zeros is the defaults. */
typedef struct gd_options {
    gd_order numeric_order;
    gd_dual_policy dual_year;
    bool dash_is_period; /* On an attribute or a coverage, 1850-1860 is FROM and TO. */
    uint32_t languages;  /* gd_language_bit() of each; 0 for all. GEDCOM's own words always count. */
    const gd_word *words;
    size_t word_count;
    /* If not 0, a day number: a point that states no calendar is Julian if, read so, it ends before this. */
    int64_t julian_before;
    /* GD_REPAIR_BIT()s. Without SWAP_RANGE the ends stay reversed, without IMPOSSIBLE_DAY the day stays, and
     * without JULIAN_BEFORE or SHORT_YEAR the date is read as if there were no such rule. Text that needs any
     * other disabled repair has no reading. */
    uint32_t disabled;
} gd_options;

/* How a text was read. */
typedef struct gd_reading {
    /* From GEDDATE_INTERPRETED up the value does not say all that the text did, so the caller keeps the text;
     * except that SHORT_YEAR alone needs no phrase and leaves the grade at GEDDATE_REVIEW. */
    geddate_grade grade;
    uint32_t repairs; /* GD_REPAIR_BIT() of each that applied. */
    gd_order
        evidence; /* What a numeric date such as 25/12/1900 proves of its file; dotted ones prove nothing. */
    gd_time time; /* Found inside a date, with its zone as written. The date's points hold none. */
} gd_reading;

/* Reads all of `in`, or fails through gd_refuse() when there is no reading; *reading is set either way.
 * `type` is GEDDATE_DATE, GEDDATE_AGE or GEDDATE_TIME. Blank text, "(text)" and "INT date (text)" are
 * readings, and only the last two set `has_phrase`. An Old Style dual year stays in the point (`is_dual`)
 * under the policies julian and later. A date has a form up to GD_FROM_TO, as after gd_simplify(), and no
 * qualifier but ABOUT, CALCULATED or ESTIMATED on GD_ON. An age keeps its word. A time keeps its zone, 24:00
 * and a leap second. */
bool gd_read_leniently(gd_scanner *in, geddate_type type, const gd_options *options, gd_value *value,
                       gd_reading *reading);

/* The bit for a language code such as "de", or 0 if the vocabulary lacks it. */
uint32_t gd_language_bit(gd_text code);

/* Whether a user's word may mean this: a 7.0 month or keyword, in capitals. */
bool gd_is_meaning(gd_text meaning);

/* These list the language codes and the meanings, and return NULL past the last. */
const char *gd_language_code(size_t index);
const char *gd_meaning_name(size_t index);

/* ---- repair.c ---- */

const char *gd_repair_name(gd_repair repair);

/* Notes a repair and raises the grade to its own. A reader may raise it further. */
void gd_apply_repair(gd_reading *reading, gd_repair repair);

/* Whether the text must be kept beside the value, if the repairs in `excused` give no reason to. */
bool gd_needs_phrase(const gd_reading *reading, uint32_t excused);

/* The weightiest of `repairs`, which is not 0. */
gd_repair gd_main_repair(uint32_t repairs);

#endif
