/* Taking a date apart, and building one, as a caller does. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "../../fuzz/date_promises.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* clang-format off */
#define DAY(year_, month_, day_) .year = (year_), .month = (month_), .day = (day_)
#define ONE(form_, ...)          {.form = GEDDATE_##form_, .first = {__VA_ARGS__}}
#define TWO(form_, one, other)   {.form = GEDDATE_##form_, .first = {one}, .second = {other}}
#define IN(name)                 .calendar = GEDDATE_##name
#define SAID(name)               .qualifier = GEDDATE_##name
/* clang-format on */

static void a_date_gives_its_parts(void **state)
{
    (void)state;
    static const struct {
        geddate_notation notation;
        unsigned losses;
        const char *text;
        geddate_parts parts;
    } rows[] = {
        {GEDDATE_7_0, 0, "", {.form = GEDDATE_NO_DATE}},
        {GEDDATE_7_0, 0, "27 NOV 1757", ONE(ON, DAY(1757, 11, 27))},
        {GEDDATE_7_0, 0, "EST MAR 1850", ONE(ON, DAY(1850, 3, 0), SAID(ESTIMATED))},
        {GEDDATE_7_0, 0, "BEF JULIAN 44 BCE", ONE(BEFORE, DAY(-43, 0, 0), IN(JULIAN))},
        {GEDDATE_7_0, 0, "TO FRENCH_R 18 BRUM 8", ONE(TO, DAY(8, 2, 18), IN(FRENCH))},
        {GEDDATE_7_0, 0, "BET 1900 AND MAR 1900", TWO(BETWEEN, DAY(1900, 0, 0), DAY(1900, 3, 0))},
        {GEDDATE_7_0, 0, "FROM 1 MAY 1850 TO 1860", TWO(FROM_TO, DAY(1850, 5, 1), DAY(1860, 0, 0))},
        {GEDDATE_ELF, 0, "@#DHEBREW@ ADR 5778", ONE(ON, DAY(5778, 7, 0), IN(HEBREW))},
        {GEDDATE_5_5_1, 0, "30 JAN 1648/49", ONE(ON, DAY(1649, 1, 30), IN(JULIAN), .has_dual_year = true)},
        {GEDDATE_AUTO, 0, "nach 3. Mai 1900", ONE(AFTER, DAY(1900, 5, 3))},
        {GEDDATE_EDTF, 0, "1984?", ONE(ON, DAY(1984, 0, 0), SAID(MAYBE))},
        {GEDDATE_EDTF, 0, "19XX", TWO(BETWEEN, DAY(1900, 0, 0), DAY(1999, 0, 0))},

        {GEDDATE_5_5_1, GEDDATE_LOST_PHRASE, "(as a child)", {.form = GEDDATE_NO_DATE}},
        {GEDDATE_5_5_1, GEDDATE_LOST_PHRASE, "INT 1900 (at Easter)", ONE(ON, DAY(1900, 0, 0))},
        {GEDDATE_5_5_1, GEDDATE_LOST_DUAL_YEAR, "1850/51", TWO(BETWEEN, DAY(1850, 0, 0), DAY(1851, 0, 0))},
        {GEDDATE_AUTO, GEDDATE_LOST_PHRASE, "3/8/1902", ONE(ON, DAY(1902, 0, 0))},
        {GEDDATE_GEDCOMX, GEDDATE_LOST_TIME, "+1900-05-03T14:30", ONE(ON, DAY(1900, 5, 3))},
        {GEDDATE_EDTF, GEDDATE_LOST_FORM | GEDDATE_LOST_PRECISION, "[1766,1769]",
         TWO(BETWEEN, DAY(1766, 0, 0), DAY(1769, 0, 0))},
        {GEDDATE_ROOTSMAGIC, GEDDATE_LOST_CALENDAR, "Q.+17400112..+00000000..",
         ONE(ON, DAY(1740, 3, 12), IN(JULIAN))},
    };
    geddate_value *value = geddate_value_new();
    for (size_t i = 0; i < COUNT(rows); i++) {
        geddate_parts parts;
        geddate_result result;
        const char *text = rows[i].text;
        assert_int_equal(geddate_read(value, GEDDATE_DATE, rows[i].notation, text, strlen(text), NULL, NULL),
                         GEDDATE_OK);
        assert_int_equal(geddate_get_parts(value, &parts, &result), GEDDATE_OK);
        if (parts.form != rows[i].parts.form || !is_same_point(&parts.first, &rows[i].parts.first) ||
            !is_same_point(&parts.second, &rows[i].parts.second) || result.losses != rows[i].losses)
            fail_msg("'%s' has other parts, or the losses %u", text, result.losses);
    }
    geddate_value_free(value);
}

