#include "checks/check.h"

#include <complex.h>
#include <gsl/gsl_randist.h>

static double complex propagator(double s, double mass, double width)
{
    return 1 / (s - mass * mass + I * mass * width);
}

void check_round(uint64_t round)
{
    const double s = pow(70 + 0.5 * (double)round, 2);
    expect(1, reweight(s, 80.39, 80.5, 2.085),
           pow(cabs(propagator(s, 80.5, 2.085) / propagator(s, 80.39, 2.085)), 2), 1e-9);

    // The mean of a Gaussian of width 1, whose error is 1/√N.
    enum { bins = 4000 };
    static double counts[bins];
    static double slopes[3][bins];
    const double events = 1000 * (double)(round + 1);
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, round + 1);
    for (size_t i = 0; i < bins; i++) {
        const double x = 10 * ((double)i + 0.5) / bins - 5;
        counts[i] = events * exp(-x * x / 2) / sqrt(2 * M_PI) * 10 / bins;
        for (size_t k = 0; k < 3; k++) {
            slopes[k][i] = counts[i] * (x + (k > 0 ? gsl_ran_gaussian(random, 0.45) : 0));
        }
    }
    gsl_rng_free(random);
    expect(2, expected_error((template_slopes){counts, slopes[0], bins}), 1 / sqrt(events),
           1e-3 / sqrt(events));
    expect(3,
           honest_error((template_slopes){counts, slopes[1], bins},
                        (template_slopes){counts, slopes[2], bins}),
           1 / sqrt(events), 0.03 / sqrt(events));
}
