#include "analysis/search/yields.h"

#include "dataset/weights.h"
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
    free(yields != NULL ? yields->counted.origins : NULL);
    free(yields);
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
    mrc_count_add(&counts[mrc_line_of_all], weight);
    if (mrc_is_unusable(entry)) {
        mrc_count_add(&counts[mrc_line_of_unusable], weight);
        return 0;
    }
    if (entry->verdict == MRC_SELECTED || entry->verdict == MRC_FAILED_CUT) {
        for (size_t i = 0; i <= entry->cuts_passed && i <= MRC_MOST_CUTS; i++) {
            mrc_count_add(&counts[mrc_line_of_pairs + i], weight);
        }
    }
    if (entry->verdict != MRC_SELECTED) {
        return 0;
    }
    const size_t passed = count_passed(regions->conditions, regions->preselection_count, &subject);
    for (size_t i = 0; i < passed; i++) {
        mrc_count_add(&counts[mrc_line_of_preselection + i], weight);
    }
    for (size_t i = 0; passed == regions->preselection_count && i < regions->count; i++) {
        const mrc_signal_region *region = &regions->list[i];
        if (count_passed(&regions->conditions[region->first], region->count, &subject) ==
            region->count) {
            mrc_count_add(&counts[mrc_line_of_preselection + passed + i], weight);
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

bool mrc_yields_add(mrc_yields *yields, const mrc_entry *entry, double weight, size_t *passed,
                    mrc_error *error)
{
    if (yields->regions->needs_columns) {
        return mrc_regions_check(yields->regions, NULL, error);
    }
    const size_t cuts = count_subject(yields, (mrc_subject){.entry = entry}, weight);
    if (passed != NULL) {
        *passed = cuts;
    }
    return true;
}

/* Empties `part`. */
static void move_counts(mrc_yields *total, mrc_yields *part, double scale)
{
    for (size_t i = 0; i < total->size; i++) {
        mrc_count_merge(&total->counts[i], part->counts[i], scale);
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
    return mrc_regions_check(job->pooled->regions,
                             reader != NULL ? mrc_reader_header(reader) : NULL, error);
}

static bool take(void *self, const mrc_entry *entry, const mrc_reader *reader, mrc_error *error)
{
    (void)error;
    const counter *job = self;
    count_subject(job->of_run, mrc_reader_subject(reader, entry), entry->weight);
    return true;
}

static void end_run(void *self, const mrc_sample_run *run)
{
    const double leeway = 1.05;
    const counter *job = self;
    const mrc_regions *regions = job->pooled->regions;
    if (run->is_table && regions->needs_jets) {
        mrc_note(mrc_reporter_of(job->sample), "  %s",
                 run->has_recoil_columns
                     ? "CSV has no jets, so the jet veto is applied to R as a whole"
                     : "the jet veto cannot be applied, since the file has no columns for R");
    }
    const mrc_energy_range meant = {regions->sqrt_s / leeway, regions->sqrt_s * leeway};
    if (job->pooled->counts[mrc_line_of_all].events == 0 &&
        !mrc_energies_agree(run->sqrt_s, meant)) {
        mrc_warn(mrc_reporter_of(job->sample),
                 "[beams] %s is at sqrt(s) = %s, but the cuts and regions were made for %g GeV",
                 mrc_run_name_of(run).text, mrc_energy_range_text(run->sqrt_s).text,
                 regions->sqrt_s);
    }
    move_counts(job->pooled, job->of_run, run->scale);
}

/* With `earlier`, the dataset must go together with what that has seen, and then joins it. */
static bool count_dataset(mrc_yields *yields, mrc_dataset *dataset, mrc_identity *earlier,
                          mrc_error *error)
{
    const mrc_regions *regions = yields->regions;
    mrc_sample *sample = &dataset->sample;
    sample->selection.finds_jets |= regions->needs_jets;
    dataset->other_cuts = regions->all_cuts;
    counter job = {sample, mrc_yields_new(regions), mrc_yields_new(regions)};
    const mrc_consumer consumer = {open_file, take, end_run, .self = &job};
    const bool has_room = job.of_run != NULL && job.pooled != NULL;
    bool is_read = has_room ? mrc_dataset_read(dataset, consumer, error)
                            : mrc_error_set(error, "search", 0, "[system] out of memory");
    if (is_read && earlier != NULL) {
        is_read = mrc_identity_check_pair(earlier, &dataset->identity, mrc_reporter_of(sample),
                                          &(unsigned){0}, error) &&
                  (mrc_identity_merge(earlier, &dataset->identity, (mrc_reporter){0}) ||
                   mrc_error_set(error, "search", 0, "[system] out of memory"));
        earlier->cross_section = fmax(earlier->cross_section, dataset->identity.cross_section);
    }
    if (has_room && is_read) {
        if (dataset->options.role == MRC_ROLE_SIGNAL && mrc_yields_of_all(yields).events == 0) {
            mrc_regions_review(regions, sample->selection.cuts, sample->selection.cut_count,
                               dataset->identity.sqrt_s.high, mrc_reporter_of(sample));
        }
        move_counts(yields, job.pooled, mrc_dataset_last_scale(dataset));
    }
    mrc_yields_free(job.of_run);
    mrc_yields_free(job.pooled);
    return is_read;
}

bool mrc_yields_count_dataset(mrc_yields *yields, mrc_dataset *dataset, mrc_error *error)
{
    return yields != NULL && dataset != NULL
               ? count_dataset(yields, dataset, NULL, error)
               : mrc_error_set(error, "search", 0, "[system] out of memory");
}

bool mrc_yields_count_sample(mrc_yields *yields, mrc_sample sample, mrc_error *error)
{
    if (sample.selection.visible == mrc_selection_default().visible) {
        sample.selection.visible = yields->regions->visible;
    }
    mrc_dataset dataset = {.sample = sample};
    const bool is_read = count_dataset(yields, &dataset, &yields->counted, error);
    mrc_dataset_clear(&dataset);
    return is_read;
}

mrc_count mrc_yields_of_all(const mrc_yields *yields)
{
    return yields->counts[mrc_line_of_all];
}

mrc_count mrc_yields_of_unusable(const mrc_yields *yields)
{
    return yields->counts[mrc_line_of_unusable];
}

mrc_count mrc_yields_after_selection(const mrc_yields *yields, size_t cuts)
{
    return cuts <= MRC_MOST_CUTS ? yields->counts[mrc_line_of_pairs + cuts] : (mrc_count){0};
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

double mrc_regions_systematic(const mrc_regions *regions)
{
    return regions->systematic;
}

double mrc_search_significance(mrc_statistic statistic, double signal, double background,
                               double systematic)
{
    if (statistic == MRC_STATISTIC_SIMPLE) {
        return signal >= 0 && background > 0 ? signal / sqrt(signal + background) : NAN;
    }
    return mrc_significance_asimov(signal, background, systematic * background).value;
}
