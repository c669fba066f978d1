/* Samples of an unknown pair, and a fit of both its masses. */
#ifndef MRC_TUTORIALS_UNKNOWN_PAIR_H
#define MRC_TUTORIALS_UNKNOWN_PAIR_H

#include "analysis/pile_up.h"
#include "common/lesson.h"

enum { parent, invisible, mass_count };
enum { sample_size = 2000 };

typedef struct mystery {
    double masses[mass_count];
    double m_visible; /* 0 for smuons, and the W's for charginos. */
} mystery;

/* Odd seeds give smuons, and even ones charginos. */
mystery mystery_for(uint64_t seed);

/* At 240 GeV, with momenta measured to 0.5%. The same `stream` and `seed` give the same events. */
void make_events(mystery truth, uint64_t seed, mrc_stream stream, mrc_event *events, size_t count);

typedef struct pair_fit {
    bool has_converged;
    double masses[mass_count], errors[mass_count];
} pair_fit;

/* `seed` is for the fit's own simulation. `pile` is left holding the events' regions. */
pair_fit fit_pair(const mrc_event *events, size_t count, uint64_t seed, mrc_pile_up *pile);

#endif
