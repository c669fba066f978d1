#include "checks/decays.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>

static track track_of(mrc_vec4 v)
{
    // The files count φ from 0 to 2π.
    const double phi = atan2(v.py, v.px);
    return (track){v.e, acos(v.pz / v.e), phi < 0 ? phi + 2 * M_PI : phi};
}

static void try_pair_mass(uint64_t round)
{
    const double mass = 91 - 1.5 * (double)round, momentum = uniform(5, 30);
    const mrc_vec4 pair =
        mrc_vec4_make(hypot(mass, momentum), mrc_vec3_scale(momentum, any_direction()));
    const mrc_vec4 muon =
        carried_by(pair, mrc_vec4_make(mass / 2, mrc_vec3_scale(mass / 2, any_direction())));
    const track one = track_of(muon), other = track_of(mrc_vec4_sub(pair, muon));
    given("one: .p = %.6g, .theta = %.6g, .phi = %.6g", one.p, one.theta, one.phi);
    given("other: .p = %.6g, .theta = %.6g, .phi = %.6g", other.p, other.theta, other.phi);
    expect(pair_mass(one, other), mass, 0.01);
    diagnose(pair.e,
             "That is the pair's energy. It equals the mass only if the two momenta cancel.");
    diagnose(2 * sqrt(one.p * other.p), "That holds only for muons that are exactly back to back.");
}

static void try_resolution_of(uint64_t round)
{
    enum { count = 5000 };
    static double momenta[count];
    const double beam_energy = 44 + 0.25 * (double)round, resolution = rint(uniform(20, 80)) / 1000;
    size_t wild = 0;
    for (size_t i = 0; i < count; i++) {
        const bool is_wild = uniform(0, 1) < 0.01;
        momenta[i] = beam_energy * (is_wild ? exp(uniform(-1, 4)) : 1 + gaussian(resolution));
        wild += is_wild ? 1 : 0;
    }
    given("momenta: %d, of which %zu are wild, up to %.0f GeV; the first are %.2f, %.2f and %.2f",
          count, wild, gsl_stats_max(momenta, 1, count), momenta[0], momenta[1], momenta[2]);
    given("beam_energy = %g", beam_energy);
    const double deviation = gsl_stats_sd(momenta, 1, count);
    const double about_beam = gsl_stats_sd_with_fixed_mean(momenta, 1, count, beam_energy);
    expect(resolution_of(momenta, count, beam_energy), resolution, 0.08 * resolution);
    static const char of_all[] = "That is the standard deviation of all the tracks, which the few "
                                 "wild ones decide. Measure the width of the peak itself.";
    diagnose(deviation / beam_energy, of_all);
    diagnose(about_beam / beam_energy, of_all);
}

/* Of m_RC^min, in bins of 0.2 GeV: it falls slowly, and then ends at the mass. */
static double tau_shape(size_t bin, double mass)
{
    const double middle = 0.2 * ((double)bin + 0.5);
    return 0.001 + exp(-middle / 2) / mass * erfc((middle - mass) / 0.25);
}

static double best_of(const edge_fit *fit, bool has_background)
{
    double ln_l[3] = {0};
    for (size_t k = 0; k < 3; k++) {
        for (size_t i = 0; i < fit->bins; i++) {
            const double mean = fit->taus[k][i] + (has_background ? fit->background[i] : 0);
            ln_l[k] += log(gsl_ran_poisson_pdf((unsigned)fit->observed[i], mean));
        }
    }
    const double slope = (ln_l[2] - ln_l[0]) / 2, curvature = ln_l[0] - 2 * ln_l[1] + ln_l[2];
    return fit->masses[1] - (fit->masses[1] - fit->masses[0]) * slope / curvature;
}

static void try_fitted_mass(uint64_t round)
{
    enum { bins = 13 };
    double observed[bins], background[bins], taus[3][bins];
    const double middle = 1.6 + 0.01 * (double)round, spacing = round % 2 == 0 ? 0.2 : 0.15;
    const edge_fit fit = {observed,
                          background,
                          {taus[0], taus[1], taus[2]},
                          {middle - spacing, middle, middle + spacing},
                          bins};
    const double truth = middle + uniform(-0.08, 0.08), size = uniform(20, 40);
    given("fit.masses = {%g, %g, %g}, and these bins:", fit.masses[0], fit.masses[1],
          fit.masses[2]);
    given("  observed  background   taus[0]  taus[1]  taus[2]");
    for (size_t i = 0; i < bins; i++) {
        background[i] = 0.7 + 12 * exp(-0.5 * (double)i);
        for (size_t k = 0; k < 3; k++) {
            taus[k][i] = size * tau_shape(i, fit.masses[k]);
        }
        observed[i] = poisson(background[i] + size * tau_shape(i, truth));
        given("  %8g %11.3f %9.3f %8.3f %8.3f", observed[i], background[i], taus[0][i], taus[1][i],
              taus[2][i]);
    }
    expect(fitted_mass(fit), best_of(&fit, true), 0.001);
    diagnose(best_of(&fit, false), "That leaves out the background, so the fit stretches the taus "
                                   "to explain it. A bin expects both together.");
    for (size_t k = 0; k < 3; k++) {
        diagnose(fit.masses[k], "That is one of the templates' own masses. The best one lies "
                                "between them, at the top of the parabola.");
    }
}

const exercise exercises[] = {
    {try_pair_mass, 40,
     "A track has p cos(theta) along the beam, and p sin(theta) across it, which phi shares out "
     "between x and y. Add the two four-momenta, and take the invariant mass."},
    {try_resolution_of, 10,
     "Sort a copy of the momenta. The middle 68% of a Gaussian, from its 16% to its 84% point, is "
     "two standard deviations wide, however wild the tails are. Return a share of the beam's "
     "energy."},
    {try_fitted_mass, 20,
     "For each mass, add n ln(mu) - mu over the bins, with mu the taus and the background "
     "together. "
     "A chi-squared will not do with so few events in a bin. Then find the parabola's top."},
};
