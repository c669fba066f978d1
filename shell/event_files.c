#include "shell/event_files.h"

#include "support/destination.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { events_between_progress = 64 };

cli_exit cli_check_event_files(const cli_command *command)
{
    size_t from_stdin = 0;
    for (size_t i = 0; i < command->operand_count; i++) {
        from_stdin += strcmp(command->operands[i], "-") == 0 ? 1 : 0;
    }
    if (command->operand_count == 0) {
        return cli_bad_usage(command, "give an event file, - for standard input, or builtin:ww");
    }
    if (from_stdin > 1) {
        return cli_bad_usage(command, "standard input can be read only once");
    }
    return CLI_GO_ON;
}

cli_exit cli_event_files_open(cli_event_files *files, const cli_command *command,
                              mrc_selection selection)
{
    *files = (cli_event_files){
        .paths = command->operands,
        .path_count = command->operand_count,
        .selection = selection,
        .progress = cli_progress_start(),
    };
    return cli_check_event_files(command);
}

void cli_warn_once(const char *warning)
{
    enum { most_kept = 32 };
    static mrc_error given[most_kept];
    static size_t count;
    for (size_t i = 0; i < count; i++) {
        if (strcmp(given[i].message, warning) == 0) {
            return;
        }
    }
    if (count < most_kept) {
        snprintf(given[count++].message, sizeof given->message, "%s", warning);
    }
    fprintf(stderr, "mrc: warning: %s\n", warning);
}

void cli_event_files_close(cli_event_files *files)
{
    cli_progress_clear(&files->progress);
    const char *warning = NULL;
    for (size_t i = 0; (warning = mrc_reader_warning(files->reader, i)) != NULL; i++) {
        cli_warn_once(cli_worded(mrc_error_of(warning)).message);
        files->has_warned = true;
    }
    mrc_reader_close(files->reader);
    files->reader = NULL;
}

static void finish_file(cli_event_files *files)
{
    cli_event_files_close(files);
    if (files->path_count > 1) {
        fprintf(stderr, "events %" PRIu64 " to %" PRIu64 " are from %s\n",
                files->events_before_current + 1, files->event_count, files->paths[files->current]);
    }
    files->events_before_current = files->event_count;
    files->current++;
}

static void show_progress(cli_event_files *files)
{
    const double in_file = mrc_reader_progress(files->reader);
    const double overall = ((double)files->current + in_file) / (double)files->path_count;
    cli_progress_show(&files->progress, in_file >= 0 ? overall : -1, files->event_count);
}

mrc_read cli_event_files_next(cli_event_files *files, mrc_entry *entry)
{
    mrc_error error;
    while (files->current < files->path_count) {
        if (files->reader == NULL) {
            files->reader = mrc_reader_open(files->paths[files->current], files->selection, &error);
            mrc_reader_read_ahead(files->reader);
        }
        const mrc_read read =
            files->reader != NULL ? mrc_reader_next(files->reader, entry, &error) : MRC_READ_ERROR;
        if (read == MRC_READ_EVENT) {
            entry->number = ++files->event_count;
            if (files->event_count % events_between_progress == 1) {
                show_progress(files);
            }
            return read;
        }
        if (read == MRC_READ_ERROR) {
            cli_event_files_close(files);
            cli_fail(&error);
            return read;
        }
        finish_file(files);
    }
    return MRC_READ_END;
}

bool cli_is_one_of(char *const *inputs, size_t count, const char *output)
{
    struct stat target;
    if (stat(output, &target) != 0 || !S_ISREG(target.st_mode)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const char *path = inputs[i];
        struct stat input;
        const int found = strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, &input) : stat(path, &input);
        if (found == 0 && mrc_is_same_inode(&input, &target)) {
            return true;
        }
    }
    return false;
}
