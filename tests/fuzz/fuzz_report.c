/* Any bytes in any field of a report stay text. */
#undef NDEBUG
#include <assert.h>
#include <utf8proc.h>

#include "gedmend.h"
#include "support/buffer.h"

enum { FIELDS = 8 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool collect(void *context, const void *bytes, size_t size)
{
    gm_buffer_add(context, bytes, size);
    return true;
}

static size_t count_of(gm_text text, char wanted)
{
    size_t count = 0;
    for (size_t i = 0; i < text.size; i++)
        count += text.bytes[i] == wanted;
    return count;
}

static void assert_no_controls(gm_text text, const char *allowed)
{
    while (text.size) {
        int32_t code = 0;
        const utf8proc_ssize_t size =
            utf8proc_iterate((const uint8_t *)text.bytes, (utf8proc_ssize_t)text.size, &code);
        assert(size > 0);
        assert(utf8proc_category(code) != UTF8PROC_CATEGORY_CC || gm_is_one_of(text.bytes[0], allowed));
        assert(utf8proc_get_property(code)->bidi_class != UTF8PROC_BIDI_CLASS_RLO);
        text = gm_text_from(text, (size_t)size);
    }
}

static void assert_no_formula(gm_text csv)
{
    bool quoted = false;
    for (size_t i = 0; i + 1 < csv.size; i++) {
        const bool opens = csv.bytes[i] == '"' && !quoted && csv.bytes[i - 1] != '"';
        quoted ^= csv.bytes[i] == '"';
        if (opens || gm_is_one_of(csv.bytes[i], ";\n"))
            assert(!gm_is_one_of(csv.bytes[i + 1], "=+-@"));
    }
    assert(!quoted);
}

static void assert_safe(gedmend_report_form form, gm_text text)
{
    assert_no_controls(text, form == GEDMEND_REPORT_CSV    ? "\r\n"
                             : form == GEDMEND_REPORT_HTML ? "\n\t"
                                                           : "\n");
    if (form == GEDMEND_REPORT_CSV)
        assert_no_formula(text);
    else if (form == GEDMEND_REPORT_HTML)
        assert(!gm_text_contains(text, GM_TEXT("<img")) && count_of(text, '"') % 2 == 0);
    else
        assert(count_of(text, '\n') == 1);
}

/* The fields are separated by "|". */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    gm_buffer strings = {0};
    const char *fields[FIELDS];
    gm_buffer_add(&strings, data, size);
    gm_buffer_add(&strings, "||||||||", FIELDS + 1);
    gm_text rest = gm_buffer_text(&strings);
    for (size_t i = 0; i < FIELDS; i++) {
        const gm_text field = gm_text_cut(&rest, '|');
        strings.bytes[field.bytes + field.size - strings.bytes] = '\0';
        fields[i] = field.bytes;
    }
    const gedmend_change change = {size,      fields[1], fields[2],
                                   fields[3], fields[4], (gedmend_grade)(size % 3),
                                   fields[5], fields[6], fields[7]};
    for (gedmend_report_form form = GEDMEND_REPORT_TEXT; form <= GEDMEND_REPORT_HTML; form++) {
        gm_buffer text = {0};
        gedmend_report *report = gedmend_report_new(form, &(gedmend_sink){&text, collect});
        (void)gedmend_report_begin_file(report, fields[0]);
        (void)gedmend_report_add(report, &change);
        const gedmend_status status = gedmend_report_finish(report);
        assert(status == GEDMEND_OK);
        assert_safe(form, gm_buffer_text(&text));
        gedmend_report_free(report);
        gm_buffer_free(&text);
    }
    gm_buffer_free(&strings);
    return 0;
}
