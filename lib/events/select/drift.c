#include "events/select/drift.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* A speed, like a lean, is the sine of half a crossing angle. */
static const double bin_width = 2.5e-4;
enum { middle_bin = mrc_drift_bins / 2 };

/* A misaligned detector drifts a little too. */
static const double least_drift = 1.5e-3;

/* Nearly twice Belle II's. Events that drift faster were chosen or typed that way. */
static const double steepest_lean = 0.075;

/* In standard deviations. Hardly any collider's beams cross in the y-z plane. */
static const double least_significance[2] = {4, 5};

/* For the observer, apart from a factor γ on E and on the momentum along the lean. */
static mrc_vec4 seen_head_on(mrc_vec4 p, const double lean[2])
{
    return (mrc_vec4){p.e - lean[0] * p.px - lean[1] * p.py, p.px - lean[0] * p.e,
                      p.py - lean[1] * p.e, p.pz};
}

/* Speeds of 1 and more belong to no observer. */
static void add_speed(mrc_drift_speeds *speeds, double speed, double weight)
{
    if (fabs(speed) < 1) {
        const double place = speed * (1 / bin_width) + middle_bin + 0.5;
        const size_t last = mrc_drift_bins - 1;
        speeds->bins[place < 0 ? 0 : place > (double)last ? last : (size_t)place] += weight;
        speeds->weight += weight;
        speeds->weight_squared += weight * weight;
    }
}

static void add_harmonics(double sums[2][2], mrc_vec4 p, double weight)
{
    const double pt = sqrt(p.px * p.px + p.py * p.py);
    if (pt > 0 && isfinite(pt)) {
        const double c = p.px / pt, s = p.py / pt;
        sums[0][0] += weight * (c * c - s * s);
        sums[0][1] += weight * 2 * c * s;
        sums[1][0] += weight * c * (4 * c * c - 3);
        sums[1][1] += weight * s * (3 - 4 * s * s);
    }
}

/* The decay products of light parents, such as taus, are nearly back to back in azimuth, whatever
 * the invisibles take. So the speed of the observer who sees them exactly so is a sharp measure. */
static void add_pair(mrc_drift *drift, mrc_vec4 a, mrc_vec4 b, double weight)
{
    add_speed(&drift->of_pair, (a.px * b.py - a.py * b.px) / (a.e * b.py - b.e * a.py), weight);
    add_harmonics(drift->harmonics[0], a, weight);
    add_harmonics(drift->harmonics[1], b, weight);
    drift->pair_weight += weight;
    drift->pair_weight_squared += weight * weight;
}

/* The first event that hashes to a place keeps it. */
static void count_repeat(mrc_drift *drift, mrc_vec4 visible)
{
    const double key = visible.e + visible.px / 3 + visible.py / 7 + visible.pz / 11;
    uint64_t bits = 0;
    memcpy(&bits, &key, sizeof bits);
    const size_t place = (size_t)(bits * UINT64_C(0x9e3779b97f4a7c15) >> 56) % mrc_drift_witnesses;
    if (drift->repeats[place] == 0 || drift->witnesses[place] == key) {
        drift->witnesses[place] = key;
        drift->repeats[place]++;
    }
}

/* What the lab would see if the observer's x were reversed. */
static mrc_vec4 mirrored(mrc_vec4 p, double lean)
{
    const double kick = 2 * (p.px - lean * p.e) / (1 - lean * lean);
    return (mrc_vec4){p.e - lean * kick, p.px - kick, p.py, p.pz};
}

static void find_lab_values(mrc_vec4 visible, mrc_vec4 a, mrc_vec4 b,
                            double values[mrc_drift_lab_values])
{
    const mrc_vec4 pair = mrc_vec4_add(a, b);
    values[0] = visible.e;
    values[1] = visible.px * visible.px + visible.py * visible.py;
    values[2] = pair.px * pair.px + pair.py * pair.py;
    values[3] = atan2(fabs(a.px * b.py - a.py * b.px), a.px * b.px + a.py * b.py);
}

/* If the beams do cross, a cut in the lab, as on the acoplanarity, is lopsided for the observer,
 * and a table may have had any. So an event counts only if both it and its mirror image lie within
 * the ranges of the events before it, which would have let either pass. */
