#include "model/schema/schema.h"

#include <stdlib.h>

const char *gm_version_title(gedmend_version version)
{
    return version == GEDMEND_ELF ? "ELF" : version == GEDMEND_5_5_1 ? "GEDCOM 5.5.1" : "GEDCOM 7.0";
}

static void lay_out(gm_schema *schema, size_t type)
{
    static const uint8_t most[] = {
        [GM_ANY] = 0, [GM_OPTIONAL] = 1, [GM_UP_TO_3] = 3, [GM_ONE] = 1, [GM_SOME] = 0};
    uint8_t *required = schema->required[type];
    uint8_t shift = 0;
    for (const gm_child *child = schema->structures[type].children; child && child->tag; child++) {
        const bool is_required = child->cardinality == GM_ONE || child->cardinality == GM_SOME;
        schema->slots[type][child->tag] =
            (gm_slot){child->type, most[child->cardinality], shift, is_required};
        if (most[child->cardinality])
            shift += 2;
        if (is_required)
            *required++ = child->tag;
    }
}

gm_schema *gm_schema_new(gedmend_version version)
{
    gm_schema *schema = calloc(1, sizeof *schema);
    if (!schema)
        return NULL;
    schema->structures = version == GEDMEND_7_0 ? gm_structures_7_0 : gm_structures_5_5_1;
    for (size_t type = 0; type < GM_TYPE_COUNT; type++)
        lay_out(schema, type);
    if (version == GEDMEND_ELF)
        schema->slots[GM_T_HEADER][GM_ELF].type = GM_T_TEXT;
    return schema;
}

bool gm_type_is_lasting(gm_type type)
{
    static const bool lasting[GM_TYPE_COUNT] = {[GM_T_ATTRIBUTE] = true,
                                                [GM_T_OTHER_ATTRIBUTE] = true,
                                                [GM_T_RESIDENCE] = true,
                                                [GM_T_COUNT] = true,
                                                [GM_T_OTHER_FAMILY_ATTRIBUTE] = true,
                                                [GM_T_FAMILY_RESIDENCE] = true,
                                                [GM_T_FAMILY_COUNT] = true,
                                                [GM_T_NON_EVENT] = true,
                                                [GM_T_RECORDED_EVENTS] = true};
    return lasting[type];
}
