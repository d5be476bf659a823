/* Fast paths for the shapes that make up nearly all of any file. Each gives what the full reading would. */
#include "calendar/calendar.h"
#include "lenient/readers.h"
#include "notation/gedcom.h"

enum { FIRST_YEAR = 1000, MONTHS = 12, ISO_SIZE = sizeof "1934-02-11" - 1, TAG_SIZE = 3 };

typedef struct long_word {
    char text[10];
    char tag[TAG_SIZE + 1];
} long_word;

static const long_word long_words[] = {
    {"ABOUT", "ABT"},   {"AFTER", "AFT"},     {"APRIL", "APR"},    {"AUGUST", "AUG"},   {"BEFORE", "BEF"},
    {"BETWEEN", "BET"}, {"CIRCA", "ABT"},     {"DECEMBER", "DEC"}, {"FEBRUARY", "FEB"}, {"JANUARY", "JAN"},
    {"JULY", "JUL"},    {"JUNE", "JUN"},      {"MARCH", "MAR"},    {"NOVEMBER", "NOV"}, {"OCTOBER", "OCT"},
    {"SEPT", "SEP"},    {"SEPTEMBER", "SEP"},
};

static const char *tag_of(const char *word, size_t size)
{
    for (size_t i = 0; i < GD_COUNT(long_words) && size < sizeof long_words[i].text; i++)
        if (long_words[i].text[0] == word[0] && !long_words[i].text[size] &&
            memcmp(long_words[i].text, word, size) == 0)
            return long_words[i].tag;
    return NULL;
}

/* "Abt. 12 January 1900" as "ABT 12 JAN 1900". Returns the size, or 0 if that would be no help. */
static size_t shorten(gd_text text, char plain[GD_PLAIN_SIZE], bool *has_long_word)
{
    gd_scanner in = gd_scan(text);
    size_t size = 0;
    while (!gd_at_end(&in)) {
        if (gd_is_digit(*in.at) || *in.at == ' ') {
            plain[size++] = *in.at++;
            continue;
        }
        const size_t start = size;
        while (gd_is_upper(gd_to_upper(gd_peek(&in))))
            plain[size++] = gd_to_upper(*in.at++);
        if (size == start)
            return 0;
        const char *tag = size - start > TAG_SIZE ? tag_of(plain + start, size - start) : NULL;
        if (tag) {
            memcpy(plain + start, tag, TAG_SIZE);
            size = start + TAG_SIZE;
            *has_long_word = true;
        }
        if (gd_take(&in, '.'))
            plain[size++] = ' ';
    }
    return size < text.size || memchr(text.bytes, '.', text.size) ? size : 0;
}

static bool read_english(gd_text text, gd_date *date, gd_attempt *attempt)
{
    char plain[GD_PLAIN_SIZE];
    char spelling[GD_PLAIN_SIZE];
    bool has_long_word = false;
    if (text.size > GD_PLAIN_SIZE || attempt->options->languages ||
        !gd_read_plain((gd_text){plain, shorten(text, plain, &has_long_word)}, spelling, date))
        return false;
    if (has_long_word)
        gd_note(attempt, GD_REPAIR_WORDS);
    return true;
}

/* 1934-02-11 and 11.02.1934. */
static bool read_numeric(gd_text text, gd_date *date, gd_attempt *attempt)
{
    gd_scanner in = gd_scan(text);
    int year = 0;
    int month = 0;
    int day = 0;
    if (text.size != ISO_SIZE || (text.bytes[4] != '-' && text.bytes[2] != '.'))
        return false;
    const bool is_iso = text.bytes[4] == '-';
    const char separator = is_iso ? '-' : '.';
    if (!gd_take_digits(&in, is_iso ? 4 : 2, is_iso ? &year : &day) || !gd_take(&in, separator) ||
        !gd_take_digits(&in, 2, &month) || !gd_take(&in, separator) ||
        !gd_take_digits(&in, is_iso ? 2 : 4, is_iso ? &day : &year))
        return false;
    if (year < FIRST_YEAR || month < 1 || month > MONTHS || day < 1 ||
        day > gd_gregorian.month_length(year, month))
        return false;
    gd_begin_date(date, GD_ON);
    date->start.year = year;
    date->start.month = (uint8_t)month;
    date->start.day = day;
    gd_note(attempt, GD_REPAIR_NUMERIC);
    return true;
}

bool gd_read_common_date(gd_text text, gd_date *date, gd_attempt *attempt)
{
    if (attempt->options->julian_before)
        return false;
    char spelling[GD_PLAIN_SIZE];
    const size_t size = gd_read_plain(text, spelling, date);
    if (size && gd_text_equal(text, (gd_text){spelling, size}))
        return true;
    /* In all but valid text, a user's word outranks these. */
    if (attempt->options->word_count ||
        !(size || read_numeric(text, date, attempt) || read_english(text, date, attempt)))
        return false;
    gd_note(attempt, GD_REPAIR_SPELLING);
    return true;
}
