#include "analysis/samples/reading.h"

#include "events/reader_details.h"
#include "support/destination.h"

#include <inttypes.h>
#include <unistd.h>

/* The runs of one process so far. */
typedef struct pool {
    const mrc_reading *reading;
    mrc_consumer consumer;
    mrc_shared_energy *energy;
    mrc_error *error;
    double events;
    double first_stated; /* The first cross section that a run stated, */
    mrc_run_name first;  /* which run that was, */
    double first_events; /* and its size. */
    size_t kept;         /* By the consumer, of the runs that have ended. */
} pool;

mrc_sample mrc_sample_default(const char *const *paths, size_t path_count)
{
    return (mrc_sample){paths, path_count, .selection = mrc_selection_default()};
}

static const char *remedy_of(const pool *runs)
{
    return runs->reading->remedy != NULL ? runs->reading->remedy
                                         : "give the sample a cross_section";
}

static bool check_energy(const pool *runs, const mrc_file_run *run, const mrc_run_name *name)
{
    const double widest_range = 1.05;
    mrc_shared_energy *shared = runs->energy;
    const mrc_energy_text energy = mrc_energy_range_text(run->sqrt_s);
    if (!mrc_energies_agree(shared->sqrt_s, run->sqrt_s)) {
        return mrc_error_set(runs->error, name->text, 0,
                             "samples that are added or compared need one energy, and %s is at "
                             "sqrt(s) = %s but %s is at %s",
                             shared->first_run.text, mrc_energy_range_text(shared->sqrt_s).text,
                             name->text, energy.text);
    }
    if (run->is_table && run->sqrt_s.high > widest_range * run->sqrt_s.low) {
        mrc_warn(mrc_ear_of(&runs->reading->sample),
                 "%s: the rows have sqrt(s) = %s, but share one cross section and one luminosity",
                 name->text, energy.text);
    }
    if (shared->sqrt_s.high == 0) {
        *shared = (mrc_shared_energy){run->sqrt_s, *name};
    }
    return true;
}

static bool check_cross_section(pool *runs, const mrc_file_run *run, const mrc_run_name *name)
{
    const mrc_sample *sample = &runs->reading->sample;
    const bool is_given = sample->cross_section > 0;
    if (run->cross_section == 0) {
        return is_given || mrc_error_set(runs->error, name->text, 0,
                                         "the file has no cross section, or only a placeholder; %s",
                                         remedy_of(runs));
    }
    if (runs->first_stated == 0) {
        runs->first_stated = run->cross_section;
        runs->first = *name;
        runs->first_events = run->events;
    }
    if (mrc_cross_sections_are_alike(runs->first_stated, run->cross_section,
                                     fmin(runs->first_events, run->events))) {
        return true;
    }
    if (is_given || mrc_cross_sections_agree(runs->first_stated, run->cross_section)) {
        mrc_warn(mrc_ear_of(sample),
                 "%s has %g fb but %s has %g fb, and yet they are pooled as runs of one process",
                 runs->first.text, runs->first_stated, name->text, run->cross_section);
        return true;
    }
    return mrc_error_set(runs->error, name->text, 0,
                         "%s has %g fb but %s has %g fb, so they are not runs of one process; give "
                         "them as separate files and samples, such as backgrounds",
                         runs->first.text, runs->first_stated, name->text, run->cross_section);
}

static void report(const pool *runs, const mrc_file_run *run, const char *name,
                   double cross_section)
{
    const mrc_sample *sample = &runs->reading->sample;
    mrc_note(mrc_ear_of(sample), "%s: %.0f events for %.5g fb at sqrt(s) = %s", name, run->events,
             cross_section, mrc_energy_range_text(run->sqrt_s).text);
    const double rival = mrc_file_run_rival_cross_section(run);
    if (rival > 0 && sample->cross_section == 0) {
        mrc_warn(mrc_ear_of(sample),
                 "%s: the weights and <init> disagree: by IDWTUP = 4 or -4 the mean weight, %.5g "
                 "fb, is the cross section, but <init> has %.5g fb, which is used; if that is "
                 "wrong, %s",
                 name, rival, run->cross_section, remedy_of(runs));
    }
    const double ratio = run->weight / run->nominal_weight;
    if (sample->selection.weight_name != NULL && fabs(ratio - 1) > 1e-9 && isfinite(ratio)) {
        mrc_note(mrc_ear_of(sample),
                 "  the chosen weights set the shares only; they add up to %.5g times the nominal "
                 "ones",
                 ratio);
    }
    const double notable_share = 0.01;
    if (fabs(run->empty_weight) > notable_share * run->weight) {
        mrc_warn(mrc_ear_of(sample),
                 "%s: events without a final particle have %.3g%% of the weights, and take that "
                 "share of the cross section; if the generator only failed on them, leave them out",
                 name, 100 * run->empty_weight / run->weight);
    }
    if (run->is_table) {
        mrc_note(mrc_ear_of(sample),
                 "  the rows are taken for the whole sample; if cuts came first, give the cross "
                 "section after them");
    }
}

/* Returns how many are kept in all. */
static size_t scale_kept(mrc_consumer consumer, size_t first, double scale)
{
    size_t index = first;
    for (double *weight = NULL; consumer.kept_weight != NULL &&
                                (weight = consumer.kept_weight(consumer.self, index)) != NULL;
         index++) {
        *weight *= scale;
    }
    return index;
}

/* Each run is normalised by its own sum of weights, since generators scale them differently, and
 * then counts in proportion to its number of events. */
