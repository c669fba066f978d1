#include "samples.h"

#include "shell/event_files.h"

void cli_print_note(const char *message, bool is_warning, void *context)
{
    cli_watcher *watcher = context;
    if (watcher != NULL) {
        cli_progress_clear(&watcher->progress);
    }
    if (is_warning) {
        cli_warn_once(message);
    } else {
        fprintf(stderr, "%s\n", message);
    }
}

static bool watch(mrc_moment moment, mrc_reader *reader, uint64_t events, void *context)
{
    cli_watcher *watcher = context;
    if (moment == MRC_FILE_OPENED) {
        *watcher = (cli_watcher){cli_progress_start(), cli_read_ahead_start(reader)};
    } else if (moment == MRC_FILE_GOES_ON) {
        cli_progress_show(&watcher->progress, mrc_reader_progress(reader), events);
    } else {
        cli_read_ahead_stop(watcher->ahead);
        cli_progress_clear(&watcher->progress);
    }
    return true;
}

mrc_reading cli_reading_of(mrc_sample sample, cli_watcher *watcher)
{
    sample.listen = cli_print_note;
    sample.context = watcher;
    return (mrc_reading){sample, .watch = watch};
}

mrc_reading cli_reading_in(const cli_sample_list *list, size_t index, mrc_reading model)
{
    model.sample.paths = (const char *const *)&list->paths[index];
    model.sample.path_count = 1;
    model.sample.cross_section = list->numbers[index];
    model.remedy = "give the cross section as FILE:FB";
    return model;
}
