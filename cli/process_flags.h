/* The command line that describes a process to simulate. */
#ifndef MRC_CLI_PROCESS_FLAGS_H
#define MRC_CLI_PROCESS_FLAGS_H

#include "shell/values.h"

#include <mrc/simulate.h>

typedef struct cli_process {
    mrc_process process;
    char recipe[1024]; /* The command, less its output, for the file's header. */
} cli_process;

/* Adds the flags to those that `command` has, and parses. The one operand is the process. */
cli_exit cli_parse_process(cli_command *command, cli_process *choice, int argc, char **argv);

#endif
