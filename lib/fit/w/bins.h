/* What each method of measuring the W mass looks at. */
#ifndef MRC_FIT_W_BINS_H
#define MRC_FIT_W_BINS_H

#include "fit/templates/fit.h"

#include <mrc/fit_w.h>

enum { mrc_w_method_count = MRC_W_ENERGY + 1 };

typedef enum mrc_w_channel {
    MRC_W_E_MU,
    MRC_W_E_E,
    MRC_W_MU_MU,
    mrc_w_channel_count
} mrc_w_channel;

/* As for mrc_process::finals. */
static inline unsigned mrc_w_finals_of(mrc_w_channel channel)
{
    return channel == MRC_W_E_MU  ? MRC_FINAL_E_MU
           : channel == MRC_W_E_E ? MRC_FINAL_E_E
                                  : MRC_FINAL_MU_MU;
}

/* In GeV. A float resolves a mass to a hundredth of an MeV. */
typedef struct mrc_w_event {
    float m_rc_min, m_rc_max, m_ring_max;
    float energy_shares[2]; /* Each lepton's, of the pair's half. */
    mrc_w_channel channel;
    double weight;
} mrc_w_event;

/* Returns false for an event that the fits leave out: one without a solution, or with two leptons
 * of one flavour below 10 GeV in mass. */
bool mrc_w_event_of(const mrc_entry *entry, mrc_w_event *measured);

/* The paper's bins: 50 from 75 to 85 GeV. The rest of the events are in bin 0 and in the last. */
enum { mrc_w_window_bins = 50 };
static const double mrc_w_window_low = 75;
static const double mrc_w_bin_width = 0.2;

/* The joint fit's bins, joined into a few, in which a broad change of shape stands out. */
size_t mrc_w_coarse_bin(size_t joint_bin);

/* The bins follow a W mass that is far from the usual one, in whole GeV. */
double mrc_w_bin_shift(mrc_nodes nodes);

/* Returns how many bins the event enters: two for the energy spectrum, and otherwise one. */
size_t mrc_w_find_bins(const mrc_w_event *event, mrc_w_method method, double shift, size_t bins[2]);

typedef struct mrc_w_counts {
    double of[mrc_w_method_count][MRC_TEMPLATE_BINS];
} mrc_w_counts;

void mrc_w_counts_add(mrc_w_counts *counts, const mrc_w_event *event, double shift, double weight);

#endif
