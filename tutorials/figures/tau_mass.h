/* The figure of the tau's two edges. */
#ifndef MRC_TUTORIALS_FIGURES_TAU_MASS_H
#define MRC_TUTORIALS_FIGURES_TAU_MASS_H

#include <mrc/templates.h>

enum { lower_edge, upper_edge, edge_count };

/* In GeV. Bins 1 to 60 of a template fill this window, and the two beside them take the rest. */
enum { bin_count = 60 };
static const double window_low = 1.717, window_high = 1.837;
static const mrc_nodes nodes = {1.7765, 0.002};

typedef struct measurement {
    const char *machine;
    mrc_template *models[edge_count];
    double counts[edge_count][MRC_TEMPLATE_BINS];
    mrc_fit fits[edge_count];
} measurement;

enum { machine_count = 3 };

void save_tau_mass(const measurement results[machine_count]);

#endif
