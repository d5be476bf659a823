#include "fast_path/payloads.h"

#include "convert/walk/walk.h"
#include "model/schema/enumerations.h"
#include "model/schema/payload.h"

uint8_t gm_payload_test_of(const gm_plan *plan, gm_type type)
{
    /* The types whose preparers do nothing if the payload passes this test, and each substructure has its
     * place. */
    static const uint8_t though_prepared[GM_TYPE_COUNT] = {[GM_T_EVENT] = GM_TEST_FLAG,
                                                           [GM_T_BIRTH] = GM_TEST_FLAG,
                                                           [GM_T_ADOPTION] = GM_TEST_FLAG,
                                                           [GM_T_FAMILY_EVENT] = GM_TEST_FLAG,
                                                           [GM_T_CHANGE] = GM_TEST_EMPTY,
                                                           [GM_T_CREATION] = GM_TEST_EMPTY,
                                                           [GM_T_NAME_PIECE] = GM_TEST_NAME_PIECE,
                                                           [GM_T_ALIAS] = GM_TEST_POINTER,
                                                           [GM_T_CITATION] = GM_TEST_POINTER,
                                                           [GM_T_MEDIA_LINK] = GM_TEST_POINTER,
                                                           [GM_T_SUBMITTER_LINK] = GM_TEST_POINTER};
    static const uint8_t by_payload[GM_PAYLOAD_COUNT] = {[GM_P_NONE] = GM_TEST_EMPTY,
                                                         [GM_P_POINTER] = GM_TEST_POINTER,
                                                         [GM_P_FLAG] = GM_TEST_FLAG,
                                                         [GM_P_INTEGER] = GM_TEST_INTEGER,
                                                         [GM_P_ENUM] = GM_TEST_ENUM,
                                                         [GM_P_DATE] = GM_TEST_DATE,
                                                         [GM_P_EXACT_DATE] = GM_TEST_EXACT_DATE,
                                                         [GM_P_TIME] = GM_TEST_TIME,
                                                         [GM_P_NAME] = GM_TEST_NAME,
                                                         [GM_P_LATITUDE] = GM_TEST_LATITUDE,
                                                         [GM_P_LONGITUDE] = GM_TEST_LONGITUDE};
    const gm_payload payload = plan->schema->structures[type].payload;
    /* A note of 5.5.1 is a pointer or text, and has nothing standard below it either way. */
    if (type == GM_T_NOTE || plan->schema->structures[type].without_pointer == GM_T_NOTE ||
        (payload == GM_P_TEXT && !gm_has_preparer(type)))
        return GM_TEST_ANY;
    const uint8_t test = type == GM_T_SEX        ? GM_TEST_SEX
                         : gm_has_preparer(type) ? though_prepared[type]
                                                 : by_payload[payload];
    return test ? test : GM_TEST_NEVER;
}

bool gm_heeds_extensions(const gm_plan *plan, gm_type type)
{
    const gm_payload payload = plan->schema->structures[type].payload;
    return payload == GM_P_DATE || payload == GM_P_EXACT_DATE || payload == GM_P_TIME;
}

/* Only a tab could be wrong with it otherwise. */
static bool is_name(gm_text text)
{
    const size_t slashes = gm_count_in(text, '/');
    return text.size && (slashes | 2) == 2 && gm_scan_break(text.bytes) == text.bytes + text.size;
}

static bool is_spelled_enum(gedmend_version target, gm_type type, gm_text text)
{
    const gm_enumeration *enumeration = gm_enumeration_of(type);
    for (size_t i = 0; i < enumeration->count && text.size; i++) {
        const char *value =
            target == GEDMEND_7_0 ? enumeration->values[i].in_7_0 : enumeration->values[i].in_5_5_1;
        if (value[0] == text.bytes[0] && gm_text_equal(text, gm_text_of(value)))
            return true;
    }
    return false;
}

static bool is_pair_below(const char *digits, int limit)
{
    return gm_is_digit(digits[0]) && gm_is_digit(digits[1]) &&
           (digits[0] - '0') * 10 + digits[1] - '0' < limit;
}

static bool is_time(gm_text text)
{
    const bool has_seconds = text.size == sizeof "hh:mm:ss" - 1;
    return (has_seconds || text.size == sizeof "hh:mm" - 1) && is_pair_below(text.bytes, 24) &&
           text.bytes[2] == ':' && is_pair_below(text.bytes + 3, 60) &&
           (!has_seconds || (text.bytes[5] == ':' && is_pair_below(text.bytes + 6, 60)));
}

bool gm_rare_payload_passes(gm_payload_test test, gedmend_version target, gm_type type, gm_text text)
{
    switch (test) {
    case GM_TEST_EMPTY:
        return !text.size;
    case GM_TEST_NAME:
        return is_name(text);
    case GM_TEST_NAME_PIECE:
        return !gm_count_in(text, ',');
    case GM_TEST_SEX:
        return (text.size == 1) & ((text.bytes[0] == 'M') | (text.bytes[0] == 'F') | (text.bytes[0] == 'U'));
    case GM_TEST_ENUM:
        return is_spelled_enum(target, type, text);
    case GM_TEST_INTEGER:
        return gm_is_integer(text);
    case GM_TEST_LATITUDE:
        return gm_is_latitude(text);
    case GM_TEST_LONGITUDE:
        return gm_is_longitude(text);
    case GM_TEST_TIME:
        return is_time(text);
    default:
        return false;
    }
}
