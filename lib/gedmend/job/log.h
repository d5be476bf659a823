/* The changes or the faults of one chunk, held until the chunk's turn comes to hand them to the job's
 * callback. */
#ifndef GM_LOG_H
#define GM_LOG_H

#include "job/job.h"

typedef struct gm_finding {
    const gedmend_rule *rule;
    const gm_node *node; /* Gives the path. */
    uint32_t line;
    gm_text old_text;
    gm_text new_text;
    gm_text message; /* Empty for the rule's summary. */
} gm_finding;

typedef struct gm_log {
    gedmend_job *job;
    const gm_survey *survey;
    gm_reader *reader;
    bool is_heard;    /* The job has a callback. Otherwise there are only counts. */
    gm_counts counts; /* Whoever adds a finding counts it. */

    gm_text xref;     /* The current record's, as in the input. */
    bool has_subject; /* The two offsets are the current record's. */
    size_t record_at, name_at;
    gm_buffer entries;
    gm_buffer strings;
} gm_log;

/* `log` starts as all zeros. */
void gm_log_init(gm_log *log, gedmend_job *job, const gm_plan *plan, gm_reader *reader);
void gm_log_free(gm_log *log);

static inline void gm_log_count_record(gm_log *log, gm_tag tag)
{
    log->counts.totals[GEDMEND_COUNT_RECORDS] += tag != GM_HEAD && tag != GM_TRLR;
    log->counts.totals[GEDMEND_COUNT_PEOPLE] += tag == GM_INDI;
    log->counts.totals[GEDMEND_COUNT_FAMILIES] += tag == GM_FAM;
}

/* Counts the record that the reader has just read, and makes it the subject of what follows. */
static inline void gm_log_start_record(gm_log *log)
{
    gm_log_count_record(log, log->reader->record.root->tag);
    log->xref = log->reader->record.xref;
    log->has_subject = false;
}

/* Uses the reader's arena and its scratch buffer, which must be empty. */
void gm_log_add(gm_log *log, const gm_finding *finding);

gedmend_status gm_log_commit(gm_log *log, uint64_t lines_before, gedmend_error *error);

#endif
