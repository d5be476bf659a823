/* Reads dates as people type them. Prints each in GEDCOM 7.0 and in EDTF, takes it apart, and builds a date
 * from its years.
 *
 *   cc dates.c $(pkg-config --cflags --libs geddate) -o dates
 *   ./dates 'abt. 1811' '27.11.1757'
 */
#include <geddate.h>

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* The common case needs one call. */
static bool show_as(const char *date, geddate_notation notation, geddate_result *result)
{
    char text[256];
    return geddate_convert(GEDDATE_DATE, GEDDATE_AUTO, notation, date, strlen(date), text, sizeof text,
                           result) == GEDDATE_OK &&
           printf("%s: %s%s\n", geddate_notation_name(notation), text, result->losses ? " (lossy)" : "") > 0;
}

static bool show_point(const char *label, const geddate_point *point)
{
    return printf("%s: %s%s%s year %" PRId64 ", month %d, day %d\n", label,
                  geddate_qualifier_name(point->qualifier),
                  point->qualifier == GEDDATE_UNQUALIFIED ? "" : " ", geddate_calendar_name(point->calendar),
                  point->year, point->month, point->day) > 0;
}

static bool show_parts(const geddate_parts *parts)
{
    const bool has_two_ends = parts->form == GEDDATE_BETWEEN || parts->form == GEDDATE_FROM_TO;
    return parts->form == GEDDATE_NO_DATE || (show_point(geddate_form_name(parts->form), &parts->first) &&
                                              (!has_two_ends || show_point("and", &parts->second)));
}

static void keep_year(geddate_point *point)
{
    point->month = point->day = 0;
    point->has_dual_year = false;
}

/* Builds a date from parts, here the same ones without their months and days. */
static bool show_years(geddate_value *value, geddate_parts parts, geddate_result *result)
{
    char text[256];
    keep_year(&parts.first);
    keep_year(&parts.second);
    return geddate_set_parts(value, &parts, result) == GEDDATE_OK &&
           geddate_write(value, GEDDATE_7_0, text, sizeof text, result) == GEDDATE_OK &&
           printf("years only: %s\n", text) > 0;
}

static bool show(geddate_value *value, const char *date, geddate_result *result)
{
    geddate_parts parts;
    return show_as(date, GEDDATE_7_0, result) && show_as(date, GEDDATE_EDTF, result) &&
           geddate_read(value, GEDDATE_DATE, GEDDATE_AUTO, date, strlen(date), NULL, result) == GEDDATE_OK &&
           geddate_get_parts(value, &parts, result) == GEDDATE_OK && show_parts(&parts) &&
           show_years(value, parts, result);
}

int main(int argc, char **argv)
{
    geddate_value *value = geddate_value_new();
    bool is_well = value != NULL;
    for (int i = 1; i < argc && is_well; i++) {
        geddate_result result;
        is_well = show(value, argv[i], &result);
        if (!is_well)
            (void)fprintf(stderr, "%s: %s\n", argv[i], result.cause);
    }
    geddate_value_free(value);
    return is_well ? 0 : 1;
}
