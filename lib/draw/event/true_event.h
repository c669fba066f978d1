/* What really happened in a simulated event, and why the disc may miss it. */
#ifndef MRC_DRAW_TRUE_EVENT_H
#define MRC_DRAW_TRUE_EVENT_H

#include "draw/base/phrase.h"

#include <mrc/mrc.h>

/* In GeV, and NaN where it is not known. What is only printed needs no more than a float. */
typedef struct mrc_true_event {
    mrc_vec4 invisible_a; /* In the lab frame. */
    float m_parent[2], m_invisible[2];
    /* The largest component of p_miss − I_a − I_b, and the energy of the parents' decays that is in
     * neither V nor I. */
    float lost, stray;
} mrc_true_event;

/* From the invisibles and the parents of side a and side b. */
mrc_true_event mrc_true_event_of(mrc_event event, const mrc_vec4 invisible[2],
                                 const mrc_vec4 parent[2]);
mrc_true_event mrc_true_event_unknown(void);

/* How far the true I is from the nearest point of the disc; NaN if either is lacking. */
double mrc_true_distance(const mrc_true_event *truth, const mrc_construction *steps);

/* Whether the true I is on the disc, and the chief reasons if it is not; in markup. */
mrc_phrase mrc_true_event_verdict(const mrc_true_event *truth, const mrc_construction *steps,
                                  int decimals);

#endif
