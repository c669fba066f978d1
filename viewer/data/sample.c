#include "data/sample.h"

#include "data/advice.h"
#include "dataset/origin.h"
#include "events/reader_details.h"
#include "events/select/truth.h"
#include "support/array.h"

#include <stdlib.h>
#include <string.h>

static void hear(const char *message, bool is_warning, void *events)
{
    if (is_warning) {
        sample_warn(events, "%s", view_worded(mrc_error_of(message)).message);
    }
}

static sample *sample_new(const char *title, const choice *chosen, const cut_list *cuts,
                          mrc_error *error)
{
    sample *events = calloc(1, sizeof *events);
    if (events == NULL || (events->title = strdup(title)) == NULL) {
        mrc_error_set(error, title, 0, "out of memory");
        free(events);
        return NULL;
    }
    events->chosen = *chosen;
    events->dataset.sample = (mrc_sample){.listen = hear, .context = events};
    events->is_loading = true;
    events->systematic = usual_systematic;
    events->cuts.prior = chosen->plain.m_invisible[0];
    if (cuts != NULL && !cuts_add_all(&events->cuts, cuts, error)) {
        sample_free(events);
        return NULL;
    }
    events->has_jets = chosen->plain.finds_jets || cuts_need_jets(&events->cuts);
    return events;
}

static mrc_selection selection_for(const sample *events, const char *texts[MRC_MOST_CUTS])
{
    mrc_selection selection = choice_selection(&events->chosen);
    selection.finds_jets = events->has_jets;
    selection.cuts = texts;
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        if (events->cuts.slots[i].names_column) {
            texts[selection.cut_count++] = events->cuts.slots[i].test->text;
        }
    }
    return selection;
}

sample *sample_open(const char *path, const choice *chosen, const cut_list *cuts, mrc_error *error)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash != NULL ? slash + 1 : path;
    const char *texts[MRC_MOST_CUTS];
    sample *events =
        sample_new(strcmp(path, "-") == 0 ? "standard input" : name, chosen, cuts, error);
    if (events == NULL ||
        (events->reader = mrc_reader_open(path, selection_for(events, texts), error)) == NULL) {
        sample_free(events);
        return NULL;
    }
    char *whole = realpath(path, NULL);
    events->path = whole != NULL ? whole : strdup(path);
    return events;
}

sample *sample_open_stream(FILE *stream, const char *title, const choice *chosen,
                           const cut_list *cuts, mrc_error *error)
{
    const char *texts[MRC_MOST_CUTS];
    sample *events = sample_new(title, chosen, cuts, error);
    if (events == NULL) {
        (void)fclose(stream);
        return NULL;
    }
    events->stream = stream;
    events->reader = mrc_reader_open_stream(stream, title, selection_for(events, texts), error);
    if (events->reader == NULL) {
        sample_free(events);
        return NULL;
    }
    return events;
}

sample *sample_simulate(mrc_process process, mrc_sampling sampling, const char *title,
                        const choice *chosen, mrc_error *error)
{
    sample *events = sample_new(title, chosen, NULL, error);
    if (events != NULL) {
        events->process = process;
        events->sampling = sampling;
        events->origin = mrc_origin_of(&process, sampling);
        events->dataset.source = (mrc_event_source){
            .weights_are_fb = true, .origins = &events->origin, .origin_count = 1};
    }
    return events;
}

void sample_warn(sample *events, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *joined = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&joined, &size);
    if (stream != NULL) {
        if (events->warnings != NULL) {
            (void)fprintf(stream, "%s\n\n", events->warnings);
        }
        (void)vfprintf(stream, format, arguments);
        (void)fclose(stream);
    }
    va_end(arguments);
    if (joined != NULL) {
        free(events->warnings);
        events->warnings = joined;
        events->warning_count++;
    }
}

static void collect_warnings(sample *events)
{
    const char *warning = NULL;
    while (events->reader != NULL &&
           (warning = mrc_reader_warning(events->reader, events->warnings_from_reader)) != NULL) {
        hear(warning, true, events);
        events->warnings_from_reader++;
    }
}

