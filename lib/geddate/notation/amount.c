/* Ages and times, as GEDCOM 7.0, GEDCOM 5.5.1 and ELF all write them. */
#include "notation/gedcom.h"

enum { END_OF_DAY = 24, LEAP_SECOND = 60 };

static const char unit_letters[] = {[GD_YEARS] = 'y', [GD_MONTHS] = 'm', [GD_WEEKS] = 'w', [GD_DAYS] = 'd'};
static const char *const age_words[] = {
    [GD_CHILD] = "CHILD", [GD_INFANT] = "INFANT", [GD_STILLBORN] = "STILLBORN"};

static bool read_age_word(gd_scanner *in, const gd_dialect *dialect, gd_age *age)
{
    const char *start = in->at;
    gd_text word = gd_take_word(in, dialect);
    for (size_t i = GD_CHILD; i < GD_COUNT(age_words); i++) {
        if (gd_spells(word, age_words[i])) {
            age->word = (uint8_t)i;
            return true;
        }
    }
    return gd_refuse_at(in, start, "expected a number, CHILD, INFANT or STILLBORN");
}

static bool take_unit(gd_scanner *in, const gd_dialect *dialect, const gd_age_rules *rules, gd_unit unit)
{
    return (unit != GD_WEEKS || rules->has_weeks) &&
           (gd_take(in, unit_letters[unit]) ||
            (dialect->any_case && gd_take(in, gd_to_upper(unit_letters[unit]))));
}

bool gd_read_age_amount(gd_scanner *in, const gd_dialect *dialect, const gd_age_rules *rules, gd_age *age)
{
    if (rules->has_words && !gd_is_digit(gd_peek(in)))
        return read_age_word(in, dialect, age);
    for (gd_unit unit = GD_YEARS;; unit++) {
        int64_t count;
        if (!gd_take_number(in, GD_COUNT_LIMIT, &count))
            return gd_refuse(in, gd_is_digit(gd_peek(in)) ? "the number is too large" : "expected a number");
        while (unit <= GD_DAYS && !take_unit(in, dialect, rules, unit))
            unit++;
        if (unit > GD_DAYS)
            return gd_refuse(in, rules->has_weeks ? "expected y, m, w or d, in that order"
                                                  : "expected y, m or d, in that order");
        gd_set_unit(&age->duration, unit, (int32_t)count);
        if (gd_at_end(in))
            return true;
        if (!gd_take_space(in, dialect) && !rules->may_omit_spaces)
            return gd_refuse(in, "expected a space");
    }
}

static bool weeks_to_days(gd_writer *out, gd_duration *duration)
{
    int64_t days = duration->count[GD_WEEKS] * INT64_C(7) +
                   (gd_has_unit(duration, GD_DAYS) ? duration->count[GD_DAYS] : 0);
    if (days > GD_COUNT_LIMIT)
        return gd_impossible(out, "the age is too large");
    gd_set_unit(duration, GD_DAYS, (int32_t)days);
    duration->units &= (uint8_t) ~(1U << GD_WEEKS);
    out->losses |= GEDDATE_LOST_UNITS;
    return true;
}

bool gd_write_gedcom_age(gd_writer *out, const gd_age_rules *rules, const gd_age *age)
{
    gd_age said = *age;
    if (age->word != GD_NO_WORD && (!rules->has_words || (age->bound && !rules->bounds_words))) {
        said = gd_age_of_word(age->word);
        if (age->bound && age->bound != said.bound)
            return gd_impossible(out, "an age in words cannot have this bound");
        out->losses |= GEDDATE_LOST_UNITS;
    }
    if (said.word == GD_NO_WORD && said.duration.units == 0)
        return !rules->has_words || gd_impossible(out, "the age is empty");
    if (!rules->has_weeks && gd_has_unit(&said.duration, GD_WEEKS) && !weeks_to_days(out, &said.duration))
        return false;

    if (said.bound)
        gd_put_string(out, said.bound == '<' ? "< " : "> ");
    if (said.word != GD_NO_WORD)
        gd_put_string(out, age_words[said.word]);
    const char *separator = "";
    for (gd_unit unit = GD_YEARS; unit <= GD_DAYS && said.word == GD_NO_WORD; unit++) {
        if (gd_has_unit(&said.duration, unit)) {
            gd_put_string(out, separator);
            gd_put_number(out, said.duration.count[unit], 1);
            gd_put(out, unit_letters[unit]);
            separator = " ";
        }
    }
    return true;
}

static bool read_pair(gd_scanner *in, int most, uint8_t *number, const char *cause)
{
    const char *start = in->at;
    int pair;
    if (!gd_take_digits(in, 2, &pair) || pair > most)
        return gd_refuse_at(in, start, cause);
    *number = (uint8_t)pair;
    return true;
}

static bool read_seconds(gd_scanner *in, bool is_elf, gd_time *time)
{
    time->clock = GD_TO_SECOND;
    if (!read_pair(in, is_elf ? LEAP_SECOND : LEAP_SECOND - 1, &time->second,
                   "expected two digits of seconds"))
        return false;
    if (!gd_take(in, '.'))
        return true;
    const char *start = in->at;
    while (gd_is_digit(gd_peek(in)))
        in->at++;
    time->fraction = gd_text_between(start, in->at);
    return time->fraction.size > 0 || gd_refuse(in, "expected a fraction of a second");
}

static bool is_on_the_hour(const gd_time *time)
{
    for (size_t i = 0; i < time->fraction.size; i++) {
        if (time->fraction.bytes[i] != '0')
            return false;
    }
    return time->minute == 0 && time->second == 0;
}

bool gd_read_clock(gd_scanner *in, bool is_elf, gd_time *time)
{
    const char *start = in->at;
    time->clock = GD_TO_MINUTE;
    time->short_hour = !is_elf && in->end - start > 1 && gd_is_digit(start[0]) && start[1] == ':';
    if (time->short_hour)
        time->hour = (uint8_t)(*in->at++ - '0');
    else if (!read_pair(in, is_elf ? END_OF_DAY : END_OF_DAY - 1, &time->hour, "expected an hour of the day"))
        return false;
    if (!gd_take(in, ':'))
        return gd_refuse(in, "expected a colon");
    if (!read_pair(in, 59, &time->minute, "expected two digits of minutes") ||
        (gd_take(in, ':') && !read_seconds(in, is_elf, time)))
        return false;
    return time->hour < END_OF_DAY || is_on_the_hour(time) ||
           gd_refuse_at(in, start, "the day ends at 24:00");
}

void gd_put_clock(gd_writer *out, bool is_elf, const gd_time *time)
{
    gd_time said = *time;
    if (!is_elf && (said.hour == END_OF_DAY || said.second == LEAP_SECOND)) {
        /* The second before, since the one after may belong to another date. */
        said = said.hour == END_OF_DAY ? (gd_time){.clock = GD_TO_SECOND, .hour = 23, .minute = 59} : said;
        said.second = 59;
        out->losses |= GEDDATE_LOST_TIME;
    }
    gd_put_number(out, said.hour, said.short_hour && !is_elf ? 1 : 2);
    gd_put(out, ':');
    gd_put_number(out, said.minute, 2);
    if (said.clock == GD_TO_SECOND || is_elf) {
        gd_put(out, ':');
        gd_put_number(out, said.second, 2);
    }
    if (said.fraction.size > 0) {
        gd_put(out, '.');
        gd_put_text(out, said.fraction);
    }
}
