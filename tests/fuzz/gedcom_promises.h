/* What holds beyond date_promises.h: for calendars, and for the ages, times and fast path of the three
 * GEDCOM notations. Each check returns the promise that was broken, or NULL. */
#ifndef TEST_GEDCOM_PROMISES_H
#define TEST_GEDCOM_PROMISES_H

#include "date_promises.h"
#include "notation/gedcom.h"

static inline bool read_strictly(gd_text text, geddate_notation notation, geddate_type type, gd_value *value)
{
    gd_scanner in = gd_scan(text);
    return gd_read(&in, notation, type, value);
}

static inline const char *check_amount(gd_text text, geddate_notation from, geddate_type type)
{
    gd_value value;
    if (!read_strictly(text, from, type, &value))
        return NULL;
    for (geddate_notation to = GEDDATE_7_0; to <= GEDDATE_ELF; to++) {
        char written[WRITING_ROOM];
        gd_writer out = gd_write_to(written, sizeof written);
        gd_value copy;
        bool is_written = gd_write(&out, to, &value);
        if (to == from && (!is_written || out.losses != 0))
            return "it lost something in its own notation";
        if (is_written && !read_strictly((gd_text){written, out.size}, to, type, &copy))
            return "what was written cannot be read";
        if (is_written && !(out.losses & (GEDDATE_LOST_TIME | GEDDATE_LOST_ZONE)) &&
            gd_compare(&value, &copy) != 0)
            return "it does not read back equal";
    }
    return NULL;
}

static inline const char *check_calendars(gd_text text, geddate_notation from)
{
    gd_value value;
    int64_t first[2];
    int64_t last[2];
    if (!read_strictly(text, from, GEDDATE_DATE, &value) || !gd_date_bounds(&value.date, &first[0], &last[0]))
        return NULL;
    for (geddate_calendar calendar = GEDDATE_GREGORIAN; calendar <= GEDDATE_HEBREW; calendar++) {
        gd_date moved = value.date;
        gd_writer out = gd_write_to(NULL, 0);
        if (!gd_move_to_calendar(&moved, calendar, &out))
            continue;
        if (!gd_date_bounds(&moved, &first[1], &last[1]) || first[1] > first[0] || last[1] < last[0])
            return "another calendar left out days";
        if (!(out.losses & GEDDATE_LOST_PRECISION) && (first[1] != first[0] || last[1] != last[0]))
            return "another calendar added days in silence";
    }
    return NULL;
}

static inline const char *check_short_path(gd_text text, geddate_notation from)
{
    char plain[GD_PLAIN_SIZE];
    char written[WRITING_ROOM];
    gd_text spelling = {plain, gd_respell_plain(text, plain)};
    gd_writer out = gd_write_to(written, sizeof written);
    gd_value value;
    if (spelling.size == 0 || from > GEDDATE_ELF)
        return NULL;
    if (!read_strictly(spelling, from, GEDDATE_DATE, &value))
        return "the fast path wrote an invalid date";
    if (read_strictly(text, from, GEDDATE_DATE, &value) &&
        (!gd_write(&out, from, &value) || !gd_text_equal(spelling, (gd_text){written, out.size})))
        return "the fast path and the full one disagree";
    return NULL;
}

/* As keeps_promises(). */
static inline bool keeps_gedcom_promises(geddate_notation notation, gd_text text)
{
    const char *broken = check_amount(text, notation, GEDDATE_AGE);
    broken = broken ? broken : check_amount(text, notation, GEDDATE_TIME);
    broken = broken ? broken : check_calendars(text, notation);
    broken = broken ? broken : check_short_path(text, notation);
    if (broken)
        (void)fprintf(stderr, "%s '%.*s': %s\n", geddate_notation_name(notation), (int)text.size, text.bytes,
                      broken);
    return !broken;
}

static inline int fuzz_gedcom_notation(geddate_notation notation, const uint8_t *data, size_t size)
{
    if (size <= LONGEST_TRIED && !keeps_gedcom_promises(notation, (gd_text){(const char *)data, size}))
        abort();
    return fuzz_notation(notation, data, size);
}

#endif
