#include "checks/check.h"

#include <complex.h>

enum { bins = 20000 };
static double counts[bins], slopes[2][bins];

static double complex propagator(double s, double mass, double width)
{
    return 1 / (s - mass * mass + I * mass * width);
}

static void try_reweight(uint64_t round)
{
    const double old_mass = 80 + 0.25 * (double)round,
                 new_mass = old_mass + rint(uniform(1, 9)) / 10;
    const double width = rint(uniform(15, 30)) / 10, s = rint(pow(old_mass + uniform(-5, 5), 2));
    given("s = %g, old_mass = %g, new_mass = %g, width = %g", s, old_mass, new_mass, width);
    const double right =
        pow(cabs(propagator(s, new_mass, width) / propagator(s, old_mass, width)), 2);
    expect(reweight(s, old_mass, new_mass, width), right, 1e-6);
    diagnose(1 / right, "That is upside down. The weight is the new rate over the old one.");
    diagnose(right * right, "The lesson's formula is the squared propagator already.");
}

/* A Gaussian peak, whose place is known to width / √events. Returns that error. */
static double fill_peak(size_t used, double noise)
{
    const double events = rint(uniform(1, 50)) * 1000, width = rint(uniform(15, 40)) / 10;
    for (size_t i = 0; i < used; i++) {
        const double x = 10 * ((double)i + 0.5) / (double)used - 5;
        counts[i] = events * exp(-x * x / 2) / sqrt(2 * M_PI) * 10 / (double)used;
        for (size_t k = 0; k < 2; k++) {
            slopes[k][i] = counts[i] * (x + gaussian(noise)) / width;
        }
    }
    given("a peak of %g events, %g GeV wide, in %zu bins", events, width, used);
    return width / sqrt(events);
}

static void try_expected_error(uint64_t round)
{
    const size_t used = 10 + 10 * round;
    const double right = fill_peak(used, 0);
    for (size_t i = 0; round == 0 && i < used; i++) {
        given("  count %-10.5g slope %.5g", counts[i], slopes[0][i]);
    }
    expect(expected_error((template_slopes){counts, slopes[0], used}), right, 1e-3 * right);
    diagnose(1 / (right * right), "That sum is 1 / sigma^2. Return sigma.");
    diagnose(1 / right, "That is 1 / sigma. Return sigma.");
    diagnose(right * right, "That is sigma^2. Return sigma.");
}

static void try_honest_error(uint64_t round)
{
    const double right = fill_peak(bins, 0.9 - 0.03 * (double)round);
    given("  in its middle bin: count %.5g, and slopes %.5g and %.5g", counts[bins / 2],
          slopes[0][bins / 2], slopes[1][bins / 2]);
    expect(honest_error((template_slopes){counts, slopes[0], bins},
                        (template_slopes){counts, slopes[1], bins}),
           right, 0.03 * right);
    double of_one = 0, of_mean = 0;
    for (size_t i = 0; i < bins; i++) {
        of_one += pow(slopes[0][i], 2) / counts[i];
        of_mean += pow((slopes[0][i] + slopes[1][i]) / 2, 2) / counts[i];
    }
    diagnose(1 / sqrt(of_one), "That squares one template's slopes. The square of the noise is "
                               "always positive, so it passes for sensitivity. Use both at once.");
    diagnose(1 / sqrt(of_mean), "The mean of the two slopes has less noise, but squaring it still "
                                "squares that noise. Combine them so that it averages to zero.");
}

const exercise exercises[] = {
    {try_reweight, 40,
     "Work out the squared propagator twice, for the same s: with the new mass and with the old. "
     "Note that s is a squared mass already."},
    {try_expected_error, 20,
     "Each bin adds its squared slope over its count to a sum, and that sum is 1 / sigma^2."},
    {try_honest_error, 10,
     "The two noises are independent, and each is 0 on average. What can stand in for the squared "
     "slope, so that no noise is multiplied by itself?"},
};
