/* Checks the ratio of the beams' energies against the visible particles alone. Under a wrong one
 * they drift along z. So they do in a sample of one charge state, or after a cut on one side, but
 * only a boost also raises the highest energies. */
#ifndef MRC_EVENTS_AXIAL_DRIFT_H
#define MRC_EVENTS_AXIAL_DRIFT_H

#include <mrc/vector.h>
#include <stdbool.h>
#include <stddef.h>

enum { mrc_axial_drift_events = 2048 };

/* E and pz of V_a, V_b and all that is visible, as shares of the beams' in the frame where those
 * have no pz. */
typedef struct mrc_axial_event {
    double e[3], pz[3];
} mrc_axial_event;

/* Starts zeroed. */
typedef struct mrc_axial_drift {
    size_t count;
    mrc_vec4 beams; /* Of the first event. */
    mrc_axial_event events[mrc_axial_drift_events];
} mrc_axial_drift;

/* It keeps the first events whose numbers are sound. */
void mrc_axial_drift_add(mrc_axial_drift *drift, mrc_vec4 beams, mrc_vec4 visible,
                         const mrc_vec4 sides[2]);

/* Whether the events contradict the beams; if so, it gives the rapidity of the collision that they
 * suggest, and its error. Ask once, at the end. */
bool mrc_axial_drift_contradicts(mrc_axial_drift *drift, double *rapidity, double *error);

#endif
