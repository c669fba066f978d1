/* The histogram and the pile-up, which sum over the sample. */
#ifndef MRC_VIEWER_SUMS_H
#define MRC_VIEWER_SUMS_H

#include "state/view.h"

void view_restart_sums(view *state);
void view_fit_pile(view *state);
void view_set_pile_size(view *state, double size);

/* The most events that the pile can take from this sample. */
double view_pile_limit(const view *state);

/* After any change of the cuts, the layers or their weights. */
void view_stack_changed(view *state);

#endif
