#include "dataset/weights.h"

#include <math.h>

static double cross_section_of(const mrc_dataset *dataset, const mrc_sample_run *run)
{
    const double given = dataset->sample.cross_section;
    return given > 0 ? given : (run->cross_section > 0 ? run->cross_section : NAN);
}

double mrc_dataset_cross_section(const mrc_dataset *dataset)
{
    double mean = dataset->run_count > 0 ? 0 : NAN;
    for (size_t i = 0; i < dataset->run_count; i++) {
        const mrc_sample_run *run = &dataset->runs[i];
        mean += cross_section_of(dataset, run) * run->events / dataset->events;
    }
    return dataset->sample.cross_section > 0 ? dataset->sample.cross_section : mean;
}

/* Weights in fb need no sum, so any part of such events keeps its own share. */
static bool is_in_fb(const mrc_dataset *dataset)
{
    return dataset->source.weights_are_fb && dataset->sample.cross_section == 0;
}

double mrc_run_scale(const mrc_dataset *dataset, const mrc_sample_run *run)
{
    if (is_in_fb(dataset)) {
        return run->events;
    }
    return run->weight > 0 ? run->events * cross_section_of(dataset, run) / run->weight : NAN;
}

double mrc_dataset_last_scale(const mrc_dataset *dataset)
{
    const double luminosity = dataset->sample.luminosity;
    return luminosity > 0 && dataset->events > 0 ? luminosity / dataset->events : 1;
}

static const char *remedy_of(const mrc_dataset *dataset)
{
    const mrc_role role = dataset->options.role;
    if (dataset->sample.luminosity == 0 && dataset->options.file_weights != MRC_OWN_WEIGHTS) {
        return "{file_weights=cross-section} needs one";
    }
    return role == MRC_ROLE_BACKGROUND || role == MRC_ROLE_OVERLAY
               ? "give {background_cross_section}"
               : "give {cross_section=FB}";
}

static bool refuse_missing_cross_section(const mrc_dataset *dataset, const char *name,
                                         mrc_error *error)
{
    return mrc_error_set(error, name, 0, "[normalisation] %s; %-s",
                         dataset->source.next != NULL
                             ? "the weights of these events are not in fb"
                             : "the file has no cross section, or only a placeholder",
                         remedy_of(dataset));
}

static bool refuse_weights(const mrc_sample_run *run, mrc_error *error)
{
    return mrc_error_set(error, mrc_run_name_of(run).text, 0,
                         "[weights] the weights add up to %g, which cannot be normalised",
                         run->weight);
}

static bool check_energy(const mrc_dataset *dataset, const mrc_sample_run *run, const char *name,
                         mrc_reporter reporter, mrc_error *error)
{
    const double widest_range = 1.05;
    const mrc_sample_run *first = dataset->runs;
    while (first < run && first->sqrt_s.high == 0) {
        first++;
    }
    if (!mrc_energies_agree(first->sqrt_s, run->sqrt_s)) {
        return mrc_refuse_energies(mrc_run_name_of(first).text, first->sqrt_s, name, run->sqrt_s,
                                   error);
    }
    if (run->is_table && run->sqrt_s.high > widest_range * run->sqrt_s.low) {
        mrc_warn(reporter,
                 "[beams] %s: the rows have sqrt(s) = %s, but share one cross section and one "
                 "luminosity",
                 name, mrc_energy_range_text(run->sqrt_s).text);
    }
    return true;
}

static bool check_process(const mrc_dataset *dataset, const mrc_sample_run *run, const char *name,
                          mrc_reporter reporter, mrc_error *error)
{
    const bool is_given = dataset->sample.cross_section > 0;
    if (run->cross_section == 0) {
        return is_given || is_in_fb(dataset) || refuse_missing_cross_section(dataset, name, error);
    }
    const mrc_sample_run *first = dataset->runs;
    while (first->cross_section == 0) {
        first++;
    }
    const mrc_run_name first_name = mrc_run_name_of(first);
    const double stated = first->cross_section;
    if (first == run || mrc_cross_sections_are_alike(stated, run->cross_section,
                                                     fmin(first->events, run->events))) {
        if (first->origin.process != 0 && run->origin.process != 0 &&
            first->origin.process != run->origin.process) {
            mrc_warn(reporter,
                     "[samples] %s and %s were simulated with different settings, and yet they are "
                     "pooled as "
                     "runs of one process",
                     first_name.text, name);
        }
        return true;
    }
    if (is_given || mrc_cross_sections_agree(stated, run->cross_section)) {
        mrc_warn(reporter,
                 "[samples] %s has %g fb but %s has %g fb, and yet they are pooled as runs of one "
                 "process",
                 first_name.text, stated, name, run->cross_section);
        return true;
    }
    return mrc_error_set(
        error, name, 0,
        "[samples] %s has %g fb but %s has %g fb, so they are not runs of one process; give "
        "them as separate files and samples, such as backgrounds",
        first_name.text, stated, name, run->cross_section);
}

