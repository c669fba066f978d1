#include "analysis/samples/values.h"

#include "events/reader_details.h"
#include "support/array.h"

typedef struct gatherer {
    mrc_values *values;
    mrc_expression *variable;
    size_t first_of_run;
} gatherer;

static bool open_file(void *self, const char *path, const mrc_reader *reader, mrc_error *error)
{
    const gatherer *job = self;
    return mrc_expression_check(job->variable, mrc_reader_header(reader), path, 0, error);
}

static bool take(void *self, const mrc_entry *entry, const mrc_reader *reader, mrc_error *error)
{
    const gatherer *job = self;
    mrc_values *values = job->values;
    values->events_read++;
    if (entry->verdict != MRC_SELECTED) {
        return true;
    }
    mrc_weighted_value *list =
        mrc_array_reserve(values->list, &values->capacity, values->count + 1, sizeof *list);
    if (list == NULL) {
        return mrc_error_set(error, "sample", 0, "out of memory");
    }
    mrc_subject subject = mrc_reader_subject(reader, entry);
    values->list = list;
    list[values->count++] =
        (mrc_weighted_value){mrc_expression_of(job->variable, &subject), entry->weight};
    return true;
}

static void scale_from(const mrc_values *values, size_t first, double scale)
{
    for (size_t i = first; i < values->count; i++) {
        values->list[i].weight *= scale;
    }
}

static void end_run(void *self, const mrc_file_run *run, const char *name, double scale)
{
    (void)run, (void)name;
    gatherer *job = self;
    scale_from(job->values, job->first_of_run, scale);
    job->first_of_run = job->values->count;
}

bool mrc_values_read(mrc_values *values, const char *variable, mrc_reading reading,
                     mrc_error *error)
{
    *values = (mrc_values){0};
    gatherer job = {values, mrc_expression_parse(variable, false, "variable", 0, error), 0};
    if (job.variable == NULL) {
        return false;
    }
    values->is_in_gev = mrc_expression_is_in_gev(job.variable);
    reading.other_cuts = variable;
    reading.sample.selection.finds_jets |= mrc_expression_needs_jets(job.variable);
    double scale = 1;
    const bool is_read =
        mrc_read_sample(&reading, (mrc_consumer){open_file, take, end_run, &job}, &scale, error);
    scale_from(values, 0, scale);
    mrc_expression_free(job.variable);
    return is_read;
}
