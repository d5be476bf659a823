/* What holds for any text in any strict notation. The fuzzers and the property tests both check it. */
#ifndef TEST_DATE_PROMISES_H
#define TEST_DATE_PROMISES_H

#include "geddate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_TRIED = 400, WRITING_ROOM = 4 * LONGEST_TRIED };

typedef struct trial {
    geddate_notation from, to;
    geddate_value *original, *copy;
    char written[WRITING_ROOM];
    geddate_result result;
} trial;

static inline const char *check_days(const trial *self)
{
    int64_t first = 0;
    int64_t last = 0;
    int64_t new_first = 0;
    int64_t new_last = 0;
    bool had_days = geddate_bounds(self->original, &first, &last);
    bool has_days = geddate_bounds(self->copy, &new_first, &new_last);
    if (self->from == self->to && had_days != has_days)
        return "it gained or lost its place in time";
    bool may_lack_year = self->from == GEDDATE_EDTF && self->to == GEDDATE_ROOTSMAGIC; /* XXXX-12-25 */
    if (had_days && !has_days && !may_lack_year)
        return "it lost its place in time";
    if (!had_days || !has_days)
        return NULL;
    if (!self->result.losses && (new_first != first || new_last != last))
        return "an exact conversion changed the days";
    if (!(self->result.losses & GEDDATE_LOST_DAYS) && (new_first > first || new_last < last))
        return "days were left out in silence";
    return NULL;
}

static inline const char *check_conversion(trial *self)
{
    geddate_status status =
        geddate_write(self->original, self->to, self->written, sizeof self->written, &self->result);
    int level = geddate_edtf_level(self->original);
    if (self->to == GEDDATE_EDTF && (status == GEDDATE_OK) != (level >= 0))
        return "the level and the writer disagree";
    if (status == GEDDATE_IMPOSSIBLE && self->to != self->from)
        return *self->result.cause ? NULL : "an impossible conversion has no cause";
    if (status != GEDDATE_OK)
        return "it cannot be written";
    if (self->to == self->from && self->result.losses)
        return "it lost something in its own notation";

    size_t size = self->result.size;
    if (geddate_read(self->copy, GEDDATE_DATE, self->to, self->written, size, NULL, NULL) != GEDDATE_OK)
        return "what was written cannot be read";
    char again[WRITING_ROOM];
    geddate_result second;
    if (geddate_write(self->copy, self->to, again, sizeof again, &second) != GEDDATE_OK || second.losses ||
        second.size != size || memcmp(again, self->written, size) != 0)
        return "what was written changes when read and written again";
    if (self->to == self->from && geddate_compare(self->original, self->copy) != 0)
        return "it does not read back equal";
    if (self->to == GEDDATE_EDTF && geddate_edtf_level(self->copy) != level)
        return "what was written needs another level";
    return check_days(self);
}

static inline bool is_same_point(const geddate_point *a, const geddate_point *b)
{
    return a->year == b->year && a->month == b->month && a->day == b->day && a->calendar == b->calendar &&
           a->qualifier == b->qualifier && a->has_dual_year == b->has_dual_year;
}

/* The parts are one more notation: what is built from them covers the same days, and has the same parts. */
static inline const char *check_parts(trial *self)
{
    geddate_parts parts;
    geddate_parts again;
    geddate_result second;
    if (geddate_get_parts(self->original, &parts, &self->result) != GEDDATE_OK)
        return *self->result.cause ? NULL : "a date has no parts, for no cause";
    if (geddate_set_parts(self->copy, &parts, NULL) != GEDDATE_OK)
        return "its parts are no date";
    if (geddate_get_parts(self->copy, &again, &second) != GEDDATE_OK || second.losses ||
        again.form != parts.form || !is_same_point(&again.first, &parts.first) ||
        !is_same_point(&again.second, &parts.second))
        return "its parts change when put together and taken apart";
    return check_days(self);
}

static inline const char *check_reading(trial *self, const char *text, size_t size, bool *is_valid)
{
    geddate_status status =
        geddate_read(self->original, GEDDATE_DATE, self->from, text, size, NULL, &self->result);
    *is_valid = status == GEDDATE_OK;
    if (!*is_valid) {
        bool is_placed = self->result.column >= 1 && self->result.column <= size + 1;
        return status == GEDDATE_INVALID && is_placed && *self->result.cause ? NULL
                                                                             : "an unexplained refusal";
    }
    for (self->to = GEDDATE_7_0; geddate_notation_name(self->to); self->to++) {
        const char *broken = check_conversion(self);
        if (broken)
            return broken;
    }
    self->to = self->from;
    return check_parts(self);
}

/* False, after saying which, if a promise is broken. `size` is at most LONGEST_TRIED. */
static inline bool keeps_promises(geddate_notation notation, const char *text, size_t size, bool *is_valid)
{
    trial self = {
        .from = notation, .to = notation, .original = geddate_value_new(), .copy = geddate_value_new()};
    const char *broken =
        self.original && self.copy ? check_reading(&self, text, size, is_valid) : "no memory";
    if (broken)
        (void)fprintf(stderr, "%s '%.*s' to %s '%s': %s\n", geddate_notation_name(notation), (int)size, text,
                      geddate_notation_name(self.to), self.written, broken);
    geddate_value_free(self.original);
    geddate_value_free(self.copy);
    return !broken;
}

static inline int fuzz_notation(geddate_notation notation, const uint8_t *data, size_t size)
{
    bool is_valid = false;
    if (size <= LONGEST_TRIED && !keeps_promises(notation, (const char *)data, size, &is_valid))
        abort();
    return 0;
}

#endif
