/* The four report forms. */
#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <cmocka.h>

#include "gedmend.h"
#include "support/buffer.h"

#define BIDI_OVERRIDE "\xE2\x80\xAE"
#define REPLACEMENT "\xEF\xBF\xBD"

static const gedmend_change swap = {
    .line = 12,
    .record = "@I1@",
    .name = "Åsa Öberg",
    .path = "INDI.BIRT.DATE",
    .rule = "date.swap-range",
    .grade = GEDMEND_CHANGED,
    .old_text = "BET 1847 AND 1839",
    .new_text = "BET 1839 AND 1847",
    .message = "Swapped.",
};
static const gedmend_change fault = {
    3, "", "", "HEAD", "check.missing", GEDMEND_REVIEW, "", "", "HEAD lacks GEDC"};

static bool collect(void *context, const void *bytes, size_t size)
{
    gm_buffer_add(context, bytes, size);
    return true;
}

/* A report of `count` changes, each given `repeats` times; the caller frees it. */
static char *report_of(gedmend_report_form form, const gedmend_change *changes, size_t count, size_t repeats)
{
    gm_buffer text = {0};
    gedmend_report *report = gedmend_report_new(form, &(gedmend_sink){&text, collect});
    assert_int_equal(gedmend_report_begin_file(report, "a.ged"), GEDMEND_OK);
    for (size_t i = 0; i < count * repeats; i++)
        assert_int_equal(gedmend_report_add(report, &changes[i / repeats]), GEDMEND_OK);
    assert_int_equal(gedmend_report_finish(report), GEDMEND_OK);
    gedmend_report_free(report);
    gm_buffer_add_char(&text, '\0');
    return text.bytes;
}

static void assert_has(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("no \"%s\" in:\n%.2000s", part, strstr(text, "<main>") ? strstr(text, "<main>") : text);
}

static void whole_entries(void **state)
{
    static const struct {
        gedmend_report_form form;
        const gedmend_change *change;
        const char *expected;
    } rows[] = {
        {GEDMEND_REPORT_TEXT, &swap,
         "a.ged:12: Swapped (changed, Åsa Öberg, @I1@, INDI.BIRT.DATE): \"BET 1847 AND 1839\" -> "
         "\"BET 1839 AND 1847\" [date.swap-range]\n"},
        {GEDMEND_REPORT_TEXT, &fault, "a.ged:3: HEAD lacks GEDC (HEAD) [check.missing]\n"},
        {GEDMEND_REPORT_JSONL, &swap,
         "{\"file\":\"a.ged\",\"line\":12,\"record\":\"@I1@\",\"name\":\"Åsa "
         "Öberg\",\"path\":\"INDI.BIRT.DATE\","
         "\"rule\":\"date.swap-range\",\"old\":\"BET 1847 AND 1839\",\"new\":\"BET 1839 AND 1847\","
         "\"grade\":\"changed\",\"message\":\"Swapped.\"}\n"},
        {GEDMEND_REPORT_CSV, &swap,
         "\xEF\xBB\xBF"
         "file,line,record,name,path,rule,old,new,grade,message\r\n"
         "\"a.ged\",12,\"'@I1@\",\"Åsa Öberg\",\"INDI.BIRT.DATE\",\"date.swap-range\",\"BET 1847 AND 1839\","
         "\"BET 1839 AND 1847\",\"changed\",\"Swapped.\"\r\n"},
    };
    (void)state;
    for (size_t i = 0; i < GM_COUNT(rows); i++) {
        char *text = report_of(rows[i].form, rows[i].change, 1, 1);
        assert_string_equal(text, rows[i].expected);
        free(text);
    }
}

static void assert_old_text(gedmend_report_form form, const char *old_text, const char *expected)
{
    gedmend_change change = swap;
    change.old_text = old_text;
    char *text = report_of(form, &change, 1, 1);
    assert_has(text, expected);
    free(text);
}

static void text_stays_text(void **state)
{
    static const struct {
        gedmend_report_form form;
        const char *old_text, *expected;
    } rows[] = {
        {GEDMEND_REPORT_TEXT, "a\x1B[2J\r\n\tb\x7F", "\"a\\u001B[2J\\u000D\\n\\tb\\u007F\""},
        /* NOLINTNEXTLINE(misc-misleading-bidirectional) */
        {GEDMEND_REPORT_TEXT, "\xC2\x9B" BIDI_OVERRIDE "\xE2\x80\xA8", "\"\\u009B\\u202E\\u2028\""},
        {GEDMEND_REPORT_TEXT, "\x9B\xE2\x80", "\"" REPLACEMENT REPLACEMENT REPLACEMENT "\""},
        {GEDMEND_REPORT_TEXT, "שרה 李 𠮷", "\"שרה 李 𠮷\""},
        {GEDMEND_REPORT_JSONL, "\"\\\n\x01", "\"old\":\"\\\"\\\\\\n\\u0001\","},
        {GEDMEND_REPORT_JSONL, "\xED\xA0\x80", "\"old\":\"" REPLACEMENT REPLACEMENT REPLACEMENT "\","},
        {GEDMEND_REPORT_CSV, "=1+1", ",\"'=1+1\","},
        {GEDMEND_REPORT_CSV, "+1", ",\"'+1\","},
        {GEDMEND_REPORT_CSV, "  -1", ",\"'  -1\","},
        {GEDMEND_REPORT_CSV, "＝1", ",\"'＝1\","},
        {GEDMEND_REPORT_CSV, "\t=1\r=2", ",\"\\t=1\\u000D=2\","},
        {GEDMEND_REPORT_CSV, "a;=1\n@b;\"=c", ",\"a;'=1\n'@b;'\"\"=c\","},
        {GEDMEND_REPORT_CSV, "1850-1860, \"a\"; b", ",\"1850-1860, \"\"a\"\"; b\","},
        {GEDMEND_REPORT_HTML, "</script>&\"\x1B", "<mark>&lt;/script&gt;&amp;&quot;\\u001B</mark>"},
        {GEDMEND_REPORT_HTML, "BET 1838 AND 1847", ">BET <mark>1838</mark> AND 1847</td>"},
        {GEDMEND_REPORT_HTML, "BET 1839", ">BET 1839<mark> AND 1847</mark></td>"},
        {GEDMEND_REPORT_HTML, "", "<td class=old></td>"},
    };
    (void)state;
    for (size_t i = 0; i < GM_COUNT(rows); i++)
        assert_old_text(rows[i].form, rows[i].old_text, rows[i].expected);
}

