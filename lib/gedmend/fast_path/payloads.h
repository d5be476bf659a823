/* The payloads that the fast path is sure of: valid, and such as no rule would change. */
#ifndef GM_FAST_PATH_PAYLOADS_H
#define GM_FAST_PATH_PAYLOADS_H

#include "survey/plan.h"

typedef enum gm_payload_test {
    GM_TEST_ANY,
    GM_TEST_FLAG,
    GM_TEST_NEVER, /* Not even a pointer passes. */
    GM_TEST_POINTER,
    GM_TEST_EMPTY,
    GM_TEST_NAME,
    GM_TEST_NAME_PIECE,
    GM_TEST_SEX,
    GM_TEST_ENUM,
    GM_TEST_INTEGER,
    GM_TEST_LATITUDE,
    GM_TEST_LONGITUDE,
    GM_TEST_TIME,
    /* The rest are dates, which gm_plain_date() tests. */
    GM_TEST_DATE,
    GM_TEST_EXACT_DATE
} gm_payload_test;

uint8_t gm_payload_test_of(const gm_plan *plan, gm_type type);

/* Whether an extension below such a structure may bear on its payload. */
bool gm_heeds_extensions(const gm_plan *plan, gm_type type);

bool gm_rare_payload_passes(gm_payload_test test, gedmend_version target, gm_type type, gm_text text);

/* `text` is in a chunk, and is no pointer. */
GM_HOT bool gm_payload_passes(gm_payload_test test, gedmend_version target, gm_type type, gm_text text)
{
    if (test <= GM_TEST_FLAG)
        return (test == GM_TEST_ANY) | !text.size | ((text.size == 1) & (text.bytes[0] == 'Y'));
    return gm_rare_payload_passes(test, target, type, text);
}

#endif
