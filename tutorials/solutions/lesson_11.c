/* Worked solutions to lesson 11. */
#include "checks/exercises.h"

/* 11.1 Each tree was grown to correct the sum of those before it, so the scores add. */
double forest_score(const tree_node *trees, size_t count, const double *variables)
{
    double score = 0;
    for (size_t i = 0; i < count; i++) {
        const tree_node *node = &trees[i];
        while (node->below != NULL) {
            node = variables[node->variable] < node->threshold ? node->below : node->above;
        }
        score += node->score;
    }
    return score;
}

static double impurity_left_by(const training_event *events, size_t count, double threshold)
{
    double s[2] = {0};
    double b[2] = {0};
    for (size_t i = 0; i < count; i++) {
        const int side = events[i].value < threshold ? 0 : 1;
        s[side] += events[i].is_signal ? events[i].weight : 0;
        b[side] += events[i].is_signal ? 0 : events[i].weight;
    }
    return s[0] * b[0] / (s[0] + b[0]) + s[1] * b[1] / (s[1] + b[1]);
}

/* 11.2 Try the gap above each value. A real program would sort the events once, and move them from
 * one side to the other in a single pass. */
double best_threshold(const training_event *events, size_t count)
{
    double best = NAN;
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        double next = INFINITY;
        for (size_t k = 0; k < count; k++) {
            next = events[k].value > events[i].value ? fmin(next, events[k].value) : next;
        }
        const double threshold = (events[i].value + next) / 2;
        const double impurity = isinf(next) ? INFINITY : impurity_left_by(events, count, threshold);
        best = impurity < least ? threshold : best;
        least = fmin(least, impurity);
    }
    return best;
}

static double chance_of_at_most(unsigned observed, double mean)
{
    double term = exp(-mean);
    double sum = term;
    for (unsigned n = 1; n <= observed; n++) {
        term *= mean / n;
        sum += term;
    }
    return sum;
}

/* 11.3 CLs falls from 1 as s rises, so halving the interval closes in on 0.05. With no event
 * observed the limit is ln 20 = 3.0, whatever the background. */
double signal_limit(unsigned observed, double background)
{
    double low = 0;
    double high = 10 + 3.0 * observed;
    for (int i = 0; i < 40; i++) {
        const double s = (low + high) / 2;
        const double cls =
            chance_of_at_most(observed, s + background) / chance_of_at_most(observed, background);
        low = cls > 0.05 ? s : low;
        high = cls > 0.05 ? high : s;
    }
    return low;
}