static bool is_clear_of_cuts(mrc_drift *drift, mrc_vec4 visible, const mrc_vec4 *sides, double lean)
{
    const mrc_vec4 none = {0};
    const mrc_vec4 a = sides != NULL ? sides[0] : none, b = sides != NULL ? sides[1] : none;
    double own[mrc_drift_lab_values], image[mrc_drift_lab_values];
    find_lab_values(visible, a, b, own);
    find_lab_values(mirrored(visible, lean), mirrored(a, lean), mirrored(b, lean), image);
    bool is_clear = drift->has_ranges;
    for (size_t i = 0; i < mrc_drift_lab_values; i++) {
        is_clear = is_clear && fmin(own[i], image[i]) >= drift->lowest[i] &&
                   fmax(own[i], image[i]) <= drift->highest[i];
        drift->lowest[i] = drift->has_ranges ? fmin(drift->lowest[i], own[i]) : own[i];
        drift->highest[i] = drift->has_ranges ? fmax(drift->highest[i], own[i]) : own[i];
    }
    drift->has_ranges = true;
    return is_clear;
}

void mrc_drift_add(mrc_drift *drift, mrc_vec4 beams, mrc_vec4 visible, const mrc_vec4 *sides,
                   double weight)
{
    // Events of either sign of weight are symmetric by themselves.
    weight = fabs(weight);
    const double lean[2] = {beams.px / beams.e, beams.py / beams.e};
    const mrc_vec4 p = seen_head_on(visible, lean);
    // Wrong units and fillers have warnings of their own.
    if (!(weight > 0 && isfinite(weight) && p.e > 0 && p.e < 2 * beams.e &&
          fabs(p.px) + fabs(p.py) < 2 * p.e)) {
        return;
    }
    count_repeat(drift, visible);
    drift->weight += weight;
    drift->lean[0] += weight * lean[0];
    drift->lean[1] += weight * lean[1];
    add_speed(&drift->of_every_sum, p.px / p.e, weight);
    if (fabs(lean[0]) > least_drift && !is_clear_of_cuts(drift, visible, sides, lean[0])) {
        return;
    }
    drift->energy += weight * p.e;
    const double across[2] = {weight * p.px, weight * p.py};
    for (size_t axis = 0; axis < 2; axis++) {
        drift->momentum[axis] += across[axis];
        drift->momentum_squared[axis] += across[axis] * across[axis];
    }
    add_speed(&drift->of_sum, p.px / p.e, weight);
    if (sides != NULL) {
        add_pair(drift, seen_head_on(sides[0], lean), seen_head_on(sides[1], lean), weight);
    }
}

/* The factor by which repeated events widen an error. */
static double inflation_of(const mrc_drift *drift)
{
    double events = 0, squares = 0;
    for (size_t i = 0; i < mrc_drift_witnesses; i++) {
        events += drift->repeats[i];
        squares += drift->repeats[i] * drift->repeats[i];
    }
    return sqrt(squares / events);
}

/* A drift, and the range that holds the true one at the least significance. */
typedef struct estimate {
    double speed, low, high;
    bool is_sharp; /* It exceeds the scatter of single events, so no cut can have made it. */
} estimate;

static estimate mean_of(const mrc_drift *drift, size_t axis, double sigmas)
{
    if (!(drift->energy > 0)) {
        return (estimate){0, -1, 1, false};
    }
    const double speed = drift->momentum[axis] / drift->energy;
    const double margin = sigmas * sqrt(drift->momentum_squared[axis]) / drift->energy;
    return (estimate){speed, speed - margin, speed + margin, false};
}

/* The speed below which this much weight lies; ±1 beyond the bins. */
static double speed_above(const mrc_drift_speeds *speeds, double weight)
{
    size_t bin = 0;
    for (; bin + 1 < mrc_drift_bins && weight > speeds->bins[bin]; bin++) {
        weight -= speeds->bins[bin];
    }
    if (bin == 0 || bin + 1 == mrc_drift_bins) {
        return bin == 0 ? -1 : 1;
    }
    return bin_width * ((double)bin - middle_bin - 0.5 + weight / speeds->bins[bin]);
}

