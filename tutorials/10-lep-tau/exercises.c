/* The exercises of lesson 10. Replace each NAN, then try them with: ./run check 10 */
#include "checks/exercises.h"

/* 10.1 ★ Return the invariant mass of two muons from the file's raw columns, to 0.01 GeV. A
 * track has the momentum p, the angle theta from the beam and the angle phi around it, in
 * radians. The muon's own mass is too small to matter. */
double pair_mass(track one, track other)
{
    return NAN;
}

/* 10.2 ★★ Each of these muons from the Z truly had the beam's energy. The tracker adds a
 * Gaussian error, but gets about one track in a hundred wildly wrong. Return the Gaussian's
 * standard deviation as a share of the beam's energy, right to 8% of itself. */
double resolution_of(const double *momenta, size_t count, double beam_energy)
{
    return NAN;
}

/* 10.3 ★★★ Fit the edge. Bin i of fit.bins holds fit.observed[i] events. It expects
 * fit.background[i] from the Z, and fit.taus[k][i] from taus of the mass fit.masses[k]. Find the
 * Poisson ln L for each of the three masses, and return the mass at the top of the parabola
 * through them. Through y₀, y₁ and y₂, at m₁ − d, m₁ and m₁ + d, that top is at
 *     m₁ + d (y₂ − y₀) / (2 (2 y₁ − y₀ − y₂)). */
double fitted_mass(edge_fit fit)
{
    return NAN;
}
