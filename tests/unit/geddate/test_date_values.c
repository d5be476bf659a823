/* The date library as a caller sees it: values, bounds, order, calendars, options and buffers. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "geddate.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

static geddate_value *value_of(geddate_type type, geddate_notation notation, const char *text,
                               const geddate_options *options)
{
    geddate_value *value = geddate_value_new();
    if (geddate_read(value, type, notation, text, strlen(text), options, NULL) != GEDDATE_OK)
        fail_msg("'%s' was refused", text);
    return value;
}

/* Frees the value. */
static void expect_text(geddate_value *value, const char *wanted)
{
    char text[128];
    assert_int_equal(geddate_write(value, GEDDATE_7_0, text, sizeof text, NULL), GEDDATE_OK);
    assert_string_equal(text, wanted);
    geddate_value_free(value);
}

static int64_t day_of(int number, int64_t open)
{
    int64_t day = open;
    assert_true(number == 0 || geddate_day_number(GEDDATE_GREGORIAN, number / 10000, number / 100 % 100,
                                                  number % 100, &day));
    return day;
}

static void bounds_cover_what_a_date_allows(void **state)
{
    static const struct {
        geddate_notation notation;
        const char *text;
        int earliest, latest; /* yyyymmdd, or 0 for open. */
    } rows[] = {
        {GEDDATE_7_0, "ABT FEB 1900", 19000201, 19000228},
        {GEDDATE_7_0, "BEF 1850", 0, 18501231},
        {GEDDATE_7_0, "FROM 1850", 18500101, 0},
        {GEDDATE_7_0, "BET 1900 AND MAR 1900", 19000101, 19000331},
        {GEDDATE_7_0, "HEBREW 5779", 20180910, 20190929},
        {GEDDATE_5_5_1, "30 JAN 1648/49", 16490209, 16490209},
        {GEDDATE_5_5_1, "12 JUL 1850/51", 18500712, 18510712},
        {GEDDATE_5_5_1, "29 FEB 1848/49", 18480229, 18480229},
        {GEDDATE_EDTF, "19XX-02-29", 19040229, 19960229},
        {GEDDATE_EDTF, "1984-1X", 19841001, 19841231},
        {GEDDATE_EDTF, "1950S2", 19000101, 19991231},
        {GEDDATE_EDTF, "2001-28", 20001201, 20020331},
        {GEDDATE_GEDCOMX, "R4/+1776-04-02/+1776-04-09", 17760402, 17760430},
        {GEDDATE_GEDCOMX, "R100/+1830/+1840", 18300101, 28301231},
        {GEDDATE_GEDCOMX, "R/+2000/P12Y", 20000101, 0},
        {GEDDATE_ROOTSMAGIC, "DO+19000105..+19000101..", 19000101, 19000105},
    };
    (void)state;
    for (size_t i = 0; i < COUNT(rows); i++) {
        geddate_value *value = value_of(GEDDATE_DATE, rows[i].notation, rows[i].text, NULL);
        int64_t earliest;
        int64_t latest;
        if (!geddate_bounds(value, &earliest, &latest) ||
            earliest != day_of(rows[i].earliest, GEDDATE_NO_EARLIEST) ||
            latest != day_of(rows[i].latest, GEDDATE_NO_LATEST))
            fail_msg("'%s' has other bounds", rows[i].text);
        geddate_value_free(value);
    }
}

static void expect_rising(geddate_type type, const char *const *texts)
{
    for (; texts[1]; texts++) {
        geddate_value *a = value_of(type, GEDDATE_5_5_1, texts[0], NULL);
        geddate_value *b = value_of(type, GEDDATE_5_5_1, texts[1], NULL);
        if (geddate_compare(a, b) >= 0 || geddate_compare(b, a) <= 0 || geddate_compare(a, a) != 0 ||
            geddate_sort_key(a) > geddate_sort_key(b))
            fail_msg("'%s' is not before '%s'", texts[0], texts[1]);
        geddate_value_free(a);
        geddate_value_free(b);
    }
}

