#include "fit/templates/goodness.h"

#include <math.h>

/* Σw² is a fair guess of a variance only if a bin holds many of the heavy events, so neighbours are
 * joined until it would. The template decides that, lest the choice follow the fluctuations. */
static const double heavy_events_in_group = 25;
static const double fewest_groups = 8;

/* Sums over the bins of x·y / variance, for the residual r, the expectation e and the slope s. */
typedef struct products {
    double rr, re, rs, ee, es, ss;
    double bins;
} products;

static void add_products(products *sums, mrc_fitted_bin bin)
{
    const double variance = bin.variance + bin.template_variance;
    const double residual = bin.count - bin.expected;
    sums->rr += residual * residual / variance;
    sums->re += residual * bin.expected / variance;
    sums->rs += residual * bin.slope / variance;
    sums->ee += bin.expected * bin.expected / variance;
    sums->es += bin.expected * bin.slope / variance;
    sums->ss += bin.slope * bin.slope / variance;
    sums->bins++;
}

void mrc_goodness_add_plain(mrc_goodness *goodness, const mrc_fitted_bin *bins, size_t count)
{
    products sums = {0};
    for (size_t i = 0; i < count; i++) {
        add_products(&sums, bins[i]);
    }
    goodness->constant += sums.rr;
    goodness->linear += sums.rs;
    goodness->quadratic += sums.ss;
    goodness->degrees_of_freedom += sums.bins - 1;
}

/* The variance that the group would have if it held what is expected, as in Pearson's χ². */
static double expected_variance(mrc_fitted_bin group, double heavy_weight)
{
    return group.variance > 0
               ? group.variance * group.expected / fmax(group.count, group.expected / 2)
               : group.expected * heavy_weight;
}

void mrc_goodness_add_weighted(mrc_goodness *goodness, const mrc_fitted_bin *bins, size_t count,
                               double heavy_weight)
{
    double left = 0;
    double variance = 0;
    for (size_t i = 0; i < count; i++) {
        left += bins[i].expected;
        variance += bins[i].variance;
    }
    // Where weights of both signs cancel, an event's worth is more than any one of them.
    const double least =
        fmin(heavy_events_in_group * fmax(heavy_weight, variance / left), left / fewest_groups);
    products sums = {0};
    mrc_fitted_bin group = {0};
    for (size_t i = 0; i < count; i++) {
        group.count += bins[i].count;
        group.variance += bins[i].variance;
        group.expected += bins[i].expected;
        group.slope += bins[i].slope;
        group.template_variance += bins[i].template_variance;
        left -= bins[i].expected;
        if ((group.expected >= least && left >= least) || i + 1 == count) {
            group.variance = expected_variance(group, heavy_weight);
            add_products(&sums, group);
            group = (mrc_fitted_bin){0};
        }
    }
    // The likelihood counts every bin alike, however well it is known, so its normalisation and
    // its mass are not where χ² is least. Both move there, or χ² would come out too large.
    goodness->constant += sums.rr - sums.re * sums.re / sums.ee;
    goodness->linear += sums.rs - sums.re * sums.es / sums.ee;
    goodness->quadratic += sums.ss - sums.es * sums.es / sums.ee;
    goodness->degrees_of_freedom += sums.bins - 1;
    goodness->is_weighted = true;
}

double mrc_goodness_chi_squared(const mrc_goodness *goodness)
{
    return goodness->is_weighted && goodness->quadratic > 0
               ? fmax(0, goodness->constant -
                             goodness->linear * goodness->linear / goodness->quadratic)
               : goodness->constant;
}
