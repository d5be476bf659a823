/* The check of a file: after the survey, each record goes from the reader through the checks to the log. */
#include "check/checker.h"
#include "shortcut/shortcut.h"

typedef struct gm_inspection {
    gedmend_job *job;
    const gm_plan *plan;
} gm_inspection;

typedef struct gm_inspector {
    gm_checker checker;
    gm_log log;
    gm_shortcut shortcut;
} gm_inspector;

static bool start(void *worker, void *shared)
{
    static const char *const standards[] = {
        [GEDMEND_7_0] = "GEDCOM 7.0", [GEDMEND_5_5_1] = "GEDCOM 5.5.1", [GEDMEND_ELF] = "ELF"};
    gm_inspector *inspector = worker;
    gm_checker *checker = &inspector->checker;
    const gm_inspection *inspection = shared;
    const gm_plan *plan = inspection->plan;
    checker->version = plan->target;
    checker->standard = standards[plan->target];
    checker->is_wide = plan->form.wide_encoding != NULL;
    checker->schema = plan->schema;
    checker->survey = plan->survey;
    checker->date = geddate_value_new();
    gm_log_init(&inspector->log, inspection->job, plan, &checker->reader);
    gm_shortcut_init(&inspector->shortcut, plan, &inspector->log, NULL);
    return checker->date && gm_reader_init(&checker->reader, &plan->reading);
}

static void end(void *worker)
{
    gm_inspector *inspector = worker;
    gm_reader_free(&inspector->checker.reader);
    geddate_value_free(inspector->checker.date);
    gm_buffer_free(&inspector->checker.faults);
    gm_log_free(&inspector->log);
}

static void log_faults(gm_inspector *inspector)
{
    size_t count = 0;
    const gm_fault *faults = gm_sorted_faults(&inspector->checker, &count);
    for (const gm_fault *fault = faults; fault < faults + count; fault++) {
        const gm_finding finding = {.rule = &gm_fault_rules[fault->rule],
                                    .node = fault->node,
                                    .line = fault->line,
                                    .old_text = fault->text,
                                    .new_text = GM_TEXT(""),
                                    .message = fault->message};
        gm_log_add(&inspector->log, &finding);
    }
    inspector->log.counts.totals[GEDMEND_COUNT_REVIEW] += count;
    inspector->checker.faults.size = 0;
}

static gedmend_status check_records(gm_inspector *inspector, gedmend_error *error)
{
    gm_checker *checker = &inspector->checker;
    const gm_record *record = &checker->reader.record;
    while (gm_reader_has_more(&checker->reader)) {
        gm_shortcut_take(&inspector->shortcut);
        const gedmend_status status = gm_reader_next(&checker->reader, error);
        if (status)
            return status;
        gm_log_start_record(&inspector->log);
        gm_check_file(checker, record);
        gm_check_oddities(checker, record);
        gm_check_identifier(checker, record);
        gm_check_structure(checker, record->root);
        gm_check_links(checker, record);
        if (checker->faults.size)
            log_faults(inspector);
    }
    return checker->reader.scratch.failed ? gm_fail_memory(error) : GEDMEND_OK;
}

static gedmend_status work(void *worker, const gm_chunk *chunk, uint32_t *lines, gedmend_error *error)
{
    gm_inspector *inspector = worker;
    gm_reader *reader = &inspector->checker.reader;
    gm_reader_start(reader, chunk);
    if (setjmp(reader->arena.out_of_memory))
        return gm_fail_memory(error);
    const gedmend_status status = check_records(inspector, error);
    *lines = reader->lines;
    return status;
}

static gedmend_status commit(void *worker, uint64_t lines_before, gedmend_error *error)
{
    return gm_log_commit(&((gm_inspector *)worker)->log, lines_before, error);
}

gedmend_status gedmend_job_check(gedmend_job *job, const gedmend_source *source, gedmend_version version,
                                 gedmend_error *error)
{
    if ((unsigned)version > GEDMEND_ELF)
        return gm_fail(error, GEDMEND_MISUSE, 0, "there is no version %d to check against", (int)version);
    gm_plan *plan = NULL;
    gedmend_status status = gm_job_begin(job, &plan, source, version, true, error);
    if (!status) {
        gm_inspection inspection = {job, plan};
        const gm_stage stage = {&inspection, sizeof(gm_inspector), start, end, work, commit, false};
        /* Text is read as the version that it is held to, whatever the header says. */
        plan->reading.version = plan->target;
        status = gm_plan_run(plan, &stage, error);
    }
    gm_plan_free(plan);
    return status;
}
