/* The subcommands. Each gets the arguments from its own name on, and returns the exit status. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

enum { EXIT_DONE, EXIT_FINDINGS, EXIT_TROUBLE };

int convert_main(int argc, char **argv);
int check_main(int argc, char **argv);
int date_main(int argc, char **argv);
int rules_main(int argc, char **argv);

#endif
