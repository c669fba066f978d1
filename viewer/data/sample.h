/* The events of one file in memory. They are read a little at a time, so that the first can be
 * shown while the rest are still to come. */
#ifndef MRC_VIEWER_SAMPLE_H
#define MRC_VIEWER_SAMPLE_H

#include "draw/event/true_event.h"

#include <mrc/reader.h>
#include <stdbool.h>

/* What is only drawn needs no more than a float. */
typedef struct stored_event {
    mrc_event event;
    mrc_true_event truth;
    double weight;
    float recoil[4];
    mrc_verdict verdict;
} stored_event;

/* Where the user was on turning to another sample. */
typedef struct bookmark {
    size_t index;
    double prior;
    bool seeks_event;
} bookmark;

typedef struct sample {
    char *title;
    char *path; /* NULL for a preset. */
    size_t count, selected_count;
    size_t showcase; /* The index of the event to open with, if it has a disc. */
    bookmark bookmark;
    bool has_truth;
    bool has_failed;
    mrc_error error; /* If it has. */
    char *warnings;  /* With an empty line between two; NULL if there is none. */
    size_t warning_count, warnings_from_reader;

    mrc_reader *reader; /* NULL once all is read. */
    FILE *stream;       /* The reader's, if it is ours to close. */
    stored_event **chunks;
    size_t chunk_capacity;
} sample;

/* These return NULL on failure. The second takes the stream over, whatever happens. */
sample *sample_open(const char *path, mrc_selection selection, mrc_error *error);
sample *sample_open_stream(FILE *stream, const char *title, mrc_selection selection,
                           mrc_error *error);
void sample_free(sample *events);

MRC_PRINTF(2, 3) void sample_warn(sample *events, const char *format, ...);

/* Reads up to this many more. */
void sample_load(sample *events, size_t count);

const stored_event *sample_at(const sample *events, size_t index);

/* The nearest selected event from `index` on in this direction, +1 or −1; `count` if there is none.
 */
size_t sample_find_selected(const sample *events, size_t index, int direction);

static inline mrc_vec4 widened(const float parts[4])
{
    return (mrc_vec4){parts[0], parts[1], parts[2], parts[3]};
}

#endif
