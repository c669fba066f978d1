#include "checks/check.h"

static double cross_section(double sqrt_s, double m_smuon)
{
    return mrc_cross_section_smuon_pair(mrc_electroweak_default(), sqrt_s, m_smuon).value;
}

static double z_a(double signal, double background)
{
    return mrc_significance_asimov(signal, background, 0.05 * background).value;
}

static void try_threshold_factor(uint64_t round)
{
    const double sqrt_s = 240 + 10 * (double)round;
    const double m_smuon = rint(sqrt_s / 2 * (round % 8 == 7 ? 1.05 : uniform(0.5, 0.98)));
    given("m_smuon = %g, sqrt_s = %g", m_smuon, sqrt_s);
    const double right = cross_section(sqrt_s, m_smuon) / cross_section(sqrt_s, 0);
    expect(threshold_factor(m_smuon, sqrt_s), right, 1e-6);
    diagnose(cbrt(right), "That is the smuon's speed. The rate goes as a higher power of it.");
    diagnose(right * right, "1 - 4 m^2/s is the square of the speed, and not the speed.");
}

/* These two go from a known answer back to its question. */
static void try_signal_needed(uint64_t round)
{
    const double b = rint(pow(10, 2 + 0.1 * (double)round - (round % 2 == 1 ? 1.5 : 0)));
    const double s = uniform(2.5, 8) * hypot(sqrt(b), 0.05 * b);
    const double z = z_a(s, b);
    given("background = %g, z = %.6g", b, z);
    expect(signal_needed(b, z), s, 0.001 * s);
    diagnose(z * hypot(sqrt(b), 0.05 * b),
             "That solves s / sqrt(b + sigma_b^2) = z, which holds only for a small signal. Use "
             "the full Z_A, mrc_significance_asimov(), and search for s.");
    diagnose(z * sqrt(b), "That solves s / sqrt(b) = z, which leaves out the 5% on the background. "
                          "Use the full Z_A, mrc_significance_asimov(), and search for s.");
}

static void try_narrow_reach(uint64_t round)
{
    const double b = 5 * pow(2, (double)round), efficiency = rint(uniform(1, 2) * sqrt(b)) / 5000;
    double reach = 120;
    while (reach > 0 && z_a(5000 * efficiency * cross_section(240, reach), b) < 5) {
        reach -= 0.002;
    }
    given("background = %g, efficiency = %g", b, efficiency);
    expect(narrow_reach(b, efficiency), reach, 0.05);
}

const exercise exercises[] = {
    {try_threshold_factor, 40,
     "Each smuon has the energy sqrt_s / 2, which gives its speed, and the rate goes as the cube "
     "of that. Smuons too heavy to be made have the rate 0."},
    {try_signal_needed, 40,
     "Z_A rises with s. Take one s that is surely too small and one that is surely too large, try "
     "the middle, keep the half that holds the answer, and repeat. sigma_b is 0.05 times b."},
    {try_narrow_reach, 10,
     "Exercise 2 gives the signal that 5 sigma needs. The signal is the cross section in fb times "
     "5000 times the efficiency, and falls as the mass rises. Find the mass at which they agree."},
};
