/* Shows the library's summary of a run on standard error. */
#ifndef CLI_SUMMARY_H
#define CLI_SUMMARY_H

#include "gedmend.h"

void summary_show(const gedmend_job *job, const gedmend_outcome *outcome);

#endif