/* The range is that of the sign test, which assumes no shape. */
static estimate median_of(const mrc_drift_speeds *speeds, double sigmas)
{
    const double half = speeds->weight / 2, margin = sigmas * sqrt(speeds->weight_squared) / 2;
    const double median = speed_above(speeds, half);
    const double quartiles = speed_above(speeds, 1.5 * half) - speed_above(speeds, 0.5 * half);
    return (estimate){median, speed_above(speeds, half - margin),
                      speed_above(speeds, half + margin), quartiles < fabs(median)};
}

static estimate narrower(estimate best, estimate median)
{
    const bool is_within_bins = median.low > -1 && median.high < 1;
    return is_within_bins && median.high - median.low < best.high - best.low ? median : best;
}

static estimate best_along_x(const mrc_drift *drift, double sigmas)
{
    estimate best = mean_of(drift, 0, sigmas);
    best = narrower(best, median_of(&drift->of_sum, sigmas));
    best = narrower(best, median_of(&drift->of_pair, sigmas));
    const estimate of_all = median_of(&drift->of_every_sum, sigmas);
    return of_all.is_sharp ? narrower(best, of_all) : best;
}

/* A hole in the detector, or a cut in azimuth, also makes events drift. Unlike a wrong angle, it
 * shows at least as much in the higher harmonics of the azimuths. */
static bool azimuths_explain(const mrc_drift *drift, double speed, double inflation)
{
    const double fluctuation = 2.5 * inflation * sqrt(drift->pair_weight_squared);
    for (size_t side = 0; side < 2; side++) {
        for (size_t order = 0; order < 2; order++) {
            const double *sums = drift->harmonics[side][order];
            if (hypot(sums[0], sums[1]) > fmax(fluctuation, fabs(speed) * drift->pair_weight)) {
                return true;
            }
        }
    }
    return false;
}

static bool is_evidence(const mrc_drift *drift, estimate found, double lean, double inflation)
{
    // Cuts in the lab that is_clear_of_cuts() does not know shift it by a share of the lean.
    const double allowed = least_drift + (found.is_sharp ? 0 : 0.35 * fabs(lean));
    const double error = (found.high - found.low) / (2 * least_significance[0]);
    return (found.low > 0 || found.high < 0) && fabs(found.speed) > allowed &&
           fabs(lean + found.speed) < steepest_lean + error &&
           (found.is_sharp || !azimuths_explain(drift, found.speed, inflation));
}

static double mrad_of(double lean)
{
    return 2000 * asin(fmax(-1, fmin(lean, 1)));
}

static void word(mrc_drift_warning *warning, estimate found, double lean, size_t axis)
{
    const double true_lean = (lean + found.speed) / (1 + lean * found.speed);
    const double mrad = round(mrad_of(true_lean)) + 0.0;
    const double error = ceil(1000 * (found.high - found.low) / least_significance[axis]);
    const bool is_head_on = lean != 0 && fabs(mrad) <= 2.5 * error;
    const char *advice =
        axis == 1    ? "turn the events about z into the x-z plane, and give {crossing_angle=MRAD}"
        : is_head_on ? "for events that were made head on, give {head_on}"
                     : "give the true angle, with its sign, as {crossing_angle=MRAD}";
    snprintf(warning->text, sizeof warning->text,
             "[beams] the visible particles move as if the beams crossed at %.0f +- %.0f mrad in "
             "the %c-z "
             "plane, not at %.3g, so the masses are likely wrong, unless earlier cuts favoured one "
             "side; %s",
             mrad, error, "xy"[axis], round(10 * mrad_of(lean)) / 10 + 0.0, advice);
}

bool mrc_drift_contradicts(const mrc_drift *drift, mrc_drift_warning *warning)
{
    if (!(drift->weight > 0)) {
        return false;
    }
    const double inflation = inflation_of(drift);
    for (size_t axis = 0; axis < 2; axis++) {
        const double sigmas = least_significance[axis] * inflation;
        const double lean = drift->lean[axis] / drift->weight;
        const estimate best = axis == 0 ? best_along_x(drift, sigmas) : mean_of(drift, 1, sigmas);
        if (is_evidence(drift, best, lean, inflation)) {
            word(warning, best, lean, axis);
            return true;
        }
    }
    return false;
}
