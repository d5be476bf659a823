/* What the reader had to put right in order to make sense of a record. */
#include <inttypes.h>
#include <stdio.h>

#include "check/checker.h"
#include "io/read/line.h"
#include "io/read/payload_text.h"

/* Kinds without a row are no faults, or are found line by line in lines.c. */
static const struct {
    gm_fault_rule rule;
    const char *message;
} faults[GM_ODDITY_KINDS] = {
    [GM_ODD_BLANK_LINE] = {GM_FAULT_LINE, "the line is blank"},
    [GM_ODD_INDENTATION] = {GM_FAULT_LINE, "the line does not start with its level"},
    [GM_ODD_SPACING] = {GM_FAULT_LINE, "the line has a stray space, tab or leading zero"},
    [GM_ODD_STRAY_TEXT] = {GM_FAULT_LINE, "the line is not a level and a tag; text is continued with CONT"},
    [GM_ODD_FRAGMENT] = {GM_FAULT_LINE, "the line is cut off before its tag"},
    [GM_ODD_TAG_CASE] = {GM_FAULT_TAG, "the tag is not in capitals"},
    [GM_ODD_TAG_CHARACTERS] = {GM_FAULT_TAG,
                               "a tag can have only the letters A to Z, digits and underscores"},
    [GM_ODD_SKIPPED_LEVEL] = {GM_FAULT_LEVEL, "the level is more than one below that of the structure above"},
    [GM_ODD_CONTINUATION_LEVEL] = {GM_FAULT_CONTINUATION,
                                   "a continuation must directly follow its text, one level below it"},
    [GM_ODD_CONTINUED_POINTER] = {GM_FAULT_CONTINUATION, "a pointer cannot be continued with text"},
    [GM_ODD_INNER_IDENTIFIER] = {GM_FAULT_IDENTIFIER, "only a record can have an identifier"},
};

/* Before 7.0 the grammar has small letters in tags, which leaves them open to extensions. */
static bool may_be_lower_case(const gm_checker *checker, const gm_oddity *oddity)
{
    return !gm_checks_7(checker) && oddity->line == oddity->node->line && gm_is_extension(oddity->node);
}

static void refuse_character(gm_checker *checker, const gm_oddity *oddity)
{
    gm_text text = oddity->text;
    uint32_t code = 0;
    for (size_t size = 0; (size = gm_utf8_read(text, &code)) != 0 && !gm_is_banned(code);)
        text = gm_text_from(text, size);
    char name[sizeof "U+FFFFFFFF"];
    (void)snprintf(name, sizeof name, "U+%04" PRIX32, code);
    gm_fault_at(checker, GM_FAULT_CHARACTER, oddity->node, oddity->line, oddity->text,
                "the text of %s has the forbidden character %s", gm_tag_of(checker, oddity->node), name);
}

static void check_oddity(gm_checker *checker, const gm_oddity *oddity)
{
    const gm_oddity_kind kind = oddity->kind;
    const gm_node *node = oddity->node;
    if (kind == GM_ODD_CONTROL_CODE)
        refuse_character(checker, oddity);
    else if (kind == GM_ODD_STRAY_BYTES || kind == GM_ODD_UNKNOWN_BYTES)
        gm_fault_at(checker, GM_FAULT_ENCODING, node, oddity->line, oddity->text,
                    "the text of %s has bytes that are not %s", gm_tag_of(checker, node),
                    checker->reader.reading->charset.name);
    else if (faults[kind].message && !(kind == GM_ODD_TAG_CASE && may_be_lower_case(checker, oddity)))
        gm_fault_at(checker, faults[kind].rule, node, oddity->line, oddity->text, "%s", faults[kind].message);
}

void gm_check_oddities(gm_checker *checker, const gm_record *record)
{
    for (const gm_oddity *oddity = record->oddities; oddity; oddity = oddity->next)
        check_oddity(checker, oddity);
}
