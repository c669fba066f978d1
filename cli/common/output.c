#include "common/output.h"

#include "common/event_files.h"
#include "common/values.h"
#include "support/array.h"

#include <limits.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

/* A copy for the signal handler, which can be handed nothing. */
static char draft_to_remove[PATH_MAX];

static void remove_draft_and_stop(int signal_number)
{
    unlink(draft_to_remove);
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void remove_if_interrupted(const char *draft)
{
    snprintf(draft_to_remove, sizeof draft_to_remove, "%s", draft);
    const int signals[] = {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM};
    for (size_t i = 0; i < MRC_COUNT(signals); i++) {
        // What nohup ignores stays ignored.
        if (signal(signals[i], remove_draft_and_stop) == SIG_IGN) {
            signal(signals[i], SIG_IGN);
        }
    }
}

void cli_add_output_flag(cli_command *command, cli_output *output)
{
    *output = (cli_output){0};
    const cli_flag flag = {"output", "FILE",        "write to FILE, whole or not at all",
                           cli_path, &output->path, 'o'};
    cli_add_flags(command, &flag, 1);
}

cli_exit cli_output_open(cli_output *output, const cli_command *command)
{
    // A limit on file size then fails the write, as a full disk does.
    signal(SIGXFSZ, SIG_IGN);
    if (output->path == NULL || strcmp(output->path, "-") == 0) {
        output->stream = stdout;
        return CLI_GO_ON;
    }
    if (cli_is_one_of(command->operands, command->operand_count, output->path) ||
        cli_is_one_of(output->other_inputs, output->other_input_count, output->path)) {
        return cli_bad_usage(command, "%s is an input, and will not be overwritten", output->path);
    }
    mrc_error error;
    if (!mrc_output_file_open(&output->file, output->path, &error)) {
        return cli_bad_input("%s", error.message);
    }
    if (output->file.draft != NULL) {
        remove_if_interrupted(output->file.draft);
    }
    output->stream = output->file.stream;
    return CLI_GO_ON;
}

cli_exit cli_output_close(cli_output *output, cli_exit outcome)
{
    if (output->stream == stdout) {
        return cli_flush_stdout() == CLI_SUCCESS ? outcome : CLI_BAD_INPUT;
    }
    if (outcome != CLI_SUCCESS) {
        if (output->file.draft != NULL) {
            fprintf(stderr,
                    "mrc: %s was not written; without -o, the rows before the fault go to standard "
                    "output\n",
                    output->path);
        }
        mrc_output_file_discard(&output->file);
        return outcome;
    }
    mrc_error error;
    return mrc_output_file_commit(&output->file, &error) ? CLI_SUCCESS
                                                         : cli_bad_input("%s", error.message);
}

char *cli_put_cells(char *text, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        *text++ = ',';
        text += isnan(values[i]) ? 0 : mrc_number_format(values[i], text);
    }
    *text = '\0';
    return text;
}
