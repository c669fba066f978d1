#include "search_samples.h"

#include "events/reader_details.h"

#include <inttypes.h>

/* The runs of one process so far. */
typedef struct pool {
    cli_search *search;
    cli_sample sample;
    mrc_yields yields;
    double first_stated; /* The first cross section that a run stated, */
    cli_run_name first;  /* and which run that was. */
} pool;

static cli_exit check_energy(cli_search *search, const mrc_file_run *run, const cli_run_name *name)
{
    const double widest_range = 1.05;
    const mrc_energy_text energy = mrc_energy_range_text(run->sqrt_s);
    if (!mrc_energies_agree(search->sqrt_s, run->sqrt_s)) {
        return cli_bad_input("%s is at sqrt(s) = %s but %s is at %s; one search takes one energy",
                             search->first_run.text, mrc_energy_range_text(search->sqrt_s).text,
                             name->text, energy.text);
    }
    if (run->is_table && run->sqrt_s.high > widest_range * run->sqrt_s.low) {
        fprintf(stderr,
                "mrc: warning: %s: the rows have sqrt(s) = %s, but share one cross section and "
                "one luminosity\n",
                name->text, energy.text);
    }
    if (search->sqrt_s.high > 0) {
        return CLI_GO_ON;
    }
    search->sqrt_s = run->sqrt_s;
    search->first_run = *name;
    if (!mrc_energies_agree(run->sqrt_s, (mrc_energy_range){mrc_search_sqrt_s / widest_range,
                                                            mrc_search_sqrt_s * widest_range})) {
        fprintf(stderr,
                "mrc: warning: %s is at sqrt(s) = %s, but the cuts and regions were made for %g "
                "GeV\n",
                name->text, energy.text, mrc_search_sqrt_s);
    }
    return CLI_GO_ON;
}

static cli_exit check_cross_section(pool *runs, const mrc_file_run *run, const cli_run_name *name)
{
    const bool is_given = runs->sample.cross_section > 0;
    if (run->cross_section == 0) {
        return is_given
                   ? CLI_GO_ON
                   : cli_bad_input("%s: the file has no cross section, or only a placeholder; %s",
                                   name->text, runs->sample.remedy);
    }
    if (runs->first_stated == 0) {
        runs->first_stated = run->cross_section;
        runs->first = *name;
    }
    if (mrc_cross_sections_agree(runs->first_stated, run->cross_section)) {
        return CLI_GO_ON;
    }
    fprintf(stderr, "mrc: %s%s has %g fb but %s has %g fb, %s\n",
            is_given ? "warning: " : "error: ", runs->first.text, runs->first_stated, name->text,
            run->cross_section,
            is_given ? "and yet they are pooled as runs of one process"
                     : "so they are not runs of one process; search them separately, or give each "
                       "as a --background");
    return is_given ? CLI_GO_ON : CLI_BAD_INPUT;
}

static void report(const pool *runs, const mrc_file_run *run, const char *name,
                   double cross_section)
{
    fprintf(stderr, "%s: %.0f events for %.5g fb at sqrt(s) = %s\n", name, run->events,
            cross_section, mrc_energy_range_text(run->sqrt_s).text);
    const double rival = mrc_file_run_rival_cross_section(run);
    if (rival > 0 && runs->sample.cross_section == 0) {
        fprintf(stderr,
                "mrc: warning: %s: the weights and <init> disagree: by IDWTUP = 4 or -4 the mean "
                "weight, %.5g fb, is the cross section, but <init> has %.5g fb, which is used; if "
                "that is wrong, %s\n",
                name, rival, run->cross_section, runs->sample.remedy);
    }
    const double ratio = run->weight / run->nominal_weight;
    if (runs->search->selection.weight_name != NULL && fabs(ratio - 1) > 1e-9 && isfinite(ratio)) {
        fprintf(stderr,
                "  the chosen weights set the shares only; they add up to %.5g times the nominal "
                "ones\n",
                ratio);
    }
    if (run->is_table) {
        fprintf(stderr,
                "  the rows are taken for the whole sample, and for muon pairs; if cuts came "
                "first, give the cross section after them\n  %s\n",
                run->has_recoil_columns
                    ? "CSV has no jets, so the jet veto is applied to R as a whole: pT(R) <= 10 GeV"
                    : "the jet veto cannot be applied, since the file has no columns for R");
    }
}

/* Each run is normalised by its own sum of weights, since generators scale them differently, and
 * then counts in proportion to its number of events. */
static cli_exit add_run(pool *runs, const char *path, const mrc_file_run *run,
                        const mrc_yields *yields, bool is_whole_file)
{
    cli_run_name name;
    snprintf(name.text, sizeof name.text, is_whole_file ? "%s" : "%s from line %" PRIu64, path,
             run->first_line);
    if (check_energy(runs->search, run, &name) != CLI_GO_ON ||
        check_cross_section(runs, run, &name) != CLI_GO_ON) {
        return CLI_BAD_INPUT;
    }
    if (!(run->weight > 0) || !isfinite(yields->cuts[MRC_CUT_NONE].weight_squared)) {
        return cli_bad_input("%s: the weights add up to %g, which cannot be normalised", name.text,
                             run->weight);
    }
    const double cross_section =
        runs->sample.cross_section > 0 ? runs->sample.cross_section : run->cross_section;
    report(runs, run, name.text, cross_section);
    mrc_yields_add(&runs->yields, yields, run->events * cross_section / run->weight);
    return CLI_GO_ON;
}

static cli_exit search_file(pool *runs, char *const *path)
{
    cli_event_files files = {path, 1, runs->search->selection, .progress = cli_progress_start()};
    mrc_file_run run = {0};
    mrc_yields yields = {0};
    bool is_joined = false;
    mrc_entry entry;
    mrc_read read = MRC_READ_EVENT;
    while ((read = cli_event_files_next(&files, &entry)) == MRC_READ_EVENT) {
        const mrc_record *record = mrc_reader_record(files.reader);
        const mrc_selector *selector = mrc_reader_selector(files.reader);
        if (mrc_file_run_ends_before(&run, record)) {
            is_joined = true;
            cli_progress_clear(&files.progress);
            if (add_run(runs, *path, &run, &yields, false) != CLI_GO_ON) {
                cli_event_files_close(&files);
                return CLI_BAD_INPUT;
            }
            run = (mrc_file_run){0};
            yields = (mrc_yields){0};
        }
        mrc_file_run_add(&run, &entry, record, selector);
        const mrc_candidate candidate = mrc_search_judge(&entry, selector);
        mrc_yields_count(&yields, &candidate, entry.weight);
    }
    return read == MRC_READ_END ? add_run(runs, *path, &run, &yields, !is_joined) : CLI_BAD_INPUT;
}

cli_exit cli_search_sample(cli_search *search, cli_sample sample, mrc_yields *total)
{
    pool runs = {search, sample, .first_stated = 0};
    for (size_t i = 0; i < sample.path_count; i++) {
        if (search_file(&runs, &sample.paths[i]) != CLI_GO_ON) {
            return CLI_BAD_INPUT;
        }
    }
    mrc_yields_add(total, &runs.yields, search->luminosity / runs.yields.cuts[MRC_CUT_NONE].events);
    return CLI_GO_ON;
}
