#include "fit/templates/fit.h"

#include "fit/templates/goodness.h"

#include <float.h>
#include <gsl/gsl_min.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

/* Bins that the simulation has barely reached are pooled into one. */
static const double least_effective_events = 30;

typedef struct cell {
    double weight[2][MRC_NODE_COUNT], weight_squared, count, variance;
} cell;

typedef struct pooled_part {
    cell cells[MRC_TEMPLATE_BINS + 1], total;
    size_t count;
    bool is_weighted;
    double heavy_weight;
} pooled_part;

typedef struct problem {
    mrc_nodes nodes;
    size_t part_count;
    pooled_part parts[];
} problem;

/* What each node contributes at one mass: Lagrange's polynomials. */
typedef struct mixture {
    double share[MRC_NODE_COUNT];
} mixture;

static mixture mixture_at(mrc_nodes nodes, double mass)
{
    const double place = (mass - nodes.centre) / nodes.step + mrc_middle_node;
    mixture mix;
    for (int i = 0; i < MRC_NODE_COUNT; i++) {
        mix.share[i] = 1;
        for (int k = 0; k < MRC_NODE_COUNT; k++) {
            mix.share[i] *= k != i ? (place - k) / (i - k) : 1;
        }
    }
    return mix;
}

static double mixed(const mixture *mix, const double at_nodes[MRC_NODE_COUNT])
{
    double sum = 0;
    for (size_t i = 0; i < MRC_NODE_COUNT; i++) {
        sum += mix->share[i] * at_nodes[i];
    }
    return sum;
}

double mrc_node_mass(mrc_nodes nodes, size_t node)
{
    return nodes.centre + nodes.step * ((double)node - mrc_middle_node);
}

mrc_template *mrc_template_new(void)
{
    return calloc(1, sizeof(mrc_template));
}

void mrc_template_free(mrc_template *model)
{
    free(model);
}

void mrc_template_fill(mrc_template *model, size_t bin, size_t trial, size_t node, double weight)
{
    if (bin < MRC_TEMPLATE_BINS && node < MRC_NODE_COUNT) {
        model->weight[bin][trial % 2][node] += weight;
        model->weight_squared[bin] += node == mrc_middle_node ? weight * weight : 0;
    }
}

void mrc_template_add_bin(mrc_template *to, size_t to_bin, const mrc_template *from,
                          size_t from_bin, double factor)
{
    for (size_t i = 0; i < 2 * (size_t)MRC_NODE_COUNT; i++) {
        to->weight[to_bin][i % 2][i / 2] += factor * from->weight[from_bin][i % 2][i / 2];
    }
    to->weight_squared[to_bin] += factor * factor * from->weight_squared[from_bin];
}

void mrc_template_at(const mrc_template *model, mrc_nodes nodes, double mass,
                     double bins[MRC_TEMPLATE_BINS])
{
    const mixture mix = mixture_at(nodes, mass);
    for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
        bins[bin] =
            fmax(0, mixed(&mix, model->weight[bin][0]) + mixed(&mix, model->weight[bin][1]));
    }
}

static void add_bin(cell *to, const mrc_fit_part *from, size_t bin)
{
    for (size_t i = 0; i < 2 * (size_t)MRC_NODE_COUNT; i++) {
        to->weight[i % 2][i / 2] += from->model->weight[bin][i % 2][i / 2];
    }
    to->weight_squared += from->model->weight_squared[bin];
    to->count += from->counts[bin];
    to->variance += from->variances != NULL ? from->variances[bin] : 0;
}

static bool is_well_simulated(const cell *of, const mrc_template *model)
{
    const double weight = of->weight[0][mrc_middle_node] + of->weight[1][mrc_middle_node];
    const double least = model->least_events > 0 ? model->least_events : least_effective_events;
    return weight * weight > least * of->weight_squared;
}

