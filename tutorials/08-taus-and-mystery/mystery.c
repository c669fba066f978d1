/* Two unknown masses: a sample for each student, a fit, and a check of the answer. */
#include "figures/mystery.h"
#include "common/whole_file.h"
#include "unknown_pair.h"

#include <gsl/gsl_statistics_double.h>
#include <mrc/construction.h>
#include <mrc/fit_pair.h>
#include <string.h>

static const char usage[] =
    "Usage: mystery make SEED OUT.csv           a sample, without its truth\n"
    "       mystery fit FILE                    both masses, with their errors\n"
    "       mystery check SEED M_P M_I [WITHIN] is the answer right, to 2 GeV or WITHIN?\n"
    "       mystery [--quick] [FOLDER]          test the fit on many samples\n";

enum { least_events = 200, most_events = 5000 };
static mrc_entry entries[most_events];

static double number_from(const char *text)
{
    char *end = NULL;
    const double value = strtod(text, &end);
    if (end == text || *end != '\0' || !(value >= 0 && value < 1e15)) {
        fprintf(stderr, "'%s' is not a number from 0 to 1e15\n%s", text, usage);
        exit(2);
    }
    return value;
}

static int make(uint64_t seed, const char *path)
{
    make_events(seed, entries);
    const whole_file file = whole_file_open(path);
    gzputs(file.stream, "sqrt_s,a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\n");
    for (size_t i = 0; i < sample_size; i++) {
        const mrc_vec4 a = entries[i].event.visible_a;
        const mrc_vec4 b = entries[i].event.visible_b;
        gzprintf(file.stream, "240,%.6f,%.6f,%.6f,%.6f,%.6f,%.6f,%.6f,%.6f\n", a.e, a.px, a.py,
                 a.pz, b.e, b.px, b.py, b.pz);
    }
    whole_file_close(file);
    return 0;
}

// [fit]
/* The fit is told how the events were measured, and nothing of their masses. */
static bool fit_entries(size_t count, uint64_t seed, mrc_pair_fit *fit, mrc_error *error)
{
    mrc_pair_options options = mrc_pair_options_default();
    options.process.resolution = resolution;
    options.selection = whole_decays();
    options.seed = seed;
    return mrc_fit_pair(entries, count, options, fit, error);
}
// [fit]

static int fit_file(const char *path)
{
    mrc_error error;
    mrc_reader *reader = mrc_reader_open(path, mrc_selection_default(), &error);
    lesson_require(reader != NULL, &error);
    size_t count = 0;
    mrc_read read = MRC_READ_EVENT;
    while (count < most_events &&
           (read = mrc_reader_next(reader, &entries[count], &error)) == MRC_READ_EVENT) {
        count += entries[count].verdict == MRC_SELECTED ? 1 : 0;
    }
    mrc_reader_close(reader);
    lesson_require(read != MRC_READ_ERROR, &error);
    if (count < least_events) {
        lesson_fail("%s: %zu events are too few; the fit needs %d", path, count, least_events);
    }

    mrc_pair_fit fit;
    if (!fit_entries(count, 0, &fit, &error)) {
        lesson_fail("%s: %s", path, error.message);
    }
    printf("m_P = %.2f +- %.2f GeV, m_I = %.2f +- %.2f GeV, from the first %zu events\n",
           fit.m_parent, fit.m_parent_error, fit.m_invisible, fit.m_invisible_error, count);
    return 0;
}

static int check(uint64_t seed, const double answer[mass_count], double within)
{
    const mystery truth = mystery_for(seed);
    const bool is_right = fabs(answer[parent] - truth.masses[parent]) <= within &&
                          fabs(answer[invisible] - truth.masses[invisible]) <= within;
    printf("%s: %s of %.2f GeV, with an LSP of %.2f GeV\n", is_right ? "right" : "wrong",
           truth.m_visible > 0 ? "charginos" : "smuons", truth.masses[parent],
           truth.masses[invisible]);
    return is_right ? 0 : 1;
}

static void print_pulls(const char *name, uint64_t first_seed)
{
    enum { samples = 50 };
    double pulls[mass_count][samples];
    double errors[mass_count][samples];
    size_t fitted = 0;
    for (uint64_t seed = first_seed; seed < first_seed + 2 * (uint64_t)samples; seed += 2) {
        make_events(seed, entries);
        lesson_progress("%s: sample %zu of %d", name, fitted + 1, samples);
        mrc_pair_fit fit;
        if (!fit_entries(sample_size, seed, &fit, NULL)) {
            continue;
        }
        const mystery truth = mystery_for(seed);
        pulls[parent][fitted] = (fit.m_parent - truth.masses[parent]) / fit.m_parent_error;
        pulls[invisible][fitted] =
            (fit.m_invisible - truth.masses[invisible]) / fit.m_invisible_error;
        errors[parent][fitted] = fit.m_parent_error;
        errors[invisible][fitted] = fit.m_invisible_error;
        fitted++;
    }
    lesson_progress("%s", "");
    for (size_t i = 0; i < mass_count; i++) {
        printf("%-10s %-4s %4zu of %3d %12.3f %8.2f +- %.2f %6.2f +- %.2f\n", name,
               i == parent ? "m_P" : "m_I", fitted, samples, gsl_stats_median(errors[i], 1, fitted),
               gsl_stats_mean(pulls[i], 1, fitted), 1 / sqrt((double)fitted),
               gsl_stats_sd(pulls[i], 1, fitted), 1 / sqrt(2 * (double)fitted));
    }
}

static piled_sample pile_up(uint64_t seed)
{
    make_events(seed, entries);
    mrc_pile_up *pile = lesson_allocated(mrc_pile_up_new(120, 120));
    for (size_t i = 0; i < sample_size; i++) {
        const mrc_disc disc = mrc_construction_from_event(entries[i].event, 0).disc;
        mrc_pile_up_add(pile, &disc);
    }
    const mystery truth = mystery_for(seed);
    return (piled_sample){
        pile,
        entries[0].event,
        {.m_parent = truth.masses[parent], .m_invisible = truth.masses[invisible]}};
}

int main(int argc, char **argv)
{
    const char *job = argc > 1 ? argv[1] : "";
    if (strcmp(job, "make") == 0 && argc == 4) {
        return make((uint64_t)number_from(argv[2]), argv[3]);
    }
    if (strcmp(job, "fit") == 0 && argc == 3) {
        return fit_file(argv[2]);
    }
    if (strcmp(job, "check") == 0 && (argc == 5 || argc == 6)) {
        return check((uint64_t)number_from(argv[2]),
                     (double[]){number_from(argv[3]), number_from(argv[4])},
                     argc == 6 ? number_from(argv[5]) : 2);
    }
    if (strcmp(job, "make") == 0 || strcmp(job, "fit") == 0 || strcmp(job, "check") == 0 ||
        strcmp(job, "--help") == 0) {
        fputs(usage, stderr);
        return 2;
    }
    lesson_begin(argc, argv);
    printf("%-15s %11s %12s %16s %14s\n", "", "fits settled", "error, GeV", "mean pull", "width");
    print_pulls("smuons", 1);
    print_pulls("charginos", 2);
    const piled_sample shown[] = {pile_up(1001), pile_up(1002)};
    save_mystery(shown);
    mrc_pile_up_free(shown[0].pile);
    mrc_pile_up_free(shown[1].pile);
    return 0;
}
