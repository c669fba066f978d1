#include "fit/mass/samples.h"

#include "events/reader_details.h"
#include "fit/beams.h"
#include "support/array.h"

static const char name[] = "the fit";

mrc_mass_options mrc_mass_options_default(void)
{
    return (mrc_mass_options){
        {"m_rc_min"}, {{-INFINITY, INFINITY}, {-INFINITY, INFINITY}}, .bins = 0};
}

mrc_mass_fit *mrc_mass_fit_new(mrc_mass_options options, mrc_error *error)
{
    const size_t count = options.variables[1] != NULL ? 2 : 1;
    if (!(options.range[0][0] < options.range[0][1]) ||
        (count == 2 && !(options.range[1][0] < options.range[1][1]))) {
        mrc_error_set(error, name, 0, "a range must rise");
        return NULL;
    }
    if (options.bins == 1 || options.bins > (count == 2 ? 32 : 1000)) {
        mrc_error_set(error, name, 0,
                      "it takes from 2 to 1000 bins, or to 32 for each of two variables");
        return NULL;
    }
    if (count == 2 && options.variables[0] != NULL &&
        strcmp(options.variables[0], options.variables[1]) == 0) {
        mrc_error_set(error, name, 0, "the two variables are the same");
        return NULL;
    }
    mrc_mass_fit *fit = calloc(1, sizeof *fit);
    if (fit == NULL) {
        mrc_error_set(error, name, 0, "out of memory");
        return NULL;
    }
    fit->options = options;
    fit->variable_count = count;
    fit->data.fit = fit;
    for (size_t i = 0; i < count; i++) {
        fit->variables[i] = mrc_expression_parse(options.variables[i], false, "variable", 0, error);
        if (fit->variables[i] == NULL) {
            mrc_mass_fit_free(fit);
            return NULL;
        }
        fit->options.variables[i] = fit->variables[i]->text;
    }
    return fit;
}

void mrc_mass_fit_free(mrc_mass_fit *fit)
{
    if (fit == NULL) {
        return;
    }
    for (size_t i = 0; i < fit->template_count; i++) {
        free(fit->templates[i].points);
    }
    for (size_t i = 0; i < fit->background_count; i++) {
        free(fit->backgrounds[i].points);
    }
    free(fit->data.points);
    mrc_expression_free(fit->variables[0]);
    mrc_expression_free(fit->variables[1]);
    free(fit);
}

mrc_fit_sample *mrc_mass_fit_data(mrc_mass_fit *fit)
{
    return &fit->data;
}

mrc_fit_sample *mrc_mass_fit_template(mrc_mass_fit *fit, double mass)
{
    for (size_t i = 0; i < fit->template_count; i++) {
        if (fit->templates[i].mass == mass) {
            return &fit->templates[i];
        }
    }
    if (!isfinite(mass) || fit->template_count == mrc_most_templates) {
        return NULL;
    }
    fit->has_run = false;
    fit->templates[fit->template_count] = (mrc_fit_sample){fit, .mass = mass};
    return &fit->templates[fit->template_count++];
}

mrc_fit_sample *mrc_mass_fit_background(mrc_mass_fit *fit, bool is_fixed)
{
    if (fit->background_count == mrc_most_backgrounds) {
        return NULL;
    }
    fit->has_run = false;
    fit->backgrounds[fit->background_count] = (mrc_fit_sample){fit, .is_fixed = is_fixed};
    return &fit->backgrounds[fit->background_count++];
}

static bool exists(const mrc_fit_sample *sample, mrc_error *error)
{
    return sample != NULL ||
           mrc_error_set(error, name, 0,
                         "it takes at most 64 templates, each of a finite mass, and 8 backgrounds");
}

static bool has_names(const mrc_mass_fit *fit, const mrc_csv_row *header, const char *source,
                      mrc_error *error)
{
    return mrc_expression_check(fit->variables[0], header, source, 0, error) &&
           (fit->variables[1] == NULL ||
            mrc_expression_check(fit->variables[1], header, source, 0, error));
}

