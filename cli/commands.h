/* The subcommands of mrc. Each gets its own name as argv[0]. */
#ifndef MRC_CLI_COMMANDS_H
#define MRC_CLI_COMMANDS_H

#include "shell/flags.h"

cli_exit command_masses(int argc, char **argv);
cli_exit command_explain(int argc, char **argv);
cli_exit command_variables(int argc, char **argv);
cli_exit command_simulate(int argc, char **argv);
cli_exit command_search(int argc, char **argv);
cli_exit command_plot(int argc, char **argv);
cli_exit command_fit(int argc, char **argv);
cli_exit command_fit_w(int argc, char **argv);
cli_exit command_fit_pair(int argc, char **argv);

#endif
