/* Turns a record into V_a, V_b, R and p_miss. */
#ifndef MRC_EVENTS_SELECTOR_H
#define MRC_EVENTS_SELECTOR_H

#include "events/select/sides.h"

#include <mrc/reader.h>

typedef struct mrc_selector {
    mrc_selection selection;
    int *invisible_pdg; /* Our copy of the selection's. */
    double largest_pz_over_pt;
    mrc_seen *seen;
    size_t seen_count, seen_capacity; /* The visible particles of the last event. */
} mrc_selector;

/* Returns what is wrong with the selection, or NULL. Free the selector in either case. */
const char *mrc_selector_init(mrc_selector *selector, mrc_selection selection);
void mrc_selector_free(mrc_selector *selector);

bool mrc_selector_is_invisible(const mrc_selector *selector, int pdg);

/* Fills the entry's verdict and momenta. Fails the input if p_miss cannot be had from this file. */
bool mrc_selector_apply(mrc_selector *selector, mrc_input *input, mrc_record *record,
                        mrc_entry *entry);

#endif
