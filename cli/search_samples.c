#include "search_samples.h"

#include "events/reader_details.h"

/* Estimates of one cross section from short runs can differ by this much. */
static const double largest_disagreement = 0.25;

static bool search_file(char *const *path, mrc_selection selection, mrc_yields *yields,
                        double *cross_section)
{
    cli_event_files files = {path, 1, selection, .progress = cli_progress_start()};
    mrc_entry entry;
    mrc_read read = MRC_READ_EVENT;
    while ((read = cli_event_files_next(&files, &entry)) == MRC_READ_EVENT) {
        const mrc_candidate candidate = mrc_search_judge(&entry, mrc_reader_selector(files.reader));
        mrc_yields_count(yields, &candidate, entry.weight);
        // A HepMC file improves its estimate as it goes, so the last one counts.
        const double stated = mrc_reader_record(files.reader)->cross_section;
        *cross_section = stated > 0 ? stated : *cross_section;
    }
    return read == MRC_READ_END;
}

/* Each file is normalised by its own sum of weights, since generators scale them differently, and
 * then counts in proportion to its number of events. */
cli_exit cli_search_sample(cli_sample sample, mrc_selection selection, double luminosity,
                           mrc_yields *total)
{
    mrc_yields pooled = {0};
    double first_cross_section = 0;
    for (size_t i = 0; i < sample.path_count; i++) {
        mrc_yields yields = {0};
        double cross_section = 0;
        if (!search_file(&sample.paths[i], selection, &yields, &cross_section)) {
            return CLI_BAD_INPUT;
        }
        const mrc_count all = yields.cuts[MRC_CUT_NONE];
        cross_section = sample.cross_section > 0 ? sample.cross_section : cross_section;
        first_cross_section = i == 0 ? cross_section : first_cross_section;
        if (cross_section == 0) {
            return cli_bad_input("%s: the file has no cross section, or only a placeholder; %s",
                                 sample.paths[i], sample.remedy);
        }
        if (!(all.weight > 0) || !isfinite(all.weight_squared)) {
            return cli_bad_input("%s: the weights add up to %g, which cannot be normalised",
                                 sample.paths[i], all.weight);
        }
        if (fabs(cross_section / first_cross_section - 1) > largest_disagreement) {
            return cli_bad_input(
                "%s has %g fb but %s has %g fb, so they are not runs of one process; search them "
                "separately, or give each as a --background",
                sample.paths[0], first_cross_section, sample.paths[i], cross_section);
        }
        fprintf(stderr, "%s: %.0f events for %.5g fb\n", sample.paths[i], all.events,
                cross_section);
        mrc_yields_add(&pooled, &yields, all.events * cross_section / all.weight);
    }
    mrc_yields_add(total, &pooled, luminosity / pooled.cuts[MRC_CUT_NONE].events);
    return CLI_GO_ON;
}
