/* Two unknown masses: a sample for each student, a fit, and a check of the answer. */
#include "unknown_pair.h"

#include "draw/event/region.h"
#include "support/number.h"
#include "support/output_file.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_statistics_double.h>

static const char usage[] =
    "Usage: mystery make SEED OUT.csv           a sample, without its truth\n"
    "       mystery fit FILE                    both masses, with their errors\n"
    "       mystery check SEED M_P M_I [WITHIN] is the answer right, to 2 GeV or WITHIN?\n"
    "       mystery [--quick] [FOLDER]          test the fit on many samples\n";

static mrc_event events[mrc_pile_capacity];
static mrc_pile_up pile;

static double number_from(const char *text)
{
    double value = 0;
    if (!mrc_number_parse(text, strlen(text), &value) || !(value >= 0 && value < 1e15)) {
        fprintf(stderr, "'%s' is not a number from 0 to 1e15\n%s", text, usage);
        exit(2);
    }
    return value;
}

static int make(uint64_t seed, const char *path)
{
    make_events(mystery_for(seed), seed, MRC_STREAM_EVENTS, events, sample_size);
    mrc_output_file file;
    mrc_error error;
    lesson_require(mrc_output_file_open(&file, path, &error), &error);
    fputs("sqrt_s,a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\n", file.stream);
    for (size_t i = 0; i < sample_size; i++) {
        const mrc_vec4 a = events[i].visible_a;
        const mrc_vec4 b = events[i].visible_b;
        fprintf(file.stream, "240,%.6f,%.6f,%.6f,%.6f,%.6f,%.6f,%.6f,%.6f\n", a.e, a.px, a.py, a.pz,
                b.e, b.px, b.py, b.pz);
    }
    lesson_require(mrc_output_file_commit(&file, &error), &error);
    return 0;
}

static int fit_file(const char *path)
{
    mrc_error error;
    mrc_reader *reader = mrc_reader_open(path, mrc_selection_default(), &error);
    lesson_require(reader != NULL, &error);
    size_t count = 0;
    mrc_entry entry;
    mrc_read read = MRC_READ_EVENT;
    while (count < mrc_pile_capacity &&
           (read = mrc_reader_next(reader, &entry, &error)) == MRC_READ_EVENT) {
        events[count] = entry.event;
        count += entry.verdict == MRC_SELECTED ? 1 : 0;
    }
    mrc_reader_close(reader);
    lesson_require(read != MRC_READ_ERROR, &error);
    lesson_require(
        count >= 200 ||
            mrc_error_set(&error, path, 0, "%zu events are too few; the fit needs 200", count),
        &error);

    const pair_fit fit = fit_pair(events, count, 0, &pile);
    lesson_require(
        fit.has_converged ||
            mrc_error_set(&error, path, 0, "the fit did not settle; is this a mystery sample?"),
        &error);
    printf("m_P = %.2f +- %.2f GeV, m_I = %.2f +- %.2f GeV, from the first %zu events\n",
           fit.masses[parent], fit.errors[parent], fit.masses[invisible], fit.errors[invisible],
           count);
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
    enum { most_samples = 100 };
    const size_t samples = lesson_is_quick() ? 20 : most_samples;
    double pulls[mass_count][most_samples];
    double errors[mass_count][most_samples];
    size_t fitted = 0;
    for (uint64_t seed = first_seed; seed < first_seed + 2 * samples; seed += 2) {
        lesson_progress("%s: sample %zu of %zu", name, fitted + 1, samples);
        const mystery truth = mystery_for(seed);
        make_events(truth, seed, MRC_STREAM_EVENTS, events, sample_size);
        const pair_fit fit = fit_pair(events, sample_size, seed, &pile);
        for (size_t i = 0; i < mass_count; i++) {
            pulls[i][fitted] = (fit.masses[i] - truth.masses[i]) / fit.errors[i];
            errors[i][fitted] = fit.errors[i];
        }
        fitted += fit.has_converged ? 1 : 0;
    }
    lesson_progress("%s", "");
    for (size_t i = 0; i < mass_count; i++) {
        printf("%-10s %-4s %4zu of %3zu %12.3f %8.2f +- %.2f %6.2f +- %.2f\n", name,
               i == parent ? "m_P" : "m_I", fitted, samples, gsl_stats_median(errors[i], 1, fitted),
               gsl_stats_mean(pulls[i], 1, fitted), 1 / sqrt((double)fitted),
               gsl_stats_sd(pulls[i], 1, fitted), 1 / sqrt(2 * (double)fitted));
    }
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *unused)
{
    (void)unused;
    for (size_t i = 0; i < 2; i++) {
        const uint64_t seed = 1001 + i;
        const mystery truth = mystery_for(seed);
        make_events(truth, seed, MRC_STREAM_EVENTS, events, sample_size);
        fit_pair(events, sample_size, seed, &pile);
        const mrc_scene scene = mrc_scene_of(events[0], 0);
        const mrc_box box = mrc_box_inset(mrc_box_cell(page, 2, 1, i), 10, 8);
        mrc_draw_region(canvas, box, &scene, &pile);
        const mrc_axes axes = mrc_region_axes_in(box, &scene, &pile);
        mrc_draw_star(canvas,
                      mrc_axes_to_page(&axes, truth.masses[invisible], truth.masses[parent]), 4.5,
                      canvas->theme->truth);
    }
}

int main(int argc, char **argv)
{
    gsl_set_error_handler_off();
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
    lesson_save_figure("mystery", 860, 400, draw, NULL);
    return 0;
}
