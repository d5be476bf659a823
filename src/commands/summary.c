#include "commands/summary.h"

#include "terminal/terminal.h"

#include <inttypes.h>

enum { MOST_RULES_SHOWN = 3 };

typedef struct figure {
    char text[32];
} figure;

/* "1,234,567" */
static figure figure_of(uint64_t number)
{
    char digits[24];
    int count = snprintf(digits, sizeof digits, "%" PRIu64, number);
    figure result = {{0}};
    for (int from = 0, to = 0; from < count; from++) {
        if (from > 0 && (count - from) % 3 == 0)
            result.text[to++] = ',';
        result.text[to++] = digits[from];
    }
    return result;
}

static void show_count(style look, uint64_t number, const char *one, const char *many, const char *after)
{
    show(stderr, look, "%s %s", figure_of(number).text, number == 1 ? one : many);
    show(stderr, PLAIN, "%s", after);
}

static const char *version_title(const gedmend_job *job)
{
    gedmend_version version = gedmend_job_version(job);
    return version == GEDMEND_ELF ? "ELF" : version == GEDMEND_5_5_1 ? "GEDCOM 5.5.1" : "GEDCOM 7.0";
}

static void show_input(const gedmend_job *job, const char *name)
{
    show(stderr, BOLD, "%s:", name);
    show(stderr, PLAIN, " ");
    show_count(PLAIN, gedmend_job_count(job, GEDMEND_COUNT_RECORDS), "record", "records", " (");
    show_count(PLAIN, gedmend_job_count(job, GEDMEND_COUNT_PEOPLE), "person", "people", ", ");
    show_count(PLAIN, gedmend_job_count(job, GEDMEND_COUNT_FAMILIES), "family", "families", ")");
    show(stderr, PLAIN, ", read as %s\n", gedmend_job_encoding(job));
}

static void show_grades(const gedmend_job *job)
{
    uint64_t reviews = gedmend_job_count(job, GEDMEND_COUNT_REVIEW);
    show(stderr, PLAIN, "  %s respelled, %s changed, ",
         figure_of(gedmend_job_count(job, GEDMEND_COUNT_RESPELLED)).text,
         figure_of(gedmend_job_count(job, GEDMEND_COUNT_CHANGED)).text);
    show(stderr, reviews ? YELLOW : GREEN, "%s to review\n", figure_of(reviews).text);
}

/* The table starts with the rules of reading, so a cut-off file or a doubtful encoding is never left out. */
static void show_reviews(const gedmend_job *job)
{
    uint64_t kinds = 0;
    for (size_t i = 0; gedmend_rule_at(i); i++) {
        const gedmend_rule *rule = gedmend_rule_at(i);
        uint64_t count = rule->grade == GEDMEND_REVIEW ? gedmend_job_rule_count(job, rule) : 0;
        if (count == 0 || ++kinds > MOST_RULES_SHOWN)
            continue;
        show(stderr, YELLOW, "    %s x", figure_of(count).text);
        show(stderr, PLAIN, " %s [%s]\n", rule->summary, rule->name);
    }
    if (kinds > MOST_RULES_SHOWN) {
        show(stderr, PLAIN, "    and ");
        show_count(PLAIN, kinds - MOST_RULES_SHOWN, "other kind", "other kinds", "");
        show(stderr, PLAIN, "\n");
    }
}

static void show_media(const outcome *run)
{
    if (run->was_refused || run->media_packed + run->media_left_behind == 0)
        return;
    show(stderr, PLAIN, "  ");
    if (run->media_packed > 0)
        show_count(PLAIN, run->media_packed, "media file", "media files",
                   run->output ? " packed" : " to pack");
    else
        show_count(YELLOW, run->media_left_behind, "media file", "media files",
                   " stayed in the archive; an output that ends in .gdz carries media over");
    show(stderr, PLAIN, "\n");
}

static void show_output(const gedmend_job *job, const outcome *run)
{
    if (run->was_refused)
        show(stderr, RED, "  nothing was written: --strict allows nothing that needs review\n");
    else if (!run->output)
        show(stderr, PLAIN, "  dry run for %s: no output was written\n", version_title(job));
    else if (run->backup)
        show(stderr, PLAIN, "  rewritten as %s; the original is now %s\n", version_title(job), run->backup);
    else
        show(stderr, PLAIN, "  written as %s to %s\n", version_title(job), run->output);
    show_media(run);
    if (run->was_one_pass)
        show(stderr, YELLOW, "  one pass: identifiers, pointers and family links were left unchecked\n");
}

static bool has_met(const gedmend_job *job, const char *rule)
{
    return gedmend_job_rule_count(job, gedmend_rule_named(rule)) > 0;
}

/* What touches the whole file comes before what touches single values. */
static void show_next_step(const gedmend_job *job, const outcome *run)
{
    const char *setting = gedmend_job_suggestion(job);
    bool needs_review = gedmend_job_count(job, GEDMEND_COUNT_REVIEW) > 0;
    bool has_changed = needs_review || gedmend_job_count(job, GEDMEND_COUNT_CHANGED) > 0;
    const char *again = run->backup ? "convert the original again with" : "add";
    show(stderr, CYAN, "Next:");
    if (has_met(job, "file.cut-off"))
        show(stderr, PLAIN, " export or download the file again, since its end may be missing\n");
    else if (setting)
        show(stderr, PLAIN, " %s --set %s, the order that the file's other dates show\n", again, setting);
    else if (has_met(job, "encoding.guessed"))
        show(stderr, PLAIN, " look at names with accents; if they are wrong, %s --encoding NAME\n", again);
    else if (has_changed && run->report)
        show(stderr, PLAIN, " read %s for what %s\n", run->report, needs_review ? "needs review" : "changed");
    else if (has_changed)
        show(stderr, PLAIN, " %s --report changes.html to see what %s\n", again,
             needs_review ? "needs review" : "changed");
    else if (!run->output)
        show(stderr, PLAIN, " leave out --dry-run to write the file\n");
    else if (run->was_one_pass)
        show(stderr, PLAIN, " run 'gedmend check' on the output to test its links\n");
    else
        show(stderr, PLAIN, " import %s into your program\n",
             run->output_is_file ? run->output : "the output");
}

void summarize_conversion(const gedmend_job *job, const outcome *run)
{
    show_input(job, run->input);
    show_grades(job);
    show_reviews(job);
    show_output(job, run);
    show_next_step(job, run);
    (void)fflush(stderr);
}

void summarize_check(const gedmend_job *job, const char *name)
{
    uint64_t faults = gedmend_job_count(job, GEDMEND_COUNT_REVIEW);
    show(stderr, BOLD, "%s:", name);
    show(stderr, PLAIN, " ");
    if (faults > 0)
        show_count(RED, faults, "fault", "faults", "");
    else
        show(stderr, GREEN, "valid");
    show(stderr, PLAIN, " as %s\n", version_title(job));
    (void)fflush(stderr);
}

void explain_refusal(const gedmend_job *job, const char *name)
{
    complain("%s: %s to review, so under --strict nothing was written", name,
             figure_of(gedmend_job_count(job, GEDMEND_COUNT_REVIEW)).text);
}
