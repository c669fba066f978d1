#include "checks/check.h"

void check_round(uint64_t round)
{
    const mrc_electroweak inputs = mrc_electroweak_default();
    const double mass = 90 + (double)round;
    expect(1, threshold_factor(mass, 240),
           mrc_cross_section_smuon_pair(inputs, 240, mass).value /
               mrc_cross_section_smuon_pair(inputs, 240, 0).value,
           1e-9);

    // From a known answer back to its question.
    const double b = 100 * (double)(round + 1);
    const double s = 0.3 * b + 20;
    expect(2, signal_needed(b, mrc_significance_asimov(s, b, 0.05 * b).value), s, 0.001 * s);
    const double reach = narrow_reach(b, 0.1);
    const double at_reach = 500 * mrc_cross_section_smuon_pair(inputs, 240, reach).value;
    expect(3, mrc_significance_asimov(at_reach, b, 0.05 * b).value, 5, 0.02);
}
