#include "fit/mass/samples.h"

#include "dataset/weights.h"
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
        mrc_error_set(error, name, 0, "[setting] a range must rise");
        return NULL;
    }
    if (options.bins == 1 || options.bins > (count == 2 ? 32 : 1000)) {
        mrc_error_set(error, name, 0,
                      "[setting] it takes from 2 to 1000 bins, or to 32 for each of two variables");
        return NULL;
    }
    if (count == 2 && options.variables[0] != NULL &&
        strcmp(options.variables[0], options.variables[1]) == 0) {
        mrc_error_set(error, name, 0, "[setting] the two variables are the same");
        return NULL;
    }
    mrc_mass_fit *fit = calloc(1, sizeof *fit);
    if (fit == NULL) {
        mrc_error_set(error, name, 0, "[system] out of memory");
        return NULL;
    }
    fit->options = options;
    fit->variable_count = count;
    fit->data = (mrc_fit_sample){fit, .identity = {{"the data"}, .role = MRC_ROLE_DATA}};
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

static void free_sample(const mrc_fit_sample *sample)
{
    free(sample->points);
    free(sample->identity.origins);
}

void mrc_mass_fit_free(mrc_mass_fit *fit)
{
    if (fit == NULL) {
        return;
    }
    for (size_t i = 0; i < fit->template_count; i++) {
        free_sample(&fit->templates[i]);
    }
    for (size_t i = 0; i < fit->background_count; i++) {
        free_sample(&fit->backgrounds[i]);
    }
    free_sample(&fit->data);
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
    mrc_fit_sample *added = &fit->templates[fit->template_count++];
    *added = (mrc_fit_sample){fit, .mass = mass, .identity.role = MRC_ROLE_TEMPLATE};
    snprintf(added->identity.name.text, sizeof(mrc_run_name), "the template at %.10g", mass);
    return added;
}

mrc_fit_sample *mrc_mass_fit_background(mrc_mass_fit *fit, bool is_fixed)
{
    if (fit->background_count == mrc_most_backgrounds) {
        return NULL;
    }
    fit->has_run = false;
    mrc_fit_sample *added = &fit->backgrounds[fit->background_count++];
    *added = (mrc_fit_sample){fit, .is_fixed = is_fixed, .identity.role = MRC_ROLE_BACKGROUND};
    snprintf(added->identity.name.text, sizeof(mrc_run_name), "background %zu",
             fit->background_count);
    return added;
}

static bool exists(const mrc_fit_sample *sample, mrc_error *error)
{
    return sample != NULL ||
           mrc_error_set(
               error, name, 0,
               "[setting] it takes at most 64 templates, each of a finite mass, and 8 backgrounds");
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
        return mrc_error_set(error, name, 0, "[system] out of memory");
    }
    sample->points = points;
    points[sample->count++] = point;
    return true;
}

bool mrc_fit_sample_add(mrc_fit_sample *sample, const mrc_entry *entry, mrc_error *error)
{
    if (!exists(sample, error) || !has_names(sample->fit, NULL, "variable", error)) {
        return false;
    }
    mrc_fingerprint_add(&sample->identity.events, entry);
    mrc_energy_range_widen(&sample->identity.sqrt_s,
                           sqrt(mrc_vec4_mass_squared(mrc_fit_beams_of(entry))));
    return add_subject(sample, (mrc_subject){.entry = entry}, error);
}

typedef struct gatherer {
    mrc_fit_sample *sample;
    size_t first; /* The points before it are from earlier readings. */
} gatherer;

static bool open_file(void *self, const char *path, const mrc_reader *reader, mrc_error *error)
{
    const gatherer *job = self;
    return has_names(job->sample->fit, reader != NULL ? mrc_reader_header(reader) : NULL, path,
                     error);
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

bool mrc_fit_sample_add_dataset(mrc_fit_sample *sample, mrc_dataset *dataset, mrc_error *error)
{
    if (!exists(sample, error) || dataset == NULL) {
        return sample != NULL && mrc_error_set(error, name, 0, "[system] out of memory");
    }
    for (size_t i = 0; i < sample->fit->variable_count; i++) {
        dataset->sample.selection.finds_jets |=
            mrc_expression_needs_jets(sample->fit->variables[i]);
    }
    gatherer job = {sample, sample->count};
    const mrc_consumer keeper = {open_file, take, .self = &job, .kept_weight = kept_weight};
    mrc_identity *whole = &sample->identity;
    const bool is_read =
        mrc_dataset_read(dataset, keeper, error) &&
        (mrc_identity_merge(whole, &dataset->identity, mrc_reporter_of(&dataset->sample)) ||
         mrc_error_set(error, name, 0, "[system] out of memory"));
    if (!is_read) {
        sample->count = job.first;
    } else if (job.first == 0 && dataset->source.next == NULL) {
        const mrc_run_name role = whole->name;
        snprintf(whole->name.text, sizeof whole->name.text, "%.60s (%.330s)", role.text,
                 dataset->identity.name.text);
    }
    whole->cross_section += dataset->identity.cross_section;
    return is_read;
}

bool mrc_fit_sample_read(mrc_fit_sample *sample, mrc_sample files, mrc_error *error)
{
    mrc_dataset dataset = {.sample = files};
    const bool is_read = mrc_fit_sample_add_dataset(sample, &dataset, error);
    mrc_dataset_clear(&dataset);
    return is_read;
}

bool mrc_mass_fit_check_together(const mrc_mass_fit *fit, mrc_error *error)
{
    const mrc_identity *all[1 + mrc_most_templates + mrc_most_backgrounds] = {&fit->data.identity};
    const size_t count = 1 + fit->template_count + fit->background_count;
    const mrc_reporter reporter = {fit->options.listen, fit->options.context};
    for (size_t i = 1; i < count; i++) {
        all[i] = i <= fit->template_count ? &fit->templates[i - 1].identity
                                          : &fit->backgrounds[i - 1 - fit->template_count].identity;
    }
    return mrc_identity_check_all(all, count, reporter, error);
}

mrc_count mrc_fit_sample_count(const mrc_fit_sample *sample)
{
    mrc_count count = {0};
    for (size_t i = 0; i < sample->count; i++) {
        mrc_count_add(&count, sample->points[i].weight);
    }
    return count;
}

double mrc_fit_sample_yield(const mrc_fit_sample *sample)
{
    return sample != NULL && sample->fit->has_run ? sample->yield : NAN;
}
