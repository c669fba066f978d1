/* The --plot of a fit. */
#ifndef MRC_CLI_PLOT_FLAG_H
#define MRC_CLI_PLOT_FLAG_H

#include "shell/flags.h"

/* CLI_GO_ON if there is no picture, or if it can be written beside the table. Either path may be
 * NULL. */
cli_exit cli_check_plot(const cli_command *command, const char *plot_path, const char *table_path);

#endif
