/* How closely the regions of many events hug one pair of masses. */
#ifndef MRC_FIT_PAIR_FEATURES_H
#define MRC_FIT_PAIR_FEATURES_H

#include "fit/gate.h"

#include <mrc/simulate.h>

enum { mrc_margin_count = 3, mrc_scale_count = 3 };
enum { mrc_feature_count = mrc_margin_count * mrc_scale_count };

/* What events and simulation are both measured with. */
typedef struct mrc_pair_probe {
    const mrc_gate *gate;
    double m_visible; /* Of each V. */
    double m_parent, m_invisible;
    double unit; /* 1 GeV for the paper's smuons, and less for a lighter pair. */
    double finest[mrc_margin_count]; /* The scale of each margin. */
} mrc_pair_probe;

/* Of w, w f and w f f, and then the same with w². Starts zeroed. */
typedef struct mrc_feature_sums {
    double events;
    double weight[2], first[2][mrc_feature_count], second[2][mrc_feature_count][mrc_feature_count];
} mrc_feature_sums;

/* Whether the entry passes the gate, and has a solution and V systems of about the probe's mass. */
bool mrc_pair_takes(const mrc_pair_probe *probe, const mrc_entry *entry);

/* Sets the probe's finest scales to suit these events. */
void mrc_pair_choose_scales(mrc_pair_probe *probe, const mrc_entry *entries, size_t count);

/* Adds an event that is taken. */
void mrc_features_add(mrc_feature_sums *sums, const mrc_pair_probe *probe, mrc_event event,
                      double weight);

/* Adds simulated events. For processes that differ a little, they are nearly the same ones. */
bool mrc_features_simulate(mrc_feature_sums *sums, const mrc_pair_probe *probe, mrc_process process,
                           mrc_sampling sampling, mrc_error *error);

double mrc_features_mean(const mrc_feature_sums *sums, size_t feature);

/* The covariance of two features in one event, and that of their means. */
double mrc_features_spread(const mrc_feature_sums *sums, size_t j, size_t k);
double mrc_features_error(const mrc_feature_sums *sums, size_t j, size_t k);

/* (Σw)² / Σw². */
double mrc_features_effective_events(const mrc_feature_sums *sums);

#endif
