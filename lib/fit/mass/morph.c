#include "fit/mass/morph.h"

#include "geometry/arithmetic.h"

#include <stdlib.h>

enum { most_quantile_steps = 8192, rank_steps = 256 };

/* The share of the events whose ranks are below i / rank_steps and k / rank_steps. */
typedef double copula[rank_steps + 1][rank_steps + 1];

typedef struct shape {
    double quantiles[2][most_quantile_steps + 1];
    copula *ranks; /* NULL for one variable. */
} shape;

struct mrc_morph {
    const mrc_mass_fit *fit;
    double events[mrc_most_templates]; /* In effect. */
    size_t in_use[mrc_most_in_use], use_count;
    size_t quantile_steps;
    bool is_straight;
    shape shapes[][2];
};

typedef struct ranked {
    double value, weight;
    size_t place;
} ranked;

static int by_value(const void *left, const void *right)
{
    const ranked *a = left, *b = right;
    return a->value != b->value ? (a->value > b->value) - (a->value < b->value)
                                : (a->place > b->place) - (a->place < b->place);
}

/* An event stands in the middle of its own weight. Negative weights never turn the ranks back. */
static void find_quantiles(ranked *events, size_t count, double total, size_t quantile_steps,
                           double *quantiles, double *ranks)
{
    qsort(events, count, sizeof *events, by_value);
    double below = 0, last_rank = 0, last_value = events[0].value;
    size_t step = 0;
    for (const ranked *event = events; event < events + count; event++) {
        const double rank = clamp((below + event->weight / 2) / total, last_rank, 1);
        for (; (double)step < rank * (double)quantile_steps; step++) {
            const double share =
                ((double)step / (double)quantile_steps - last_rank) / (rank - last_rank);
            quantiles[step] = last_value + share * (event->value - last_value);
        }
        below += event->weight;
        ranks[event->place] = last_rank = rank;
        last_value = event->value;
    }
    for (; step <= quantile_steps; step++) {
        quantiles[step] = last_value;
    }
}

static size_t rank_cell(double rank)
{
    return (size_t)fmin(rank * rank_steps, rank_steps - 1);
}

static void accumulate(copula sums)
{
    for (size_t i = 1; i <= rank_steps; i++) {
        double row = 0;
        for (size_t k = 1; k <= rank_steps; k++) {
            row += sums[i][k];
            sums[i][k] = sums[i - 1][k] + row;
        }
    }
}

static bool find_shape(shape *found, const mrc_fit_sample *sample, size_t half,
                       size_t quantile_steps)
{
    const size_t count = (sample->count + 1 - half) / 2, variables = sample->fit->variable_count;
    ranked *events = malloc(count * sizeof *events);
    double *ranks = calloc(variables * count, sizeof *ranks);
    found->ranks = variables == 2 ? calloc(1, sizeof(copula)) : NULL;
    const bool has_room =
        events != NULL && ranks != NULL && (variables == 1 || found->ranks != NULL);
    double total = 0;
    for (size_t v = 0; has_room && v < variables; v++) {
        total = 0;
        for (size_t i = 0; i < count; i++) {
            const mrc_fit_point *point = &sample->points[2 * i + half];
            events[i] = (ranked){point->x[v], point->weight, i};
            total += point->weight;
        }
        find_quantiles(events, count, total, quantile_steps, found->quantiles[v],
                       ranks + v * count);
    }
    if (has_room && variables == 2) {
        for (size_t i = 0; i < count; i++) {
            (*found->ranks)[1 + rank_cell(ranks[i])][1 + rank_cell(ranks[count + i])] +=
                sample->points[2 * i + half].weight / total;
        }
        accumulate(*found->ranks);
    }
    free(events);
    free(ranks);
    return has_room;
}

mrc_morph *mrc_morph_new(const mrc_mass_fit *fit)
{
    mrc_morph *morph = calloc(1, sizeof *morph + fit->template_count * sizeof morph->shapes[0]);
    bool has_room = morph != NULL;
    // Two for each event of a half follow every one of them.
    size_t steps = 0;
    for (size_t i = 0; i < fit->template_count; i++) {
        steps = fit->templates[i].count > steps ? fit->templates[i].count : steps;
    }
    steps = steps < most_quantile_steps ? steps : most_quantile_steps;
    for (size_t i = 0; has_room && i < fit->template_count; i++) {
        morph->fit = fit;
        morph->quantile_steps = steps;
        morph->events[i] = mrc_effective_events(mrc_fit_sample_count(&fit->templates[i]));
        has_room = find_shape(&morph->shapes[i][0], &fit->templates[i], 0, steps) &&
                   find_shape(&morph->shapes[i][1], &fit->templates[i], 1, steps);
    }
    if (!has_room) {
        mrc_morph_free(morph);
    }
    return has_room ? morph : NULL;
}

void mrc_morph_free(mrc_morph *morph)
{
    for (size_t i = 0; morph != NULL && i < morph->fit->template_count; i++) {
        free(morph->shapes[i][0].ranks);
        free(morph->shapes[i][1].ranks);
    }
    free(morph);
}

double mrc_morph_centre(mrc_morph *morph, double mass, size_t most)
{
    const mrc_fit_sample *templates = morph->fit->templates;
    const size_t count = morph->fit->template_count;
    morph->is_straight = false;
    bool is_used[mrc_most_templates] = {false};
    double low = INFINITY, high = -INFINITY;
    for (morph->use_count = 0; morph->use_count < count && morph->use_count < most;) {
        size_t nearest = count;
        for (size_t i = 0; i < count; i++) {
            if (!is_used[i] && (nearest == count || fabs(templates[i].mass - mass) <
                                                        fabs(templates[nearest].mass - mass))) {
                nearest = i;
            }
        }
        is_used[morph->in_use[morph->use_count++] = nearest] = true;
        low = fmin(low, templates[nearest].mass);
        high = fmax(high, templates[nearest].mass);
    }
    return (high - low) / (double)(morph->use_count - 1);
}

