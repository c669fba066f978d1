/* From natural units to those of a cross section. */
#ifndef MRC_FORMULAS_UNITS_H
#define MRC_FORMULAS_UNITS_H

/* (ħc)² in fb GeV². */
static const double mrc_fb_per_inverse_gev2 = 3.893793721e11;

#endif
