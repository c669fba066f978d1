/* Pictures of a template fit. */
#ifndef MRC_DRAW_FIT_H
#define MRC_DRAW_FIT_H

#include "draw/plots/axes.h"
#include "fit/templates/fit.h"

/* The counts of all parts as points, over their templates at `mass`. Bins 1 to `bins` fill the
 * axis. */
void mrc_draw_fitted(mrc_canvas *canvas, mrc_box box, const mrc_fit_input *input, double mass,
                     mrc_axis x, size_t bins);

/* −2 Δ ln L against (mass − origin) in MeV. */
void mrc_draw_scan(mrc_canvas *canvas, const mrc_axes *axes, const mrc_fit_input *input,
                   double best, double origin, mrc_pen pen);

#endif