static void what_has_no_year_has_no_parts(void **state)
{
    (void)state;
    static const struct {
        geddate_type type;
        geddate_notation notation;
        const char *text;
    } rows[] = {{GEDDATE_AGE, GEDDATE_7_0, "62y"},
                {GEDDATE_TIME, GEDDATE_7_0, "14:30"},
                {GEDDATE_DATE, GEDDATE_7_0, "BET 1900 AND _ROMAN 2700"},
                {GEDDATE_DATE, GEDDATE_EDTF, "XXXX-12-25"},
                {GEDDATE_DATE, GEDDATE_ROOTSMAGIC, "D.+00000101..+00000000.."}};
    geddate_value *value = geddate_value_new();
    for (size_t i = 0; i < COUNT(rows); i++) {
        geddate_parts parts = ONE(ON, DAY(1, 1, 1));
        geddate_result result;
        const char *text = rows[i].text;
        assert_int_equal(geddate_read(value, rows[i].type, rows[i].notation, text, strlen(text), NULL, NULL),
                         GEDDATE_OK);
        assert_int_equal(geddate_get_parts(value, &parts, &result), GEDDATE_IMPOSSIBLE);
        assert_true(*result.cause && parts.form == GEDDATE_NO_DATE && parts.first.year == 0);
    }
    geddate_value_free(value);
}

static void expect_text(const geddate_value *value, geddate_notation notation, const char *wanted)
{
    char text[WRITING_ROOM];
    geddate_result result;
    assert_int_equal(geddate_write(value, notation, text, sizeof text, &result), GEDDATE_OK);
    assert_string_equal(text, wanted);
    assert_int_equal(result.losses, 0);
}

static void parts_make_a_date(void **state)
{
    (void)state;
    static const struct {
        geddate_parts parts;
        geddate_notation notation;
        const char *text;
    } rows[] = {
        {{.form = GEDDATE_NO_DATE, .first = {DAY(1900, 13, 32)}}, GEDDATE_7_0, ""},
        {ONE(ON, DAY(1850, 3, 3), SAID(ABOUT)), GEDDATE_EDTF, "1850-03-03~"},
        {ONE(ON, DAY(1850, 0, 0), SAID(SAY)), GEDDATE_ROOTSMAGIC, "D.+18500000.S+00000000.."},
        {ONE(ON, DAY(1700, 2, 29), IN(JULIAN)), GEDDATE_7_0, "JULIAN 29 FEB 1700"},
        {ONE(ON, DAY(1649, 1, 30), IN(JULIAN), .has_dual_year = true), GEDDATE_5_5_1, "30 JAN 1648/49"},
        {ONE(ON, DAY(1649, 1, 30), .has_dual_year = true), GEDDATE_5_5_1, "@#DGREGORIAN@ 30 JAN 1648/49"},
        {ONE(AFTER, DAY(0, 0, 0)), GEDDATE_7_0, "AFT 1 BCE"},
        {ONE(FROM, DAY(5779, 6, 30), IN(HEBREW)), GEDDATE_7_0, "FROM HEBREW 30 ADR 5779"},
        {TWO(BETWEEN, DAY(1850, 0, 0), DAY(1860, 6, 0)), GEDDATE_7_0, "BET 1850 AND JUN 1860"},
        {TWO(FROM_TO, DAY(1850, 0, 0), DAY(1860, 0, 0)), GEDDATE_GEDCOMX, "+1850/+1860"},
        {TWO(ON, DAY(1850, 0, 0), DAY(1700, 2, 29)), GEDDATE_7_0, "1850"},
    };
    geddate_value *value = geddate_value_new();
    for (size_t i = 0; i < COUNT(rows); i++) {
        assert_int_equal(geddate_read(value, GEDDATE_AGE, GEDDATE_AUTO, "about 61", 8, NULL, NULL),
                         GEDDATE_OK);
        assert_int_equal(geddate_set_parts(value, &rows[i].parts, NULL), GEDDATE_OK);
        assert_int_equal(geddate_value_grade(value), GEDDATE_AS_WRITTEN);
        expect_text(value, rows[i].notation, rows[i].text);
    }
    geddate_value_free(value);
}

