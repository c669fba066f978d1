/* A user's text, in which the names of our variables are typeset and nothing else is markup.
 */
#ifndef MRC_PLOT_CAPTION_H
#define MRC_PLOT_CAPTION_H

#include "draw/base/text.h"

typedef struct mrc_caption {
    mrc_style style;
    char text[512];
} mrc_caption;

/* With its middle left out if it would be wider than `width`. */
mrc_caption mrc_caption_of(mrc_canvas *canvas, mrc_style style, const char *text, double width);

#endif