static void stop_reading(sample *events)
{
    mrc_reader_close(events->reader);
    mrc_simulation_close(events->simulation);
    if (events->stream != NULL) {
        (void)fclose(events->stream);
    }
    events->reader = NULL;
    events->simulation = NULL;
    events->stream = NULL;
    events->is_loading = false;
}

static void free_alone(sample *events)
{
    stop_reading(events);
    cuts_clear(&events->cuts);
    for (size_t i = 0; i * chunk_size < events->count; i++) {
        free(events->chunks[i]);
    }
    free(events->chunks);
    mrc_dataset_clear(&events->dataset);
    free(events->title);
    free(events->path);
    free(events->warnings);
    free(events);
}

void sample_free(sample *events)
{
    if (events != NULL) {
        for (size_t i = 0; i < events->background_count; i++) {
            free_alone(events->backgrounds[i]);
        }
        free_alone(events);
    }
}

static bool make_room(sample *events)
{
    const size_t last = events->count / chunk_size;
    if (events->count % chunk_size == 0) {
        chunk **chunks =
            mrc_array_reserve(events->chunks, &events->chunk_capacity, last + 1, sizeof(chunk *));
        events->chunks = chunks != NULL ? chunks : events->chunks;
        if (chunks == NULL || (chunks[last] = calloc(1, sizeof(chunk))) == NULL) {
            return false;
        }
    }
    return true;
}

static bool store(sample *events, const mrc_entry *entry)
{
    if (!mrc_dataset_add(&events->dataset, entry, events->title, events->reader) ||
        !make_room(events)) {
        return false;
    }
    mrc_true_event truth = mrc_true_event_unknown();
    if (events->reader != NULL) {
        const mrc_selector *selector = mrc_reader_selector(events->reader);
        const mrc_record *record = mrc_reader_record(events->reader);
        const mrc_truth sides = mrc_truth_of(selector, record, entry);
        truth = mrc_true_event_of(entry->event, sides.invisible, sides.parent);
    } else {
        events->trials = entry->number;
    }
    chunk *last = events->chunks[events->count / chunk_size];
    const size_t place = events->count++ % chunk_size;
    last->events[place] = (stored_event){
        entry->event,  entry->recoil, truth, entry->weight, entry->has_jets ? entry->pt_jet : NAN,
        entry->verdict};
    last->weights[place] = entry->weight;
    last->is_usable[place] = entry->verdict == MRC_SELECTED && !mrc_is_unusable(entry);
    events->selected_count += entry->verdict == MRC_SELECTED ? 1 : 0;
    events->has_truth = events->has_truth || !isnan(truth.invisible_a.e);
    return true;
}

static mrc_read next_entry(sample *events, mrc_entry *entry)
{
    if (events->reader != NULL) {
        const mrc_read read = mrc_reader_next(events->reader, entry, &events->error);
        if (read == MRC_READ_EVENT) {
            cuts_make_on_own_columns(&events->cuts, events->reader, entry);
        }
        return read;
    }
    if (events->simulation == NULL) {
        const char *texts[MRC_MOST_CUTS];
        events->simulation = mrc_simulation_open(events->process, selection_for(events, texts),
                                                 events->sampling, &events->error);
    }
    return events->simulation != NULL
               ? mrc_simulation_next(events->simulation, entry, &events->error)
               : MRC_READ_ERROR;
}

void sample_load(sample *events, size_t count)
{
    for (size_t i = 0; i < count && events->is_loading; i++) {
        mrc_entry entry = {0};
        mrc_read read = next_entry(events, &entry);
        if (read == MRC_READ_EVENT ? !store(events, &entry)
                                   : !mrc_dataset_end_run(&events->dataset)) {
            mrc_error_set(&events->error, events->title, entry.line, "out of memory");
            read = MRC_READ_ERROR;
        }
        if (read != MRC_READ_EVENT) {
            events->has_failed = read == MRC_READ_ERROR;
            collect_warnings(events);
            stop_reading(events);
        }
    }
    collect_warnings(events);
}

double sample_progress(const sample *events)
{
    if (!events->is_loading) {
        return 1;
    }
    return events->reader != NULL ? mrc_reader_progress(events->reader)
                                  : (double)events->trials / (double)events->sampling.count;
}