static void values_sort_across_calendars(void **state)
{
    (void)state;
    expect_rising(GEDDATE_DATE, (const char *const[]){
                                    "44 B.C.", "1 B.C.", "1", "BEF 1800", "TO 1800", "1 JAN 1800", "JAN 1800",
                                    "1800", "FROM 1800", "@#DJULIAN@ 25 DEC 1799", "@#DFRENCH R@ 1 PLUV 8",
                                    "@#DHEBREW@ 5561", "31 DEC 1800", "AFT 1800", "1801", "(unknown)", NULL});
    expect_rising(GEDDATE_AGE, (const char *const[]){"STILLBORN", "30d", "1m", "INFANT", "12m", "> 1y",
                                                     "CHILD", "8y", NULL});
    expect_rising(GEDDATE_TIME, (const char *const[]){"0:00", "9:59:59.25", "9:59:59.5", "10:00", NULL});
}

static void dates_change_calendar(void **state)
{
    static const struct {
        geddate_calendar calendar;
        geddate_status status;
        const char *text, *moved;
    } rows[] = {
        {GEDDATE_GREGORIAN, GEDDATE_OK, "ABT JULIAN 4 OCT 1582", "ABT 14 OCT 1582"},
        {GEDDATE_GREGORIAN, GEDDATE_OK, "JULIAN FEB 1649", "BET 11 FEB 1649 AND 10 MAR 1649"},
        {GEDDATE_GREGORIAN, GEDDATE_OK, "BEF JULIAN 1649", "BEF 10 JAN 1650"},
        {GEDDATE_GREGORIAN, GEDDATE_OK, "FROM JULIAN 11 JUN 1727 TO 1760", "FROM 22 JUN 1727 TO 1760"},
        {GEDDATE_FRENCH, GEDDATE_OK, "22 SEP 1792", "FRENCH_R 1 VEND 1"},
        {GEDDATE_FRENCH, GEDDATE_OK, "BEF 1792", "BEF FRENCH_R 11 NIVO 1"},
        {GEDDATE_FRENCH, GEDDATE_IMPOSSIBLE, "AFT 1792", "AFT 1792"},
        {GEDDATE_HEBREW, GEDDATE_OK, "26 FEB 2021", "HEBREW 14 ADS 5781"},
        {GEDDATE_FRENCH, GEDDATE_IMPOSSIBLE, "BET 1792 AND 1800", "BET 1792 AND 1800"},
        {GEDDATE_JULIAN, GEDDATE_IMPOSSIBLE, "_ROMAN 71", "_ROMAN 71"},
    };
    (void)state;
    for (size_t i = 0; i < COUNT(rows); i++) {
        geddate_value *value = value_of(GEDDATE_DATE, GEDDATE_7_0, rows[i].text, NULL);
        assert_int_equal(geddate_to_calendar(value, rows[i].calendar, NULL), rows[i].status);
        expect_text(value, rows[i].moved);
    }
}

