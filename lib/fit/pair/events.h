/* The events of the two-mass fit, measured or simulated, reduced to what the masses depend on. */
#ifndef MRC_FIT_PAIR_EVENTS_H
#define MRC_FIT_PAIR_EVENTS_H

#include "fit/acceptance.h"

#include <mrc/simulate.h>

extern const char mrc_pair_fit_name[];

/* V_a and V_b in the PP frame. */
typedef struct mrc_pair_event {
    double half_energy;
    double energy[2], momentum[2];
    double acollinearity; /* 1 − cos of the angle between p_Va and −p_Vb. */
    double weight;
} mrc_pair_event;

/* Starts zeroed. Free `events` with free(). */
typedef struct mrc_pair_sample {
    mrc_pair_event *events;
    size_t count;
} mrc_pair_sample;

/* Whether V is one lepton, with the photons near it, and not a system of several particles. */
bool mrc_pair_has_leptons(const mrc_process *process);

/* Whether the entry has a PP frame, passes the acceptance, and has V systems like those of
 * `process`. */
bool mrc_pair_event_from(const mrc_entry *entry, const mrc_acceptance *acceptance,
                         const mrc_process *process, mrc_pair_event *event);

/* Trials from `first` on. With one seed, processes that differ a little give nearly the same
 * events, so that most of the noise cancels in a slope. */
typedef struct mrc_pair_trials {
    uint64_t seed, first;
    size_t count;
} mrc_pair_trials;

/* Replaces the sample's events by those of the trials that pass. */
bool mrc_pair_simulate(mrc_pair_sample *sample, const mrc_acceptance *acceptance,
                       const mrc_process *process, mrc_pair_trials trials, mrc_error *error);

/* (Σw)² / Σw². */
double mrc_pair_effective_events(const mrc_pair_sample *sample);

/* The values below which these rising shares of the weight lie. False if memory is short. */
typedef double mrc_pair_variable(const mrc_pair_event *event, const void *context);
bool mrc_pair_quantiles(const mrc_pair_sample *sample, mrc_pair_variable *variable,
                        const void *context, const double *shares, size_t count, double *values);

#endif
