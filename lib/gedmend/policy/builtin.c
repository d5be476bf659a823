/* The policies of rules/, which rules/embed.sh turns into the rows of this table. */
#include "gedmend.h"
#include "support/text.h"

static const struct {
    const char *name;
    const unsigned char *yaml;
} builtins[] = {
#include "policies.inc"
};

const char *gedmend_policy_builtin(size_t index, const char **yaml)
{
    if (index >= GM_COUNT(builtins))
        return NULL;
    if (yaml)
        *yaml = (const char *)builtins[index].yaml;
    return builtins[index].name;
}
