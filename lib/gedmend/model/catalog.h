/* The rules by number. catalog.def lists them. */
#ifndef GM_CATALOG_H
#define GM_CATALOG_H

#include "gedmend.h"

typedef enum gm_rule {
#define RULE(id, ...) GM_RULE_##id,
#include "model/catalog.def"
#undef RULE
    GM_RULE_COUNT
} gm_rule;

/* `rule` is one that gedmend_rule_at() returned. */
gm_rule gm_rule_number(const gedmend_rule *rule);

#endif
