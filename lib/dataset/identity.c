#include "dataset/identity.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { told_of_energy = 1, told_of_events = 2, told_of_seed = 4 };

bool mrc_identity_add_origin(mrc_identity *identity, mrc_origin origin)
{
    mrc_origin *origins = realloc(identity->origins, (identity->origin_count + 1) * sizeof origin);
    if (origins != NULL) {
        identity->origins = origins;
        origins[identity->origin_count++] = origin;
    }
    return origins != NULL;
}

static bool has_same_seed(mrc_origin a, mrc_origin b)
{
    return a.seed == b.seed;
}

static bool has_same_process(mrc_origin a, mrc_origin b)
{
    return a.process == b.process && a.process != 0;
}

/* Two pieces of one run have its size. Only their events can tell them from the run made twice. */
static bool is_run_again(mrc_origin a, mrc_origin b)
{
    return has_same_process(a, b) && a.seed == b.seed && a.size != b.size;
}

static bool is_same_run(mrc_origin a, mrc_origin b)
{
    return has_same_process(a, b) && a.seed == b.seed && a.size == b.size;
}

/* An origin of `b` that matches one of `a`, or NULL. */
static const mrc_origin *find_match(const mrc_identity *a, const mrc_identity *b,
                                    bool (*matches)(mrc_origin, mrc_origin))
{
    for (size_t i = 0; i < a->origin_count; i++) {
        for (size_t k = 0; k < b->origin_count; k++) {
            if (matches(a->origins[i], b->origins[k])) {
                return &b->origins[k];
            }
        }
    }
    return NULL;
}

static bool repeats_events(const mrc_identity *a, const mrc_identity *b)
{
    return mrc_fingerprint_overlap(&a->events, &b->events).of_second > 0 ||
           find_match(a, b, is_run_again) != NULL;
}

static bool is_news(unsigned *told, unsigned kind)
{
    const bool is_new = (*told & kind) == 0;
    *told |= kind;
    return is_new;
}

static bool check_energies(const mrc_identity *a, const mrc_identity *b, bool must_agree,
                           mrc_reporter reporter, unsigned *told, mrc_error *error)
{
    if (mrc_energies_agree(a->sqrt_s, b->sqrt_s)) {
        return true;
    }
    if (must_agree) {
        return mrc_refuse_energies(a->name.text, a->sqrt_s, b->name.text, b->sqrt_s, error);
    }
    if (is_news(told, told_of_energy)) {
        mrc_warn(reporter, "[beams] %s is at sqrt(s) = %s, but %s is at %s", b->name.text,
                 mrc_energy_range_text(b->sqrt_s).text, a->name.text,
                 mrc_energy_range_text(a->sqrt_s).text);
    }
    return true;
}

bool mrc_identity_merge(mrc_identity *whole, const mrc_identity *part, mrc_reporter reporter)
{
    if (repeats_events(whole, part)) {
        mrc_warn(reporter,
                 "[samples] %s repeats events of the same sample: it is given twice, is a copy, or "
                 "was made "
                 "with the same seed; so the errors will come out too small",
                 part->name.text);
    }
    check_energies(whole, part, false, reporter, &(unsigned){0}, NULL);
    whole->name = whole->name.text[0] != '\0' ? whole->name : part->name;
    mrc_energy_range_widen(&whole->sqrt_s, part->sqrt_s.low);
    mrc_energy_range_widen(&whole->sqrt_s, part->sqrt_s.high);
    mrc_fingerprint_merge(&whole->events, &part->events);
    for (size_t i = 0; i < part->origin_count; i++) {
        if (!mrc_identity_add_origin(whole, part->origins[i])) {
            return false;
        }
    }
    return true;
}

static int count_in_role(const mrc_identity *a, const mrc_identity *b, mrc_role role)
{
    return (a->role == role) + (b->role == role);
}

/* Reweighted events are another process, and toy data may be mixed from the samples that fit them.
 * Both only make the errors wrong, where a copy makes the result wrong. */
static bool check_events(const mrc_identity *a, const mrc_identity *b, mrc_reporter reporter,
                         unsigned *told, mrc_error *error)
{
    const double most = 0.5, nearly_all = 0.9;
    const mrc_overlap overlap = mrc_fingerprint_overlap(&a->events, &b->events);
    const bool is_copy =
        !overlap.is_reweighted &&
        (count_in_role(a, b, MRC_ROLE_DATA) == 1
             ? (a->role == MRC_ROLE_DATA ? overlap.of_first : overlap.of_second) > nearly_all
             : fmax(overlap.of_first, overlap.of_second) > most);
    if (is_copy && count_in_role(a, b, MRC_ROLE_TEMPLATE) == 2) {
        return mrc_error_set(
            error, b->name.text, 0,
            "[samples] it has the same events as %s; each mass needs a sample that was made "
            "at that mass",
            a->name.text);
    }
    if (is_copy && count_in_role(a, b, MRC_ROLE_BACKGROUND) > 0) {
        return mrc_error_set(error, b->name.text, 0,
                             "[samples] it has the same events as %s, so they would count twice; a "
                             "background must be a process of its own",
                             a->name.text);
    }
    const bool are_fitted =
        count_in_role(a, b, MRC_ROLE_DATA) + count_in_role(a, b, MRC_ROLE_TEMPLATE) == 2;
    // Runs of one seed share their random numbers, even at different masses.
    const mrc_origin *twin = are_fitted ? find_match(a, b, has_same_seed) : NULL;
    if (overlap.of_first > 0 && is_news(told, told_of_events)) {
        mrc_warn(
            reporter,
            "[samples] %s and %s share their events, but the errors take them to be independent",
            a->name.text, b->name.text);
    } else if (overlap.of_first == 0 && twin != NULL && is_news(told, told_of_seed)) {
        mrc_warn(reporter,
                 "[samples] %s and %s share their seed, %" PRIu64
                 ", but the error takes them to be "
                 "independent; simulate each with a seed of its own",
                 a->name.text, b->name.text, twin->seed);
    }
    return true;
}

