/* The lines of one structure, in the grammar and the encoding of the output. */
#ifndef GM_LINES_H
#define GM_LINES_H

#include "io/write/writer.h"
#include "model/schema/payload.h"

/* The bytes that a line of 5.5.1 may have before its terminator, which may take two. */
enum { GM_OLD_LINE_ROOM = GM_LONGEST_OLD_LINE - 2 };

static inline bool gm_is_narrow(gm_encoding encoding)
{
    return encoding == GM_ANSEL || encoding == GM_ASCII;
}

/* Its first line, and the CONT and CONC lines of its payload. */
void gm_write_lines(gm_writer *writer, const gm_node *node, unsigned level, gm_text xref);

/* Appends one line of the node's payload to `out`, in UTF-8, with at signs as `version` spells them. */
void gm_add_escaped(gm_buffer *out, gedmend_version version, const gm_node *node, gm_text line);

void gm_write_encoded(gm_writer *writer, const gm_node *node, gm_text text, gm_buffer *out);
void gm_fail_unencodable(gm_writer *writer, const gm_node *node, gm_text rest, const char *encoding);
void gm_leave_gap(gm_writer *writer, const gm_node *node, gm_gap_kind kind);

#endif
