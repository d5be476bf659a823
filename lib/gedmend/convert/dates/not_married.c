/* The words that stand where the date of a marriage would, and say that there was none. */
#include "convert/dates/dates.h"

static const char not_married[] =
    "not married|never married|unmarried|not marr|did not marry|no marriage|unwed|nicht "
    "verheiratet|unverheiratet|"
    "niet gehuwd|ongehuwd|non mariés|non marié|pas mariés|ej gift|ogift|ugift|no casados|non sposati";

bool gm_denies_marriage(gm_text date)
{
    return gm_text_is_listed(gm_text_unbracket(date), not_married);
}
