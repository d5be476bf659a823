/* Times as people type them: "2:15 pm", "14.30", "14h30", "noon", "21:49:57 GMT-5". */
#include "lenient/readers.h"

enum { NOON = 12, DAY_END = 24, LEAP_SECOND = 60, WIDEST_OFFSET = 14 * 60 };

/* What was seen beside the numbers. */
typedef struct evidence {
    int meridiem; /* gd_meridiem */
    bool has_colon;
    bool has_word;   /* "h", "Uhr", "o'clock". */
    bool has_opener; /* "At", "kl.". */
    bool is_english; /* "O'clock" counts to twelve. */
} evidence;

static bool take_unit(gd_run *run, gd_unit unit, gd_reading *reading)
{
    return gd_starts_with(*run, GD_SENSE(UNIT)) && run->at->senses.value[GD_IS_UNIT] == (int)unit &&
           gd_take_sense(run, GD_IS_UNIT, NULL, reading);
}

/* Minutes or seconds, after a colon or a dot. */
static const gd_token *take_field(gd_run *run, evidence *seen)
{
    gd_run next = *run;
    const bool has_colon = gd_take_sign(&next, ':');
    if (!gd_starts_with_digits(next) || next.at->digits > 2 ||
        !(has_colon || (next.at->gap == GD_GAP_DOT && next.at->digits == 2)))
        return NULL;
    seen->has_colon |= has_colon;
    run->at = next.at + 1;
    return next.at;
}

static void take_fraction(gd_run *run, gd_time *time)
{
    if (!gd_starts_with_digits(*run) || (run->at->gap != GD_GAP_DOT && run->at->gap != GD_GAP_COMMA))
        return;
    if (run->at->text.size == run->at->digits && gd_is_digit(run->at->text.bytes[0]))
        time->fraction = run->at++->text;
}

/* "14h30", "14 Uhr 30", "14時30分15秒". */
static void take_worded_fields(gd_run *run, gd_time *time, gd_reading *reading)
{
    if (!gd_starts_with_digits(*run) || run->at->digits > 2)
        return;
    gd_run next = {run->at + 1, run->end};
    /* After hours, "m" is no month. */
    const bool is_m = !gd_is_empty(next) && gd_text_is(next.at->text, "m");
    next.at += is_m;
    const bool has_unit = is_m || take_unit(&next, GD_MINUTES, reading);
    if (!has_unit &&
        (run->at->digits < 2 || gd_starts_with(next, GD_SENSE(MONTH)) || (run->at->gap & GD_GAP_COMMA)))
        return;
    time->minute = (uint8_t)run->at->number;
    *run = next;
    if (!has_unit || !gd_starts_with_digits(next) || next.at++->digits > 2 ||
        !take_unit(&next, GD_SECONDS, reading))
        return;
    time->second = (uint8_t)run->at->number;
    time->clock = GD_TO_SECOND;
    *run = next;
}

static bool take_hour_word(gd_run *run, evidence *seen, gd_reading *reading)
{
    seen->is_english |= gd_starts_with(*run, GD_SENSE(O_CLOCK)) &&
                        (run->at->senses.languages & gd_language_bit(GD_TEXT("en")));
    const bool found = gd_take_sense(run, GD_IS_O_CLOCK, NULL, reading) || take_unit(run, GD_HOURS, reading);
    seen->has_word |= found;
    return found;
}

/* Also the lone letter of "2:30p". */
static void take_meridiem(gd_run *run, bool has_minutes, evidence *seen, gd_reading *reading)
{
    if (gd_take_sense(run, GD_IS_MERIDIEM, &seen->meridiem, reading) || !has_minutes || !seen->has_colon ||
        run->end - run->at != 1 || run->at->gap || run->at->text.size != 1)
        return;
    const char letter = gd_to_upper(run->at->text.bytes[0]);
    if (letter == 'A' || letter == 'P') {
        seen->meridiem = letter == 'A' ? GD_AM : GD_PM;
        run->at++;
    }
}

/* False for a bare hour with nothing to show that it is one. */
static bool take_clock(gd_run *run, gd_time *time, evidence *seen, gd_reading *reading)
{
    if (!gd_starts_with_digits(*run) || run->at->digits > 2)
        return false;
    time->clock = GD_TO_MINUTE;
    time->short_hour = run->at->digits == 1;
    time->hour = (uint8_t)run->at++->number;
    const gd_token *minute = take_field(run, seen);
    const gd_token *second = minute ? take_field(run, seen) : NULL;
    if (minute)
        time->minute = (uint8_t)minute->number;
    if (second) {
        time->clock = GD_TO_SECOND;
        time->second = (uint8_t)second->number;
        take_fraction(run, time);
    }
    if (take_hour_word(run, seen, reading) && !minute)
        take_worded_fields(run, time, reading);
    if (seen->meridiem == GD_NO_MERIDIEM)
        take_meridiem(run, minute != NULL, seen, reading);
    if (time->hour == NOON && gd_take_sense(run, GD_IS_NOON, NULL, reading))
        seen->meridiem = GD_PM;
    /* 2:5 could be five past or ten to. */
    if (minute)
        return minute->digits == 2 || second;
    return seen->has_word || seen->meridiem != GD_NO_MERIDIEM;
}

