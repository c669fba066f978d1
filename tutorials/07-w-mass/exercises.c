/* The exercises of lesson 7. Replace each NAN, then try them with: ./run check 7 */
#include "checks/exercises.h"

/* 7.1 ★ In one event a W has the squared mass s. Return the weight that turns this event from
 * one made with old_mass into one made with new_mass. Only the squared propagator changes,
 *     1 / ((s − m²)² + m² Γ²),
 * and the width Γ stays as it is. */
double reweight(double s, double old_mass, double new_mass, double width)
{
    return NAN;
}

/* 7.2 ★★ Bin i of model.bins expects model.counts[i] events, and that number changes by
 * model.slopes[i] for each GeV of the mass. Return the error of a fit of the mass. */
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
