/* Samples of an unknown pair. A seed gives the same masses and events in every release. */
#ifndef MRC_TUTORIALS_UNKNOWN_PAIR_H
#define MRC_TUTORIALS_UNKNOWN_PAIR_H

#include "common/lesson.h"

enum { parent, invisible, mass_count };
enum { sample_size = 2000 };

/* Of the momenta. */
static const double resolution = 0.005;

typedef struct mystery {
    double masses[mass_count];
    double m_visible; /* 0 for smuons, and the W's for charginos. */
} mystery;

/* Odd seeds give smuons, and even ones charginos. */
mystery mystery_for(uint64_t seed);

/* Takes all that each parent leaves visible, at any angle. */
mrc_selection whole_decays(void);

/* At 240 GeV. Each has the weight 1. */
void make_events(uint64_t seed, mrc_entry entries[sample_size]);

#endif
