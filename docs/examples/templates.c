/* Fits the place of a Gaussian peak, and checks it and its error against σ/√N. */
#include <math.h>
#include <mrc/templates.h>
#include <stdbool.h>
#include <stdio.h>

//! [templates]
/* A peak of width 2 GeV. */
static double density(double x, double mass)
{
    return exp(-(x - mass) * (x - mass) / 8) / sqrt(8 * acos(-1));
}

int main(void)
{
    const mrc_nodes nodes = {.centre = 91, .step = 0.2};
    mrc_template *model = mrc_template_new();
    if (model == NULL) {
        return 1;
    }
    // The trials are spread evenly over 100 bins from 81 to 101 GeV, and weighted for each node.
    enum { trials = 100000, bins = 100 };
    const double spacing = 20.0 / trials;
    double counts[MRC_TEMPLATE_BINS] = {0};
    for (size_t trial = 0; trial < trials; trial++) {
        const double x = 81 + spacing * (double)trial;
        const size_t bin = trial * bins / trials;
        for (size_t node = 0; node < MRC_NODE_COUNT; node++) {
            mrc_template_fill(model, bin, trial, node, density(x, mrc_node_mass(nodes, node)));
        }
        // The data are the 10,000 events that a mass of 91.19 GeV leads one to expect.
        counts[bin] += 10000 * spacing * density(x, 91.19);
    }
    const mrc_fit_part part = {.model = model, .counts = counts};
    const mrc_fit fit = mrc_fit_templates(nodes, &part, 1);
    mrc_template_free(model);
    printf("the peak is at %.3f +- %.3f GeV\n", fit.mass, fit.data_error);

    const bool is_right = fabs(fit.mass - 91.19) < 0.002 && fabs(fit.data_error - 0.02) < 0.001;
    return fit.status == MRC_FIT_OK && is_right ? 0 : 1;
}
//! [templates]
