#include "analysis/search/yields.h"

#include "events/reader_details.h"

#include <mrc/significance.h>
#include <stdlib.h>

mrc_yields *mrc_yields_new(const mrc_regions *regions)
{
    if (regions == NULL) {
        return NULL;
    }
    const size_t size = mrc_line_of_preselection + regions->preselection_count + regions->count;
    mrc_yields *yields = calloc(1, sizeof *yields + size * sizeof(mrc_count));
    if (yields != NULL) {
        yields->regions = regions;
        yields->size = size;
    }
    return yields;
}

void mrc_yields_free(mrc_yields *yields)
{
    free(yields);
}

static void add(mrc_count *count, double weight)
{
    count->events++;
    count->weight += weight;
    count->weight_squared += weight * weight;
}

static size_t count_passed(const mrc_condition *conditions, size_t count, mrc_subject *subject)
{
    size_t passed = 0;
    while (passed < count && mrc_expression_of(conditions[passed].cut, subject) == 1) {
        passed++;
    }
    return passed;
}

static size_t count_subject(mrc_yields *yields, mrc_subject subject, double weight)
{
    const mrc_regions *regions = yields->regions;
    const mrc_entry *entry = subject.entry;
    mrc_count *counts = yields->counts;
    add(&counts[mrc_line_of_all], weight);
    if (mrc_is_unusable(entry)) {
        add(&counts[mrc_line_of_unusable], weight);
        return 0;
    }
    if (entry->verdict == MRC_SELECTED || entry->verdict == MRC_FAILED_CUT) {
        for (size_t i = 0; i <= entry->cuts_passed && i <= MRC_MOST_CUTS; i++) {
            add(&counts[mrc_line_of_pairs + i], weight);
        }
    }
    if (entry->verdict != MRC_SELECTED) {
        return 0;
    }
    const size_t passed = count_passed(regions->conditions, regions->preselection_count, &subject);
    for (size_t i = 0; i < passed; i++) {
        add(&counts[mrc_line_of_preselection + i], weight);
    }
    for (size_t i = 0; passed == regions->preselection_count && i < regions->count; i++) {
        const mrc_signal_region *region = &regions->list[i];
        if (count_passed(&regions->conditions[region->first], region->count, &subject) ==
            region->count) {
            add(&counts[mrc_line_of_preselection + passed + i], weight);
        }
    }
    return passed;
}

size_t mrc_yields_count(mrc_yields *yields, const mrc_entry *entry, double weight)
{
    for (size_t i = 0; yields->regions->needs_columns && i < yields->size; i++) {
        yields->counts[i].weight = yields->counts[i].weight_squared = NAN;
    }
    return count_subject(yields, (mrc_subject){.entry = entry}, weight);
}

/* Empties `part`. */
static void move_counts(mrc_yields *total, mrc_yields *part, double scale)
{
    for (size_t i = 0; i < total->size; i++) {
        total->counts[i].events += part->counts[i].events;
        total->counts[i].weight += scale * part->counts[i].weight;
        total->counts[i].weight_squared += scale * scale * part->counts[i].weight_squared;
        part->counts[i] = (mrc_count){0};
    }
}

typedef struct counter {
    const mrc_sample *sample;
    mrc_yields *of_run, *pooled;
} counter;

static bool open_file(void *self, const char *path, const mrc_reader *reader, mrc_error *error)
{
    (void)path;
    const counter *job = self;
    return mrc_regions_check(job->pooled->regions, mrc_reader_header(reader), error);
}

static bool take(void *self, const mrc_entry *entry, const mrc_reader *reader, mrc_error *error)
{
    (void)error;
    const counter *job = self;
    count_subject(job->of_run, mrc_reader_subject(reader, entry), entry->weight);
    return true;
}

static void end_run(void *self, const mrc_file_run *run, const char *name, double scale)
{
    const double leeway = 1.05;
    const counter *job = self;
    const mrc_regions *regions = job->pooled->regions;
    if (run->is_table && regions->needs_jets) {
        mrc_note(mrc_ear_of(job->sample), "  %s",
                 run->has_recoil_columns
                     ? "CSV has no jets, so the jet veto is applied to R as a whole"
                     : "the jet veto cannot be applied, since the file has no columns for R");
    }
    const mrc_energy_range meant = {regions->sqrt_s / leeway, regions->sqrt_s * leeway};
    if (job->pooled->counts[mrc_line_of_all].events == 0 &&
        !mrc_energies_agree(run->sqrt_s, meant)) {
        mrc_warn(mrc_ear_of(job->sample),
                 "%s is at sqrt(s) = %s, but the cuts and regions were made for %g GeV", name,
                 mrc_energy_range_text(run->sqrt_s).text, regions->sqrt_s);
    }
    move_counts(job->pooled, job->of_run, scale);
}

bool mrc_yields_read(mrc_yields *yields, mrc_reading reading, mrc_error *error)
{
    reading.sample.selection.finds_jets |= yields->regions->needs_jets;
    reading.other_cuts = yields->regions->all_cuts;
    mrc_shared_energy energy = yields->energy;
    reading.energy = reading.energy != NULL ? reading.energy : &energy;
    counter job = {&reading.sample, mrc_yields_new(yields->regions),
                   mrc_yields_new(yields->regions)};
    double scale = 1;
    const bool is_read =
        job.of_run != NULL && job.pooled != NULL
            ? mrc_read_sample(&reading, (mrc_consumer){open_file, take, end_run, .self = &job},
                              &scale, error)
            : mrc_error_set(error, "search", 0, "out of memory");
    if (is_read && job.pooled != NULL) {
        move_counts(yields, job.pooled, scale);
        yields->energy = *reading.energy;
    }
    mrc_yields_free(job.of_run);
    mrc_yields_free(job.pooled);
    return is_read;
}

bool mrc_yields_count_sample(mrc_yields *yields, mrc_sample sample, mrc_error *error)
{
    if (sample.selection.visible == mrc_selection_default().visible) {
        sample.selection.visible = yields->regions->visible;
    }
    const bool is_first = mrc_yields_of_all(yields).events == 0;
    const bool is_read = mrc_yields_read(yields, (mrc_reading){.sample = sample}, error);
    if (is_read && is_first) {
        mrc_regions_review(yields->regions, sample.selection.cuts, sample.selection.cut_count,
                           yields->energy.sqrt_s.high, mrc_ear_of(&sample));
    }
    return is_read;
}

mrc_count mrc_yields_of_all(const mrc_yields *yields)
{
    return yields->counts[mrc_line_of_all];
}

mrc_count mrc_yields_after_cut(const mrc_yields *yields, size_t cut)
{
    return cut < yields->regions->preselection_count
               ? yields->counts[mrc_line_of_preselection + cut]
               : (mrc_count){0};
}

mrc_count mrc_yields_in_region(const mrc_yields *yields, size_t region)
{
    const mrc_regions *regions = yields->regions;
    return region < regions->count
               ? yields->counts[mrc_line_of_preselection + regions->preselection_count + region]
               : (mrc_count){0};
}

double mrc_search_significance(mrc_statistic statistic, double signal, double background,
                               double systematic)
{
    if (statistic == MRC_STATISTIC_SIMPLE) {
        return signal >= 0 && background > 0 ? signal / sqrt(signal + background) : NAN;
    }
    return mrc_significance_asimov(signal, background, systematic * background).value;
}