static void warn_if_one_process(const mrc_identity *a, const mrc_identity *b, mrc_reporter reporter)
{
    const double alike = 0.02;
    const bool are_known = a->origin_count > 0 && a->origins->process != 0 && b->origin_count > 0 &&
                           b->origins->process != 0;
    if (are_known ? find_match(a, b, has_same_process) != NULL
                  : fabs(a->cross_section - b->cross_section) < alike * b->cross_section) {
        mrc_warn(reporter,
                 "[samples] %s and %s %s, and are added as two processes; if they are runs of one, "
                 "join them "
                 "into one sample",
                 a->name.text, b->name.text,
                 are_known ? "were simulated with the same settings"
                           : "have about the same cross section");
    }
}

bool mrc_identity_check_pair(const mrc_identity *earlier, const mrc_identity *later,
                             mrc_reporter reporter, unsigned *told, mrc_error *error)
{
    const int backgrounds = count_in_role(earlier, later, MRC_ROLE_BACKGROUND);
    if (count_in_role(earlier, later, MRC_ROLE_OVERLAY) > 0) {
        return later->role != MRC_ROLE_BACKGROUND ||
               check_events(earlier, later, (mrc_reporter){0}, told, error);
    }
    const bool are_normalised = earlier->cross_section > 0 && later->cross_section > 0;
    const bool shapes_must_agree = count_in_role(earlier, later, MRC_ROLE_DATA) == 1 &&
                                   count_in_role(earlier, later, MRC_ROLE_TEMPLATE) == 1;
    if (!check_energies(earlier, later, are_normalised || shapes_must_agree, reporter, told,
                        error) ||
        !check_events(earlier, later, reporter, told, error)) {
        return false;
    }
    if (are_normalised && backgrounds == 2) {
        warn_if_one_process(earlier, later, reporter);
    }
    return true;
}

bool mrc_identity_check_all(const mrc_identity *const *all, size_t count, mrc_reporter reporter,
                            mrc_error *error)
{
    unsigned told = 0;
    for (size_t i = 1; i < count; i++) {
        for (size_t k = 0; k < i; k++) {
            if (!mrc_identity_check_pair(all[k], all[i], reporter, &told, error)) {
                return false;
            }
        }
    }
    return true;
}

/* The events or trials of `process` among the runs. */
static double size_of(const mrc_identity *runs, uint64_t process)
{
    double size = 0;
    for (size_t i = 0; i < runs->origin_count; i++) {
        size += runs->origins[i].process == process ? (double)runs->origins[i].size : 0;
    }
    return size;
}

/* Of the origins from `first` on, drops those whose run is there already. */
static void drop_pieces(mrc_identity *whole, size_t first)
{
    const mrc_identity before = {.origins = whole->origins, .origin_count = first};
    const size_t end = whole->origin_count;
    whole->origin_count = first;
    for (size_t i = first; i < end; i++) {
        const mrc_identity one = {.origins = &whole->origins[i], .origin_count = 1};
        if (find_match(&before, &one, is_same_run) == NULL) {
            whole->origins[whole->origin_count++] = whole->origins[i];
        }
    }
}

bool mrc_identity_join(mrc_identity *whole, const mrc_identity *const *parts, size_t count,
                       double *factors, mrc_reporter reporter, mrc_error *error)
{
    for (size_t i = 0; i < count; i++) {
        const size_t first = whole->origin_count;
        const bool is_repeat = repeats_events(whole, parts[i]);
        if (!check_energies(whole, parts[i], parts[i]->cross_section > 0, (mrc_reporter){0},
                            &(unsigned){0}, error)) {
            return false;
        }
        if (!mrc_identity_merge(whole, parts[i], reporter)) {
            return mrc_error_set(error, parts[i]->name.text, 0, "[system] out of memory");
        }
        if (!is_repeat) {
            drop_pieces(whole, first);
        }
    }
    for (size_t i = 0; i < count; i++) {
        factors[i] = 1;
        for (size_t k = 0; parts[i]->cross_section > 0 && k < parts[i]->origin_count; k++) {
            const uint64_t process = parts[i]->origins[k].process;
            const double share = size_of(parts[i], process) / size_of(whole, process);
            if (k > 0 && fabs(share / factors[i] - 1) > 1e-9) {
                return mrc_error_set(
                    error, parts[i]->name.text, 0,
                    "[samples] it mixes processes, and other parts hold further runs of one "
                    "of them; join the runs of each process first, or all at once");
            }
            factors[i] = share;
        }
    }
    return true;
}
