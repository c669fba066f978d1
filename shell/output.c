#include "shell/output.h"

#include "shell/event_files.h"
#include "shell/values.h"
#include "support/array.h"
#include "support/destination.h"

#include <limits.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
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
    const cli_flag flag = {
        "output", "FILE",        "write to FILE, whole or not at all; as gzip if it ends in .gz",
        cli_path, &output->path, 'o'};
    cli_add_flags(command, &flag, 1);
}

void cli_survive_size_limit(void)
{
    signal(SIGXFSZ, SIG_IGN);
}

static bool is_input(const cli_output *output, const cli_command *command, const char *path)
{
    return cli_is_one_of(command->operands, command->operand_count, path) ||
           cli_is_one_of(output->other_inputs, output->other_input_count, path);
}

static bool is_standard_output(const char *path)
{
    struct stat named;
    struct stat standard;
    return stat(path, &named) == 0 && fstat(STDOUT_FILENO, &standard) == 0 &&
           mrc_is_same_inode(&named, &standard);
}

static cli_exit open_path(cli_output *output, const cli_command *command)
{
    if (is_input(output, command, output->path)) {
        return cli_bad_usage(command, "%s is an input, and will not be overwritten", output->path);
    }
    const char *foreign = mrc_output_file_foreign_ending(output->path);
    if (foreign != NULL) {
        return cli_bad_usage(command,
                             "cannot write %s files; end the name in .gz, or leave out -o and pipe "
                             "the output to the program that makes them",
                             foreign);
    }
    mrc_error error;
    if (!mrc_output_file_open(&output->file, output->path, &error)) {
        return cli_fail(&error);
    }
    if (output->file.draft != NULL) {
        remove_if_interrupted(output->file.draft);
    } else if (!is_standard_output(output->path)) {
        // "| head" may end us quietly, but a named pipe that loses its reader is a failure.
        signal(SIGPIPE, SIG_IGN);
    }
    return CLI_GO_ON;
}

static cli_exit open_standard_output(cli_output *output, const cli_command *command)
{
    if (is_input(output, command, "/dev/stdout")) {
        return cli_bad_usage(command, "standard output goes to a file that is an input");
    }
    mrc_error error;
    return mrc_output_file_open_stdout(&output->file, &error) ? CLI_GO_ON : cli_fail(&error);
}

cli_exit cli_output_open(cli_output *output, const cli_command *command)
{
    const cli_exit outcome = output->path == NULL || strcmp(output->path, "-") == 0
                                 ? open_standard_output(output, command)
                                 : open_path(output, command);
    output->stream = output->file.stream;
    return outcome;
}

bool cli_output_finish(cli_output *output, mrc_error *error)
{
    output->stream = NULL;
    return mrc_output_file_finish(&output->file, error);
}

cli_exit cli_output_close(cli_output *output, cli_exit outcome)
{
    if (outcome != CLI_SUCCESS && output->stream == NULL) {
        mrc_output_file_discard(&output->file);
        return outcome;
    }
    // After bad input the rows so far still go out, and a failure to write them is news too.
    if (outcome != CLI_SUCCESS && fflush(output->stream) == 0 && !ferror(output->stream)) {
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
    return mrc_output_file_commit(&output->file, &error) ? outcome : cli_fail(&error);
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
