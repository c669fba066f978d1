/* The limit in |η| and the cuts, which the events of a fit and its simulation both pass. A CSV file
 * has been through no acceptance, and a caller's entries perhaps through no cuts, so the fit
 * applies both itself. */
#ifndef MRC_FIT_ACCEPTANCE_H
#define MRC_FIT_ACCEPTANCE_H

#include "analysis/tell.h"
#include "events/select/selector.h"

/* It must not move. Threads may share it. */
typedef struct mrc_acceptance {
    mrc_selector selector;
} mrc_acceptance;

/* Refuses a cut that a simulation could not follow. Free it whatever this returns. */
bool mrc_acceptance_init(mrc_acceptance *acceptance, mrc_selection selection, const char *name,
                         mrc_error *error);
void mrc_acceptance_free(mrc_acceptance *acceptance);

bool mrc_acceptance_sees(const mrc_acceptance *acceptance, mrc_vec4 p);
bool mrc_acceptance_passes(const mrc_acceptance *acceptance, const mrc_entry *entry);

/* A table does not say which cuts made it. */
void mrc_acceptance_warn_of_rejected(const mrc_acceptance *acceptance, size_t rows,
                                     mrc_reporter reporter);

/* For simulated events on their way to the acceptance: with their own beams, and without the cuts.
 */
mrc_selection mrc_acceptance_selection(const mrc_acceptance *acceptance);

#endif
