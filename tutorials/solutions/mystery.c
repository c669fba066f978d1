/* A worked solution to levels 2 and 3 of the mystery: solve-mystery [--csv] RESOLUTION FILE...
 *
 * Background and radiation spoil the tip, so we do not look for it. We simulate smuons of some
 * masses, add W pairs, and compare histograms with the sample's. Then we change the masses until
 * they agree best. */
#include "common/lesson.h"

#include <mrc/masses.h>
#include <mrc/reader.h>
#include <string.h>

enum { variable_count = 4, bin_count = 60, share_steps = 50 };
static const double bin_width = 2;

/* The weights in each variable's bins. The last bin has the events without a value. */
typedef struct shapes {
    double bins[variable_count][bin_count + 1], total;
} shapes;

static void fill(shapes *found, const mrc_entry *entry)
{
    if (entry->verdict != MRC_SELECTED) {
        return;
    }
    const mrc_masses masses = mrc_masses_from_event(entry->event, 0);
    const double values[variable_count] = {masses.m_rc_min, masses.m_lsp_max,
                                           entry->event.visible_a.e, entry->event.visible_b.e};
    for (size_t i = 0; i < variable_count; i++) {
        const double bin = values[i] / bin_width;
        found->bins[i][bin >= 0 && bin < bin_count ? (size_t)bin : bin_count] += entry->weight;
    }
    found->total += entry->weight;
}

static shapes read_shapes(const char *path)
{
    mrc_error error;
    mrc_reader *reader = mrc_reader_open(path, mrc_selection_default(), &error);
    lesson_require(reader != NULL, &error);
    shapes found = {0};
    mrc_read read;
    for (mrc_entry entry; (read = mrc_reader_next(reader, &entry, &error)) == MRC_READ_EVENT;) {
        fill(&found, &entry);
    }
    mrc_reader_close(reader);
    lesson_require(read != MRC_READ_ERROR, &error);
    return found;
}

static shapes simulate_shapes(mrc_process process, mrc_sampling sampling)
{
    mrc_simulation *simulation =
        lesson_simulate(with_radiation(process), mrc_selection_default(), sampling);
    shapes found = {0};
    for (mrc_entry entry; mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;) {
        fill(&found, &entry);
    }
    lesson_finish(simulation);
    return found;
}

typedef struct puzzle {
    shapes observed, background;
    double resolution;
} puzzle;

/* Every event is in all four histograms, so this says which masses are best, but its curvature is
 * not their error. For that, solve many practice samples and look at the scatter. */
static double log_likelihood(const puzzle *given, const shapes *signal, double background_share)
{
    double sum = 0;
    for (size_t i = 0; i < variable_count; i++) {
        for (size_t bin = 0; bin <= bin_count; bin++) {
            const double chance =
                (1 - background_share) * signal->bins[i][bin] / signal->total +
                background_share * given->background.bins[i][bin] / given->background.total;
            // A bin that the simulation has missed is unlikely, and not impossible.
            sum += given->observed.bins[i][bin] * log(chance + 1e-5);
        }
    }
    return sum;
}

typedef struct guess {
    double m_parent, m_invisible, score;
} guess;

/* Returns these masses if they do better than `best`, with any share of background. */
static guess better_of(guess best, const puzzle *given, double m_parent, double m_invisible,
                       uint64_t trials)
{
    if (m_parent >= 120 || m_invisible < 0 || m_invisible > m_parent - 5) {
        return best;
    }
    mrc_process smuons = mrc_process_default(MRC_PROCESS_PAIR);
    smuons.m_parent = m_parent;
    smuons.m_invisible = m_invisible;
    smuons.resolution = given->resolution;
    // With one seed and no tuning, all guesses share their random numbers, and so their noise.
    mrc_sampling sampling = lesson_sampling(trials, 1);
    sampling.tuning_trials = 0;
    const shapes signal = simulate_shapes(smuons, sampling);
    for (int step = 0; step < share_steps; step++) {
        const double score = log_likelihood(given, &signal, (double)step / share_steps);
        best = score > best.score ? (guess){m_parent, m_invisible, score} : best;
    }
    return best;
}

/* A coarse grid finds the hill. Then we climb it, in ever shorter steps. */
static guess solve(const puzzle *given)
{
    enum { few = 3000, many = 30000 };
    guess best = {.score = -INFINITY};
    for (int m_parent = 88; m_parent < 120; m_parent += 6) {
        for (int m_invisible = 25; m_invisible < m_parent - 25; m_invisible += 8) {
            best = better_of(best, given, m_parent, m_invisible, few);
        }
    }
    best = better_of((guess){.score = -INFINITY}, given, best.m_parent, best.m_invisible, many);
    // The diagonal follows the spike of the pile-up, along which the masses are least certain.
    static const int ways[][2] = {{1, 1}, {-1, -1}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    for (double step = 2; step > 0.1;) {
        const guess from = best;
        for (size_t i = 0; i < COUNT_OF(ways) && best.score == from.score; i++) {
            best = better_of(best, given, from.m_parent + step * ways[i][0],
                             from.m_invisible + step * ways[i][1], many);
        }
        step /= best.score > from.score ? 1 : 2;
    }
    return best;
}

int main(int argc, char **argv)
{
    const bool is_csv = argc > 1 && strcmp(argv[1], "--csv") == 0;
    const int first_file = is_csv ? 3 : 2;
    char *end = NULL;
    puzzle given = {.resolution = argc > first_file ? strtod(argv[first_file - 1], &end) : NAN};
    if (end == NULL || end == argv[first_file - 1] || *end != '\0') {
        fprintf(stderr, "Usage: %s [--csv] RESOLUTION FILE...\nThe file's second line has it.\n",
                argv[0]);
        return 2;
    }
    mrc_process w_pairs = mrc_process_default(MRC_PROCESS_WW);
    w_pairs.finals = MRC_FINAL_MU_MU;
    w_pairs.resolution = given.resolution;
    given.background = simulate_shapes(w_pairs, lesson_sampling(200000, 2));
    fputs(is_csv ? "m_parent,m_invisible\n" : "", stdout);
    for (int i = first_file; i < argc; i++) {
        given.observed = read_shapes(argv[i]);
        const guess best = solve(&given);
        printf(is_csv ? "%.2f,%.2f\n" : "m_P = %.2f GeV, m_I = %.2f GeV, from %s\n", best.m_parent,
               best.m_invisible, argv[i]);
    }
    return 0;
}