static void options_steer_the_lenient_reader(void **state)
{
    static const char *const rows[][4] = {
        {"numeric_order", "mdy", "3/8/1902", "8 MAR 1902"},
        {"dual_year", "earlier", "30 JAN 1648/49", "JULIAN 30 JAN 1648"},
        {"dash_range", "period", "1850-1860", "FROM 1850 TO 1860"},
        {"languages", "en,de", "um 1850", "ABT 1850"},
        {"julian_before", "14 SEP 1752", "2 SEP 1752", "JULIAN 2 SEP 1752"},
        {"disable", "swap-range", "BET 1847 AND 1839", "BET 1847 AND 1839"},
        {"enable", "swap-range", "BET 1847 AND 1839", "BET 1839 AND 1847"},
    };
    (void)state;
    geddate_options *options = geddate_options_new();
    for (size_t i = 0; i < COUNT(rows); i++) {
        assert_int_equal(geddate_options_set(options, rows[i][0], rows[i][1]), GEDDATE_OK);
        assert_int_equal(geddate_options_set(options, rows[i][0], "wrong"), GEDDATE_INVALID);
        expect_text(value_of(GEDDATE_DATE, GEDDATE_AUTO, rows[i][2], options), rows[i][3]);
    }
    assert_int_equal(geddate_options_add_word(options, "thereabouts", "SOON"), GEDDATE_INVALID);
    assert_int_equal(geddate_options_add_word(options, "round about", "ABT"), GEDDATE_OK);
    expect_text(value_of(GEDDATE_DATE, GEDDATE_AUTO, "Round about 1850", options), "ABT 1850");
    geddate_options_free(options);
}

static void a_reading_has_a_grade_and_a_rule(void **state)
{
    (void)state;
    geddate_value *value = value_of(GEDDATE_DATE, GEDDATE_AUTO, "31 APR 1721", NULL);
    assert_int_equal(geddate_value_grade(value), GEDDATE_REVIEW);
    assert_string_equal(geddate_value_rule(value), "impossible-day");
    assert_int_equal(geddate_read(value, GEDDATE_DATE, GEDDATE_7_0, "soon", 4, NULL, NULL), GEDDATE_INVALID);
    assert_string_equal(geddate_value_rule(value), "");
    expect_text(value, "");
}

static void a_value_outlives_its_text(void **state)
{
    char text[] = "_ROMAN 71";
    (void)state;
    geddate_value *value = value_of(GEDDATE_DATE, GEDDATE_7_0, text, NULL);
    memset(text, 'x', sizeof text);
    expect_text(value, "_ROMAN 71");
}

static void buffers_and_arguments_are_checked(void **state)
{
    char text[5] = "xxxx";
    geddate_result result;
    (void)state;
    assert_int_equal(geddate_convert(GEDDATE_DATE, GEDDATE_7_0, GEDDATE_ELF, "1900", 4, NULL, 0, &result),
                     GEDDATE_TOO_SMALL);
    assert_int_equal(result.size, 4);
    assert_int_equal(geddate_convert(GEDDATE_DATE, GEDDATE_7_0, GEDDATE_ELF, "1900", 4, text, 4, NULL),
                     GEDDATE_TOO_SMALL);
    assert_string_equal(text, "");
    assert_int_equal(geddate_convert(GEDDATE_DATE, GEDDATE_7_0, GEDDATE_ELF, "19001", 4, text, 5, NULL),
                     GEDDATE_OK);
    assert_string_equal(text, "1900");
    assert_int_equal(geddate_convert(GEDDATE_DATE, GEDDATE_7_0, GEDDATE_AUTO, "1900", 4, text, 5, NULL),
                     GEDDATE_MISUSE);
    assert_int_equal(geddate_convert(GEDDATE_DATE, GEDDATE_7_0, GEDDATE_ELF, NULL, 4, text, 5, NULL),
                     GEDDATE_MISUSE);
    assert_int_equal(geddate_convert(GEDDATE_DATE, GEDDATE_ELF, GEDDATE_ELF, "(é(x))", 7, text, 5, &result),
                     GEDDATE_INVALID);
    assert_int_equal(result.column, 3);
    assert_string_equal(geddate_loss_name(GEDDATE_LOST_DAYS), "days");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bounds_cover_what_a_date_allows),
        cmocka_unit_test(values_sort_across_calendars),
        cmocka_unit_test(dates_change_calendar),
        cmocka_unit_test(options_steer_the_lenient_reader),
        cmocka_unit_test(a_reading_has_a_grade_and_a_rule),
        cmocka_unit_test(a_value_outlives_its_text),
        cmocka_unit_test(buffers_and_arguments_are_checked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
