#include "model/catalog.h"

#include <string.h>

static const gedmend_rule rules[GM_RULE_COUNT] = {
#define RULE(id, name, grade, ...) {name, GEDMEND_##grade, __VA_ARGS__},
#include "model/catalog.def"
#undef RULE
};

gm_rule gm_rule_number(const gedmend_rule *rule)
{
    return (gm_rule)(rule - rules);
}

const gedmend_rule *gedmend_rule_at(size_t index)
{
    return index < GM_RULE_COUNT ? &rules[index] : NULL;
}

const gedmend_rule *gedmend_rule_named(const char *name)
{
    for (size_t i = 0; i < GM_RULE_COUNT; i++)
        if (strcmp(rules[i].name, name) == 0)
            return &rules[i];
    return NULL;
}

const char *gedmend_grade_name(gedmend_grade grade)
{
    return grade == GEDMEND_RESPELLED ? "respelled" : grade == GEDMEND_CHANGED ? "changed" : "review";
}
