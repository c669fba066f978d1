/* The weights of a HepMC event, whose names stand on another line, before or after them. */
#ifndef MRC_EVENTS_HEPMC_WEIGHTS_H
#define MRC_EVENTS_HEPMC_WEIGHTS_H

#include "events/formats/weight_names.h"
#include "events/record.h"

typedef struct mrc_kept_text {
    char *text;
    size_t capacity;
} mrc_kept_text;

/* Starts zeroed but for `wanted`, which may be NULL. */
typedef struct mrc_hepmc_weights {
    const char *wanted;
    mrc_weight_names names;
    mrc_kept_text name_line; /* HepMC2 repeats it in every event. */
    mrc_kept_text values;
    bool has_values; /* In the present event. */
} mrc_hepmc_weights;

/* From the rest of an N line of HepMC2, and of a W line of HepMC3 outside the events. */
void mrc_hepmc2_name_weights(mrc_hepmc_weights *weights, mrc_input *input, const char *text);
void mrc_hepmc3_name_weights(mrc_hepmc_weights *weights, const char *text);

/* For a new listing. */
void mrc_hepmc_weights_forget_names(mrc_hepmc_weights *weights);

void mrc_hepmc_weights_keep(mrc_hepmc_weights *weights, mrc_input *input, const char *values);

/* At the event's end. Fails the input if no weight has the wanted name. */
void mrc_hepmc_weights_apply(mrc_hepmc_weights *weights, mrc_input *input, mrc_record *record);

void mrc_hepmc_weights_free(mrc_hepmc_weights *weights);

#endif
