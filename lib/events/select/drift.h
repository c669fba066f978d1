/* Checks a crossing angle against the visible particles alone, so it works for tables and for
 * reconstructed events. For an observer who sees the beams meet head on, collisions favour neither
 * +x nor −x. Under a wrong angle they seem to drift to one side. */
#ifndef MRC_EVENTS_DRIFT_H
#define MRC_EVENTS_DRIFT_H

#include <mrc/vector.h>
#include <stdbool.h>
#include <stddef.h>

enum { mrc_drift_bins = 1025, mrc_drift_witnesses = 256, mrc_drift_lab_values = 4 };

/* A histogram of the speeds along x that single events suggest, for their median. */
typedef struct mrc_drift_speeds {
    double bins[mrc_drift_bins]; /* The first and the last take all that lies beyond. */
    double weight, weight_squared;
} mrc_drift_speeds;

/* Starts zeroed, and holds no pointer. Momenta are those that the observer sees, and sums are
 * weighted. */
typedef struct mrc_drift {
    double weight, lean[2]; /* Of the beams in use, towards +x and +y. */
    double energy, momentum[2], momentum_squared[2];
    mrc_drift_speeds of_sum, of_pair;
    mrc_drift_speeds of_every_sum; /* Also of the events near what may be the edge of a cut. */
    /* The ranges so far of what is commonly cut on in the lab. */
    bool has_ranges;
    double lowest[mrc_drift_lab_values], highest[mrc_drift_lab_values];
    /* The cosine and the sine of twice and three times the azimuths of V_a and V_b. */
    double harmonics[2][2][2], pair_weight, pair_weight_squared;
    /* Some of the first events, and how often each came. */
    double witnesses[mrc_drift_witnesses], repeats[mrc_drift_witnesses];
} mrc_drift;

/* Adds an event, before any cut if that is possible. `visible` is V_a + V_b + R. `sides` is V_a and
 * V_b, or NULL if the event has none. It ignores an event whose numbers are not finite. */
void mrc_drift_add(mrc_drift *drift, mrc_vec4 beams, mrc_vec4 visible, const mrc_vec4 *sides,
                   double weight);

typedef struct mrc_drift_warning {
    char text[400]; /* For %-s; see support/error.h. */
} mrc_drift_warning;

/* Whether the events contradict the beams' angle; if so, it words the warning. Ask once, at the
 * end. Chance alone says yes for about one sample in 10,000. */
bool mrc_drift_contradicts(const mrc_drift *drift, mrc_drift_warning *warning);

#endif
