/* The extensions that say what a structure was in 7.0. Stored files hold them, so their meaning is fixed. */
#ifndef GM_MARKERS_H
#define GM_MARKERS_H

#include "convert/context/context.h"

#define GM_NULL_POINTER GM_TEXT("@VOID@")

typedef enum gm_marker {
    GM_MARKER_PAYLOAD,
    GM_MARKER_REAL_TAG,
    GM_MARKER_ADDED,
    GM_MARKER_MOVED,
    GM_MARKER_XREF,
    GM_NO_MARKER
} gm_marker;

gm_marker gm_marker_of(const gm_node *node);

/* The first below `node`, or NULL. */
gm_node *gm_find_marker(const gm_node *node, gm_marker marker);

/* False if their rule is off, or the output is to have no extensions. */
bool gm_writes_markers(const gm_context *context);

/* Appends a marker and reports it, if markers are on. */
void gm_add_marker(gm_context *context, gm_node *node, gm_marker marker, gm_text text);

/* The tag of 7.0 that an extension under `parent` stands for in a downgraded file, or GM_NO_TAG. */
gm_tag gm_standard_tag_for(const gm_context *context, const gm_schema *schema_7, gm_type parent,
                           gm_text name);

/* What an extension of 7.0 is called in the older versions, and whether `name` is such a name for `real`. */
gm_text gm_downgraded_tag(gm_context *context, const gm_node *node);
bool gm_is_downgraded_tag(gm_text name, gm_text real);

/* Whether a record is the submitter that an older header needs, and nobody has filled it in. */
bool gm_is_added_submitter(const gm_node *root);

#endif
