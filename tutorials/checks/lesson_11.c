#include "checks/check.h"

#include <gsl/gsl_cdf.h>

enum { variable_count = 3, tree_count = 3 };

/* A leaf, or a question with two leaves, at nodes[0] to nodes[2]. */
static const tree_node *grow_twig(tree_node nodes[3], bool is_leaf)
{
    for (size_t i = 0; i < 3; i++) {
        nodes[i] = (tree_node){.score = rint(uniform(-99, 99)) / 100};
    }
    if (!is_leaf) {
        nodes[0] = (tree_node){&nodes[1], &nodes[2], (size_t)uniform(0, variable_count),
                               rint(uniform(30, 90)), 0};
    }
    return nodes;
}

/* Shows one side of a tree's first question, and returns the score that it gives. */
static double given_twig(const char *label, const tree_node *twig, const double *variables)
{
    if (twig->below == NULL) {
        given("  %s: %g", label, twig->score);
        return twig->score;
    }
    given("  %s: is variable %zu below %g? If so %g, and if not %g", label, twig->variable,
          twig->threshold, twig->below->score, twig->above->score);
    return (variables[twig->variable] < twig->threshold ? twig->below : twig->above)->score;
}

static void try_forest_score(uint64_t round)
{
    double variables[variable_count];
    for (size_t i = 0; i < variable_count; i++) {
        variables[i] = rint(uniform(20, 100)) + 0.5;
    }
    given("variables = {%g, %g, %g}", variables[0], variables[1], variables[2]);
    tree_node roots[tree_count], twigs[tree_count][2][3];
    const size_t count = round % 4 == 3 ? 2 : tree_count;
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        const tree_node *below = grow_twig(twigs[i][0], (round + i) % 3 == 1);
        const tree_node *above = grow_twig(twigs[i][1], (round + i) % 3 == 2);
        roots[i] = (tree_node){below, above, i, rint(uniform(30, 90)), 0};
        given("trees[%zu]: is variable %zu below %g?", i, i, roots[i].threshold);
        const double if_below = given_twig("yes", below, variables);
        const double if_above = given_twig("no", above, variables);
        sum += variables[i] < roots[i].threshold ? if_below : if_above;
    }
    expect(forest_score(roots, count, variables), sum, 1e-9);
    diagnose(sum / (double)count, "That is the trees' mean. Each boosted tree corrects those "
                                  "before it, so their scores are added.");
}

/* The threshold is half way between two of the values, which are in rising order. */
static double best_split(const training_event *events, size_t count, bool is_weighted)
{
    double left[2] = {0}, all[2] = {0}, best = NAN, most = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        all[events[i].is_signal] += is_weighted ? events[i].weight : 1;
    }
    for (size_t i = 0; i + 1 < count; i++) {
        left[events[i].is_signal] += is_weighted ? events[i].weight : 1;
        const double right[2] = {all[0] - left[0], all[1] - left[1]};
        // s b / (s + b) is s less s² / (s + b), and the two s have a fixed sum.
        const double gain =
            left[1] * left[1] / (left[0] + left[1]) + right[1] * right[1] / (right[0] + right[1]);
        best = gain > most ? (events[i].value + events[i + 1].value) / 2 : best;
        most = fmax(most, gain);
    }
    return best;
}

static void try_best_threshold(uint64_t round)
{
    enum { few = 8, many = 120 };
    const size_t count = round < 20 ? few : many;
    training_event events[many];
    double value = 60;
    for (size_t i = 0; i < count; i++) {
        value += rint(uniform(1, 4));
        // Both kinds are always there, so that no two thresholds are equally good.
        const double chance = i == 0 ? 0 : (double)i / (double)(count - 1);
        events[i] = (training_event){value, exp(uniform(-1.5, 1.5)), uniform(0, 1) < chance};
    }
    const double right = best_split(events, count, true);
    const double unweighted = best_split(events, count, false);
    for (size_t i = count - 1; i > 0; i--) {
        const size_t other = (size_t)uniform(0, (double)i + 1);
        const training_event moved = events[i];
        events[i] = events[other];
        events[other] = moved;
    }
    given("events: %zu", count);
    for (size_t i = 0; i < few; i++) {
        given("  value %g, weight %.4g, %s", events[i].value, events[i].weight,
              events[i].is_signal ? "signal" : "background");
    }
    if (count > few) {
        given("  and so on");
    }
    expect(best_threshold(events, count), right, 1e-9);
    diagnose(unweighted, "That is the best threshold if every event counts as 1. s and b are sums "
                         "of weights.");
}

/* The mean at which a count of `observed` or fewer has this chance. */
static double mean_for(double observed, double chance)
{
    return gsl_cdf_gamma_Qinv(chance, observed + 1, 1);
}

static void try_signal_limit(uint64_t round)
{
    const double background = rint(uniform(10, 50)) / 10 * (round < 20 ? 1 : 8);
    const unsigned observed = round % 5 == 4 && round < 20 ? 0 : (unsigned)poisson(background);
    given("observed = %u, background = %g", observed, background);
    const double chance_of_background = gsl_cdf_poisson_P(observed, background);
    expect(signal_limit(observed, background),
           mean_for(observed, 0.05 * chance_of_background) - background, 0.01);
    diagnose(mean_for(observed, 0.05) - background,
             "That asks only whether s + b gives so few events less than 5% of the time. If the "
             "background has fluctuated down, it excludes signals too small to be seen. CLs "
             "divides by the same chance for b alone.");
    diagnose(mean_for(observed, 0.05 * chance_of_background), "That is s + b. Return s.");
}

const exercise exercises[] = {
    {try_forest_score, 40,
     "Start at a tree's first node, and follow `below` or `above` until you are at a node whose "
     "`below` is NULL. Trees differ in depth. Add up the scores of the leaves that you reach."},
    {try_best_threshold, 30,
     "The events are in no order. For each gap between neighbouring values, add up the signal's "
     "and "
     "the background's weights on each side, and then s b / (s + b) of the two sides. Keep the "
     "least."},
    {try_signal_limit, 30,
     "First write the Poisson chance of `observed` or fewer events, that count included, for a "
     "given mean. CLs is that chance for s + b over that for b. It falls as s rises, so halve an "
     "interval until it is 0.05."},
};
