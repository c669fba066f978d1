/* A command line described by one table, which gives both the parser and --help. */
#ifndef MRC_SHELL_FLAGS_H
#define MRC_SHELL_FLAGS_H

#include "shell/advice.h"
#include "support/error.h"

#include <stddef.h>

typedef enum cli_exit {
    CLI_GO_ON = -1, /* Not an exit status: the command line is sound and there is work to do. */
    CLI_SUCCESS = 0,
    CLI_BAD_INPUT = 1,
    CLI_BAD_USAGE = 2
} cli_exit;

/* Stores `text` in `target` and returns NULL, or returns what it should have been. */
typedef const char *cli_parser(const char *text, void *target);

typedef struct cli_flag {
    const char *name;
    /* What --help calls the value; NULL if the flag takes none. "LIST", or a name that ends in
     * "...", promises that the parser adds to what the flag gave before. */
    const char *value;
    const char *help;
    cli_parser *parse;
    void *target;
    char letter;
} cli_flag;

enum { cli_most_flags = 64 };

typedef struct cli_command {
    const char *name; /* "mrc masses" */
    const char *usage;
    const char *description;
    const char *examples;
    cli_flag flags[cli_most_flags];
    size_t flag_count;
    const char *repeatable; /* The name of one more flag whose parser adds, or NULL. */

    /* Filled by cli_parse(). */
    bool given[cli_most_flags];
    const char *last_value[cli_most_flags];
    char **operands;
    size_t operand_count;
} cli_command;

void cli_add_flags(cli_command *command, const cli_flag *flags, size_t count);

void cli_remove_flag(cli_command *command, const char *name);

/* Reads argv[1..], answers --help and --version, and moves the operands to the front of argv. It
 * warns when a repeated flag replaces a value. */
cli_exit cli_parse(cli_command *command, int argc, char **argv);

/* NULL if it has none of that name. */
const cli_flag *cli_find_flag(const cli_command *command, const char *name);

bool cli_was_given(const cli_command *command, const char *flag_name);

/* These print the message and return the status to exit with. */
MRC_PRINTF(2, 3) cli_exit cli_bad_usage(const cli_command *command, const char *format, ...);
MRC_PRINTF(1, 2) cli_exit cli_bad_input(const char *format, ...);
cli_exit cli_fail(const mrc_error *error);

/* CLI_SUCCESS if all that was printed has reached standard output. */
cli_exit cli_flush_stdout(void);

cli_exit cli_print_version(const char *program);

#endif
