#include "fit/w/controls.h"

#include <math.h>

enum { near_v, elsewhere };
static const char *const photon_places[] = {"near a lepton", "away from the leptons"};
enum { soft_pt, large_eta, small_delta_r, limit_count };

/* Generators cut these by default. Bin 0 starts at `from`, and the bins lead into the bulk. */
static const struct limit {
    double from, step;
    const char *lacking, *cut;
} limits[limit_count] = {
    {0, 1, "a pT below", "min(pt_a, pt_b) >"},
    {4, -0.1, "an |eta| above", "max(abs(eta_a), abs(eta_b)) <"},
    {0, 0.1, "a Delta R below", "delta_r >"},
};

static double pt_of(mrc_vec4 p)
{
    return sqrt(p.px * p.px + p.py * p.py);
}

static double cosine_between(mrc_vec4 a, mrc_vec4 b)
{
    const mrc_vec3 p = mrc_vec4_momentum(a), q = mrc_vec4_momentum(b);
    return mrc_vec3_dot(p, q) / sqrt(mrc_vec3_dot(p, p) * mrc_vec3_dot(q, q));
}

void mrc_controls_add(mrc_controls *controls, const mrc_entry *entry)
{
    const double least_energy = 0.5, near_cosine = 0.9;
    const mrc_vec4 a = entry->event.visible_a, b = entry->event.visible_b;
    const double weight = entry->weight;
    controls->weight += weight;
    controls->weight_squared += weight * weight;
    if (entry->recoil.e > least_energy) {
        const double cosine =
            fmax(cosine_between(entry->recoil, a), cosine_between(entry->recoil, b));
        controls->photons[cosine > near_cosine ? near_v : elsewhere] += weight;
    }
    const double drift = (a.pz + b.pz) / (a.e + b.e);
    controls->drift[0] += weight * drift;
    controls->drift[1] += weight * drift * drift;

    const double eta[] = {asinh(a.pz / pt_of(a)), asinh(b.pz / pt_of(b))};
    const double turn = atan2(a.px * b.py - a.py * b.px, a.px * b.px + a.py * b.py);
    const double values[limit_count] = {fmin(pt_of(a), pt_of(b)), fmax(fabs(eta[0]), fabs(eta[1])),
                                        sqrt(pow(eta[0] - eta[1], 2) + turn * turn)};
    for (size_t i = 0; i < limit_count; i++) {
        const double place = (values[i] - limits[i].from) / limits[i].step;
        controls->near_limit[i][(size_t)fmin(fmax(place, 0), mrc_control_bins - 1)] += weight;
    }
}

void mrc_controls_join(mrc_controls *total, const mrc_controls *part, double weight)
{
    const double scale = weight / part->weight;
    total->weight += weight;
    total->weight_squared += scale * scale * part->weight_squared;
    for (size_t i = 0; i < 2; i++) {
        total->photons[i] += scale * part->photons[i];
        total->drift[i] += scale * part->drift[i];
    }
    for (size_t i = 0; i < limit_count; i++) {
        for (size_t bin = 0; bin < mrc_control_bins; bin++) {
            total->near_limit[i][bin] += scale * part->near_limit[i][bin];
        }
    }
}

typedef struct comparison {
    const mrc_controls *seen, *simulated;
    double events; /* What the two samples together are worth in a difference. */
    mrc_reporter reporter;
} comparison;

/* Whether one share of the events is below another by more than chance. */
static bool is_below(const comparison *both, double share, double other)
{
    const double least_significance = 5;
    return other - share > least_significance * sqrt(other / both->events);
}

static bool is_lacking(const comparison *both, double share, double other)
{
    return share < other / 2 && is_below(both, share, other);
}

