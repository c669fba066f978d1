/* Where a command writes: standard output, or a file that appears whole or not at all. */
#ifndef MRC_SHELL_OUTPUT_H
#define MRC_SHELL_OUTPUT_H

#include "shell/flags.h"
#include "support/number.h"
#include "support/output_file.h"

typedef struct cli_output {
    const char *path;          /* NULL or "-" for standard output. */
    char *const *other_inputs; /* Besides the operands. */
    size_t other_input_count;
    FILE *stream;
    mrc_output_file file;
} cli_output;

/* Call it first in main(). A limit on file size then fails the write, as a full disk does, and does
 * not kill the program. */
void cli_survive_size_limit(void);

void cli_add_output_flag(cli_command *command, cli_output *output);

/* CLI_GO_ON if the stream is open. Refuses to replace an input. */
cli_exit cli_output_open(cli_output *output, const cli_command *command);

/* Call it before writing a second output, such as a picture. It ends the stream, so that a fault in
 * this output shows before the other is replaced. cli_output_close() must still follow. */
bool cli_output_finish(cli_output *output, mrc_error *error);

/* Keeps the file if `outcome` is CLI_SUCCESS. Returns the status to exit with. */
cli_exit cli_output_close(cli_output *output, cli_exit outcome);

enum { cli_cell_size = 1 + mrc_number_size };

/* Each after a comma, so that it reads back exactly; NaN is an empty cell. Returns the text's end.
 */
char *cli_put_cells(char *text, const double *values, size_t count);

#endif
