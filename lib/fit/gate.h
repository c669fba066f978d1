/* What the events of a fit and those of its simulation must both pass. A CSV file has been through
 * no acceptance, and a caller's entries perhaps through no cuts, so the fit applies both itself. */
#ifndef MRC_FIT_GATE_H
#define MRC_FIT_GATE_H

#include "analysis/tell.h"
#include "events/select/selector.h"

/* It must not move. Threads may share it. */
typedef struct mrc_gate {
    mrc_selector selector;
} mrc_gate;

/* Refuses a cut that a simulation could not follow. Free it whatever this returns. */
bool mrc_gate_init(mrc_gate *gate, mrc_selection selection, const char *name, mrc_error *error);
void mrc_gate_free(mrc_gate *gate);

bool mrc_gate_sees(const mrc_gate *gate, mrc_vec4 p);
bool mrc_gate_passes(const mrc_gate *gate, const mrc_entry *entry);

/* A table does not say which cuts made it. */
void mrc_gate_warn_of_rejected(const mrc_gate *gate, size_t rows, mrc_reporter reporter);

/* For simulated events on their way to the gate: with their own beams, and without the cuts. */
mrc_selection mrc_gate_selection(const mrc_gate *gate);

#endif
