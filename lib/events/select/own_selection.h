/* A checked copy of a caller's selection, which needs none of the caller's memory. */
#ifndef MRC_EVENTS_OWN_SELECTION_H
#define MRC_EVENTS_OWN_SELECTION_H

#include <mrc/selection.h>

/* Points the selection's lists and names into `*memory`, which is the caller's to free, and drops
 * repeated parents. Returns what is wrong with the selection, or NULL. */
const char *mrc_selection_own(mrc_selection *selection, void **memory);

#endif
