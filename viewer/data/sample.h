/* The events of one file or simulation in memory. They are read a little at a time, so that the
 * first can be shown while the rest are still to come. */
#ifndef MRC_VIEWER_SAMPLE_H
#define MRC_VIEWER_SAMPLE_H

#include "data/choice.h"
#include "data/cuts.h"
#include "dataset/weights.h"
#include "draw/event/true_event.h"

#include <mrc/simulate.h>

typedef struct stored_event {
    mrc_event event;
    mrc_vec4 recoil;
    mrc_true_event truth;
    double weight;
    double pt_jet; /* NaN if jets were not looked for. */
    mrc_verdict verdict;
} stored_event;

static const double usual_systematic = 0.05;

/* Chunks never move, so memory does not double while a sample grows. */
enum { chunk_size = 4096, most_backgrounds = 8 };

/* What a recount needs stands in columns, so that it passes a million events in milliseconds. */
typedef struct chunk {
    stored_event events[chunk_size];
    double weights[chunk_size];
    bool is_usable[chunk_size]; /* Selected, and with momenta that mrc search would count. */
    /* These are filled by columns.c. */
    double values[2][chunk_size];
    uint64_t failed_cuts[chunk_size];
} chunk;

/* What columns.c has filled in, and for how many events. */
typedef struct column_cache {
    quantity valued[2];
    size_t valued_count[2];
    uint64_t judged[MRC_MOST_CUTS]; /* Serials. */
    size_t judged_count[MRC_MOST_CUTS];
} column_cache;

/* Where the user was on turning to another sample. */
typedef struct bookmark {
    size_t index;
    double prior;
    bool seeks_event;
} bookmark;

typedef struct sample {
    char *title;
    char *path; /* NULL for a preset. */
    size_t preset;
    choice chosen;
    size_t count, selected_count;
    size_t showcase; /* The index of the event to open with, if it has a disc. */
    bookmark bookmark;
    bool has_truth, has_jets;
    bool is_loading, has_failed;
    mrc_error error; /* If it has. */
    char *warnings;  /* With an empty line between two; NULL if there is none. */
    size_t warning_count, warnings_from_reader;
    bool warnings_are_known; /* It was read before with the same selection. */

    /* Its runs and its identity. The cross section of its sample is the user's; 0 leaves the runs'
     * own. */
    mrc_dataset dataset;
    mrc_origin origin; /* Of a simulation. */

    /* These are of the signal alone, which owns its backgrounds. */
    struct sample *backgrounds[most_backgrounds];
    size_t background_count;
    cut_list cuts;
    double luminosity; /* In 1/fb; 0 counts events as they are. */
    double systematic; /* The share by which the background is uncertain. */

    mrc_reader *reader;
    FILE *stream; /* The reader's, if it is ours to close. */
    mrc_process process;
    mrc_sampling sampling;
    mrc_simulation *simulation;
    uint64_t trials;
    chunk **chunks;
    size_t chunk_capacity;
    column_cache cached;
} sample;

/* These return NULL on failure. `cuts` are copied, and may be NULL; the reader makes those that
 * name a column. The second takes the stream over, whatever happens. The third starts nothing until
 * it is loaded. */
sample *sample_open(const char *path, const choice *chosen, const cut_list *cuts, mrc_error *error);
sample *sample_open_stream(FILE *stream, const char *title, const choice *chosen,
                           const cut_list *cuts, mrc_error *error);
sample *sample_simulate(mrc_process process, mrc_sampling sampling, const char *title,
                        const choice *chosen, mrc_error *error);
void sample_free(sample *events);

MRC_PRINTF(2, 3) void sample_warn(sample *events, const char *format, ...);

/* Reads up to this many more. */
void sample_load(sample *events, size_t count);

/* From 0 to 1; negative if it is not known. */
double sample_progress(const sample *events);

static inline const stored_event *sample_at(const sample *events, size_t index)
{
    return &events->chunks[index / chunk_size]->events[index % chunk_size];
}

static inline mrc_entry stored_entry(const stored_event *stored)
{
    return (mrc_entry){.weight = stored->weight,
                       .verdict = stored->verdict,
                       .event = stored->event,
                       .recoil = stored->recoil,
                       .has_jets = !isnan(stored->pt_jet),
                       .pt_jet = stored->pt_jet};
}

#endif