static void pool(pooled_part *to, const mrc_fit_part *from)
{
    to->is_weighted = from->variances != NULL;
    to->heavy_weight = from->heavy_weight;
    cell sparse = {.count = 0};
    for (size_t bin = 0; bin < MRC_TEMPLATE_BINS; bin++) {
        cell alone = {.count = 0};
        add_bin(&alone, from, bin);
        add_bin(is_well_simulated(&alone, from->model) ? &to->cells[to->count++] : &sparse, from,
                bin);
        add_bin(&to->total, from, bin);
    }
    if (sparse.weight_squared > 0) {
        to->cells[to->count++] = sparse;
    }
}

static problem *new_problem(mrc_nodes nodes, const mrc_fit_part *parts, size_t part_count)
{
    problem *posed = calloc(1, sizeof *posed + part_count * sizeof(pooled_part));
    for (size_t i = 0; posed != NULL && i < part_count; i++) {
        posed->nodes = nodes;
        pool(&posed->parts[posed->part_count++], &parts[i]);
    }
    return posed;
}

/* The cell's share of its part, in both halves together. */
static double probability_of(const pooled_part *part, const cell *of, const mixture *mix)
{
    const double probability =
        (mixed(mix, of->weight[0]) + mixed(mix, of->weight[1])) /
        (mixed(mix, part->total.weight[0]) + mixed(mix, part->total.weight[1]));
    return isfinite(probability) ? fmax(probability, 1e-12) : 1e-12;
}

/* The Poisson deviance, with each part's normalisation at its best value, which is its count. */
static double cost_at(double mass, void *context)
{
    const problem *posed = context;
    const mixture mix = mixture_at(posed->nodes, mass);
    double cost = 0;
    for (const pooled_part *part = posed->parts; part < posed->parts + posed->part_count; part++) {
        for (const cell *each = part->cells; each < part->cells + part->count; each++) {
            const double expected = part->total.count * probability_of(part, each, &mix);
            cost += 2 * (expected - each->count);
            cost += each->count != 0 ? 2 * each->count * log(fabs(each->count / expected)) : 0;
        }
    }
    return cost;
}

static double finite_cost_at(double mass, void *context)
{
    return fmin(fmax(cost_at(mass, context), -DBL_MAX), DBL_MAX);
}

/* GSL's default error handler aborts, and changing it would be global. So it is given no cause: the
 * bracket is checked here, and its memory is ours. */
static void minimise(problem *posed, mrc_fit *fit)
{
    enum { points = 17 };
    double masses[points];
    double costs[points];
    size_t best = 0;
    for (size_t i = 0; i < points; i++) {
        masses[i] = mrc_node_mass(posed->nodes, 0) +
                    posed->nodes.step * (MRC_NODE_COUNT - 1) * (double)i / (points - 1);
        costs[i] = cost_at(masses[i], posed);
        best = costs[i] < costs[best] ? i : best;
    }
    fit->mass = masses[best];
    if (!isfinite(costs[best]) || best == 0 || best == points - 1 ||
        !(costs[best] < costs[best + 1]) || !isfinite(costs[best - 1] + costs[best + 1])) {
        fit->status = isfinite(costs[best]) ? MRC_FIT_AT_EDGE : MRC_FIT_INSENSITIVE;
        return;
    }
    gsl_min_fminimizer brent = {gsl_min_fminimizer_brent,
                                .state = malloc(gsl_min_fminimizer_brent->size)};
    if (brent.state == NULL) {
        fit->status = MRC_FIT_NO_MEMORY;
        return;
    }
    gsl_function cost = {finite_cost_at, posed};
    gsl_min_fminimizer_set_with_values(&brent, &cost, masses[best], costs[best], masses[best - 1],
                                       costs[best - 1], masses[best + 1], costs[best + 1]);
    for (int i = 0; i < 50 && brent.x_upper - brent.x_lower > 1e-4 * posed->nodes.step; i++) {
        gsl_min_fminimizer_iterate(&brent);
    }
    fit->mass = brent.x_minimum;
    free(brent.state);
}

typedef struct error_sums {
    double spread, poisson_spread, template_spread, response;
} error_sums;

