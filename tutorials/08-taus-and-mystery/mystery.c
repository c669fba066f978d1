/* Two unknown masses: a sample for each student, a fit, and a check of the answer. */
#include "figures/mystery.h"
#include "class/class.h"
#include "unknown_pair.h"

#include <gsl/gsl_statistics_double.h>
#include <mrc/construction.h>
#include <mrc/fit_pair.h>
#include <string.h>

static const char usage[] =
    "Usage, to practise:\n"
    "  mystery make SEED OUT.csv [--level N]   a sample, without its truth; N is 1, 2 or 3\n"
    "  mystery check SEED M_P M_I [WITHIN] [--level N]\n"
    "                                          is the answer right?\n"
    "  mystery reveal SEED [--level N]         give up, and see the truth\n"
    "  mystery fit FILE [--csv]                fit a practice sample of level 1\n"
    "  mystery [--quick] [FOLDER]              test that fit on many samples\n"
    "To teach:\n"
    "  mystery class SECRET LEVEL NAMES FOLDER a sample for each line of the file NAMES\n"
    "  mystery mark SECRET ANSWERS [WITHIN] [--truth]\n"
    "                                          mark the class's answers\n"
    "WITHIN replaces the level's tolerance, in GeV. tutorials/mystery.md says more.\n";

enum { least_events = 200, most_events = 5000 };

static _Noreturn void refuse(const char *text, const char *wanted)
{
    fprintf(stderr, "'%s' is not %s\n%s", text, wanted, usage);
    exit(2);
}

static double number_from(const char *text)
{
    char *end = NULL;
    const double value = strtod(text, &end);
    if (end == text || *end != '\0' || !(value >= 0 && value < 1e15)) {
        refuse(text, "a number from 0 to 1e15");
    }
    return value;
}

/* A seed from a class's secret has more digits than a double can hold. */
static uint64_t seed_from(const char *text)
{
    char *end = NULL;
    const uint64_t seed = strtoull(text, &end, 16);
    const bool is_secret = strncmp(text, "0x", 2) == 0 && strlen(text) == 18 && *end == '\0';
    return is_secret ? seed : (uint64_t)number_from(text);
}

static int level_from(const char *text)
{
    const int level = level_named(text);
    if (level == 0) {
        refuse(text, "a level: 1, 2 or 3");
    }
    return level;
}

/* The fit is told how the events were measured, and nothing of their masses. */
static bool fit_entries(const mrc_entry *entries, size_t count, uint64_t seed, mrc_pair_fit *fit,
                        mrc_error *error)
{
    mrc_pair_options options = mrc_pair_options_default();
    options.process.resolution = difficulty_of(1).resolution;
    options.selection = whole_decays();
    options.seed = seed;
    return mrc_fit_pair(entries, count, options, fit, error);
}

static int fit_file(const char *path, bool is_csv)
{
    if (is_homework(path)) {
        lesson_fail("%s is for you to solve; this fits only practice samples of level 1", path);
    }
    static mrc_entry entries[most_events];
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
    if (!fit_entries(entries, count, 0, &fit, &error)) {
        lesson_fail("%s: %s", path, error.message);
    }
    printf(is_csv ? "m_parent,m_parent_error,m_invisible,m_invisible_error,events\n%.4f,%.4f,%.4f,%"
                    ".4f,%zu\n"
                  : "m_P = %.2f +- %.2f GeV, m_I = %.2f +- %.2f GeV, from the first %zu events\n",
           fit.m_parent, fit.m_parent_error, fit.m_invisible, fit.m_invisible_error, count);
    return 0;
}

static void print_truth(const mystery *truth)
{
    printf("%s of %.2f GeV, with an LSP of %.2f GeV\n",
           truth->m_visible > 0 ? "charginos" : "smuons", truth->masses[parent],
           truth->masses[invisible]);
}

/* A wrong guess learns nothing more, not even which mass is off. */
static int check(const mystery *truth, const double answer[mass_count], double within)
{
    if (!is_solved_by(truth, answer, within)) {
        printf("wrong: at level %d, the two masses are not both within %g GeV\n", truth->level,
               within);
        return 1;
    }
    printf("right: ");
    print_truth(truth);
    return 0;
}

