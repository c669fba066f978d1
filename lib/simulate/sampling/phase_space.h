/* Phase space as a tree of two-body splits.
 *
 * A channel draws masses and angles where one kind of diagram is large. An event comes from one
 * channel but is weighted by the density of all, so no region is counted twice or missed. */
#ifndef MRC_SIMULATE_PHASE_SPACE_H
#define MRC_SIMULATE_PHASE_SPACE_H

#include "simulate/sampling/map.h"
#include "simulate/sampling/two_body.h"

#include <stdbool.h>

enum { mrc_most_outgoing = 6, mrc_set_count = 1 << mrc_most_outgoing };
enum { MRC_ELECTRON_BEAM, MRC_POSITRON_BEAM };

/* Bit i stands for outgoing particle i. */
typedef unsigned mrc_set;

/* The collision itself, in its rest frame. The electron runs towards +z. */
typedef struct mrc_hard {
    double s;
    mrc_vec4 beam[2];
    size_t count;
    double mass[mrc_most_outgoing];
    mrc_vec4 p[mrc_most_outgoing];
} mrc_hard;

typedef struct mrc_split {
    mrc_set first, second;
    mrc_map mass;  /* Of the squared mass of both together. The first split has all of s instead. */
    mrc_map angle; /* Of 1 − cos θ between `first` and `beam`, in the rest frame of both. */
    int beam;
} mrc_split;

/* A set splits only after the split that makes it. */
typedef struct mrc_channel {
    mrc_split splits[mrc_most_outgoing - 1];
} mrc_channel;

/* Isotropic. */
mrc_split mrc_split_of(mrc_set first, mrc_set second, mrc_map mass);

/* The same with `first` peaked towards a beam, over this much of 1 − cos θ. */
mrc_split mrc_split_towards(mrc_split split, int beam, double spread);

/* How many masses and angles an event of this many particles has. */
static inline size_t mrc_dimensions_of(size_t count)
{
    return 3 * count - 4;
}

enum { mrc_most_dimensions = 3 * mrc_most_outgoing - 4 };

/* Fills in the outgoing momenta, from a number between 0 and 1 for each dimension. Returns false if
 * the masses drawn do not fit. */
bool mrc_channel_draw(const mrc_channel *channel, const double *uniforms, mrc_hard *hard);

/* For each channel, its trials per unit of phase space at this event. */
void mrc_channel_densities(const mrc_channel *channels, size_t count, const mrc_hard *hard,
                           double *densities);

#endif