static mrc_fitted_bin add_cell(error_sums *sums, const pooled_part *part, const cell *of,
                               mrc_nodes nodes, double mass)
{
    const double step = nodes.step / 100;
    const mixture at = mixture_at(nodes, mass);
    const mixture above = mixture_at(nodes, mass + step);
    const mixture below = mixture_at(nodes, mass - step);
    double slopes[2];
    for (size_t half = 0; half < 2; half++) {
        slopes[half] = (mixed(&above, of->weight[half]) / mixed(&above, part->total.weight[half]) -
                        mixed(&below, of->weight[half]) / mixed(&below, part->total.weight[half])) /
                       (2 * step);
    }
    const double events = part->total.count;
    const double events_per_weight =
        events / (part->total.weight[0][mrc_middle_node] + part->total.weight[1][mrc_middle_node]);
    const double probability = probability_of(part, of, &at);
    const double score = (slopes[0] + slopes[1]) / 2 / probability;
    const mrc_fitted_bin bin = {
        .count = of->count,
        .variance = part->is_weighted ? of->variance : events * probability,
        .expected = events * probability,
        .slope = events * probability * score,
        .template_variance = of->weight_squared * events_per_weight * events_per_weight,
    };
    sums->spread += bin.variance * score * score;
    sums->poisson_spread += bin.expected * score * score;
    sums->template_spread += bin.template_variance * score * score;
    sums->response += events * slopes[0] * slopes[1] / probability;
    return bin;
}

/* The fit solves Σ count · score = 0, with score = ∂ ln(probability) / ∂m. Its error is the spread
 * of that sum over the rate at which the sum truly moves with the mass. A count of weighted events
 * varies by its Σw². The templates' noise adds to the spread but, being independent in the halves,
 * not to the rate. */
static void find_errors(const problem *posed, mrc_fit *fit)
{
    error_sums sums = {0};
    mrc_goodness goodness = {0};
    for (const pooled_part *part = posed->parts; part < posed->parts + posed->part_count; part++) {
        mrc_fitted_bin bins[MRC_TEMPLATE_BINS + 1];
        for (size_t i = 0; i < part->count; i++) {
            bins[i] = add_cell(&sums, part, &part->cells[i], posed->nodes, fit->mass);
        }
        if (part->is_weighted) {
            mrc_goodness_add_weighted(&goodness, bins, part->count, part->heavy_weight);
        } else {
            mrc_goodness_add_plain(&goodness, bins, part->count);
        }
    }
    fit->chi_squared = mrc_goodness_chi_squared(&goodness);
    fit->degrees_of_freedom = goodness.degrees_of_freedom - 1;
    fit->data_error = sqrt(sums.spread) / sums.response;
    fit->template_error = sqrt(sums.template_spread) / sums.response;
    fit->error = hypot(fit->data_error, fit->template_error);
    fit->variance_ratio = sums.spread > 0 ? sums.spread / sums.poisson_spread : 1;
    fit->noise_share = 1 - sums.response / sums.poisson_spread;
    fit->status = fit->noise_share < 0.5 ? fit->status : MRC_FIT_INSENSITIVE;
}

mrc_fit mrc_fit_templates(mrc_nodes nodes, const mrc_fit_part *parts, size_t part_count)
{
    // The minimiser needs masses that differ.
    if (part_count == 0 || !(nodes.step > 1e-12 * fabs(nodes.centre)) || isinf(nodes.step)) {
        return (mrc_fit){.status = MRC_FIT_INSENSITIVE};
    }
    problem *posed = new_problem(nodes, parts, part_count);
    mrc_fit fit = {.status = posed != NULL ? MRC_FIT_OK : MRC_FIT_NO_MEMORY, .variance_ratio = 1};
    if (posed != NULL) {
        minimise(posed, &fit);
    }
    if (posed != NULL && fit.status == MRC_FIT_OK) {
        find_errors(posed, &fit);
    }
    free(posed);
    return fit;
}

void mrc_fit_scan(mrc_nodes nodes, const mrc_fit_part *parts, size_t part_count,
                  const double *masses, double *costs, size_t count)
{
    problem *posed = new_problem(nodes, parts, part_count);
    const double ratio = mrc_fit_templates(nodes, parts, part_count).variance_ratio;
    for (size_t i = 0; i < count; i++) {
        costs[i] = posed != NULL ? cost_at(masses[i], posed) / ratio : NAN;
    }
    free(posed);
}
