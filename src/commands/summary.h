/* The few lines on standard error that tell how a run went. */
#ifndef CLI_SUMMARY_H
#define CLI_SUMMARY_H

#include "gedmend.h"

typedef struct outcome {
    const char *input;
    const char *output; /* NULL if nothing was written. */
    const char *backup; /* This and the next may be NULL. */
    const char *report;
    uint64_t media_packed, media_left_behind;
    bool output_is_file;
    bool was_refused; /* By --strict. */
    bool was_one_pass;
} outcome;

void summarize_conversion(const gedmend_job *job, const outcome *run);
void summarize_check(const gedmend_job *job, const char *name);

/* The line that --strict prints even under -q. */
void explain_refusal(const gedmend_job *job, const char *name);

#endif
