/* A family names its members and each member names the family. The survey has found where one side may not.
 */
#include "check/checker.h"
#include "survey/unreturned.h"

static void refuse_link(gm_checker *checker, const gm_record *record, const gm_missing_link *link)
{
    /* By whether the record at fault is a family, and whether the link is a child's. */
    static const char *const tags[2][2] = {{"FAMS", "FAMC"}, {"HUSB or WIFE", "CHIL"}};
    const gm_node *root = record->root;
    const bool is_family = root->tag == GM_FAM;
    const gm_text name = gm_index_name(&checker->survey->index, link->other);
    const char *lacking = tags[is_family][link->is_child];
    const char *stated = tags[!is_family][link->is_child];
    if (name.bytes[0] == '@')
        gm_fault_in(checker, GM_FAULT_LINK, root,
                    "@%s@ cannot return the %s of a record with no identifier of its own",
                    gm_excerpt(checker, record->xref), stated);
    else
        gm_fault_in(checker, GM_FAULT_LINK, root, "@%s@ lacks a %s for @%s@, which points to it with %s",
                    gm_excerpt(checker, record->xref), lacking,
                    gm_excerpt(checker, gm_reader_decode(&checker->reader, name)), stated);
}

void gm_check_links(gm_checker *checker, const gm_record *record)
{
    size_t count = 0;
    const gm_missing_link *links =
        gm_unreturned_links(checker->survey, record->root, &checker->reader.arena, &count);
    for (size_t i = 0; i < count; i++)
        refuse_link(checker, record, &links[i]);
}
