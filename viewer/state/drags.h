/* Dragging a slider, and letting go of anything. */
#ifndef MRC_VIEWER_STATE_DRAGS_H
#define MRC_VIEWER_STATE_DRAGS_H

#include "state/view.h"

typedef enum slider { SLIDER_PHI, SLIDER_R, SLIDER_PRIOR, SLIDER_PILE, slider_count } slider;

/* The knob's place, from 0 to 1. */
double slider_position(const view *state, slider which);
void slider_move(view *state, slider which, double position);

/* It stops at about `steps` round numbers, so that 40 GeV can be had exactly, and at m_LSP^max. */
void view_set_round_prior(view *state, double prior, double steps);

void view_release(view *state);

#endif
