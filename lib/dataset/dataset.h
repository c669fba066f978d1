/* The inside of a dataset, for the code that takes events from one. */
#ifndef MRC_DATASET_DATASET_H
#define MRC_DATASET_DATASET_H

#include "dataset/identity.h"

/* Events that come from no file. */
typedef struct mrc_event_source {
    /* Gives event number `index`, from 0. NULL if the dataset is of files. */
    mrc_read (*next)(mrc_dataset *dataset, size_t index, mrc_entry *entry, mrc_error *error);
    void (*close)(mrc_dataset *dataset); /* After each reading; may be NULL. */
    const void *events;
    size_t count;
    bool weights_are_fb; /* They add up to the cross section. */
    const mrc_origin *origins;
    size_t origin_count;
} mrc_event_source;

/* One that is kept by value starts with zeros behind its source. */
struct mrc_dataset {
    mrc_sample sample;
    mrc_dataset_options options;
    mrc_event_source source;
    const char *other_cuts; /* As for mrc_reader_open_for(). */

    /* What the reading has shown so far. The identity lacks a run that has not ended. */
    mrc_sample_run *runs;
    size_t run_count, run_capacity;
    bool is_in_run;
    double events;
    mrc_identity identity, of_run;
};

/* Forgets the reading, and frees what it took. */
void mrc_dataset_clear(mrc_dataset *dataset);

/* For a client that reads the events itself, as the viewer does between its frames. `reader` is
 * NULL unless they come from the file `path`. These fail for want of memory. */
bool mrc_dataset_add(mrc_dataset *dataset, const mrc_entry *entry, const char *path,
                     const mrc_reader *reader);
bool mrc_dataset_end_run(mrc_dataset *dataset);

/* Where the events go. The functions that return false have set the error, and all but `take` may
 * be NULL. `reader` is NULL unless the events come from a file. */
typedef struct mrc_consumer {
    bool (*open)(void *self, const char *path, const mrc_reader *reader, mrc_error *error);
    bool (*take)(void *self, const mrc_entry *entry, const mrc_reader *reader, mrc_error *error);
    /* The weights taken since the last call are to be multiplied by the run's scale. */
    void (*end_run)(void *self, const mrc_sample_run *run);
    void *self;
    /* For a consumer that keeps its events: the weight of each that it has kept from this reading,
     * and NULL after the last. The reading then does all the multiplying. */
    double *(*kept_weight)(void *self, size_t index);
} mrc_consumer;

/* Gives every event to the consumer, checks that the runs belong together, and finds their scales.
 */
bool mrc_dataset_read(mrc_dataset *dataset, mrc_consumer consumer, mrc_error *error);

#endif
