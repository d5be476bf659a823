/* How a date, an age or a time stands in a file: its payload, and the substructures that complete it. */
#ifndef GM_VALUE_TEXT_H
#define GM_VALUE_TEXT_H

#include "convert/context/context.h"
#include "geddate_internal.h"

/* The substructures as they were found; NULL for each that is absent. */
typedef struct gm_parts {
    gm_node *phrase;   /* PHRASE, or else the _PHRASE that stands for one. */
    gm_node *original; /* _PAYLOAD */
    gm_node *time;     /* TIME, or else, in an upgrade, _TIME. */
} gm_parts;

/* The texts as they are to be. An empty one has no substructure. */
typedef struct gm_value_text {
    gm_text payload;
    gm_text phrase;
    gm_text original; /* The payload in 7.0, where the older one would not give it back. */
} gm_value_text;

static inline gd_text gm_to_gd(gm_text text)
{
    return (gd_text){text.bytes, text.size};
}

static inline gm_text gm_from_gd(gd_text text)
{
    return text.size ? (gm_text){text.bytes, text.size} : GM_TEXT("");
}

static inline geddate_notation gm_target_notation(const gm_context *context)
{
    return gm_goes_to_7(context) ? GEDDATE_7_0 : context->target == GEDMEND_ELF ? GEDDATE_ELF : GEDDATE_5_5_1;
}

static inline bool gm_mends_only_dates(const gm_context *context)
{
    return context->policy->scope == GM_SCOPE_DATES;
}

static inline gm_text gm_text_of_part(const gm_node *part)
{
    return part ? part->text : GM_TEXT("");
}

/* ---- Values ---- */

bool gm_read_strictly(gm_text text, geddate_notation notation, geddate_type type, gd_value *value);

/* Empty if the notation cannot say the value. `losses` may be NULL. */
gm_text gm_spell(gm_context *context, geddate_notation notation, const gd_value *value, unsigned *losses);

/* The target's payload for an age or a time. `valid` is its text if that is valid 7.0, or else empty. */
gm_value_text gm_format_amount(gm_context *context, const gd_value *value, gm_text valid);

/* ---- Substructures ---- */

gm_parts gm_parts_of(const gm_context *context, const gm_node *node);

/* Whether _PAYLOAD is valid 7.0 and `payload` is still what an older version makes of it. If not, another
 * program has changed the one without the other, and _PAYLOAD is no longer counted among `parts`. */
bool gm_trusts_original(gm_context *context, gm_parts *parts, geddate_type type, gm_text payload);

/* Both, unless one is empty or they are the same. */
gm_text gm_join_phrases(gm_context *context, gm_text first, gm_text second);

/* Whether a standard PHRASE may give way to an older version's own way of saying it. */
bool gm_may_absorb(const gm_context *context, const gm_node *phrase);

/* A new substructure with any tag, after `previous`, or first if that is NULL. */
gm_node *gm_add_part(gm_context *context, gm_node *node, gm_node *previous, gm_text tag, gm_text text);

bool gm_has_value_text(const gm_context *context, const gm_node *node, const gm_parts *parts,
                       const gm_value_text *texts);

/* Makes the change, and reports nothing. */
void gm_set_value_text(gm_context *context, gm_node *node, const gm_parts *parts, const gm_value_text *texts);

/* Makes the change under `rule`, if there is any to make. False if there is and the rule is off. */
bool gm_rewrite_value(gm_context *context, gm_rule rule, gm_node *node, const gm_parts *parts,
                      const gm_value_text *texts);

#endif
