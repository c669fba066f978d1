/* Reads a sample run by run, checks that the runs belong together, and finds their scales. */
#ifndef MRC_ANALYSIS_READING_H
#define MRC_ANALYSIS_READING_H

#include "analysis/samples/runs.h"
#include "analysis/tell.h"

typedef struct mrc_run_name {
    char text[400];
} mrc_run_name;

/* The energy that several samples must share. Starts zeroed. */
typedef struct mrc_shared_energy {
    mrc_energy_range sqrt_s; /* Of the first run that showed one, */
    mrc_run_name first_run;  /* which is this. */
} mrc_shared_energy;

typedef enum mrc_moment { MRC_FILE_OPENED, MRC_FILE_GOES_ON, MRC_FILE_CLOSES } mrc_moment;

/* A sample, with what our own programs add to it. All but the sample may be zero. */
typedef struct mrc_reading {
    mrc_sample sample;
    const char *remedy;     /* For files without a cross section. */
    const char *other_cuts; /* As for mrc_reader_open_for(). */
    mrc_shared_energy *energy;
    /* For showing progress; it gets the sample's context. Returning false while the file goes on
     * stops the reading, as Python does at Ctrl-C. */
    bool (*watch)(mrc_moment moment, mrc_reader *reader, uint64_t events, void *context);
} mrc_reading;

/* Where the events go. The functions that return false have set the error. */
typedef struct mrc_consumer {
    bool (*open)(void *self, const char *path, const mrc_reader *reader, mrc_error *error);
    bool (*take)(void *self, const mrc_entry *entry, const mrc_reader *reader, mrc_error *error);
    /* The weights taken since the last call are to be multiplied by `scale`. May be NULL. */
    void (*end_run)(void *self, const mrc_file_run *run, const char *name, double scale);
    void *self;
    /* For a consumer that keeps its events: the weight of each that it has kept from this reading,
     * and NULL after the last. The reading then does all the multiplying. */
    double *(*kept_weight)(void *self, size_t index);
} mrc_consumer;

/* All the weights are at last to be multiplied by `scale`, which may be NULL with kept_weight. */
bool mrc_read_sample(const mrc_reading *reading, mrc_consumer consumer, double *scale,
                     mrc_error *error);

void mrc_warn_of_repeats(mrc_ear ear, const char *const *paths, size_t count);

#endif
