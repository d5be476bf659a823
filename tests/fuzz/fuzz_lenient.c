/* Reads any text as a date, an age and a time, with the defaults and with other options. */
#include <stdio.h>
#include <stdlib.h>

#include "lenient_promises.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check(gd_text text, geddate_type type, const gd_options *options)
{
    const char *broken = check_reading(text, type, options);
    if (!broken)
        return;
    (void)fprintf(stderr, "type %d, '%.*s': %s\n", (int)type, (int)text.size, text.bytes, broken);
    abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const gd_word words[] = {{"um herum", "ABT"}, {"Lenz", "MAR"}, {"7", "TO"}};
    static const gd_options choices[] = {
        {.numeric_order = GD_ORDER_DMY, .dual_year = GD_DUAL_LATER, .dash_is_period = true},
        {.numeric_order = GD_ORDER_MDY, .dual_year = GD_DUAL_EARLIER, .languages = 0x555},
        {.dual_year = GD_DUAL_RANGE, .words = words, .word_count = GD_COUNT(words)},
    };
    static const gd_options defaults;
    const gd_text text = {(const char *)data, size};
    if (size > LONGEST_TYPED)
        return 0;
    for (geddate_type type = GEDDATE_DATE; type <= GEDDATE_TIME; type++)
        check(text, type, &defaults);
    for (size_t i = 0; i < GD_COUNT(choices); i++)
        check(text, GEDDATE_DATE, &choices[i]);
    return 0;
}
