/* The χ² of a template fit, for plain and for weighted events. */
#ifndef MRC_FIT_TEMPLATES_GOODNESS_H
#define MRC_FIT_TEMPLATES_GOODNESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct mrc_fitted_bin {
    double count, variance;
    double expected, slope; /* At the fitted mass, and its change with the mass. */
    double template_variance;
} mrc_fitted_bin;

/* Start it at 0. */
typedef struct mrc_goodness {
    double degrees_of_freedom; /* Before the mass takes one. */
    /* A shift d of the mass gives χ² = constant − 2 linear d + quadratic d². */
    double constant, linear, quadratic;
    bool is_weighted;
} mrc_goodness;

/* Each adds a histogram whose normalisation is free. */
void mrc_goodness_add_plain(mrc_goodness *goodness, const mrc_fitted_bin *bins, size_t count);
void mrc_goodness_add_weighted(mrc_goodness *goodness, const mrc_fitted_bin *bins, size_t count,
                               double heavy_weight);

double mrc_goodness_chi_squared(const mrc_goodness *goodness);

#endif
