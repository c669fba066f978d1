/* Worked solutions to lesson 10. */
#include "checks/exercises.h"

#include <string.h>

static mrc_vec4 momentum_of(track muon)
{
    const double across = muon.p * sin(muon.theta);
    return (mrc_vec4){muon.p, across * cos(muon.phi), across * sin(muon.phi),
                      muon.p * cos(muon.theta)};
}

/* 10.1 Without a mass, a muon's energy is its momentum. */
double pair_mass(track one, track other)
{
    return sqrt(mrc_vec4_mass_squared(mrc_vec4_add(momentum_of(one), momentum_of(other))));
}

static int rising(const void *one, const void *other)
{
    const double a = *(const double *)one;
    const double b = *(const double *)other;
    return (a > b) - (a < b);
}

/* 10.2 A wild track moves a quantile by just one place in the list, however wild it is. A Gaussian
 * has 16% of its values below −1σ and 84% below +1σ. */
double resolution_of(const double *momenta, size_t count, double beam_energy)
{
    double *sorted = malloc(count * sizeof *sorted);
    if (sorted == NULL) {
        return NAN;
    }
    memcpy(sorted, momenta, count * sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, rising);
    const double sigma = (sorted[count * 84 / 100] - sorted[count * 16 / 100]) / 2;
    free(sorted);
    return sigma / beam_energy;
}

/* 10.3 The Poisson likelihood is right even for an empty bin, where a χ² would divide by zero. */
double fitted_mass(edge_fit fit)
{
    double y[3] = {0};
    for (size_t k = 0; k < 3; k++) {
        for (size_t i = 0; i < fit.bins; i++) {
            const double expected = fit.taus[k][i] + fit.background[i];
            y[k] += fit.observed[i] * log(expected) - expected;
        }
    }
    const double step = fit.masses[1] - fit.masses[0];
    return fit.masses[1] + step * (y[2] - y[0]) / (2 * (2 * y[1] - y[0] - y[2]));
}
