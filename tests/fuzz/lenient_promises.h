/* What holds for any text that the lenient reader is given. Each check returns the broken promise, or NULL.
 */
#ifndef TEST_LENIENT_PROMISES_H
#define TEST_LENIENT_PROMISES_H

#include "lenient/lenient.h"
#include "notation/notation.h"

enum { LONGEST_TYPED = 200, OUTCOME_ROOM = 4 * LONGEST_TYPED };

typedef struct outcome {
    bool is_read;
    bool is_written;
    gd_value value;
    gd_reading reading;
    gd_text written; /* In 7.0, without any phrase. */
    char room[OUTCOME_ROOM];
} outcome;

static inline void read_and_write(gd_text text, geddate_type type, const gd_options *options, outcome *result)
{
    gd_scanner in = gd_scan(text);
    gd_writer out = gd_write_to(result->room, sizeof result->room);
    result->is_read = gd_read_leniently(&in, type, options, &result->value, &result->reading);
    if (result->is_read && type == GEDDATE_DATE)
        result->value.date.has_phrase = false;
    result->is_written = result->is_read && gd_write(&out, GEDDATE_7_0, &result->value);
    result->written = (gd_text){result->room, out.size};
}

/* A user's word turns the fast path off, and this one is in no text that it takes. */
static inline const char *check_fast_path(gd_text text, const gd_options *options, const outcome *first)
{
    static const gd_word unused = {"\xEF\xB7\x90", "ABT"};
    if (memchr(text.bytes, unused.text[0], text.size))
        return NULL;
    gd_options slow = *options;
    slow.words = &unused;
    slow.word_count = 1;
    outcome full;
    read_and_write(text, GEDDATE_DATE, &slow, &full);
    if (!full.is_read || !gd_text_equal(first->written, full.written) ||
        (full.reading.grade > GEDDATE_RESPELLED) != (first->reading.grade > GEDDATE_RESPELLED))
        return "the fast path and the full reading disagree";
    return NULL;
}

static inline const char *check_date(const gd_date *date, const gd_reading *reading)
{
    if (date->form > GD_FROM_TO || (date->form != GD_ON && date->start.qualifier))
        return "GEDCOM has no such form";
    if (reading->time.clock && (date->form != GD_ON || !date->start.day))
        return "a time belongs to no day";
    if (date->form == GD_NO_DATE)
        return NULL;
    if (!gd_point_exists(&date->start) || (gd_has_end(date) && !gd_point_exists(&date->end)))
        return "a day does not exist";
    return gd_has_end(date) && gd_is_reversed(&date->start, &date->end) ? "the ends are reversed" : NULL;
}

static inline const char *check_reading(gd_text text, geddate_type type, const gd_options *options)
{
    outcome first;
    read_and_write(text, type, options, &first);
    if (!first.is_read)
        return first.reading.repairs ? "a refusal names repairs" : NULL;
    if ((first.reading.repairs == 0) != (first.reading.grade == GEDDATE_AS_WRITTEN))
        return "the grade and the repairs disagree";
    if (!first.is_written)
        return "it cannot be written in 7.0";
    if (!first.written.size)
        return NULL;

    gd_scanner in = gd_scan(first.written);
    gd_value strict;
    if (!gd_read(&in, GEDDATE_7_0, type, &strict))
        return "what was written is not valid 7.0";
    outcome second;
    read_and_write(first.written, type, options, &second);
    if (!second.is_read || !gd_text_equal(first.written, second.written))
        return "what was written changes when read again";
    if (gd_needs_phrase(&second.reading, GD_REPAIR_BIT(GD_REPAIR_SHORT_YEAR)))
        return "what was written needs interpreting";
    if (type != GEDDATE_DATE)
        return NULL;
    const char *broken = check_date(&first.value.date, &first.reading);
    return broken || options->word_count ? broken : check_fast_path(text, options, &first);
}

#endif
