#include "fit_w_events.h"

#include "events/reader_details.h"
#include "shell/cut_flow.h"
#include "support/array.h"

#include <mrc/mrc.h>

typedef struct file_share {
    size_t first, count;  /* In the list. */
    unsigned channels;    /* One bit for each that it has events in. */
    double all_weights;   /* Of its events, selected or not. */
    double sizes;         /* Σ|w| of those in the list. */
    double cross_section; /* 0 if it states none. */
} file_share;

static cli_exit keep(cli_event_files *files, const mrc_entry *entry, mrc_w_event measured,
                     cli_fit_events *list)
{
    mrc_w_event *events =
        mrc_array_reserve(list->events, &list->capacity, list->count + 1, sizeof measured);
    if (events == NULL) {
        cli_event_files_close(files);
        return cli_bad_input("out of memory");
    }
    list->events = events;
    list->events[list->count++] = measured;
    return cli_fit_beams_add(&list->beams, files, entry);
}

static cli_exit read_all(cli_event_files *files, cli_fit_events *list, file_share *shares)
{
    cli_cut_flow flow = {0};
    mrc_entry entry;
    mrc_read read = MRC_READ_EVENT;
    while ((read = cli_event_files_next(files, &entry)) == MRC_READ_EVENT) {
        cli_cut_flow_count(&flow, &entry, mrc_masses_from_event(entry.event, 0).status);
        file_share *share = &shares[files->current];
        const double stated = mrc_reader_record(files->reader)->cross_section;
        share->cross_section = stated > 0 ? stated : share->cross_section;
        share->all_weights += entry.weight;
        mrc_w_event measured;
        if (entry.weight == 0 ||
            !mrc_w_event_of(entry.event, mrc_w_channel_of(mrc_reader_selector(files->reader)),
                            entry.weight, &measured)) {
            continue;
        }
        share->first = list->count - share->count++;
        share->channels |= 1U << measured.channel;
        share->sizes += fabs(entry.weight);
        if (keep(files, &entry, measured, list) != CLI_GO_ON) {
            return CLI_BAD_INPUT;
        }
    }
    if (read != MRC_READ_END) {
        return CLI_BAD_INPUT;
    }
    cli_cut_flow_print(&flow, files->has_warned);
    return CLI_GO_ON;
}

static double mean_size(const file_share *share)
{
    return share->sizes / (double)share->count;
}

static cli_exit rescale(const char *path, cli_file_weights rule, file_share *share,
                        cli_fit_events *list)
{
    if (rule == CLI_OWN_WEIGHTS || share->count == 0) {
        return CLI_GO_ON;
    }
    const double factor = rule == CLI_EQUAL_WEIGHTS ? 1 / mean_size(share)
                                                    : share->cross_section / share->all_weights;
    if (!(factor > 0 && isfinite(factor))) {
        return rule == CLI_CROSS_SECTION_WEIGHTS && share->cross_section == 0
                   ? cli_bad_input("%s: --file-weights cross-section needs one, but the file has "
                                   "none, or only a placeholder",
                                   path)
                   : cli_bad_input("%s: the weights add up to %g, which cannot be normalised", path,
                                   share->all_weights);
    }
    for (size_t i = 0; i < share->count; i++) {
        list->events[share->first + i].weight *= factor;
    }
    share->sizes *= factor;
    return CLI_GO_ON;
}

static bool are_alike(double a, double b, double factor)
{
    return a <= factor * b && b <= factor * a;
}

/* Each channel has a normalisation of its own, so only files that share one can distort it. */
static bool warn_if_mismatched(char *const *paths, const file_share *shares, size_t i, size_t k)
{
    const file_share *a = &shares[i];
    const file_share *b = &shares[k];
    if ((a->channels & b->channels) == 0 || a->cross_section == 0 || b->cross_section == 0) {
        return false;
    }
    const bool are_runs = are_alike(a->cross_section, b->cross_section, 1.25);
    if (are_runs && !are_alike(mean_size(a), mean_size(b), 2)) {
        fprintf(
            stderr,
            "mrc: warning: %s and %s state about the same cross section, but their events weigh "
            "%.3g and %.3g; if they are runs of one process, --file-weights equal gives a "
            "smaller error\n",
            paths[i], paths[k], mean_size(a), mean_size(b));
        return true;
    }
    if (!are_runs &&
        !are_alike(a->all_weights / a->cross_section, b->all_weights / b->cross_section, 1.05)) {
        fprintf(stderr,
                "mrc: warning: %s has %.4g fb and %s has %.4g fb, but their weights add up to %.4g "
                "and %.4g; if they are parts of one sample, give --file-weights cross-section\n",
                paths[i], a->cross_section, paths[k], b->cross_section, a->all_weights,
                b->all_weights);
        return true;
    }
    return false;
}

static void report(const cli_event_files *files, cli_file_weights rule, const file_share *shares)
{
    // In the order of cli_file_weights.
    static const char *const rules[] = {
        "the files keep their own weights, as if they were one; see --file-weights",
        "each file's weights are scaled to a mean size of 1",
        "each file's weights are scaled to add up to its cross section"};
    fprintf(stderr, "%s\n", rules[rule]);
    for (size_t i = 0; i < files->path_count; i++) {
        fprintf(stderr, "  %s: %zu events, with weights of mean size %.4g\n", files->paths[i],
                shares[i].count, shares[i].count > 0 ? mean_size(&shares[i]) : 0);
    }
    for (size_t k = 1; rule == CLI_OWN_WEIGHTS && k < files->path_count; k++) {
        for (size_t i = 0; i < k; i++) {
            if (warn_if_mismatched(files->paths, shares, i, k)) {
                return;
            }
        }
    }
}

cli_exit cli_read_fit_events(cli_event_files *files, cli_file_weights rule, cli_fit_events *list)
{
    *list = (cli_fit_events){0};
    file_share *shares = calloc(files->path_count, sizeof *shares);
    if (shares == NULL) {
        return cli_bad_input("out of memory");
    }
    cli_exit outcome = read_all(files, list, shares);
    for (size_t i = 0; outcome == CLI_GO_ON && i < files->path_count; i++) {
        outcome = rescale(files->paths[i], rule, &shares[i], list);
    }
    if (outcome == CLI_GO_ON && files->path_count > 1) {
        report(files, rule, shares);
    }
    free(shares);
    return outcome;
}