static void report(const mrc_dataset *dataset, const mrc_sample_run *run, const char *name,
                   mrc_reporter reporter)
{
    const mrc_sample *sample = &dataset->sample;
    mrc_note(reporter, "%s: %.0f events for %.5g fb at sqrt(s) = %s", name, run->events,
             cross_section_of(dataset, run), mrc_energy_range_text(run->sqrt_s).text);
    const double rival = mrc_run_rival_cross_section(run);
    if (rival > 0 && sample->cross_section == 0) {
        mrc_warn(reporter,
                 "[normalisation] %s: the weights and <init> disagree: by IDWTUP = 4 or -4 the "
                 "mean weight, %.5g "
                 "fb, is the cross section, but <init> has %.5g fb, which is used; if that is "
                 "wrong, %-s",
                 name, rival, run->cross_section, remedy_of(dataset));
    }
    const double ratio = run->weight / run->nominal_weight;
    if (sample->selection.weight_name != NULL && fabs(ratio - 1) > 1e-9 && isfinite(ratio)) {
        mrc_note(reporter,
                 "  the chosen weights set the shares only; they add up to %.5g times the nominal "
                 "ones",
                 ratio);
    }
    const double notable_share = 0.01;
    if (fabs(run->empty_weight) > notable_share * run->weight) {
        mrc_warn(reporter,
                 "[normalisation] %s: events without a final particle have %.3g%% of the weights, "
                 "and take that "
                 "share of the cross section; if the generator only failed on them, leave them out",
                 name, 100 * run->empty_weight / run->weight);
    }
    if (run->is_table) {
        mrc_note(reporter,
                 "  the rows are taken for the whole sample; if cuts came first, give the cross "
                 "section after them");
    }
}

bool mrc_run_check(const mrc_dataset *dataset, const mrc_sample_run *run, mrc_reporter reporter,
                   mrc_error *error)
{
    const mrc_run_name name = mrc_run_name_of(run);
    if (!check_energy(dataset, run, name.text, reporter, error) ||
        !check_process(dataset, run, name.text, reporter, error)) {
        return false;
    }
    if (!isfinite(mrc_run_scale(dataset, run) + run->weight_squared)) {
        return refuse_weights(run, error);
    }
    if (dataset->source.next == NULL) {
        report(dataset, run, name.text, reporter);
    }
    return true;
}

static double mean_size(const mrc_sample_run *run)
{
    return run->kept > 0 ? run->kept_sizes / run->kept : 0;
}

bool mrc_run_weigh(const mrc_dataset *dataset, mrc_sample_run *run, mrc_error *error)
{
    const mrc_file_weights rule = dataset->options.file_weights;
    if (dataset->sample.luminosity > 0) {
        run->scale = mrc_run_scale(dataset, run);
        return mrc_run_check(dataset, run, mrc_reporter_of(&dataset->sample), error);
    }
    if (rule == MRC_OWN_WEIGHTS || run->kept == 0) {
        run->scale = 1;
        return true;
    }
    if (rule == MRC_CROSS_SECTION_WEIGHTS && isnan(cross_section_of(dataset, run))) {
        return refuse_missing_cross_section(dataset, mrc_run_name_of(run).text, error);
    }
    run->scale =
        rule == MRC_EQUAL_WEIGHTS ? 1 / mean_size(run) : mrc_run_scale(dataset, run) / run->events;
    return (run->scale > 0 && isfinite(run->scale)) || refuse_weights(run, error);
}

static bool are_alike(double a, double b, double factor)
{
    return a <= factor * b && b <= factor * a;
}

/* A fit normalises each pair of flavours by itself, so only runs that share one can distort it. */
static bool warn_if_mismatched(const mrc_sample_run *a, const mrc_sample_run *b,
                               mrc_reporter reporter)
{
    if ((a->flavours & b->flavours) == 0 || a->cross_section == 0 || b->cross_section == 0) {
        return false;
    }
    const bool are_runs = mrc_cross_sections_agree(a->cross_section, b->cross_section);
    if (are_runs && !are_alike(mean_size(a), mean_size(b), 2)) {
        mrc_warn(reporter,
                 "[weights] %s and %s state about the same cross section, but their events weigh "
                 "%.3g and %.3g; if they are runs of one process, {file_weights=equal} gives a "
                 "smaller error",
                 mrc_run_name_of(a).text, mrc_run_name_of(b).text, mean_size(a), mean_size(b));
        return true;
    }
    if (!are_runs && !are_alike(a->weight / a->cross_section, b->weight / b->cross_section, 1.05)) {
        mrc_warn(reporter,
                 "[weights] %s has %.4g fb and %s has %.4g fb, but their weights add up to %.4g "
                 "and %.4g; if they are parts of one sample, give {file_weights=cross-section}",
                 mrc_run_name_of(a).text, a->cross_section, mrc_run_name_of(b).text,
                 b->cross_section, a->weight, b->weight);
        return true;
    }
    return false;
}

void mrc_report_file_weights(const mrc_dataset *dataset)
{
    const mrc_file_weights rule = dataset->options.file_weights;
    const mrc_reporter reporter = mrc_reporter_of(&dataset->sample);
    const mrc_sample_run *runs = dataset->runs;
    const size_t count = dataset->run_count;
    if (count < 2 || dataset->sample.luminosity > 0 || (unsigned)rule > MRC_CROSS_SECTION_WEIGHTS) {
        return;
    }
    // In the order of mrc_file_weights.
    static const char *const rules[] = {
        "the files keep their own weights, as if they were one; see {file_weights}",
        "each file's weights are scaled to a mean size of 1",
        "each file's weights are scaled to add up to its cross section"};
    mrc_note(reporter, "%-s", rules[rule]);
    for (const mrc_sample_run *run = runs; run < runs + count; run++) {
        mrc_note(reporter, "  %s: %.0f events, with weights of mean size %.4g",
                 mrc_run_name_of(run).text, run->kept, run->scale * mean_size(run));
    }
    for (size_t k = 1; rule == MRC_OWN_WEIGHTS && k < count; k++) {
        for (size_t i = 0; i < k; i++) {
            if (warn_if_mismatched(&runs[i], &runs[k], reporter)) {
                return;
            }
        }
    }
}