static bool apply_meridiem(gd_time *time, const evidence *seen)
{
    enum { SIX = 6 };
    if (seen->meridiem == GD_NO_MERIDIEM)
        return !seen->is_english || time->hour > NOON;
    bool is_late = seen->meridiem != GD_AM;
    if (seen->meridiem == GD_NIGHT)
        is_late = time->hour > SIX;
    /* Twelve at night may begin the day or end it. */
    if (seen->meridiem >= GD_EVENING &&
        (time->hour == NOON || (seen->meridiem == GD_NIGHT && time->hour == SIX)))
        return false;
    if (time->hour > NOON || time->hour == 0)
        return time->hour < DAY_END && (time->hour > NOON) == is_late;
    time->hour = (uint8_t)(time->hour % NOON + (is_late ? NOON : 0));
    time->short_hour = time->short_hour && !is_late;
    return true;
}

static bool exists(const gd_time *time)
{
    if (time->hour == DAY_END) {
        for (size_t i = 0; i < time->fraction.size; i++)
            if (time->fraction.bytes[i] != '0')
                return false;
        return !time->minute && !time->second;
    }
    return time->hour < DAY_END && time->minute < 60 &&
           (time->second < LEAP_SECOND || (time->second == LEAP_SECOND && time->minute == 59));
}

/* "+01:00", "-0500", and after a zone's name "-5". */
/* MyHeritage writes Adelaide's zone as GMT+9.5, and Nepal's as GMT+5.75. Returns the minutes. */
static int take_part_of_hour(gd_run *run)
{
    if (!gd_starts_with_digits(*run) || run->at->gap != GD_GAP_DOT || run->at->digits > 2)
        return 0;
    const int hundredths = (int)run->at->number * (run->at->digits == 1 ? 10 : 1);
    if (hundredths % 25)
        return 0;
    run->at++;
    return hundredths * 60 / 100;
}

static bool take_offset(gd_run *run, gd_time *time, bool is_named)
{
    gd_run next = *run;
    const bool is_behind = gd_take_sign(&next, '-');
    if ((!is_behind && !gd_take_sign(&next, '+')) || !gd_starts_with_digits(next) || next.at->gap ||
        next.at->digits > 4)
        return false;
    const gd_token *number = next.at++;
    int hours = (int)(number->digits > 2 ? number->number / 100 : number->number);
    int minutes = (int)(number->digits > 2 ? number->number % 100 : 0);
    if (number->digits <= 2 && gd_take_sign(&next, ':')) {
        if (!gd_starts_with_digits(next) || next.at->digits != 2)
            return false;
        minutes = (int)next.at++->number;
    } else if (number->digits <= 2 && is_named) {
        minutes = take_part_of_hour(&next);
    }
    /* "10:00-11:00" is a span of time. */
    const bool may_be_span = is_behind && time->clock != GD_TO_SECOND && hours >= time->hour;
    if (minutes >= 60 || hours * 60 + minutes > WIDEST_OFFSET ||
        (!is_named && (number->digits % 2 || may_be_span)))
        return false;
    time->offset = (int16_t)((hours * 60 + minutes) * (is_behind ? -1 : 1));
    time->zone = time->offset ? GD_OFFSET : GD_UTC;
    *run = next;
    return true;
}

static void take_zone(gd_run *run, gd_time *time, gd_reading *reading)
{
    int hours = 0;
    const bool is_named = gd_take_sense(run, GD_IS_ZONE, &hours, reading);
    if (is_named) {
        time->zone = hours ? GD_OFFSET : GD_UTC;
        time->offset = (int16_t)(hours * 60);
    }
    /* "GMT-0500 (EST)" names its zone twice. */
    if (!hours && take_offset(run, time, is_named) && gd_starts_with(*run, GD_SENSE(ZONE)) &&
        run->at->senses.value[GD_IS_ZONE] * 60 == time->offset)
        run->at++;
}

