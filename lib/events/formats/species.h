/* The particles that detectors see, by name and by mass. */
#ifndef MRC_EVENTS_SPECIES_H
#define MRC_EVENTS_SPECIES_H

enum { mrc_pdg_gluon = 21, mrc_pdg_long_kaon = 130, mrc_pdg_pion = 211 };

/* In GeV; NaN for a code that is not among them. */
double mrc_species_mass(int pdg);

/* The code of a key such as "muminus", "piplus" or "photon", or 0. Without a sign in the key, the
 * code is positive. */
int mrc_species_of_key(const char *key);

/* The positive code of the stem of columns such as "mu1", "leadelectron" or "gamma", or 0. */
int mrc_species_of_stem(const char *stem);

#endif
