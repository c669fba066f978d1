/* The files of a command line as one run of events, with their warnings and progress shown. */
#ifndef MRC_SHELL_EVENT_FILES_H
#define MRC_SHELL_EVENT_FILES_H

#include "shell/flags.h"
#include "shell/progress.h"

#include <mrc/reader.h>

#include <mrc/reader.h>

typedef struct cli_event_files {
    char *const *paths;
    size_t path_count;
    mrc_selection selection;
    cli_progress progress;

    size_t current;
    mrc_reader *reader;
    uint64_t event_count;
    uint64_t events_before_current;
    bool has_warned;
} cli_event_files;

/* Each gives CLI_GO_ON if the command's operands can be such files. */
cli_exit cli_check_event_files(const cli_command *command);
cli_exit cli_event_files_open(cli_event_files *files, const cli_command *command,
                              mrc_selection selection);

/* Numbers run on from one file to the next. An error has been printed when it is returned. */
mrc_read cli_event_files_next(cli_event_files *files, mrc_entry *entry);

void cli_event_files_close(cli_event_files *files);

/* Whether writing `output` would replace one of these inputs. */
bool cli_is_one_of(char *const *inputs, size_t count, const char *output);

/* Prints it unless it has been printed: each file's reader warns of the same mistake in a cut. */
void cli_warn_once(const char *warning);

#endif
