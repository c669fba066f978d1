/* The view, or one panel of it, as a picture to keep. */
#ifndef MRC_VIEWER_STILL_H
#define MRC_VIEWER_STILL_H

#include "draw/base/figure.h"
#include "state/view.h"

/* `size` is in pixels or points; with a width of 0 it is `zoom` times a suitable page. `panel` may
 * be PART_NONE for all. The figure's subject is for free(), and NULL without memory. */
mrc_figure view_still(const view *state, part panel, mrc_xy size, double zoom);

/* What a saved file is called, such as "mrc-event-3", without its ending. */
mrc_phrase view_saved_name(const view *state, const char *extension);

#endif
