#include "simulate/lhe_writer.h"

#include "simulate/lhe_text.h"
#include "support/array.h"
#include "support/error.h"
#include "support/output_file.h"

enum { lane_count = 64, lane_size = 64 };

/* The events that a run of trials gave. */
typedef struct lane {
    size_t count;
    uint64_t copies[lane_size];
    size_t ends[lane_size];
    char *text;
    size_t capacity;
} lane;

typedef struct writer {
    const mrc_lhe_job *job;
    const mrc_generator *generator;
    const mrc_survey *survey;
    FILE *stream;
    uint64_t written;
} writer;

/* Fails for want of memory. */
static bool fill_lane(const writer *to, uint64_t first, lane *made)
{
    size_t used = 0;
    made->count = 0;
    for (uint64_t i = first; i < first + lane_size; i++) {
        mrc_trial trial;
        const uint64_t copies =
            mrc_try_to_keep(to->generator, to->survey, to->job->sampling.seed, i, &trial);
        if (copies > 0) {
            char *text =
                mrc_array_reserve(made->text, &made->capacity, used + mrc_longest_lhe_event, 1);
            if (text == NULL) {
                return false;
            }
            made->text = text;
            used = (size_t)(mrc_lhe_put_event(text + used, &to->job->process, to->survey, &trial) -
                            text);
            made->copies[made->count] = copies;
            made->ends[made->count++] = used;
        }
    }
    return true;
}

static void write_lane(writer *to, const lane *made)
{
    for (size_t i = 0, start = 0; i < made->count; start = made->ends[i++]) {
        for (uint64_t copy = 0; copy < made->copies[i] && to->written < to->job->sampling.count;
             copy++) {
            (void)fwrite(made->text + start, 1, made->ends[i] - start, to->stream);
            to->written++;
        }
    }
}

/* All the cores make the text, and the caller's thread writes it in the order of the trials. */
static bool write_events(writer *to, lane *lanes)
{
    for (uint64_t first = 0; to->written < to->job->sampling.count && !ferror(to->stream);
         first += (uint64_t)lane_count * lane_size) {
        bool has_room = true;
#pragma omp parallel for schedule(dynamic) reduction(&& : has_room)
        for (uint64_t i = 0; i < lane_count; i++) {
            has_room = has_room && fill_lane(to, first + i * lane_size, &lanes[i]);
        }
        if (!has_room) {
            return false;
        }
        for (size_t i = 0; i < lane_count; i++) {
            write_lane(to, &lanes[i]);
        }
        if (to->job->watch != NULL) {
            to->job->watch(to->written, to->job->context);
        }
    }
    return true;
}

bool mrc_simulate_to_stream(const mrc_lhe_job *job, FILE *stream, mrc_survey *survey,
                            mrc_error *error)
{
    mrc_generator *generator = mrc_generator_for_unweighting(
        job->process, job->sampling.tuning_trials, job->survey_trials, survey, error);
    if (generator == NULL) {
        return false;
    }
    lane lanes[lane_count] = {{0}};
    writer to = {job, generator, survey, stream, 0};
    mrc_lhe_write_start(stream, &job->process, survey, mrc_origin_of(&job->process, job->sampling),
                        job->note);
    const bool had_room = write_events(&to, lanes);
    if (to.written == job->sampling.count) {
        fputs("</LesHouchesEvents>\n", stream);
    }
    for (size_t i = 0; i < lane_count; i++) {
        free(lanes[i].text);
    }
    free(generator);
    return had_room || mrc_error_set(error, "simulation", 0, "out of memory");
}

bool mrc_simulate_to_file(mrc_process process, mrc_sampling sampling, const char *path,
                          mrc_error *error)
{
    if (path == NULL || sampling.is_weighted || sampling.count == 0) {
        return mrc_error_set(error, "simulation", 0,
                             "a file needs a path, and one or more events of equal weight");
    }
    mrc_output_file file;
    if (!mrc_output_file_open(&file, path, error)) {
        return false;
    }
    const mrc_lhe_job job = {process, sampling, mrc_usual_survey, .note = "mrc_simulate_to_file()"};
    mrc_survey survey;
    if (!mrc_simulate_to_stream(&job, file.stream, &survey, error)) {
        mrc_output_file_discard(&file);
        return false;
    }
    return mrc_output_file_commit(&file, error);
}
