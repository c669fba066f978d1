/* What a back end supplies to the rest of draw/base. There are two: cairo/ here, and web/draw.
 *
 * Each also defines the functions of surface.h and figure.h, and these of canvas.h:
 * mrc_path_line(), _curve(), _turn(), _close(), _move() and _break(), mrc_fill(), mrc_fill_band(),
 * mrc_clear() and mrc_restore(). */
#ifndef MRC_DRAW_BACKEND_H
#define MRC_DRAW_BACKEND_H

#include "draw/base/canvas.h"

/* Both are 0 for a solid line. */
typedef struct mrc_dashes {
    double on, off;
} mrc_dashes;

void mrc_backend_rectangle(mrc_surface *surface, mrc_box box);
void mrc_backend_drop_path(mrc_surface *surface);

/* With bevelled corners. The path stays. */
void mrc_backend_stroke(mrc_surface *surface, mrc_colour colour, double width, mrc_dashes dashes);

/* On whole pixels. */
void mrc_backend_save_and_clip(mrc_surface *surface, mrc_box box, const mrc_box *holes,
                               size_t hole_count);

/* Puts the origin at `origin`, with x running up the page. */
void mrc_backend_save_and_turn_upright(mrc_surface *surface, mrc_xy origin);

/* Text is set in pixels, from the start of its baseline, with y running down. */
typedef struct mrc_face {
    double size;
    bool is_bold;
    bool is_variable; /* In the serif italic. */
} mrc_face;

/* All but the advance are of the ink. */
typedef struct mrc_reach {
    double advance, right, top, bottom;
} mrc_reach;

typedef struct mrc_shaper mrc_shaper;
typedef struct mrc_glyphs mrc_glyphs;

mrc_shaper *mrc_shaper_new(void);
void mrc_shaper_free(mrc_shaper *shaper);

/* Of text that is UTF-8 and holds no markup. NULL without memory. */
mrc_glyphs *mrc_glyphs_new(mrc_shaper *shaper, mrc_face face, const char *text, mrc_reach *reach);
void mrc_glyphs_free(mrc_glyphs *glyphs);

/* `scale` of their pixels make a unit of the page. The path is dropped. */
void mrc_glyphs_show(const mrc_glyphs *glyphs, mrc_surface *surface, mrc_xy origin, double scale,
                     mrc_colour colour);

#endif