static size_t compare_photons(const comparison *both)
{
    static const char *const settings[] = {"{fsr}", "{isr_angles}"};
    size_t count = 0;
    for (size_t kind = 0; kind < 2; kind++) {
        const double seen = both->seen->photons[kind] / both->seen->weight;
        const double simulated = both->simulated->photons[kind] / both->simulated->weight;
        // Each kind of radiation sends some photons the other kind's way, but fewer than its own.
        const double own = seen - simulated;
        const double other = both->seen->photons[1 - kind] / both->seen->weight -
                             both->simulated->photons[1 - kind] / both->simulated->weight;
        if (fabs(own) < (kind == near_v ? 0.4 : 1.5) * fabs(other)) {
            continue;
        }
        const bool is_missing = is_lacking(both, simulated, seen);
        if (is_missing || is_lacking(both, seen, simulated)) {
            mrc_warn(both->reporter,
                     "[model] %.1f%% of the events have photons in R %s, but %.1f%% of the "
                     "simulation; %s %-s%s",
                     100 * seen, photon_places[kind], 100 * simulated,
                     is_missing ? "give" : "leave out", settings[kind],
                     is_missing ? "" : ", unless the file only omits its photons");
            count++;
        }
    }
    return count;
}

/* Both radiate, but not alike, and so no setting would help. */
static size_t compare_photon_rates(const comparison *both)
{
    for (size_t kind = 2; kind-- > 0;) {
        const double seen = both->seen->photons[kind] / both->seen->weight;
        const double simulated = both->simulated->photons[kind] / both->simulated->weight;
        if (is_below(both, seen, simulated) || is_below(both, simulated, seen)) {
            mrc_warn(both->reporter,
                     "[model] %.1f%% of the events have photons in R %s, but %.1f%% of the "
                     "simulation; if "
                     "their generator or detector treats photons otherwise, make templates with it "
                     "and use {template_fit}",
                     100 * seen, photon_places[kind], 100 * simulated);
            return 1;
        }
    }
    return 0;
}

static size_t compare_limit(const comparison *both, size_t which)
{
    // The limit is where the events that are lacking, less those that are there, add up to most.
    const double *seen = both->seen->near_limit[which],
                 *simulated = both->simulated->near_limit[which];
    double sums[2] = {0, 0}, best[2] = {0, 0};
    size_t edge = 0;
    for (size_t bin = 0; bin + 1 < mrc_control_bins; bin++) {
        sums[0] += seen[bin] / both->seen->weight;
        sums[1] += simulated[bin] / both->simulated->weight;
        if (sums[1] - 2 * sums[0] > best[1] - 2 * best[0]) {
            best[0] = sums[0];
            best[1] = sums[1];
            edge = bin + 1;
        }
    }
    if (!is_lacking(both, 2 * best[0], best[1])) {
        return 0;
    }
    const struct limit *limit = &limits[which];
    const double value = limit->from + limit->step * (double)edge;
    mrc_warn(
        both->reporter,
        "[cut] %.1f%% of the events have %s %g, but %.1f%% of the simulation; if a generator or a "
        "detector has "
        "cut there, declare it with {cut=%s %g}",
        100 * best[0], limit->lacking, value, 100 * best[1], limit->cut, value);
    return 1;
}

static size_t compare_drift(const comparison *both)
{
    const double least_drift = 0.004, least_significance = 5;
    const double drift = both->seen->drift[0] / both->seen->weight -
                         both->simulated->drift[0] / both->simulated->weight;
    const double error = sqrt(both->simulated->drift[1] / both->simulated->weight / both->events);
    if (!(fabs(drift) > hypot(least_drift, least_significance * error))) {
        return 0;
    }
    mrc_warn(
        both->reporter,
        "[beams] the events move along %cz, with a mean p_z/E of %.3f +- %.3f more than the "
        "simulation; if "
        "the beams are unequal, give {beams=GEV:GEV}; but a sample of one charge state, such as "
        "e- mu+ alone, does so harmlessly",
        drift > 0 ? '+' : '-', fabs(drift), error);
    return 1;
}

size_t mrc_controls_compare(const mrc_controls *seen, const mrc_controls *simulated, bool is_poor,
                            mrc_reporter reporter)
{
    const comparison both = {seen, simulated,
                             1 / (seen->weight_squared / pow(seen->weight, 2) +
                                  simulated->weight_squared / pow(simulated->weight, 2)),
                             reporter};
    size_t count = compare_photons(&both);
    // One cut takes events from beyond the other limits too, but not nearly all of them.
    for (size_t which = 0; which < limit_count; which++) {
        count += compare_limit(&both, which);
    }
    if (is_poor && count == 0) {
        count = compare_photon_rates(&both);
    }
    return count + (is_poor ? compare_drift(&both) : 0);
}
