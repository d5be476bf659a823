/* Temporary files that do not outlive the process, even when a signal ends it. Call these only while no job
 * is running. */
#ifndef CLI_TEMPORARY_H
#define CLI_TEMPORARY_H

#include "gedmend.h"

#include <signal.h>

/* Creates the file that `pattern` names, as mkstemp() does; -1 and errno on failure. A fatal signal removes
 * the file until `pattern`, which must live that long, is passed to temporary_forget(). */
int temporary_create(char *pattern);
void temporary_forget(const char *pattern);

/* Creates a file with no name in temporary_folder(); -1 after a message on failure. */
int temporary_spool(void);
const char *temporary_folder(void);

/* Hands all of a spool to a sink that explains its own failures. False after a message. */
bool temporary_pass_on(int spool, const gedmend_sink *sink);

/* Fatal signals wait between these two calls. */
void signals_hold(sigset_t *before);
void signals_release(const sigset_t *before);

#endif
