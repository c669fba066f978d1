#include "dataset/weights.h"
#include "events/reader_details.h"

#include <math.h>

typedef struct reading {
    mrc_dataset *dataset;
    mrc_consumer consumer;
    mrc_error *error;
    size_t runs_weighed;
    size_t kept; /* By the consumer, of those runs. */
} reading;

static double *kept_weight(const reading *job, size_t index)
{
    const mrc_consumer *consumer = &job->consumer;
    return consumer->kept_weight != NULL ? consumer->kept_weight(consumer->self, index) : NULL;
}

static void scale_kept(const reading *job, size_t first, double scale)
{
    for (double *weight = NULL; scale != 1 && (weight = kept_weight(job, first)) != NULL; first++) {
        *weight *= scale;
    }
}

/* Weighs the run that has just ended, if one has. */
static bool weigh_ended_run(reading *job)
{
    mrc_dataset *dataset = job->dataset;
    if (job->runs_weighed + dataset->is_in_run == dataset->run_count) {
        return true;
    }
    mrc_sample_run *run = &dataset->runs[job->runs_weighed++];
    const size_t first = job->kept;
    for (const double *weight = NULL; (weight = kept_weight(job, job->kept)) != NULL; job->kept++) {
        run->kept++;
        run->kept_sizes += fabs(*weight);
    }
    if (!mrc_run_weigh(dataset, run, job->error)) {
        return false;
    }
    scale_kept(job, first, run->scale);
    if (job->consumer.end_run != NULL) {
        job->consumer.end_run(job->consumer.self, run);
    }
    return true;
}

static bool watch(const reading *job, mrc_moment moment, mrc_reader *reader, const mrc_entry *entry)
{
    const mrc_dataset *dataset = job->dataset;
    return dataset->options.watch == NULL ||
           dataset->options.watch(moment, reader, entry, dataset->sample.context);
}

/* Of one file or, without a reader, of the dataset's source. Leaves the last run open. */
static bool take_events(reading *job, const char *name, mrc_reader *reader)
{
    mrc_dataset *dataset = job->dataset;
    const mrc_consumer *consumer = &job->consumer;
    if (consumer->open != NULL && !consumer->open(consumer->self, name, reader, job->error)) {
        return false;
    }
    for (size_t index = 0;; index++) {
        mrc_entry entry;
        const mrc_read read = reader != NULL
                                  ? mrc_reader_next(reader, &entry, job->error)
                                  : dataset->source.next(dataset, index, &entry, job->error);
        if (read != MRC_READ_EVENT) {
            return read == MRC_READ_END;
        }
        if (!mrc_dataset_add(dataset, &entry, name, reader)) {
            return mrc_error_set(job->error, name, entry.line, "[system] out of memory");
        }
        if (!weigh_ended_run(job) || !consumer->take(consumer->self, &entry, reader, job->error)) {
            return false;
        }
        if (!watch(job, MRC_EVENT_READ, reader, &entry)) {
            return mrc_error_set(job->error, name, entry.line, "[system] the reading was stopped");
        }
    }
}

static bool end_run(reading *job, const char *name)
{
    return mrc_dataset_end_run(job->dataset)
               ? weigh_ended_run(job)
               : mrc_error_set(job->error, name, 0, "[system] out of memory");
}

static bool read_file(reading *job, const char *path)
{
    const mrc_sample *sample = &job->dataset->sample;
    mrc_reader *reader =
        mrc_reader_open_for(path, sample->selection, job->dataset->other_cuts, job->error);
    if (reader == NULL) {
        return false;
    }
    watch(job, MRC_FILE_OPENED, reader, NULL);
    const bool is_read = take_events(job, path, reader);
    watch(job, MRC_FILE_CLOSES, reader, NULL);
    for (size_t i = 0; mrc_reader_warning(reader, i) != NULL; i++) {
        mrc_tell(mrc_reporter_of(sample), MRC_SEVERITY_WARNING,
                 mrc_error_of(mrc_reader_warning(reader, i)));
    }
    mrc_reader_close(reader);
    return is_read && end_run(job, path);
}

static bool read_source(reading *job)
{
    mrc_dataset *dataset = job->dataset;
    const bool is_read = take_events(job, dataset->options.name, NULL);
    if (dataset->source.close != NULL) {
        dataset->source.close(dataset);
    }
    return is_read && end_run(job, dataset->options.name);
}

bool mrc_dataset_read(mrc_dataset *dataset, mrc_consumer consumer, mrc_error *error)
{
    const mrc_sample *sample = &dataset->sample;
    const bool has_files = dataset->source.next == NULL;
    if ((has_files && (sample->paths == NULL || sample->path_count == 0)) ||
        !(sample->luminosity >= 0 && sample->cross_section >= 0) ||
        !isfinite(sample->luminosity + sample->cross_section)) {
        return mrc_error_set(
            error, "sample", 0,
            "[setting] it needs a file, and a luminosity and cross section of 0 or more");
    }
    mrc_dataset_clear(dataset);
    reading job = {dataset, consumer, .error = error};
    bool is_read = has_files || read_source(&job);
    for (size_t i = 0; has_files && is_read && i < sample->path_count; i++) {
        is_read = read_file(&job, sample->paths[i]);
    }
    dataset->other_cuts = NULL;
    if (!is_read) {
        mrc_dataset_clear(dataset);
        return false;
    }
    scale_kept(&job, 0, mrc_dataset_last_scale(dataset));
    dataset->identity.cross_section =
        sample->luminosity > 0 ? fmax(mrc_dataset_cross_section(dataset), 0) : 0;
    return true;
}
