#include "dataset/dataset.h"
#include "dataset/origin.h"

#include <stdlib.h>

typedef struct simulated {
    mrc_dataset dataset; /* First, so that freeing it frees all. */
    mrc_process process;
    mrc_sampling sampling;
    mrc_origin origin;
    mrc_simulation *simulation;
} simulated;

static mrc_read next_event(mrc_dataset *dataset, size_t index, mrc_entry *entry, mrc_error *error)
{
    simulated *self = (simulated *)dataset;
    if (index == 0) {
        self->simulation =
            mrc_simulation_open(self->process, dataset->sample.selection, self->sampling, error);
    }
    return self->simulation != NULL ? mrc_simulation_next(self->simulation, entry, error)
                                    : MRC_READ_ERROR;
}

static void close_simulation(mrc_dataset *dataset)
{
    simulated *self = (simulated *)dataset;
    mrc_simulation_close(self->simulation);
    self->simulation = NULL;
}

mrc_dataset *mrc_dataset_from_simulation(mrc_process process, mrc_sampling sampling,
                                         mrc_sample sample, mrc_dataset_options options)
{
    simulated *self = malloc(sizeof *self);
    if (self == NULL) {
        return NULL;
    }
    options.name = options.name != NULL ? options.name : "the simulation";
    const mrc_event_source source = {next_event, close_simulation, .weights_are_fb = true,
                                     .origins = &self->origin, .origin_count = 1};
    *self = (simulated){{sample, options, .source = source},
                        process,
                        sampling,
                        .origin = mrc_origin_of(&process, sampling)};
    return &self->dataset;
}
