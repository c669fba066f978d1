#include "samples.h"

#include "shell/advice.h"
#include "shell/event_files.h"

#include <mrc/masses.h>

void cli_print_note(const char *message, bool is_warning, void *context)
{
    cli_watcher *watcher = context;
    if (watcher != NULL) {
        cli_progress_clear(&watcher->progress);
        watcher->has_warned = watcher->has_warned || is_warning;
    }
    const mrc_error worded = cli_worded(mrc_error_of(message));
    if (is_warning) {
        cli_warn_once(worded.message);
    } else {
        fprintf(stderr, "%s\n", worded.message);
    }
}

static bool watch(mrc_moment moment, mrc_reader *reader, const mrc_entry *entry, void *context)
{
    enum { events_between_progress = 64 };
    cli_watcher *watcher = context;
    if (moment == MRC_FILE_OPENED) {
        watcher->progress = cli_progress_start();
        mrc_reader_read_ahead(reader);
    } else if (moment == MRC_FILE_CLOSES) {
        cli_progress_clear(&watcher->progress);
    } else {
        if (watcher->flow != NULL) {
            cli_cut_flow_count(watcher->flow, entry, mrc_masses_from_event(entry->event, 0).status);
        }
        if (entry->number % events_between_progress == 0) {
            cli_progress_show(&watcher->progress, mrc_reader_progress(reader), entry->number);
        }
    }
    return true;
}

mrc_dataset *cli_dataset_of(mrc_sample sample, mrc_dataset_options options, cli_watcher *watcher)
{
    sample.listen = cli_print_note;
    sample.context = watcher;
    options.watch = watch;
    return mrc_dataset_from_files(sample, options);
}

mrc_dataset *cli_dataset_in(const cli_sample_list *list, size_t index, mrc_sample model,
                            mrc_role role, cli_watcher *watcher)
{
    model.paths = (const char *const *)&list->paths[index];
    model.path_count = 1;
    model.cross_section = list->numbers[index];
    return cli_dataset_of(model, (mrc_dataset_options){.role = role}, watcher);
}