static bool add_subject(mrc_fit_sample *sample, mrc_subject subject, mrc_error *error)
{
    mrc_fit_point point = {.weight = subject.entry->weight};
    if (subject.entry->verdict != MRC_SELECTED || point.weight == 0) {
        return true;
    }
    for (size_t i = 0; i < sample->fit->variable_count; i++) {
        point.x[i] = mrc_expression_of(sample->fit->variables[i], &subject);
    }
    if (!isfinite(point.x[0] + point.x[1] + point.weight)) {
        return true;
    }
    mrc_fit_point *points =
        mrc_array_reserve(sample->points, &sample->capacity, sample->count + 1, sizeof point);
    if (points == NULL) {
        return mrc_error_set(error, name, 0, "out of memory");
    }
    sample->points = points;
    points[sample->count++] = point;
    const double sqrt_s = sqrt(mrc_vec4_mass_squared(mrc_fit_beams_of(subject.entry)));
    if (sqrt_s > 0 && isfinite(sqrt_s)) {
        sample->sqrt_s.low = sample->sqrt_s.low > 0 ? fmin(sample->sqrt_s.low, sqrt_s) : sqrt_s;
        sample->sqrt_s.high = fmax(sample->sqrt_s.high, sqrt_s);
    }
    return true;
}

bool mrc_fit_sample_add(mrc_fit_sample *sample, const mrc_entry *entry, mrc_error *error)
{
    return exists(sample, error) && has_names(sample->fit, NULL, "variable", error) &&
           add_subject(sample, (mrc_subject){.entry = entry}, error);
}

typedef struct gatherer {
    mrc_fit_sample *sample;
    size_t first; /* The points before it are from earlier readings. */
    mrc_ear ear;
} gatherer;

static bool open_file(void *self, const char *path, const mrc_reader *reader, mrc_error *error)
{
    const gatherer *job = self;
    return has_names(job->sample->fit, mrc_reader_header(reader), path, error);
}

static bool take(void *self, const mrc_entry *entry, const mrc_reader *reader, mrc_error *error)
{
    const gatherer *job = self;
    return add_subject(job->sample, mrc_reader_subject(reader, entry), error);
}

static double *kept_weight(void *self, size_t index)
{
    const gatherer *job = self;
    index += job->first;
    return index < job->sample->count ? &job->sample->points[index].weight : NULL;
}

static void compare_energy(void *self, const mrc_file_run *run, const char *run_name, double scale)
{
    (void)scale;
    const gatherer *job = self;
    mrc_shared_energy *energy = &job->sample->fit->energy;
    if (!mrc_energies_agree(energy->sqrt_s, run->sqrt_s)) {
        mrc_warn(job->ear, "%s is at sqrt(s) = %s, but %s is at %s", run_name,
                 mrc_energy_range_text(run->sqrt_s).text, energy->first_run.text,
                 mrc_energy_range_text(energy->sqrt_s).text);
    }
    if (energy->sqrt_s.high == 0) {
        energy->sqrt_s = run->sqrt_s;
        snprintf(energy->first_run.text, sizeof energy->first_run.text, "%s", run_name);
    }
}

bool mrc_fit_sample_read_with(mrc_fit_sample *sample, mrc_reading reading, mrc_error *error)
{
    if (!exists(sample, error)) {
        return false;
    }
    for (size_t i = 0; i < sample->fit->variable_count; i++) {
        reading.sample.selection.finds_jets |= mrc_expression_needs_jets(sample->fit->variables[i]);
    }
    gatherer job = {sample, sample->count, mrc_ear_of(&reading.sample)};
    const mrc_consumer keeper = {open_file, take, compare_energy, &job, kept_weight};
    const mrc_energy_range sqrt_s = sample->sqrt_s;
    const bool is_read = mrc_read_sample(&reading, keeper, NULL, error);
    sample->sqrt_s = is_read ? sample->sqrt_s : sqrt_s;
    sample->count = is_read ? sample->count : job.first;
    return is_read;
}

bool mrc_fit_sample_read(mrc_fit_sample *sample, mrc_sample files, mrc_error *error)
{
    return mrc_fit_sample_read_with(sample, (mrc_reading){.sample = files}, error);
}

mrc_count mrc_fit_sample_count(const mrc_fit_sample *sample)
{
    mrc_count count = {.events = (double)sample->count};
    for (const mrc_fit_point *point = sample->points; point < sample->points + sample->count;
         point++) {
        count.weight += point->weight;
        count.weight_squared += point->weight * point->weight;
    }
    return count;
}

double mrc_fit_sample_yield(const mrc_fit_sample *sample)
{
    return sample != NULL && sample->fit->has_run ? sample->yield : NAN;
}
