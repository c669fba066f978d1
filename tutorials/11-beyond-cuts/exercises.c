/* The exercises of lesson 11. Replace each NAN, then try them with: ./run check 11 */
#include "checks/exercises.h"

/* 11.1 ★ Return the score that `count` boosted trees give to an event with these variables. Tree
 * i starts at the node trees[i]. A node asks whether variables[node.variable] is below
 * node.threshold, and points to the next in node.below and node.above. In a leaf those are NULL,
 * and node.score is the tree's answer. */
double forest_score(const tree_node *trees, size_t count, const double *variables)
{
    return NAN;
}

/* 11.2 ★★ Grow a tree's first question. Each event has a value, a weight and is_signal; no two
 * have the same value. A threshold parts them in two, and a side with the signal s and the
 * background b has the impurity s b / (s + b). Return the threshold, half way between two
 * neighbouring values, that leaves the least impurity in all. */
double best_threshold(const training_event *events, size_t count)
{
    return NAN;
}

/* 11.3 ★★★ A region expects this background, which is known exactly, and holds `observed`
 * events. Return, to 0.01, the least signal that is excluded at 95% confidence: the s at which
 * CLs is 0.05. */
double signal_limit(unsigned observed, double background)
{
    return NAN;
}
