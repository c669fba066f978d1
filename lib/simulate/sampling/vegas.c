#include "simulate/sampling/vegas.h"

/* Narrow at the ends, where the tails of a peak or a pole lie. */
static const double edges[mrc_vegas_bins + 1] = {0,    0.01, 0.04, 0.1,  0.2,  0.35, 0.5,
                                                 0.65, 0.8,  0.9,  0.96, 0.99, 1};

void mrc_vegas_init(mrc_vegas_grid *grid)
{
    for (size_t i = 0; i < (size_t)mrc_most_dimensions * mrc_vegas_bins; i++) {
        const size_t step = i % mrc_vegas_bins;
        grid->probabilities[i / mrc_vegas_bins][step] = edges[step + 1] - edges[step];
    }
}

double mrc_vegas_apply(const mrc_vegas_grid *grid, size_t dimensions, double *uniforms,
                       uint8_t *steps)
{
    double factor = 1;
    for (size_t d = 0; d < dimensions; d++) {
        const double *probabilities = grid->probabilities[d];
        double below = 0, sum = 0;
        size_t step = 0;
        // Without a branch, which could not be foreseen.
        for (size_t i = 0; i + 1 < mrc_vegas_bins; i++) {
            sum += probabilities[i];
            const bool is_past = sum < uniforms[d];
            step += is_past;
            below += is_past * probabilities[i];
        }
        const double stretch = (edges[step + 1] - edges[step]) / probabilities[step];
        uniforms[d] = edges[step] + (uniforms[d] - below) * stretch;
        steps[d] = (uint8_t)step;
        factor *= stretch;
    }
    return factor;
}

/* Unweighting suffers from the largest weights, so the power is 4 and not the variance's 2. */
void mrc_vegas_sums_add(mrc_vegas_sums *gathered, size_t dimensions, const uint8_t *steps,
                        double weight)
{
    const double power = weight * weight * weight * weight;
    gathered->events++;
    gathered->sum += power;
    for (size_t d = 0; d < dimensions; d++) {
        gathered->by_step[d][steps[d]] += power;
    }
}

void mrc_probabilities_refine(double *probabilities, const double *sums, size_t count,
                              double events)
{
    // A few trials may have been lucky, so they count beside this many that ask for no change.
    const double inertia = 100, pace = 0.2;
    double sum = 0, total = 0;
    for (size_t i = 0; i < count; i++) {
        sum += sums[i];
    }
    if (!(sum > 0 && isfinite(sum))) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        const double trials = events * probabilities[i];
        total += probabilities[i] *=
            pow((events * sums[i] / sum + inertia) / (trials + inertia), pace);
    }
    for (size_t i = 0; i < count; i++) {
        probabilities[i] /= total;
    }
}

void mrc_vegas_refine(mrc_vegas_grid *grid, size_t dimensions, const mrc_vegas_sums *gathered)
{
    for (size_t d = 0; d < dimensions; d++) {
        mrc_probabilities_refine(grid->probabilities[d], gathered->by_step[d], mrc_vegas_bins,
                                 gathered->events);
    }
}
