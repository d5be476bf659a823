#include "fast_path/steps.h"

#include "fast_path/payloads.h"
#include "model/schema/payload.h"

static gm_tag tag_of(const gm_plan *plan, gm_text name)
{
    return name.size > GM_LONGEST_KNOWN_TAG
               ? GM_OTHER_TAG
               : gm_tag_of_word(&plan->tags, gm_load64(name.bytes) & gm_first_bytes(name.size, 0));
}

/* In an extension only dates and pointers are mended. One that tags.def lists means something to a rule, and
 * one that is named like a standard structure may get that tag back. */
static bool may_stand_untyped(const gm_plan *plan, gm_type parent, gm_text name, gm_tag tag)
{
    if (name.size > GM_LONGEST_OLD_TAG)
        return false;
    if (tag == GM_OTHER_TAG)
        return name.bytes[0] == '_' && name.size > 1 && !gm_heeds_extensions(plan, parent) &&
               !plan->schema->slots[parent][tag_of(plan, gm_text_from(name, 1))].type;
    return !parent && tag != GM_DATE && tag != GM_CONC && tag != GM_CONT;
}

void gm_work_out_step(const gm_plan *plan, gm_type parent, const char *line, gm_step *step)
{
    const gm_schema *schema = plan->schema;
    const gm_text name = {line + 2, gm_scan_name(line + 2)};
    const char after = name.bytes[name.size];
    const gm_tag tag = tag_of(plan, name);
    const gm_slot slot = schema->slots[parent][tag];
    *step = (gm_step){.test = GM_TEST_ANY, .has_space = after == ' '};
    if (line[1] != ' ' || (after != ' ' && !gm_is_line_end(after)) || slot.most > 1 ||
        (plan->policy->tag_count && gm_tag_may_match(plan->policy, tag, name)))
        return;
    if (slot.type) {
        step->one = (gm_tally)slot.most << slot.shift;
        step->type = slot.type;
        step->test = gm_payload_test_of(plan, slot.type);
        step->target = step->test == GM_TEST_NEVER ? GM_NO_TAG : schema->structures[slot.type].target;
        step->owes = (int8_t)((int)strlen((const char *)schema->required[slot.type]) - slot.is_required);
        step->is_link = gm_is_family_link(parent == GM_T_PERSON   ? GM_INDI
                                          : parent == GM_T_FAMILY ? GM_FAM
                                                                  : GM_NO_TAG,
                                          tag);
    }
    if (slot.type || may_stand_untyped(plan, parent, name, tag))
        step->size = (uint8_t)(2 + name.size + step->has_space);
}
