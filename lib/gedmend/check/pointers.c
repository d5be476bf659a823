/* The identifiers of records, and the pointers to them. */
#include "check/checker.h"
#include "model/schema/payload.h"

/* The converter writes fewer identifiers than 5.5.1 and ELF allow: never VOID, and only ASCII. */
static bool is_legal_before_7(gedmend_version version, gm_text name)
{
    char ascii[GM_LONGEST_OLD_IDENTIFIER];
    size_t size = 0;
    for (size_t i = 0; i < name.size; i++) {
        if (gm_is_utf8_tail(name.bytes[i]))
            continue;
        if (size == sizeof ascii)
            return false;
        const bool stands_in = (unsigned char)name.bytes[i] > INT8_MAX && (i > 0 || version == GEDMEND_ELF);
        ascii[size++] = (char)(stands_in ? 'x' : gm_to_lower(name.bytes[i]));
    }
    return gm_is_legal_identifier(version, (gm_text){ascii, size});
}

static const char *identifier_grammar(const gm_checker *checker)
{
    static const char *const grammars[] = {
        [GEDMEND_7_0] = "capitals, digits and underscores, other than VOID",
        [GEDMEND_5_5_1] = "up to 20 characters that start with a letter or a digit, without : or !",
        [GEDMEND_ELF] = "up to 20 letters, digits or ?$&'*+,;=._~- that start with a letter or a digit"};
    return grammars[checker->version];
}

static void refuse_identifier(gm_checker *checker, const gm_record *record)
{
    const gm_node *root = record->root;
    gm_fault_at(checker, GM_FAULT_IDENTIFIER, root, root->line, record->xref,
                "@%s@ is not an identifier of %s, which takes %s", gm_excerpt(checker, record->xref),
                checker->standard, identifier_grammar(checker));
}

/* The reader takes forbidden characters out of the identifier that it hands on, but not out of the index. */
static bool has_control_code(const gm_checker *checker, const gm_record *record)
{
    const gm_text name = gm_index_name(&checker->survey->index, record->root->target);
    for (size_t i = 0; i < name.size && name.bytes[0] != '@'; i++)
        if ((unsigned char)name.bytes[i] < ' ' || name.bytes[i] == INT8_MAX)
            return true;
    return false;
}

void gm_check_identifier(gm_checker *checker, const gm_record *record)
{
    const gm_node *root = record->root;
    const gm_text name = record->xref;
    if (!name.size) {
        if (!gm_checks_7(checker) && gm_is_record_tag(root->tag))
            gm_fault_in(checker, GM_FAULT_IDENTIFIER, root, "%s lacks the identifier that %s requires",
                        gm_tag_of(checker, root), checker->standard);
        return;
    }
    if (root->tag == GM_HEAD || root->tag == GM_TRLR) {
        gm_fault_in(checker, GM_FAULT_IDENTIFIER, root, "%s cannot have an identifier",
                    gm_tag_of(checker, root));
        return;
    }
    if (record->is_duplicate)
        gm_fault_at(checker, GM_FAULT_DUPLICATE, root, root->line, name,
                    "an earlier record is also called @%s@", gm_excerpt(checker, name));
    const bool is_renamed = gm_index_entry(&checker->survey->index, root->target)->other != 0;
    if (!is_renamed)
        return;
    const bool is_legal = gm_checks_7(checker) ? gm_is_legal_identifier(GEDMEND_7_0, name)
                                               : is_legal_before_7(checker->version, name);
    if (!is_legal || has_control_code(checker, record))
        refuse_identifier(checker, record);
}

static void refuse_pointer(gm_checker *checker, const gm_node *node, gm_tag wanted, gm_tag found)
{
    const char *tag = gm_tag_of(checker, node);
    const char *pointer = gm_excerpt(checker, node->text);
    if (!node->target)
        gm_fault_in(checker, GM_FAULT_POINTER, node, "%s points to %s, but there is no such record", tag,
                    pointer);
    else if (node->flags & GM_NODE_MISCASED)
        gm_fault_in(
            checker, GM_FAULT_POINTER, node, "%s points to %s, but the record is spelt @%s@", tag, pointer,
            gm_excerpt(checker, gm_reader_decode(&checker->reader,
                                                 gm_index_name(&checker->survey->index, node->target))));
    else
        gm_fault_in(checker, GM_FAULT_POINTER, node, "%s must point to a record of type %s, but %s is %s",
                    tag, gm_tag_name(wanted).bytes, pointer,
                    found == GM_OTHER_TAG ? "an extension" : gm_tag_name(found).bytes);
}

void gm_check_pointer(gm_checker *checker, const gm_node *node, gm_tag wanted)
{
    if (node->flags & GM_NODE_RESOLVED)
        return;
    const gm_index *index = &checker->survey->index;
    const gm_tag found = gm_index_entry(index, node->target)->tag;
    const bool is_resolved = node->target && !(node->flags & GM_NODE_MISCASED);
    if (is_resolved && (found == wanted || !wanted))
        return;
    if (gm_checks_7(checker) && gm_text_equal(node->text, GM_TEXT("@VOID@")))
        return;
    /* Of two records with one identifier, the second is at fault and not the pointer that means it. */
    if (!is_resolved || gm_index_of_type(index, node->target, wanted) == node->target)
        refuse_pointer(checker, node, wanted, found);
}