static void escapes_at_every_offset(void **state)
{
    static const char filler[] = "abcdefghijklmnopqrstuvwxyz";
    static const char *const pairs[][2] = {
        {"\"", "\\\""}, {"\\", "\\\\"}, {"\x1F", "\\u001F"}, {"\x7F", "\\u007F"}, {"\xFF", REPLACEMENT}};
    (void)state;
    for (size_t i = 0; i < GM_COUNT(pairs); i++) {
        for (int before = 0; before < 18; before++) {
            for (int after = 0; after < 18; after++) {
                char old_text[64];
                char expected[64];
                (void)snprintf(old_text, sizeof old_text, "%.*s%s%.*s", before, filler, pairs[i][0], after,
                               filler);
                (void)snprintf(expected, sizeof expected, ":\"%.*s%s%.*s\"", before, filler, pairs[i][1],
                               after, filler);
                assert_old_text(GEDMEND_REPORT_JSONL, old_text, expected);
            }
        }
    }
}

static void long_text_is_cut_between_characters(void **state)
{
    gm_buffer note = {0};
    (void)state;
    for (int i = 0; i < 100000; i++)
        gm_buffer_add_string(&note, "李");
    gm_buffer_add(&note, " end", sizeof " end");
    assert_old_text(GEDMEND_REPORT_CSV, note.bytes, "李…\",");
    assert_old_text(GEDMEND_REPORT_HTML, note.bytes, "李…</mark>");
    assert_old_text(GEDMEND_REPORT_JSONL, note.bytes, note.bytes);
    gm_buffer_free(&note);
}

static void a_full_page_stays_small_and_shows_late_rules(void **state)
{
    enum { RULES = 300, REPEATS = 1100 };
    static char names[RULES][16];
    static gedmend_change changes[RULES];
    (void)state;
    for (int i = 0; i < RULES; i++) {
        (void)snprintf(names[i], sizeof names[i], "rule.%d", i);
        changes[i] = swap;
        changes[i].rule = names[i];
        changes[i].grade = (gedmend_grade)(i % 3);
    }
    changes[200].name = "Latecomer";
    char *page = report_of(GEDMEND_REPORT_HTML, changes, RULES, REPEATS);
    assert_in_range(strlen(page), 1, 2500000);
    assert_has(page, "counts all 330,000 entries");
    assert_has(page, "Latecomer");
    assert_has(page, "<code>others</code>");
    assert_true(strstr(page, "<section id=review") < strstr(page, "<section id=changed"));
    free(page);
}

static void an_empty_page_says_so(void **state)
{
    char *page = report_of(GEDMEND_REPORT_HTML, NULL, 0, 1);
    (void)state;
    assert_has(page, "nothing to report");
    free(page);
}

static bool refuse(void *context, const void *bytes, size_t size)
{
    (void)bytes;
    (void)size;
    ++*(int *)context;
    return false;
}

static void entries_stream_and_a_failure_sticks(void **state)
{
    int writes = 0;
    const gedmend_sink sink = {&writes, refuse};
    gedmend_report *report = gedmend_report_new(GEDMEND_REPORT_JSONL, &sink);
    (void)state;
    for (int i = 0; i < 1000; i++)
        (void)gedmend_report_add(report, &swap);
    assert_int_equal(gedmend_report_add(report, &swap), GEDMEND_WRITE_FAILED);
    assert_int_equal(gedmend_report_finish(report), GEDMEND_WRITE_FAILED);
    assert_int_equal(writes, 1);
    gedmend_report_free(report);
    assert_null(gedmend_report_new((gedmend_report_form)99, &sink));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whole_entries),
        cmocka_unit_test(text_stays_text),
        cmocka_unit_test(escapes_at_every_offset),
        cmocka_unit_test(long_text_is_cut_between_characters),
        cmocka_unit_test(a_full_page_stays_small_and_shows_late_rules),
        cmocka_unit_test(an_empty_page_says_so),
        cmocka_unit_test(entries_stream_and_a_failure_sticks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