static bool take_time(gd_run *run, gd_time *time, evidence *seen, gd_reading *reading)
{
    *time = (gd_time){0};
    *seen = (evidence){0};
    seen->has_opener = gd_take_sense(run, GD_IS_AT, NULL, reading) || gd_take_sign(run, '@');
    if (gd_take_sense(run, GD_IS_NOON, NULL, reading)) {
        *time = (gd_time){.clock = GD_TO_MINUTE, .hour = NOON};
        seen->has_word = true;
        return true;
    }
    /* Chinese and Japanese put "p.m." first; a German "am" there is another word. */
    const bool is_led = gd_starts_with(*run, GD_SENSE(MERIDIEM)) && !run->at->senses.is_gedcom &&
                        gd_take_sense(run, GD_IS_MERIDIEM, &seen->meridiem, reading);
    if (!take_clock(run, time, seen, reading) || (is_led && !seen->has_word && !seen->has_colon) ||
        !apply_meridiem(time, seen) || !exists(time))
        return false;
    take_zone(run, time, reading);
    return true;
}

bool gd_take_evident_time(gd_run *run, gd_time *time, gd_reading *reading)
{
    if (!run->at->digits && !gd_means(run->at, GD_SENSE(AT) | GD_SENSE(NOON) | GD_SENSE(MERIDIEM)) &&
        run->at->sign != '@')
        return false;
    gd_run next = *run;
    gd_reading trial = *reading;
    gd_time found;
    evidence seen;
    if (!take_time(&next, &found, &seen, &trial))
        return false;
    /* "Kl. 14.30" at the end is a time, but "a 14.10.1850" is a date. */
    const bool is_dotted_time =
        seen.has_opener && gd_is_empty(next) && !gd_means(run->at, GD_SENSE(UNTIL) | GD_SENSE(QUALIFIER));
    if (!seen.has_colon && !seen.has_word && seen.meridiem == GD_NO_MERIDIEM && !is_dotted_time)
        return false;
    *run = next;
    *reading = trial;
    *time = found;
    return true;
}

/* 1430, 143000 and 230pm. */
static bool take_compact(gd_run *run, gd_time *time, gd_reading *reading)
{
    const int digits = run->at->digits;
    const int64_t number = run->at++->number * (digits == 6 ? 1 : 100);
    evidence seen = {0};
    const bool has_meridiem = gd_take_sense(run, GD_IS_MERIDIEM, &seen.meridiem, reading);
    if (digits != 4 && digits != 6 && !(digits == 3 && has_meridiem))
        return false;
    *time = (gd_time){.clock = digits == 6 ? GD_TO_SECOND : GD_TO_MINUTE,
                      .hour = (uint8_t)(number / 10000),
                      .minute = (uint8_t)(number / 100 % 100),
                      .second = (uint8_t)(number % 100)};
    if (!has_meridiem && !take_unit(run, GD_HOURS, reading))
        gd_apply_repair(reading, GD_REPAIR_UNUSUAL_FORM);
    take_zone(run, time, reading);
    return apply_meridiem(time, &seen) && exists(time);
}

/* Words after "2:30" may be "at night", unless they are a zone's abbreviation. */
static bool is_harmless_tail(gd_run tail, const gd_time *time, const evidence *seen)
{
    const bool is_settled = seen->meridiem != GD_NO_MERIDIEM || time->hour > NOON;
    for (const gd_token *token = tail.at; token < tail.end; token++) {
        const gd_text text = token->text;
        const bool is_zone = text.size >= 3 && text.size <= 4 && gd_is_upper(text.bytes[0]) &&
                             text.bytes[text.size - 1] == 'T';
        if (token->digits || token->sign || (!is_settled && !is_zone) ||
            gd_means(token, GD_SENSE(DENIAL) | GD_SENSE(OR) | GD_SENSE(POSTFIX) | GD_SENSE(PREFIX) |
                                GD_SENSE(MERIDIEM)))
            return false;
    }
    return true;
}

bool gd_read_typed_time(gd_run run, gd_time *time, gd_reading *reading)
{
    evidence seen = {0};
    while (gd_starts_with(run, GD_SENSE(QUALIFIER) | GD_SENSE(HEDGE)) && !gd_means(run.at, GD_SENSE(AT))) {
        gd_apply_repair(reading, GD_REPAIR_QUALIFIER);
        run.at++;
    }
    if (gd_ends_with(run, GD_SENSE(HEDGE))) {
        gd_apply_repair(reading, GD_REPAIR_QUALIFIER);
        run.end--;
    }
    const bool is_compact = gd_starts_with_digits(run) && run.at->digits > 2;
    if (!(is_compact ? take_compact(&run, time, reading) : take_time(&run, time, &seen, reading)))
        return false;
    if (gd_is_empty(run))
        return true;
    gd_apply_repair(reading, GD_REPAIR_TRAILING_WORDS);
    return !is_compact && is_harmless_tail(run, time, &seen);
}