void mrc_morph_set_straight(mrc_morph *morph, bool is_straight)
{
    morph->is_straight = is_straight;
}

bool mrc_morph_is_straight(const mrc_morph *morph)
{
    return morph->is_straight;
}

double mrc_morph_remainder(const mrc_morph *morph, double mass, int power)
{
    double shares[mrc_most_templates], sum = 0;
    mrc_morph_shares(morph, mass, shares);
    for (size_t i = 0; i < morph->fit->template_count; i++) {
        sum += shares[i] * pow(morph->fit->templates[i].mass - mass, power);
    }
    return sum;
}

/* Least squares, by polynomials that are orthogonal over the templates, each weighted by its
 * events. */
void mrc_morph_shares(const mrc_morph *morph, double mass, double shares[mrc_most_templates])
{
    enum { most_terms = 3 };
    const size_t count = morph->use_count;
    double terms[most_terms][mrc_most_in_use + 1] = {{0}},
                                               norms[most_terms] = {0}; // The last is at `mass`.
    memset(shares, 0, mrc_most_templates * sizeof *shares);
    for (size_t degree = 0; degree < (morph->is_straight ? 2 : most_terms) && degree < count;
         degree++) {
        double *term = terms[degree];
        for (size_t i = 0; i <= count; i++) {
            term[i] = pow(i < count ? morph->fit->templates[morph->in_use[i]].mass - mass : 0,
                          (double)degree);
        }
        for (size_t lower = 0; lower <= degree; lower++) {
            double product = 0;
            for (size_t i = 0; i < count; i++) {
                product += morph->events[morph->in_use[i]] * term[i] * terms[lower][i];
            }
            norms[degree] = product;
            for (size_t i = 0; lower < degree && i <= count; i++) {
                term[i] -= product / norms[lower] * terms[lower][i];
            }
        }
        for (size_t i = 0; i < count; i++) {
            shares[morph->in_use[i]] +=
                morph->events[morph->in_use[i]] * term[i] * term[count] / norms[degree];
        }
    }
}

/* The share of the events below each edge. Noise may fold the quantiles over; counting every
 * stretch that lies below an edge unfolds them. */
static void find_ranks(const mrc_morph *morph, const double *shares, size_t half, size_t variable,
                       const mrc_grid *grid, double *ranks)
{
    const double *edges = grid->edges[variable];
    const size_t count = grid->bins[variable] + 1, quantile_steps = morph->quantile_steps;
    double wholly_below[mrc_most_cells + 2] = {0}, last = 0;
    memset(ranks, 0, count * sizeof *ranks);
    for (size_t step = 0, edge = 0; step <= quantile_steps; step++) {
        double value = 0;
        for (size_t i = 0; i < morph->use_count; i++) {
            value += shares[morph->in_use[i]] *
                     morph->shapes[morph->in_use[i]][half].quantiles[variable][step];
        }
        const double low = last < value ? last : value, high = last < value ? value : last;
        last = value;
        if (step == 0) {
            continue;
        }
        while (edge > 0 && edges[edge - 1] > low) {
            edge--;
        }
        for (; edge < count && edges[edge] <= high; edge++) {
            ranks[edge] += edges[edge] > low ? (edges[edge] - low) / (high - low) : 0;
        }
        wholly_below[edge]++;
    }
    double below = 0;
    for (size_t edge = 0; edge < count; edge++) {
        below += wholly_below[edge];
        ranks[edge] = (ranks[edge] + below) / (double)quantile_steps;
    }
}

static double share_below(const mrc_morph *morph, const double *shares, size_t half, double u,
                          double v)
{
    if (morph->fit->variable_count == 1) {
        return u * v;
    }
    const size_t i = rank_cell(u), k = rank_cell(v);
    const double a = u * rank_steps - (double)i, b = v * rank_steps - (double)k;
    double sum = 0;
    for (const size_t *used = morph->in_use; used < morph->in_use + morph->use_count; used++) {
        copula *at = morph->shapes[*used][half].ranks;
        sum += shares[*used] * ((1 - a) * ((1 - b) * (*at)[i][k] + b * (*at)[i][k + 1]) +
                                a * ((1 - b) * (*at)[i + 1][k] + b * (*at)[i + 1][k + 1]));
    }
    return sum;
}

void mrc_morph_probabilities(const mrc_morph *morph, const mrc_grid *grid, double mass, size_t half,
                             double probabilities[mrc_most_cells])
{
    double shares[mrc_most_templates], ranks[2][mrc_most_cells + 1] = {[1] = {0, 1}};
    mrc_morph_shares(morph, mass, shares);
    for (size_t v = 0; v < morph->fit->variable_count; v++) {
        find_ranks(morph, shares, half, v, grid, ranks[v]);
    }
    for (const double *u = ranks[0]; u < ranks[0] + grid->bins[0]; u++) {
        for (const double *v = ranks[1]; v < ranks[1] + grid->bins[1]; v++) {
            *probabilities++ = share_below(morph, shares, half, u[1], v[1]) -
                               share_below(morph, shares, half, u[0], v[1]) -
                               share_below(morph, shares, half, u[1], v[0]) +
                               share_below(morph, shares, half, u[0], v[0]);
        }
    }
}
