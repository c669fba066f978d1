/* The figure of the tau's two edges. */
#ifndef MRC_TUTORIALS_FIGURES_TAU_MASS_H
#define MRC_TUTORIALS_FIGURES_TAU_MASS_H

#include <mrc/histogram.h>

enum { lower_edge, upper_edge, edge_count };

/* In GeV: what is fitted and drawn. */
enum { bin_count = 60 };
static const double window_low = 1.717, window_high = 1.837;

/* The templates come first among the samples, and then the data. */
enum { template_count = 3, data_sample = template_count, sample_count };
static const double template_masses[template_count] = {1.765, 1.775, 1.785};

typedef struct measurement {
    const char *machine;
    mrc_histogram *edges[sample_count][edge_count]; /* The samples are of one size. */
} measurement;

enum { machine_count = 3 };

void save_tau_mass(const measurement results[machine_count]);

#endif
