/* A policy's settings, as the rest of the library reads them. rules/default.yaml states the defaults. */
#ifndef GM_POLICY_H
#define GM_POLICY_H

#include "charset/charset.h"
#include "gedmend.h"
#include "rules/catalog.h"

typedef enum gm_scope { GM_SCOPE_ALL, GM_SCOPE_DATES } gm_scope;
typedef enum gm_newline { GM_NEWLINE_LF, GM_NEWLINE_CRLF, GM_NEWLINE_CR } gm_newline;
typedef enum gm_bom { GM_BOM_AUTO, GM_BOM_YES, GM_BOM_NO } gm_bom;
typedef enum gm_numeric_order {
    GM_ORDER_UNKNOWN,
    GM_ORDER_DMY,
    GM_ORDER_MDY,
    GM_ORDER_INFER
} gm_numeric_order;

struct gedmend_policy {
    gedmend_version target;
    gm_scope scope;
    struct {
        char *encoding; /* NULL for auto. */
        bool conc_adds_space;
    } input;
    struct {
        gm_encoding encoding;
        gm_newline newline;
        gm_bom bom;
    } output;
    struct {
        gm_numeric_order numeric_order;
    } dates;
    bool rule_is_on[GM_RULE_COUNT];
    struct {
        uint64_t record_size;
        uint64_t nesting; /* At most 1000, since the rules recurse. */
        uint64_t input_size;
        uint64_t date_size;
    } limits;
};

#endif
