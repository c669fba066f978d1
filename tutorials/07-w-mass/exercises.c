/* The exercises of lesson 7. Replace each NAN, then try them with: ./run check 7 */
#include "checks/exercises.h"

/* 7.1 ★ A W has the squared mass s. Return the factor by which its squared propagator changes with
 * its nominal mass. */
double reweight(double s, double old_mass, double new_mass, double width)
{
    return NAN;
}

/* 7.2 ★★ Return the error of a Poisson fit of the mass, from `counts` and `slopes`. */
double expected_error(template_slopes model)
{
    return NAN;
}

/* 7.3 ★★★ These two templates have the same counts, but independent noise in their slopes. Return
 * the error, to 3%, that slopes without noise would give. */
double honest_error(template_slopes one, template_slopes other)
{
    return NAN;
}
