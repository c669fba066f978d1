/* What a run of the simulation is known by. */
#ifndef MRC_DATASET_ORIGIN_H
#define MRC_DATASET_ORIGIN_H

#include "events/record.h"

#include <mrc/simulate.h>

/* The same for the same settings, whether they were spelt out or are the defaults. */
mrc_origin mrc_origin_of(const mrc_process *process, mrc_sampling sampling);

#endif
