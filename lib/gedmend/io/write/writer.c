#include "io/write/writer.h"

#include "io/write/lines.h"
#include "support/error.h"

void gm_writer_free(gm_writer *writer)
{
    gm_buffer_free(&writer->out);
    gm_buffer_free(&writer->gaps);
    gm_buffer_free(&writer->scratch);
}

gedmend_status gm_writer_status(const gm_writer *writer, gedmend_error *error)
{
    if (writer->out.failed || writer->gaps.failed || writer->scratch.failed)
        return gm_fail_memory(error);
    return gm_pass_on(&writer->error, error);
}

GM_HOT void copy_line(gm_writer *writer, const char *line, size_t size)
{
    if (!gm_buffer_reserve(&writer->out, size + GM_PADDING))
        return;
    memcpy(gm_copy_blocks(writer->out.bytes + writer->out.size, line, size), writer->newline.bytes, 2);
    writer->out.size += size + writer->newline.size;
}

static void write_verbatim(gm_writer *writer, const gm_node *node)
{
    for (gm_text rest = node->source; rest.size;) {
        gm_write_encoded(writer, node, gm_text_cut(&rest, '\n'), &writer->out);
        gm_buffer_add_text(&writer->out, writer->newline);
    }
}

/* Returns the level that it was written at. */
GM_HOT unsigned write_own_lines(gm_writer *writer, const gm_node *node, unsigned level, gm_text xref,
                                size_t longest_copy)
{
    if ((node->flags & GM_NODE_PRISTINE) && node->level == level) {
        const size_t size = (size_t)(node->text.bytes + node->text.size - node->source.bytes);
        if (size <= longest_copy) {
            copy_line(writer, node->source.bytes, size);
            return level;
        }
    }
    if (node->flags & GM_NODE_VERBATIM) {
        write_verbatim(writer, node);
        return node->level;
    }
    gm_write_lines(writer, node, level, xref);
    return level;
}

static void write_substructures(gm_writer *writer, const gm_node *parent, unsigned level, size_t longest_copy)
{
    if (level > GM_DEEPEST_OLD_LEVEL && writer->version == GEDMEND_5_5_1 && !writer->error.status &&
        gm_first(parent))
        gm_fail(&writer->error, GEDMEND_LIMIT, parent->line,
                "structures nest deeper than the %d levels that GEDCOM 5.5.1 allows; 7.0 has no such limit",
                GM_DEEPEST_OLD_LEVEL);
    for (const gm_node *node = parent->first; node; node = node->next) {
        if (gm_is_removed(node))
            continue;
        const unsigned written = write_own_lines(writer, node, level, GM_TEXT(""), longest_copy);
        if (node->first)
            write_substructures(writer, node, written + 1, longest_copy);
    }
}

void gm_write_record(gm_writer *writer, const gm_node *root, gm_text xref)
{
    const size_t longest_copy = gm_is_narrow(writer->encoding)   ? 0
                                : writer->version == GEDMEND_7_0 ? SIZE_MAX
                                                                 : GM_OLD_LINE_ROOM;
    const bool is_hoisted = root->flags & GM_NODE_HOISTED;
    if (is_hoisted)
        gm_leave_gap(writer, root, GM_GAP_RECORD_START);
    if (!(root->flags & GM_NODE_PARTLY_PASSED))
        (void)write_own_lines(writer, root, 0, xref, longest_copy);
    write_substructures(writer, root, 1, longest_copy);
    if (is_hoisted)
        gm_leave_gap(writer, root, GM_GAP_RECORD_END);
}
