#include "11-beyond-cuts/tree.h"

#include <math.h>

/* The weights of the examples in one node, step by step along each variable. */
typedef struct census {
    double signal[variable_count][step_count], background[variable_count][step_count];
} census;

// [best_cut]
static double impurity(double s, double b)
{
    return s + b > 0 ? s * b / (s + b) : 0;
}

static void ask_best_question(node *here, const census *found)
{
    double least = impurity(here->signal, here->background);
    for (int variable = 0; variable < variable_count; variable++) {
        double s_below = 0, b_below = 0;
        for (int step = 1; step < step_count; step++) {
            s_below += found->signal[variable][step - 1];
            b_below += found->background[variable][step - 1];
            const double left = impurity(s_below, b_below) +
                                impurity(here->signal - s_below, here->background - b_below);
            if (left < least) {
                least = left;
                here->is_leaf = false;
                here->variable = variable;
                here->step = step;
            }
        }
    }
}
// [best_cut]

static size_t leaf_of(const tree *grown, const example *one)
{
    size_t n = 1;
    while (!grown->nodes[n].is_leaf) {
        const node *here = &grown->nodes[n];
        n = one->steps[here->variable] >= here->step ? 2 * n + 1 : 2 * n;
    }
    return n;
}

static void count_in(node *here, census *found, const example *one)
{
    *(one->is_signal ? &here->signal : &here->background) += one->weight;
    for (int variable = 0; variable < variable_count; variable++) {
        double *steps = one->is_signal ? found->signal[variable] : found->background[variable];
        steps[one->steps[variable]] += one->weight;
    }
}

tree tree_grow(const example *examples, size_t count, int levels)
{
    tree grown;
    for (size_t n = 0; n < 2 << most_levels; n++) {
        grown.nodes[n] = (node){.is_leaf = true};
    }
    for (int level = 0; level <= levels; level++) {
        const size_t first = (size_t)1 << level;
        census found[1 << most_levels] = {0};
        for (size_t i = 0; i < count; i++) {
            const size_t n = leaf_of(&grown, &examples[i]);
            if (n >= first) {
                count_in(&grown.nodes[n], &found[n - first], &examples[i]);
            }
        }
        for (size_t n = first; n < 2 * first && level < levels; n++) {
            ask_best_question(&grown.nodes[n], &found[n - first]);
        }
    }
    return grown;
}

double tree_vote(const tree *grown, const example *one)
{
    // A trace of each kind keeps the vote of a pure leaf finite.
    const double trace = 1e-4 * (grown->nodes[1].signal + grown->nodes[1].background);
    const node *leaf = &grown->nodes[leaf_of(grown, one)];
    return log((leaf->signal + trace) / (leaf->background + trace)) / 2;
}
