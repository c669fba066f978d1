/* What a code of the PDG numbering scheme says about a particle. */
#ifndef MRC_EVENTS_PDG_H
#define MRC_EVENTS_PDG_H

#include <stdbool.h>

enum {
    mrc_pdg_electron = 11,
    mrc_pdg_muon = 13,
    mrc_pdg_tau = 15,
    mrc_pdg_photon = 22,
    mrc_pdg_proton = 2212
};

/* Three times the charge; 0 for a code that the scheme does not explain. */
int mrc_pdg_three_charge(int pdg);

/* A neutrino, a sneutrino, the lightest neutralino or the gravitino. */
bool mrc_pdg_is_invisible(int pdg);

/* A meson or baryon of the five light quarks, or a nucleus. */
bool mrc_pdg_is_hadron(int pdg);

/* A photon, a gluon, a diquark, a hadron or a charged particle. */
bool mrc_pdg_is_known_visible(int pdg);

/* The plural name of a particle that a generator should have decayed, or NULL. */
const char *mrc_pdg_unstable_name(int pdg);

#endif