static void print_pulls(const char *name, uint64_t first_seed)
{
    enum { samples = 50 };
    double pulls[mass_count][samples];
    double errors[mass_count][samples];
    size_t fitted = 0;
    for (uint64_t seed = first_seed; seed < first_seed + 2 * (uint64_t)samples; seed += 2) {
        const mystery truth = mystery_for(seed, 1);
        mrc_entry *entries = make_events(&truth);
        lesson_progress("%s: sample %zu of %d", name, fitted + 1, samples);
        mrc_pair_fit fit;
        const bool has_settled = fit_entries(entries, sample_size, seed, &fit, NULL);
        free(entries);
        if (!has_settled) {
            continue;
        }
        pulls[parent][fitted] = (fit.m_parent - truth.masses[parent]) / fit.m_parent_error;
        pulls[invisible][fitted] =
            (fit.m_invisible - truth.masses[invisible]) / fit.m_invisible_error;
        errors[parent][fitted] = fit.m_parent_error;
        errors[invisible][fitted] = fit.m_invisible_error;
        fitted++;
    }
    lesson_progress("%s", "");
    for (size_t i = 0; i < mass_count; i++) {
        const char *mass = i == parent ? "m_P" : "m_I";
        const double mean = gsl_stats_mean(pulls[i], 1, fitted),
                     mean_error = 1 / sqrt((double)fitted);
        const double width = gsl_stats_sd(pulls[i], 1, fitted), width_error = mean_error / sqrt(2);
        printf("%-10s %-4s %4zu of %3d %12.3f %8.2f +- %.2f %6.2f +- %.2f\n", name, mass, fitted,
               samples, gsl_stats_median(errors[i], 1, fitted), mean, mean_error, width,
               width_error);
        lesson_result(mean, mean_error, "pull mean/%s/%s", name, mass);
        lesson_result(width, width_error, "pull width/%s/%s", name, mass);
    }
    lesson_result((double)(samples - fitted), NAN, "failed fits/%s", name);
}

static piled_sample pile_up(uint64_t seed)
{
    const mystery truth = mystery_for(seed, 1);
    mrc_entry *entries = make_events(&truth);
    mrc_pile_up *pile = lesson_allocated(mrc_pile_up_new(heaviest_mass, heaviest_mass));
    for (size_t i = 0; i < sample_size; i++) {
        const mrc_disc disc = mrc_construction_from_event(entries[i].event, 0).disc;
        mrc_pile_up_add(pile, &disc);
    }
    const mrc_event first = entries[0].event;
    free(entries);
    return (piled_sample){
        pile, first, {.m_parent = truth.masses[parent], .m_invisible = truth.masses[invisible]}};
}

typedef struct command {
    const char *words[5];
    size_t count;
    int level; /* 0 if none is given. */
    bool shows_truth, is_csv;
} command;

static command command_from(int argc, char **argv)
{
    command given = {0};
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--level") == 0) {
            given.level = level_from(i + 1 < argc ? argv[++i] : "");
        } else if (strcmp(argv[i], "--truth") == 0) {
            given.shows_truth = true;
        } else if (strcmp(argv[i], "--csv") == 0 && strcmp(argv[1], "fit") == 0) {
            given.is_csv = true;
        } else if (strncmp(argv[i], "--", 2) == 0 || given.count == COUNT_OF(given.words)) {
            refuse(argv[i], "expected");
        } else {
            given.words[given.count++] = argv[i];
        }
    }
    return given;
}

static bool is_job(const command *given, const char *job, size_t least, size_t most)
{
    return given->count > least && given->count <= most + 1 && strcmp(given->words[0], job) == 0;
}

static int run_job(const command *given)
{
    const char *const *words = given->words;
    if (is_job(given, "mark", 2, 3) && given->level == 0) {
        return mark_class(words[1], words[2], given->count == 4 ? number_from(words[3]) : NAN,
                          given->shows_truth);
    }
    const bool is_plain = given->level == 0 && !given->shows_truth;
    if (is_job(given, "class", 4, 4) && is_plain) {
        return make_class(words[1], level_from(words[2]), words[3], words[4]);
    }
    if (is_job(given, "fit", 1, 1) && is_plain) {
        return fit_file(words[1], given->is_csv);
    }
    const bool makes = is_job(given, "make", 2, 2), checks = is_job(given, "check", 3, 4);
    if (given->shows_truth || !(makes || checks || is_job(given, "reveal", 1, 1))) {
        fputs(usage, stderr);
        return 2;
    }
    const mystery truth = mystery_for(seed_from(words[1]), given->level > 0 ? given->level : 1);
    if (checks) {
        // Seeds that were handed out before there were levels were promised 2 GeV.
        const double within = given->level > 0 ? difficulty_of(given->level).within : 2;
        return check(&truth, (double[]){number_from(words[2]), number_from(words[3])},
                     given->count == 5 ? number_from(words[4]) : within);
    }
    if (makes) {
        write_sample(&truth, NULL, words[2]);
    } else {
        print_truth(&truth);
    }
    return 0;
}

int main(int argc, char **argv)
{
    static const char *const jobs[] = {"make", "check", "reveal", "fit", "class", "mark"};
    for (size_t i = 0; argc > 1 && i < COUNT_OF(jobs); i++) {
        if (strcmp(argv[1], jobs[i]) == 0) {
            const command given = command_from(argc, argv);
            return run_job(&given);
        }
    }
    if (argc > 1 && (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0)) {
        fputs(usage, stdout);
        return 0;
    }
    lesson_begin(argc, argv);
    printf("%-15s %11s %12s %16s %14s\n", "", "fits settled", "error, GeV", "mean pull", "width");
    print_pulls("smuons", 1);
    print_pulls("charginos", 2);
    lesson_save_results("mystery-results.csv");
    const piled_sample shown[] = {pile_up(1001), pile_up(1002)};
    save_mystery(shown);
    mrc_pile_up_free(shown[0].pile);
    mrc_pile_up_free(shown[1].pile);
    return 0;
}
