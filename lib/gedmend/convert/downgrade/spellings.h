/* Payloads that the versions spell differently, in both directions. */
#ifndef GM_SPELLINGS_H
#define GM_SPELLINGS_H

#include "convert/context/context.h"

/* A value of 7.0, with the phrase that an older payload implies. Either may be empty. */
typedef struct gm_meaning {
    gm_text value;
    gm_text phrase;
} gm_meaning;

/* The functions take the structure only for its type and its parent's, which are those of 7.0. */
typedef struct gm_spelling {
    bool (*is_valid)(const gm_node *node, gm_text value);
    gm_text (*down)(gm_context *context, const gm_node *node, gm_text value); /* Empty if there is no way. */
    gm_meaning (*up)(gm_context *context, const gm_node *node, gm_text payload);
    gm_rule rule;
} gm_spelling;

/* NULL if the payload is the same in every version. */
const gm_spelling *gm_spelling_of(const gm_node *node);

/* The older payload that says both, or empty if there is none. */
gm_text gm_downgrade_with_phrase(gm_context *context, const gm_node *node, gm_meaning meaning);

/* GM_ROMN or GM_FONE for a translation into `language`; GM_NO_TAG if it is neither. */
gm_tag gm_variant_tag(gm_text language);

#endif
