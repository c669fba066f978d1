/* Grows one small tree and then a boosted forest, which it tests on other events. */
#include "11-beyond-cuts/examples.h"
#include "common/lesson.h"

#include <mrc/significance.h>

static const double learning_rate = 0.3;

typedef struct yield {
    double signal, background;
} yield;

static void print_first_tree(examples training)
{
    const tree small = tree_grow(training.all, training.count, 2);
    static const size_t reading_order[] = {1, 2, 4, 5, 3, 6, 7};
    puts("The first tree                  signal  background");
    for (size_t i = 0; i < COUNT_OF(reading_order); i++) {
        const size_t n = reading_order[i];
        const node *here = &small.nodes[n], *above = &small.nodes[n / 2];
        char answer[64] = "all";
        if (n > 1) {
            snprintf(answer, sizeof answer, "%*s%s %s %.4g", n < 4 ? 2 : 4, "",
                     variable_name(above->variable), n % 2 == 0 ? "<" : ">",
                     variable_at(above->variable, above->step));
        }
        printf("%-30s %6.1f%% %10.1f%%\n", answer, 100 * here->signal, 100 * here->background);
    }
}

static void boost(examples training, examples test)
{
    const tree next = tree_grow(training.all, training.count, most_levels);
    for (size_t i = 0; i < training.count; i++) {
        example *one = &training.all[i];
        const double vote = learning_rate * tree_vote(&next, one);
        one->score += vote;
        one->weight *= exp(one->is_signal ? -vote : vote);
    }
    for (size_t i = 0; i < test.count; i++) {
        test.all[i].score += learning_rate * tree_vote(&next, &test.all[i]);
    }
}

static yield above(examples sample, double cut)
{
    yield sum = {0, 0};
    for (size_t i = 0; i < sample.count; i++) {
        const example *one = &sample.all[i];
        *(one->is_signal ? &sum.signal : &sum.background) += one->score > cut ? one->events : 0;
    }
    return sum;
}

static double z_of(yield counted)
{
    return mrc_significance_asimov(counted.signal, counted.background, 0.05 * counted.background)
        .value;
}

/* The cut is chosen on the training events alone, among those that leave some background. */
static void print_row(int trees, examples training, examples test)
{
    double best_cut = 0;
    yield seen = above(training, best_cut);
    for (int hundredths = 0; hundredths < 800; hundredths += 5) {
        const yield counted = above(training, hundredths / 100.0);
        if (counted.background > 50 && z_of(counted) > z_of(seen)) {
            best_cut = hundredths / 100.0;
            seen = counted;
        }
    }
    const yield unseen = above(test, best_cut);
    printf("%5d %11.0f %6.0f %5.1f %11.0f %6.0f %5.1f\n", trees, seen.signal, seen.background,
           z_of(seen), unseen.signal, unseen.background, z_of(unseen));
}

int main(void)
{
    const examples training = examples_simulate(1), test = examples_simulate(2);
    const yield all = above(training, -1);
    printf("%.0f signal and %.0f background events, Z_A = %.2f\n\n", all.signal, all.background,
           z_of(all));
    print_first_tree(training);

    puts("\ntrees training: s      b   Z_A     test: s      b   Z_A");
    for (int trees = 1, next_row = 1; trees <= 256; trees++) {
        boost(training, test);
        if (trees == next_row) {
            print_row(trees, training, test);
            next_row *= 4;
        }
    }
    free(training.all);
    free(test.all);
}
