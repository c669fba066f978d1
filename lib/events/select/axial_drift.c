#include "events/select/axial_drift.h"

#include "support/array.h"

#include <math.h>

enum { all_visible = 2, least_events = 30 };
static const double least_speed = 0.08, least_significance = 5;

/* Undoing a true boost lowers the highest energies by more than this share of its speed. */
static const double least_fall = 0.2;

void mrc_axial_drift_add(mrc_axial_drift *drift, mrc_vec4 beams, mrc_vec4 visible,
                         const mrc_vec4 sides[2])
{
    // Wrong units and fillers have warnings of their own.
    if (drift->count == mrc_axial_drift_events ||
        !(fabs(beams.pz) < beams.e && visible.e < 2 * beams.e && fabs(visible.pz) < visible.e)) {
        return;
    }
    drift->beams = drift->count == 0 ? beams : drift->beams;
    mrc_axial_event *event = &drift->events[drift->count++];
    const double scale = 1 / (beams.e * beams.e - beams.pz * beams.pz);
    for (size_t i = 0; i <= all_visible; i++) {
        const mrc_vec4 p = i == all_visible ? visible : sides[i];
        event->e[i] = scale * (beams.e * p.e - beams.pz * p.pz);
        event->pz[i] = scale * (beams.e * p.pz - beams.pz * p.e);
    }
}

static int by_visible_sum(const void *left, const void *right)
{
    const mrc_axial_event *a = left, *b = right;
    const int order = mrc_ascending(&a->e[all_visible], &b->e[all_visible]);
    return order != 0 ? order : mrc_ascending(&a->pz[all_visible], &b->pz[all_visible]);
}

/* An event that is merely repeated is no further evidence. */
static void drop_repeats(mrc_axial_drift *drift)
{
    qsort(drift->events, drift->count, sizeof *drift->events, by_visible_sum);
    size_t kept = 0;
    for (size_t i = 0; i < drift->count; i++) {
        if (kept == 0 || by_visible_sum(&drift->events[kept - 1], &drift->events[i]) != 0) {
            drift->events[kept++] = drift->events[i];
        }
    }
    drift->count = kept;
}

/* For an observer at this speed, the energy that a V exceeds in one event of 100. */
static double highest_energy(const mrc_axial_drift *drift, double speed)
{
    double energies[mrc_axial_drift_events];
    for (size_t i = 0; i < drift->count; i++) {
        const mrc_axial_event *event = &drift->events[i];
        energies[i] = fmax(event->e[0] - speed * event->pz[0], event->e[1] - speed * event->pz[1]);
    }
    mrc_sort(energies, drift->count);
    return energies[drift->count - 1 - drift->count / 100] / sqrt(1 - speed * speed);
}

/* A boost shifts the rapidities as a whole, whereas a cut takes off the tail that trails. */
static bool has_both_tails(const mrc_axial_drift *drift, double speed)
{
    double rapidities[mrc_axial_drift_events];
    for (size_t i = 0; i < drift->count; i++) {
        const mrc_axial_event *event = &drift->events[i];
        rapidities[i] = copysign(1, speed) * atanh(event->pz[all_visible] / event->e[all_visible]);
    }
    mrc_sort(rapidities, drift->count);
    const size_t tail = drift->count / 30;
    const double median = rapidities[drift->count / 2];
    return median - rapidities[tail] > 0.5 * (rapidities[drift->count - 1 - tail] - median);
}

bool mrc_axial_drift_contradicts(mrc_axial_drift *drift, double *rapidity, double *error)
{
    drop_repeats(drift);
    if (drift->count < least_events) {
        return false;
    }
    double energy = 0, pz = 0, scatter = 0;
    for (size_t i = 0; i < drift->count; i++) {
        energy += drift->events[i].e[all_visible];
        pz += drift->events[i].pz[all_visible];
    }
    const double speed = pz / energy;
    for (size_t i = 0; i < drift->count; i++) {
        scatter +=
            pow(drift->events[i].pz[all_visible] - speed * drift->events[i].e[all_visible], 2);
    }
    *rapidity = atanh(speed) + atanh(drift->beams.pz / drift->beams.e);
    *error = sqrt(scatter) / energy / (1 - speed * speed);
    return fabs(speed) > fmax(least_speed, least_significance * sqrt(scatter) / energy) &&
           highest_energy(drift, speed) <
               (1 - least_fall * fabs(speed)) * highest_energy(drift, 0) &&
           has_both_tails(drift, speed);
}
