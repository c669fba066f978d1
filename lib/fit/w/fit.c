#include "fit/w/fit.h"

#include "dataset/weights.h"
#include "fit/intake.h"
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

static bool add(void *fit, const mrc_entry *entry, mrc_error *error)
{
    return mrc_w_fit_add(fit, entry, error);
}

static double *weight_of(void *self, size_t index)
{
    mrc_w_fit *fit = self;
    return index < fit->count ? &fit->events[index].weight : NULL;
}

bool mrc_w_fit_add_dataset(mrc_w_fit *fit, mrc_dataset *dataset, mrc_error *error)
{
    const mrc_intake intake = {fit, add, weight_of, fit->count, &fit->source};
    if (!mrc_intake_read(intake, dataset, error)) {
        return false;
    }
    mrc_report_file_weights(dataset);
    return true;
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
    if (found->used.events < (double)fit->count) {
        mrc_note(reporter, "%.0f events are left out, in channels that are too small to fit",
                 (double)fit->count - found->used.events);
    }
    if (found->effective_events < 0.99 * found->used.events) {
        mrc_note(reporter, "with their weights, the events count as %.0f", found->effective_events);
    }
    fit->result = found;
    *result = found->fit;
    return true;
}

mrc_count mrc_w_fit_events(const mrc_w_fit *fit)
{
    return fit->result != NULL ? fit->result->used : (mrc_count){0};
}