static void parts_that_are_no_date_change_nothing(void **state)
{
    (void)state;
    static const struct {
        geddate_parts parts;
        geddate_status status;
        const char *cause;
    } rows[] = {
        {ONE(ON, DAY(1700, 2, 29)), GEDDATE_INVALID, "no such day"},
        {ONE(ON, DAY(1700, 2, -1)), GEDDATE_INVALID, "no such day"},
        {ONE(ON, DAY(1700, 257, 1)), GEDDATE_INVALID, "no such month"},
        {ONE(ON, DAY(5778, 6, 0), IN(HEBREW)), GEDDATE_INVALID, "no such month"},
        {ONE(ON, DAY(0, 0, 0), IN(FRENCH)), GEDDATE_INVALID, "no such year"},
        {ONE(ON, DAY(INT64_MIN, 0, 0)), GEDDATE_INVALID, "no such year"},
        {ONE(ON, DAY(INT64_MAX, 0, 0)), GEDDATE_INVALID, "no such year"},
        {ONE(ON, DAY(1700, 0, 3)), GEDDATE_INVALID, "needs a month"},
        {ONE(ON, DAY(1700, 7, 3), IN(JULIAN), .has_dual_year = true), GEDDATE_INVALID, "Old Style"},
        {ONE(ON, DAY(8, 2, 3), IN(FRENCH), .has_dual_year = true), GEDDATE_INVALID, "Old Style"},
        {TWO(BETWEEN, DAY(1860, 0, 0), DAY(1850, 0, 0)), GEDDATE_INVALID, "before the start"},
        {TWO(FROM_TO, DAY(1850, 0, 0), DAY(1860, 4, 31)), GEDDATE_INVALID, "no such day"},
        {{.form = (geddate_form)8}, GEDDATE_MISUSE, "out of range"},
        {ONE(ON, DAY(1700, 0, 0), .calendar = (geddate_calendar)99), GEDDATE_MISUSE, "out of range"},
        {TWO(BETWEEN, DAY(1, 0, 0), .qualifier = (geddate_qualifier)99), GEDDATE_MISUSE, "out of range"},
    };
    geddate_value *value = geddate_value_new();
    assert_int_equal(geddate_read(value, GEDDATE_DATE, GEDDATE_7_0, "1850", 4, NULL, NULL), GEDDATE_OK);
    for (size_t i = 0; i < COUNT(rows); i++) {
        geddate_result result;
        assert_int_equal(geddate_set_parts(value, &rows[i].parts, &result), rows[i].status);
        assert_non_null(strstr(result.cause, rows[i].cause));
        expect_text(value, GEDDATE_7_0, "1850");
    }
    assert_int_equal(geddate_set_parts(value, NULL, NULL), GEDDATE_MISUSE);
    assert_int_equal(geddate_get_parts(value, NULL, NULL), GEDDATE_MISUSE);
    geddate_value_free(value);
}

static void forms_and_qualifiers_have_names(void **state)
{
    (void)state;
    assert_string_equal(geddate_form_name(GEDDATE_FROM_TO), "from-to");
    assert_null(geddate_form_name(GEDDATE_FROM_TO + 1));
    assert_string_equal(geddate_qualifier_name(GEDDATE_UNQUALIFIED), "");
    assert_string_equal(geddate_qualifier_name(GEDDATE_MAYBE), "maybe");
    assert_null(geddate_qualifier_name(GEDDATE_MAYBE + 1));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_date_gives_its_parts), cmocka_unit_test(what_has_no_year_has_no_parts),
        cmocka_unit_test(parts_make_a_date), cmocka_unit_test(parts_that_are_no_date_change_nothing),
        cmocka_unit_test(forms_and_qualifiers_have_names)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
