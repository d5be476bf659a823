/* Reads a subcommand's arguments, and prints its --help, from one table. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "terminal/terminal.h"

typedef struct option {
    int id;
    char letter;       /* Or 0. */
    const char *name;  /* Without the dashes. */
    const char *value; /* "FILE", or NULL if it takes none. "a|b" is a choice of words, "A|B" is not. */
    const char *help;
} option;

typedef struct command {
    const char *name;
    const char *usage;     /* What follows the name. */
    const char *about;     /* This and the last two are whole lines. */
    const option *options; /* Ends with a row that has no name. -h and --help are understood. */
    const char *examples;
    const char *statuses;
} command;

/* Calls `take` for each option in turn, wherever it stands. Moves the operands to the start of argv and
 * returns their number; "-", "-44" and all that follows "--" are operands. A word from a choice may be
 * typed in any case or without a final ".0"; `take` gets the table's spelling, valid during the call only.
 * Exits after --help or a mistake. */
size_t options_read(const command *self, int argc, char **argv,
                    void (*take)(void *context, int id, const char *value), void *context);

/* Says what is wrong and where the help is, in one line, and exits. `self` is NULL outside a subcommand. */
_Noreturn void usage_error(const command *self, const char *format, ...) PRINTF_LIKE(2);

/* Returns `status`, or EXIT_TROUBLE after a message if standard output did not take all that was printed. */
int finish_printing(int status);

#endif
