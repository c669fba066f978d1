/* The three ways to share an event's visible particles out among V_a, V_b and R. */
#ifndef MRC_EVENTS_SIDES_H
#define MRC_EVENTS_SIDES_H

#include "events/record.h"

#include <mrc/selection.h>

typedef enum mrc_side { MRC_SIDE_RECOIL, MRC_SIDE_A, MRC_SIDE_B } mrc_side;

/* A visible particle. Each starts in R. */
typedef struct mrc_seen {
    mrc_vec4 p;
    double eta, phi; /* Filled for dressing. */
    union {
        mrc_vec3 bare;    /* For dressing: a lepton's direction before it. */
        mrc_vec3 at_rest; /* For the thrust: the momentum in the collision's frame. */
    };
    size_t index; /* Its place in the record. */
    int pdg;
    mrc_side side;
} mrc_seen;

static const double mrc_least_lepton_energy = 1;

/* Each sets the sides, and may reorder the particles. */

/* A photon that dresses a lepton moves its momentum there. */
mrc_verdict mrc_sides_from_leptons(mrc_seen *seen, size_t count, mrc_visible choice);

/* `collision` is the four-momentum whose rest frame the thrust axis is found in. */
mrc_verdict mrc_sides_from_hemispheres(mrc_seen *seen, size_t count, mrc_vec4 collision);

/* The selection names each kind of parent once. Returns false if memory ran out. */
bool mrc_sides_from_parents(mrc_seen *seen, size_t count, const mrc_record *record,
                            const mrc_selection *selection, mrc_verdict *verdict);

#endif
