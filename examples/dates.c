/* Reads dates as people type them, and prints each in GEDCOM 7.0 and in EDTF.
 *
 *   cc dates.c $(pkg-config --cflags --libs geddate) -o dates
 *   ./dates 'abt. 1811' '27.11.1757'
 */
#include <geddate.h>

#include <stdio.h>
#include <string.h>

static bool show(const char *date, geddate_notation notation)
{
    char text[256];
    geddate_result result;
    if (geddate_convert(GEDDATE_DATE, GEDDATE_AUTO, notation, date, strlen(date), text, sizeof text,
                        &result) != GEDDATE_OK) {
        (void)fprintf(stderr, "%s: %s\n", date, result.cause);
        return false;
    }
    return printf("%s: %s%s\n", geddate_notation_name(notation), text, result.losses ? " (lossy)" : "") > 0;
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        if (!show(argv[i], GEDDATE_7_0) || !show(argv[i], GEDDATE_EDTF))
            return 1;
    }
    return 0;
}
