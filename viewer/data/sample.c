#include "data/sample.h"

#include "events/reader_details.h"
#include "events/select/truth.h"
#include "support/array.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

/* Chunks never move, so memory does not double while an array grows. */
enum { chunk_size = 4096 };

static sample *sample_of(mrc_reader *reader, FILE *stream, const char *title, mrc_error *error)
{
    sample *events = reader != NULL ? calloc(1, sizeof *events) : NULL;
    if (events != NULL && (events->title = strdup(title)) != NULL) {
        events->reader = reader;
        events->stream = stream;
        return events;
    }
    if (reader != NULL) {
        mrc_error_set(error, title, 0, "out of memory");
    }
    free(events);
    mrc_reader_close(reader);
    if (stream != NULL) {
        (void)fclose(stream);
    }
    return NULL;
}

sample *sample_open(const char *path, mrc_selection selection, mrc_error *error)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash != NULL ? slash + 1 : path;
    sample *events = sample_of(mrc_reader_open(path, selection, error), NULL,
                               strcmp(path, "-") == 0 ? "standard input" : name, error);
    if (events != NULL) {
        char *whole = realpath(path, NULL);
        events->path = whole != NULL ? whole : strdup(path);
    }
    return events;
}

sample *sample_open_stream(FILE *stream, const char *title, mrc_selection selection,
                           mrc_error *error)
{
    return sample_of(mrc_reader_open_stream(stream, title, selection, error), stream, title, error);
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
    while ((warning = mrc_reader_warning(events->reader, events->warnings_from_reader)) != NULL) {
        sample_warn(events, "%s", warning);
        events->warnings_from_reader++;
    }
}

static void stop_reading(sample *events)
{
    mrc_reader_close(events->reader);
    if (events->stream != NULL) {
        (void)fclose(events->stream);
    }
    events->reader = NULL;
    events->stream = NULL;
}

void sample_free(sample *events)
{
    if (events == NULL) {
        return;
    }
    stop_reading(events);
    for (size_t i = 0; i * chunk_size < events->count; i++) {
        free(events->chunks[i]);
    }
    free(events->chunks);
    free(events->title);
    free(events->path);
    free(events->warnings);
    free(events);
}

static float narrowed(double value)
{
    return fabs(value) <= FLT_MAX ? (float)value : NAN;
}

static bool store(sample *events, const mrc_entry *entry)
{
    const size_t chunk = events->count / chunk_size;
    if (events->count % chunk_size == 0) {
        stored_event **chunks = mrc_array_reserve(events->chunks, &events->chunk_capacity,
                                                  chunk + 1, sizeof(stored_event *));
        events->chunks = chunks != NULL ? chunks : events->chunks;
        if (chunks == NULL || (chunks[chunk] = malloc(chunk_size * sizeof(stored_event))) == NULL) {
            return false;
        }
    }
    const bool is_selected = entry->verdict == MRC_SELECTED;
    const mrc_vec4 r = entry->recoil;
    const mrc_truth truth =
        mrc_truth_of(mrc_reader_selector(events->reader), mrc_reader_record(events->reader), entry);
    events->chunks[chunk][events->count++ % chunk_size] = (stored_event){
        entry->event,   mrc_true_event_of(entry->event, truth.invisible, truth.parent),
        entry->weight,  {narrowed(r.e), narrowed(r.px), narrowed(r.py), narrowed(r.pz)},
        entry->verdict,
    };
    events->selected_count += is_selected ? 1 : 0;
    events->has_truth = events->has_truth || !isnan(truth.invisible[0].e);
    return true;
}

void sample_load(sample *events, size_t count)
{
    for (size_t i = 0; i < count && events->reader != NULL; i++) {
        mrc_entry entry;
        mrc_read read = mrc_reader_next(events->reader, &entry, &events->error);
        if (read == MRC_READ_EVENT && !store(events, &entry)) {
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

const stored_event *sample_at(const sample *events, size_t index)
{
    return &events->chunks[index / chunk_size][index % chunk_size];
}

size_t sample_find_selected(const sample *events, size_t index, int direction)
{
    // Stepping back from 0 wraps round to beyond the end.
    while (index < events->count && sample_at(events, index)->verdict != MRC_SELECTED) {
        index += (size_t)direction;
    }
    return index < events->count ? index : events->count;
}
