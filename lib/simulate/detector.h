/* Passes simulated events through the same selection as those of a file. */
#ifndef MRC_SIMULATE_DETECTOR_H
#define MRC_SIMULATE_DETECTOR_H

#include "simulate/truth.h"

/* Each thread needs its own. */
typedef struct mrc_detector mrc_detector;

mrc_detector *mrc_detector_new(mrc_selection selection, mrc_error *error);
void mrc_detector_free(mrc_detector *detector);

/* Fills all of the entry but its number. Fails only for want of memory. */
bool mrc_detect(mrc_detector *detector, const mrc_process *process, const mrc_truth *truth,
                double weight, mrc_entry *entry);

#endif