static bool end_run(pool *runs, const char *path, const mrc_file_run *run, bool is_whole_file)
{
    const mrc_sample *sample = &runs->reading->sample;
    mrc_run_name name;
    snprintf(name.text, sizeof name.text, is_whole_file ? "%.360s" : "%.360s from line %" PRIu64,
             path, run->first_line);
    double scale = 1;
    if (sample->luminosity > 0) {
        if (!check_energy(runs, run, &name) || !check_cross_section(runs, run, &name)) {
            return false;
        }
        if (!(run->weight > 0) || !isfinite(run->weight_squared)) {
            return mrc_error_set(runs->error, name.text, 0,
                                 "the weights add up to %g, which cannot be normalised",
                                 run->weight);
        }
        const double cross_section =
            sample->cross_section > 0 ? sample->cross_section : run->cross_section;
        report(runs, run, name.text, cross_section);
        scale = run->events * cross_section / run->weight;
    }
    runs->events += run->events;
    runs->kept = scale_kept(runs->consumer, runs->kept, scale);
    if (runs->consumer.end_run != NULL) {
        runs->consumer.end_run(runs->consumer.self, run, name.text, scale);
    }
    return true;
}

static bool watch(const pool *runs, mrc_moment moment, mrc_reader *reader, uint64_t events)
{
    const mrc_reading *reading = runs->reading;
    return reading->watch == NULL ||
           reading->watch(moment, reader, events, reading->sample.context);
}

/* Leaves the file's last run open. */
static bool take_events(pool *runs, const char *path, mrc_reader *reader, mrc_file_run *run,
                        bool *is_joined)
{
    enum { events_between_looks = 64 };
    mrc_entry entry;
    mrc_read read = MRC_READ_EVENT;
    while ((read = mrc_reader_next(reader, &entry, runs->error)) == MRC_READ_EVENT) {
        const mrc_record *record = mrc_reader_record(reader);
        if (mrc_file_run_ends_before(run, record)) {
            *is_joined = true;
            if (!end_run(runs, path, run, false)) {
                return false;
            }
            *run = (mrc_file_run){0};
        }
        mrc_file_run_add(run, &entry, record, mrc_reader_selector(reader));
        if (!runs->consumer.take(runs->consumer.self, &entry, reader, runs->error)) {
            return false;
        }
        if (entry.number % events_between_looks == 0 &&
            !watch(runs, MRC_FILE_GOES_ON, reader, entry.number)) {
            return mrc_error_set(runs->error, path, entry.line, "the reading was stopped");
        }
    }
    return read == MRC_READ_END;
}

static bool read_file(pool *runs, const char *path)
{
    const mrc_sample *sample = &runs->reading->sample;
    mrc_reader *reader =
        mrc_reader_open_for(path, sample->selection, runs->reading->other_cuts, runs->error);
    if (reader == NULL) {
        return false;
    }
    watch(runs, MRC_FILE_OPENED, reader, 0);
    mrc_file_run run = {0};
    bool is_joined = false;
    const bool is_read = runs->consumer.open(runs->consumer.self, path, reader, runs->error) &&
                         take_events(runs, path, reader, &run, &is_joined);
    watch(runs, MRC_FILE_CLOSES, reader, 0);
    for (size_t i = 0; mrc_reader_warning(reader, i) != NULL; i++) {
        mrc_warn(mrc_ear_of(sample), "%s", mrc_reader_warning(reader, i));
    }
    mrc_reader_close(reader);
    return is_read && end_run(runs, path, &run, !is_joined);
}

/* A name such as builtin:ww is no file's. */
static bool is_repeat(const char *path, const char *other)
{
    return access(path, F_OK) == 0 ? mrc_is_same_file(path, other, true) : strcmp(path, other) == 0;
}

void mrc_warn_of_repeats(mrc_ear ear, const char *const *paths, size_t count)
{
    // Looking at every pair of a longer list would take a while.
    enum { most_compared = 300 };
    for (size_t i = 1; i < count; i++) {
        for (size_t k = i > most_compared ? i - 1 : 0; k < i; k++) {
            if (paths[i] != NULL && paths[k] != NULL && is_repeat(paths[i], paths[k])) {
                mrc_warn(ear, "%s is given twice, so the errors will come out too small", paths[i]);
                return;
            }
        }
    }
}

bool mrc_read_sample(const mrc_reading *reading, mrc_consumer consumer, double *scale,
                     mrc_error *error)
{
    const mrc_sample *sample = &reading->sample;
    if (sample->paths == NULL || sample->path_count == 0 ||
        !(sample->luminosity >= 0 && sample->cross_section >= 0) ||
        !isfinite(sample->luminosity + sample->cross_section)) {
        return mrc_error_set(error, "sample", 0,
                             "it needs a file, and a luminosity and cross section of 0 or more");
    }
    mrc_warn_of_repeats(mrc_ear_of(sample), sample->paths, sample->path_count);
    mrc_shared_energy own_energy = {0};
    pool runs = {reading, consumer, reading->energy != NULL ? reading->energy : &own_energy, error,
                 .events = 0};
    for (size_t i = 0; i < sample->path_count; i++) {
        if (!read_file(&runs, sample->paths[i])) {
            return false;
        }
    }
    const double last_scale = sample->luminosity > 0 ? sample->luminosity / runs.events : 1;
    scale_kept(consumer, 0, last_scale);
    if (scale != NULL) {
        *scale = last_scale;
    }
    return true;
}
