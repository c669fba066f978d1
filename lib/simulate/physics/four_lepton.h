/* Every tree diagram of e⁺e⁻ → four massless leptons, as helicity amplitudes.
 *
 * With the beams crossed there are three outgoing fermions and three antifermions, which pair up
 * into three lines. Either one line emits two bosons that end on the other two, or all three meet
 * in a vertex of three bosons. WW, ZZ, single W and single Z are only different choices of line. */
#ifndef MRC_SIMULATE_FOUR_LEPTON_H
#define MRC_SIMULATE_FOUR_LEPTON_H

#include "simulate/physics/model.h"
#include "simulate/sampling/phase_space.h"

#include <stdint.h>

/* Legs 0 to 2 are fermions: the crossed positron, then outgoing particles 0 and 2.
 * Legs 3 to 5 are antifermions: the crossed electron, then outgoing particles 1 and 3. */
enum { mrc_leg_count = 6, mrc_most_diagrams = 128 };

/* Bit k is set if leg k is right-handed. */
enum { mrc_helicity_count = 1 << mrc_leg_count };

/* A line as its current ⟨angle|γ^μ|square]. */
typedef struct mrc_current {
    uint8_t angle, square;
} mrc_current;

/* The bosons that end on a line, each with the couplings at both of its ends. */
typedef struct mrc_exchange {
    mrc_current current;
    uint8_t pair; /* 3 × the fermion + the antifermion, each from 0. */
    double photon, massive;
} mrc_exchange;

typedef struct mrc_diagram {
    bool has_triple_vertex;
    uint8_t helicities;
    double sign;
    /* The line that emits and the two that absorb; or the W⁺, the W⁻ and the neutral boson. */
    mrc_exchange lines[3];
} mrc_diagram;

typedef struct mrc_diagrams {
    mrc_diagram all[mrc_most_diagrams]; /* Those of equal helicities stand together. */
    size_t count;
    bool pair_is_charged[9];
} mrc_diagrams;

/* `pdg` is a charged lepton, a charged antilepton, a neutrino and an antineutrino. */
void mrc_find_diagrams(mrc_diagrams *diagrams, const mrc_model *model, const int pdg[4]);

/* Drops all but those in which two W bosons each decay to two of the outgoing leptons. */
void mrc_keep_w_pairs(mrc_diagrams *diagrams);

/* The part of an event's amplitudes that no boson's mass enters. */
typedef struct mrc_kinematics {
    double pair_s[9];
    double complex spinors[mrc_most_diagrams];
} mrc_kinematics;

void mrc_find_kinematics(mrc_kinematics *kinematics, const mrc_diagrams *diagrams,
                         const mrc_hard *hard);

/* |M|² summed over helicities. If `by_helicities` is not NULL, each term is also stored there. */
double mrc_four_lepton_squared(const mrc_diagrams *diagrams, const mrc_kinematics *kinematics,
                               const mrc_model *model, double by_helicities[mrc_helicity_count]);

#endif
