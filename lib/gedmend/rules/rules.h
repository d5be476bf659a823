/* The walk, and the rules that it calls. One file holds each family of rules.
 *
 * For each structure the walk finds its type in the target's schema, or else a place for it; prepares it, if
 * its type has a gm_prepare_* function; mends its payload with the gm_mend_* function of its kind, where
 * false means that it cannot be made valid; walks its substructures, those that rules have added included;
 * and supplies what it lacks. */
#ifndef GM_RULES_H
#define GM_RULES_H

#include "rules/context.h"

/* walk.c */
void gm_walk_record(gm_context *context, gm_node *root);
bool gm_has_preparer(gm_type type);

/* placement.c: for a tag that `parent` does not allow. True if the node has a new tag, to be looked up again;
 * false if it has been moved, removed or kept as an extension. */
bool gm_find_place(gm_context *context, gm_node *node, gm_type parent);
bool gm_is_void(const gm_context *context, const gm_node *node); /* Whether it would be removed there. */

/* Moves a `tag` from beside the only `owner_tag` of `parent` to below it, if that has a value and no `tag`.
 */
void gm_hand_to_sibling(gm_context *context, gm_node *parent, gm_tag tag, gm_tag owner_tag);

/* extensions.c */
void gm_rename_as_extension(gm_context *context, gm_rule rule, gm_node *node);
void gm_demote(gm_context *context, gm_rule rule, gm_node *node);
void gm_walk_extension(gm_context *context, gm_node *node);

/* required.c: the most neutral substructure with `tag`, added and reported; NULL if there is none or its rule
 * is off. */
bool gm_can_supply(gm_type parent, gm_tag tag);
gm_node *gm_supply(gm_context *context, gm_node *parent, gm_tag tag);

/* reading.c */
void gm_report_reading(gm_context *context, gm_record *record);

/* header.c */
void gm_prepare_header(gm_context *context, gm_node *node);

/* pointers.c */
gm_text gm_pointer_to(gm_context *context, gm_text name); /* The name between at signs. */
void gm_mend_identifier(gm_context *context, gm_record *record);
bool gm_mend_pointer(gm_context *context,
                     gm_node *node); /* In an extension too, where it takes any record. */

/* links.c */
void gm_complete_links(gm_context *context, gm_node *root);

/* events.c */
bool gm_denies_marriage(gm_text date);
void gm_prepare_event(gm_context *context, gm_node *node);
void gm_prepare_timestamp(gm_context *context, gm_node *node);
bool gm_mend_flag(gm_context *context, gm_node *node);
bool gm_mend_no_payload(gm_context *context, gm_node *node);

/* names.c */
void gm_prepare_name_piece(gm_context *context, gm_node *node);
void gm_prepare_alias(gm_context *context, gm_node *node);
bool gm_mend_name(gm_context *context, gm_node *node);

/* sources.c */
void gm_prepare_note(gm_context *context, gm_node *node);
void gm_prepare_note_variant(gm_context *context, gm_node *node);
void gm_prepare_citation(gm_context *context, gm_node *node);
void gm_prepare_source(gm_context *context, gm_node *node);
void gm_prepare_named_link(gm_context *context, gm_node *node); /* To a repository or a submitter. */

/* media.c */
void gm_prepare_media(gm_context *context, gm_node *node);
void gm_prepare_media_link(gm_context *context, gm_node *node);

/* media_types.c */
bool gm_mend_media_type(gm_context *context, gm_node *node);
gm_text gm_format_of_file(gm_context *context, gm_text path); /* In the target's terms. */
gm_text gm_suffix_of_format(gm_text format);                  /* These two are empty for an unknown one. */
gm_text gm_media_type_of_format(gm_text format);

/* file_paths.c */
gm_text gm_url_of_path(gm_context *context, gm_text path);
bool gm_mend_file_path(gm_context *context, gm_node *node);
bool gm_mend_uri(gm_context *context, gm_node *node);
void gm_add_percent_encoded(gm_buffer *out, gm_text text,
                            const char *kept); /* All but letters, digits and `kept`. */

/* identifiers.c: given a node that was a RIN, an RFN or an AFN. */
#define GM_TERMS_OF_7 "https://gedcom.io/terms/v7/"
void gm_make_external_id(gm_context *context, gm_node *node, gm_tag was);

/* languages.c */
gm_text gm_language_tag_of(gm_context *context, gm_text language); /* Empty if it has none. */
gm_text gm_language_name(gm_text tag);                             /* So are these three. */
gm_text gm_transliteration_name(gm_text tag);
gm_text gm_transliteration_tag(gm_text name);
bool gm_mend_language(gm_context *context, gm_node *node);
void gm_make_translation(gm_context *context, gm_node *node,
                         gm_tag was); /* Given one that was a ROMN or a FONE. */

/* enumerated.c */
bool gm_mend_enum(gm_context *context, gm_node *node);
bool gm_mend_enum_list(gm_context *context, gm_node *node);

/* coordinates.c */
bool gm_mend_coordinate(gm_context *context, gm_node *node);

#endif
