#include "dataset/dataset.h"

#include "dataset/weights.h"
#include "events/reader_details.h"
#include "support/array.h"

mrc_sample mrc_sample_default(const char *const *paths, size_t path_count)
{
    return (mrc_sample){paths, path_count, .selection = mrc_selection_default()};
}

mrc_dataset *mrc_dataset_from_files(mrc_sample sample, mrc_dataset_options options)
{
    mrc_dataset *dataset = calloc(1, sizeof *dataset);
    if (dataset != NULL) {
        dataset->sample = sample;
        dataset->options = options;
    }
    return dataset;
}

static mrc_read next_in_memory(mrc_dataset *dataset, size_t index, mrc_entry *entry,
                               mrc_error *error)
{
    (void)error;
    if (dataset->source.events == NULL || index == dataset->source.count) {
        return MRC_READ_END;
    }
    *entry = ((const mrc_entry *)dataset->source.events)[index];
    return MRC_READ_EVENT;
}

mrc_dataset *mrc_dataset_from_entries(const mrc_entry *entries, size_t count, mrc_sample sample,
                                      mrc_dataset_options options)
{
    options.name = options.name != NULL ? options.name : "the entries";
    mrc_dataset *dataset = mrc_dataset_from_files(sample, options);
    if (dataset != NULL) {
        dataset->source = (mrc_event_source){next_in_memory, .events = entries, .count = count};
    }
    return dataset;
}

void mrc_dataset_clear(mrc_dataset *dataset)
{
    free(dataset->runs);
    free(dataset->identity.origins);
    free(dataset->of_run.origins);
    *dataset = (mrc_dataset){dataset->sample, dataset->options, dataset->source,
                             .other_cuts = dataset->other_cuts};
}

void mrc_dataset_free(mrc_dataset *dataset)
{
    if (dataset != NULL) {
        mrc_dataset_clear(dataset);
        free(dataset);
    }
}

static bool begin_run(mrc_dataset *dataset, const char *path, bool is_part_of_file)
{
    mrc_sample_run *runs = mrc_array_reserve(dataset->runs, &dataset->run_capacity,
                                             dataset->run_count + 1, sizeof *runs);
    if (runs != NULL) {
        dataset->runs = runs;
        runs[dataset->run_count++] =
            (mrc_sample_run){.path = path, .is_part_of_file = is_part_of_file};
    }
    return dataset->is_in_run = runs != NULL;
}

bool mrc_dataset_add(mrc_dataset *dataset, const mrc_entry *entry, const char *path,
                     const mrc_reader *reader)
{
    const mrc_record *record = reader != NULL ? mrc_reader_record(reader) : NULL;
    const bool is_joined = dataset->is_in_run && record != NULL &&
                           mrc_run_ends_before(&dataset->runs[dataset->run_count - 1], record);
    if (is_joined) {
        dataset->runs[dataset->run_count - 1].is_part_of_file = true;
    }
    if ((is_joined && !mrc_dataset_end_run(dataset)) ||
        (!dataset->is_in_run && !begin_run(dataset, path, is_joined))) {
        return false;
    }
    mrc_sample_run *run = &dataset->runs[dataset->run_count - 1];
    mrc_run_add(run, entry, record, reader != NULL ? mrc_reader_selector(reader) : NULL);
    run->cross_section = dataset->source.weights_are_fb ? run->weight : run->cross_section;
    dataset->events++;
    mrc_fingerprint_add(&dataset->of_run.events, entry);
    return true;
}

bool mrc_dataset_end_run(mrc_dataset *dataset)
{
    if (!dataset->is_in_run) {
        return true;
    }
    dataset->is_in_run = false;
    const mrc_sample_run *run = &dataset->runs[dataset->run_count - 1];
    mrc_identity *whole = &dataset->identity, *part = &dataset->of_run;
    part->name = mrc_run_name_of(run);
    // If the runs are normalised, mrc_run_check() refuses another energy.
    part->sqrt_s = dataset->sample.luminosity > 0 && !mrc_energies_agree(whole->sqrt_s, run->sqrt_s)
                       ? whole->sqrt_s
                       : run->sqrt_s;
    bool has_room = run->origin.size == 0 || mrc_identity_add_origin(part, run->origin);
    for (size_t i = 0; i < dataset->source.origin_count; i++) {
        has_room = has_room && mrc_identity_add_origin(part, dataset->source.origins[i]);
    }
    has_room = has_room && mrc_identity_merge(whole, part, mrc_reporter_of(&dataset->sample));
    part->origin_count = part->events.count = 0;

    const char *name = dataset->options.name;
    snprintf(whole->name.text, sizeof whole->name.text, "%s",
             name != NULL ? name : dataset->runs[0].path);
    whole->role = dataset->options.role;
    return has_room;
}

mrc_count mrc_dataset_count(const mrc_dataset *dataset)
{
    mrc_count count = {0};
    for (size_t i = 0; dataset != NULL && i < dataset->run_count; i++) {
        const mrc_sample_run *run = &dataset->runs[i];
        mrc_count_merge(&count, (mrc_count){run->events, run->weight, run->weight_squared},
                        run->scale * mrc_dataset_last_scale(dataset));
    }
    return count;
}

bool mrc_dataset_check_together(mrc_dataset *const *datasets, size_t count, mrc_error *error)
{
    unsigned told = 0;
    for (size_t i = 0; i < count; i++) {
        if (datasets[i] == NULL) {
            return mrc_error_set(error, "dataset", 0, "[system] out of memory");
        }
        for (size_t k = 0; k < i; k++) {
            if (!mrc_identity_check_pair(&datasets[k]->identity, &datasets[i]->identity,
                                         mrc_reporter_of(&datasets[i]->sample), &told, error)) {
                return false;
            }
        }
    }
    return true;
}
