#include "fit/file_weights.h"

static double mean_size(const mrc_file_share *share)
{
    return share->sizes / (double)share->count;
}

static bool rescale(mrc_file_weights rule, mrc_file_share *share, mrc_w_event *events,
                    mrc_error *error)
{
    for (size_t i = share->first; i < share->first + share->count; i++) {
        share->channels |= 1U << events[i].channel;
        share->sizes += fabs(events[i].weight);
    }
    if (rule == MRC_OWN_WEIGHTS || share->count == 0) {
        return true;
    }
    const double factor = rule == MRC_EQUAL_WEIGHTS ? 1 / mean_size(share)
                                                    : share->cross_section / share->all_weights;
    if (!(factor > 0 && isfinite(factor))) {
        return rule == MRC_CROSS_SECTION_WEIGHTS && share->cross_section == 0
                   ? mrc_error_set(error, share->path, 0,
                                   "--file-weights cross-section needs one, but the file has "
                                   "none, or only a placeholder")
                   : mrc_error_set(error, share->path, 0,
                                   "the weights add up to %g, which cannot be normalised",
                                   share->all_weights);
    }
    for (size_t i = share->first; i < share->first + share->count; i++) {
        events[i].weight *= factor;
    }
    share->sizes *= factor;
    return true;
}

static bool are_alike(double a, double b, double factor)
{
    return a <= factor * b && b <= factor * a;
}

/* Each channel has a normalisation of its own, so only files that share one can distort it. */
static bool warn_if_mismatched(const mrc_file_share *a, const mrc_file_share *b, mrc_ear ear)
{
    if ((a->channels & b->channels) == 0 || a->cross_section == 0 || b->cross_section == 0) {
        return false;
    }
    const bool are_runs = are_alike(a->cross_section, b->cross_section, 1.25);
    if (are_runs && !are_alike(mean_size(a), mean_size(b), 2)) {
        mrc_warn(ear,
                 "%s and %s state about the same cross section, but their events weigh "
                 "%.3g and %.3g; if they are runs of one process, --file-weights equal gives a "
                 "smaller error",
                 a->path, b->path, mean_size(a), mean_size(b));
        return true;
    }
    if (!are_runs &&
        !are_alike(a->all_weights / a->cross_section, b->all_weights / b->cross_section, 1.05)) {
        mrc_warn(ear,
                 "%s has %.4g fb and %s has %.4g fb, but their weights add up to %.4g "
                 "and %.4g; if they are parts of one sample, give --file-weights cross-section",
                 a->path, a->cross_section, b->path, b->cross_section, a->all_weights,
                 b->all_weights);
        return true;
    }
    return false;
}

static void report(mrc_file_weights rule, const mrc_file_share *shares, size_t count, mrc_ear ear)
{
    // In the order of mrc_file_weights.
    static const char *const rules[] = {
        "the files keep their own weights, as if they were one; see --file-weights",
        "each file's weights are scaled to a mean size of 1",
        "each file's weights are scaled to add up to its cross section"};
    mrc_note(ear, "%s", rules[rule]);
    for (const mrc_file_share *share = shares; share < shares + count; share++) {
        mrc_note(ear, "  %s: %zu events, with weights of mean size %.4g", share->path, share->count,
                 share->count > 0 ? mean_size(share) : 0);
    }
    for (size_t k = 1; rule == MRC_OWN_WEIGHTS && k < count; k++) {
        for (size_t i = 0; i < k; i++) {
            if (warn_if_mismatched(&shares[i], &shares[k], ear)) {
                return;
            }
        }
    }
}

bool mrc_weigh_files(mrc_file_weights rule, mrc_file_share *shares, size_t count,
                     mrc_w_event *events, mrc_ear ear, mrc_error *error)
{
    for (size_t i = 0; i < count; i++) {
        if (!rescale(rule, &shares[i], events, error)) {
            return false;
        }
    }
    if (count > 1) {
        report(rule, shares, count, ear);
    }
    return true;
}
