#include "analysis/values.h"

#include "events/reader_details.h"
#include "support/array.h"

typedef struct gatherer {
    mrc_values *values;
    mrc_expression *variable;
} gatherer;

static bool open_file(void *self, const char *path, const mrc_reader *reader, mrc_error *error)
{
    const gatherer *job = self;
    return mrc_expression_check(job->variable, reader != NULL ? mrc_reader_header(reader) : NULL,
                                path, 0, error);
}

static bool take(void *self, const mrc_entry *entry, const mrc_reader *reader, mrc_error *error)
{
    const gatherer *job = self;
    mrc_values *values = job->values;
    if (entry->verdict != MRC_SELECTED) {
        return true;
    }
    mrc_weighted_value *list =
        mrc_array_reserve(values->list, &values->capacity, values->count + 1, sizeof *list);
    if (list == NULL) {
        return mrc_error_set(error, "sample", 0, "[system] out of memory");
    }
    mrc_subject subject = mrc_reader_subject(reader, entry);
    values->list = list;
    list[values->count++] =
        (mrc_weighted_value){mrc_expression_of(job->variable, &subject), entry->weight};
    return true;
}

static double *kept_weight(void *self, size_t index)
{
    const gatherer *job = self;
    return index < job->values->count ? &job->values->list[index].weight : NULL;
}

bool mrc_values_read(mrc_values *values, const char *variable, mrc_dataset *dataset,
                     mrc_error *error)
{
    *values = (mrc_values){0};
    if (dataset == NULL) {
        return mrc_error_set(error, "dataset", 0, "[system] out of memory");
    }
    gatherer job = {values, mrc_expression_parse(variable, false, "variable", 0, error)};
    if (job.variable == NULL) {
        return false;
    }
    dataset->other_cuts = variable;
    dataset->sample.selection.finds_jets |= mrc_expression_needs_jets(job.variable);
    const mrc_consumer keeper = {open_file, take, .self = &job, .kept_weight = kept_weight};
    const bool is_read = mrc_dataset_read(dataset, keeper, error);
    mrc_expression_free(job.variable);
    return is_read;
}
