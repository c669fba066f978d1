#include "boxes.h"

/* Each cut is "above a threshold"; an upper limit is one on the negative. In GeV, but for the
 * angle. */
static const struct {
    size_t count;
    double thresholds[energy_steps];
} dimensions[box_dimensions] = {
    {energy_steps, {0, 3, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46, 49, 52, 55, 57, 58}},
    {energy_steps,
     {-INFINITY, -80, -74, -69, -65, -62, -59, -55, -50, -45, -40, -35, -30, -25, -20, -15, -11,
      -7}},
    {angle_steps, {-INFINITY, -0.7, -0.3}},
    {recoil_steps, {0, 60, 100, 140}},
    {mass_steps, {-INFINITY, 85, 95}},
    {mass_steps, {-INFINITY, 110, 117}},
};

static double cos_theta(mrc_vec4 p)
{
    return p.pz / mrc_vec3_length(mrc_vec4_momentum(p));
}

void boxes_count(boxes *all, const mrc_event *event, const mrc_candidate *candidate, double weight)
{
    // A W⁻ follows the electron, and its muon follows it.
    const mrc_vec4 a = event->visible_a;
    const mrc_vec4 b = event->visible_b;
    const double values[box_dimensions] = {fmin(a.e, b.e),
                                           -fmax(a.e, b.e),
                                           -fmax(cos_theta(a), -cos_theta(b)),
                                           candidate->m_recoil,
                                           candidate->masses.m_rc_min,
                                           candidate->masses.m_rc_max};
    size_t box = 0;
    for (size_t d = box_dimensions; d-- > 0;) {
        size_t step = dimensions[d].count - 1;
        while (step > 0 && !(values[d] > dimensions[d].thresholds[step])) {
            step--;
        }
        box = box * dimensions[d].count + step;
    }
    all->weight[box] += weight;
    all->weight_squared[box] += weight * weight;
}

void boxes_close(boxes *all)
{
    size_t stride = 1;
    for (size_t d = 0; d < box_dimensions; stride *= dimensions[d++].count) {
        for (size_t box = box_count; box-- > 0;) {
            if (box / stride % dimensions[d].count > 0) {
                all->weight[box - stride] += all->weight[box];
                all->weight_squared[box - stride] += all->weight_squared[box];
            }
        }
    }
}

double boxes_best(const boxes *signal, const boxes *background, size_t count,
                  mrc_statistic statistic)
{
    // Among thousands of boxes some have little background by luck. So a box must be well
    // simulated, and is charged with its background's Monte Carlo error.
    const double least_effective_events = 25;
    double best = 0;
    for (size_t box = 0; box < count; box++) {
        const double b = background->weight[box];
        const double s = signal->weight[box];
        const double variance = background->weight_squared[box];
        if (b * b > least_effective_events * variance && s * s > best * best * b) {
            best = fmax(best, mrc_search_significance(statistic, s, b + sqrt(variance)));
        }
    }
    return best;
}
