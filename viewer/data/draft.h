/* An event of the user's own making, and the way back through its changes. */
#ifndef MRC_VIEWER_DRAFT_H
#define MRC_VIEWER_DRAFT_H

#include "data/sample.h"

/* What can be dragged or typed. */
typedef enum object { OBJECT_A, OBJECT_B, OBJECT_RECOIL, object_count } object;

typedef struct draft {
    bool is_own;    /* If not, the sample's event is shown. */
    mrc_vec4 total; /* Of the beams. */
    mrc_vec4 objects[object_count];
    /* If it was thrown and not changed since. */
    uint64_t seed;
    double m_parent, m_invisible;
    mrc_true_event truth;
} draft;

/* An event without momenta gives a plain one to start from. */
draft draft_of(const stored_event *stored);
stored_event draft_event(const draft *own);

/* A mass that is only rounding counts as none. */
double draft_mass(const draft *own, object which);

/* These forget the truth. The first keeps the mass of a V, and makes R a photon; the third keeps
 * the beams' velocity. */
void draft_set_momentum(draft *own, object which, mrc_vec3 momentum);
void draft_set_mass(draft *own, object which, double mass);
void draft_set_sqrt_s(draft *own, double sqrt_s);

/* Makes a pair against the draft's R, and lets each parent decay to a massless V and an I, all in
 * random directions. Returns false, and changes nothing, if the masses do not allow that. */
bool draft_throw(draft *own, double m_parent, double m_invisible, uint64_t seed, mrc_error *error);

enum { most_drafts = 64 };

/* Starts zeroed, which is one draft that is not the user's own. */
typedef struct history {
    draft drafts[most_drafts];
    size_t present, last;
} history;

/* Makes `next` the present draft. What had been undone is dropped, and in the end the oldest. */
void history_add(history *past, draft next);

#endif
