#include "fit/intake.h"

#include "dataset/weights.h"

static bool open_file(void *self, const char *path, const mrc_reader *reader, mrc_error *error)
{
    (void)reader, (void)error;
    *((const mrc_intake *)self)->source = path;
    return true;
}

static bool take(void *self, const mrc_entry *entry, const mrc_reader *reader, mrc_error *error)
{
    (void)reader;
    const mrc_intake *intake = self;
    return intake->add(intake->fit, entry, error);
}

static double *kept_weight(void *self, size_t index)
{
    const mrc_intake *intake = self;
    return intake->weight_of(intake->fit, intake->kept_before + index);
}

bool mrc_intake_read(mrc_intake intake, mrc_dataset *dataset, mrc_error *error)
{
    const char *source = *intake.source;
    if (dataset == NULL) {
        return mrc_error_set(error, source, 0, "[system] out of memory");
    }
    const bool is_read = mrc_dataset_read(
        dataset, (mrc_consumer){open_file, take, .self = &intake, .kept_weight = kept_weight},
        error);
    *intake.source = source;
    return is_read;
}
