/* The normalisation of a dataset. Each run is scaled by its own sum of weights, since generators
 * scale them differently, and then counts in proportion to its number of events. */
#ifndef MRC_DATASET_WEIGHTS_H
#define MRC_DATASET_WEIGHTS_H

#include "dataset/count.h"
#include "dataset/dataset.h"

/* In fb, as the user gave it or else as the runs state it; NaN if neither did. */
double mrc_dataset_cross_section(const mrc_dataset *dataset);

/* Whether the run can be normalised, as one of the process that the dataset began with. It tells
 * what is used for that, and of anything suspect. */
bool mrc_run_check(const mrc_dataset *dataset, const mrc_sample_run *run, mrc_reporter reporter,
                   mrc_error *error);

/* With a luminosity L, a weight of the run is multiplied by this, and by L over the dataset's
 * number of events, which only its end shows. NaN if the run cannot be normalised. */
double mrc_run_scale(const mrc_dataset *dataset, const mrc_sample_run *run);

/* That last factor; 1 without a luminosity. */
double mrc_dataset_last_scale(const mrc_dataset *dataset);

/* Sets the run's scale, by the luminosity or else by the rule for file weights. */
bool mrc_run_weigh(const mrc_dataset *dataset, mrc_sample_run *run, mrc_error *error);

/* If there are several runs, tells what each counts under that rule, and whether another fits. */
void mrc_report_file_weights(const mrc_dataset *dataset);

#endif
