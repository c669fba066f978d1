#include "fit/w/fit.h"

#include "dataset/weights.h"
#include "fit/w/quality.h"
#include "support/array.h"

static const char name[] = "the W fit";
static const double least_width = 0.5;

mrc_w_options mrc_w_options_default(void)
{
    return (mrc_w_options){MRC_W_JOINT, mrc_process_default(MRC_PROCESS_WW),
                           mrc_selection_default(), .trials = 0};
}

mrc_w_fit *mrc_w_fit_new(mrc_w_options options, mrc_error *error)
{
    if ((unsigned)options.method >= mrc_w_method_count) {
        mrc_error_set(error, name, 0, "[setting] there is no such method");
        return NULL;
    }
    if (options.selection.visible == MRC_VISIBLE_HEMISPHERES) {
        mrc_error_set(error, name, 0, "[setting] it needs two leptons, not hemispheres");
        return NULL;
    }
    if (options.process.model.width_w < least_width) {
        mrc_error_set(
            error, name, 0,
            "[setting] its bins and its reweighting need a W that is at least %g GeV wide; for a "
            "narrower one, make templates and use {template_fit}",
            least_width);
        return NULL;
    }
    mrc_w_fit *fit = calloc(1, sizeof *fit);
    if (fit == NULL) {
        mrc_error_set(error, name, 0, "[system] out of memory");
        return NULL;
    }
    fit->options = options;
    fit->source = name;
    if (!mrc_acceptance_init(&fit->acceptance, options.selection, name, error) ||
        !mrc_w_check_process(&options.process, name, error)) {
        mrc_w_fit_free(fit);
        return NULL;
    }
    return fit;
}

void mrc_w_fit_free(mrc_w_fit *fit)
{
    if (fit != NULL) {
        mrc_acceptance_free(&fit->acceptance);
        mrc_fit_beams_free(&fit->beams);
        free(fit->events);
        free(fit->result);
        free(fit);
    }
}

bool mrc_w_fit_add(mrc_w_fit *fit, const mrc_entry *entry, mrc_error *error)
{
    mrc_w_event measured;
    fit->rejected_earlier += entry->verdict == MRC_REJECTED_EARLIER ? 1 : 0;
    if (entry->weight == 0 || !mrc_acceptance_passes(&fit->acceptance, entry) ||
        !mrc_w_event_of(entry, &measured)) {
        return true;
    }
    mrc_w_event *events =
        mrc_array_reserve(fit->events, &fit->capacity, fit->count + 1, sizeof measured);
    if (events == NULL) {
        return mrc_error_set(error, name, 0, "[system] out of memory");
    }
    fit->events = events;
    events[fit->count++] = measured;
    mrc_controls_add(&fit->controls[measured.channel], entry);
    return mrc_fit_beams_add(&fit->beams, entry, fit->source, error);
}

typedef struct gatherer {
    mrc_w_fit *fit;
    size_t first; /* The events before it were added earlier. */
} gatherer;

static bool open_file(void *self, const char *path, const mrc_reader *reader, mrc_error *error)
{
    (void)reader, (void)error;
    ((const gatherer *)self)->fit->source = path;
    return true;
}

static bool take(void *self, const mrc_entry *entry, const mrc_reader *reader, mrc_error *error)
{
    (void)reader;
    return mrc_w_fit_add(((const gatherer *)self)->fit, entry, error);
}

static double *kept_weight(void *self, size_t index)
{
    const gatherer *job = self;
    index += job->first;
    return index < job->fit->count ? &job->fit->events[index].weight : NULL;
}

bool mrc_w_fit_add_dataset(mrc_w_fit *fit, mrc_dataset *dataset, mrc_error *error)
{
    if (dataset == NULL) {
        return mrc_error_set(error, name, 0, "[system] out of memory");
    }
    const char *source = fit->source;
    gatherer job = {fit, fit->count};
    const bool is_read = mrc_dataset_read(
        dataset, (mrc_consumer){open_file, take, .self = &job, .kept_weight = kept_weight}, error);
    fit->source = source;
    mrc_report_file_weights(dataset);
    return is_read;
}

bool mrc_w_fit_run(mrc_w_fit *fit, mrc_fit *result, mrc_error *error)
{
    const mrc_w_options *options = &fit->options;
    const mrc_reporter reporter = {options->listen, options->context};
    mrc_w_request request = {fit->events,      fit->count,      options->process,
                             &fit->acceptance, options->method, options->trials};
    free(fit->result);
    fit->result = NULL;
    if (!mrc_fit_beams_check(&fit->beams, error)) {
        return false;
    }
    if (fit->count >= mrc_w_least_events) {
        mrc_acceptance_warn_of_rejected(&fit->acceptance, fit->rejected_earlier, reporter);
        mrc_fit_beams_apply(&fit->beams, &request.setting, reporter);
    }
    mrc_w_result *found = malloc(sizeof *found);
    if (found == NULL) {
        return mrc_error_set(error, name, 0, "[system] out of memory");
    }
    if (!mrc_w_find_minimum(&request, found, error) ||
        !mrc_w_check_quality(&request, found, fit->controls, reporter, error)) {
        free(found);
        return false;
    }
    if (options->trials == 0 && found->fit.error > 1.1 * found->fit.data_error) {
        mrc_note(reporter,
                 "the templates stopped growing before their noise was small; more {trials} "
                 "would lower the error");
    }
    fit->result = found;
    *result = found->fit;
    return true;
}

mrc_count mrc_w_fit_events(const mrc_w_fit *fit)
{
    return fit->result != NULL ? fit->result->used : (mrc_count){0};
}
