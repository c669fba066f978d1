/* What every picture draws on, and the plain marks. */
#ifndef MRC_DRAW_CANVAS_H
#define MRC_DRAW_CANVAS_H

#include "draw/base/phrase.h"
#include "draw/base/theme.h"
#include "draw/base/typesetter.h"

#include <stddef.h>

enum { mrc_most_claims = 512, mrc_most_strokes = 64 };

/* The room that is taken, which labels keep clear of. */
typedef struct mrc_claims {
    mrc_box texts[mrc_most_claims];
    size_t text_count;
    mrc_box spots[mrc_most_strokes];
    size_t spot_count;
    mrc_xy strokes[mrc_most_strokes][2];
    size_t stroke_count;
} mrc_claims;

/* Text that overlapped other text, left its bounds or found no room. The tests demand none. */
typedef struct mrc_faults {
    size_t count;
    mrc_phrase first;
} mrc_faults;

typedef struct mrc_canvas {
    cairo_t *cairo;
    mrc_typesetter *typesetter;
    const mrc_theme *theme;
    mrc_box bounds;
    mrc_claims claims;
    mrc_faults faults;
} mrc_canvas;

typedef enum mrc_dash { MRC_SOLID, MRC_DASHED, MRC_DOTTED } mrc_dash;

typedef struct mrc_pen {
    mrc_colour colour;
    double width;
    mrc_dash dash;
} mrc_pen;

/* Starts a picture of its own within `bounds`, with all of them free for text. */
void mrc_canvas_begin(mrc_canvas *canvas, mrc_box bounds);

void mrc_canvas_fault(mrc_canvas *canvas, const char *cause, const char *text);

/* Labels never cover a spot, and cross a stroke only for want of a better place. */
void mrc_claim_spot(mrc_canvas *canvas, mrc_xy centre, double radius);
void mrc_claim_stroke(mrc_canvas *canvas, mrc_xy from, mrc_xy to);

/* These add to the present path. */
void mrc_path_points(mrc_canvas *canvas, const mrc_xy *points, size_t count);
void mrc_path_circle(mrc_canvas *canvas, mrc_xy centre, double radius);

/* These use it up. */
void mrc_stroke(mrc_canvas *canvas, mrc_pen pen);
void mrc_fill(mrc_canvas *canvas, mrc_colour colour);

void mrc_set_colour(mrc_canvas *canvas, mrc_colour colour);

/* Until cairo_restore(). */
void mrc_save_and_clip(mrc_canvas *canvas, mrc_box box);

/* The same for all of the bounds but their text, so that a line passes behind it. */
void mrc_save_and_spare_text(mrc_canvas *canvas);

void mrc_draw_line(mrc_canvas *canvas, mrc_xy from, mrc_xy to, mrc_pen pen);
void mrc_draw_box(mrc_canvas *canvas, mrc_box box, double corner_radius, mrc_colour colour);

/* These also claim their room. A dot has a rim of paper, so that it shows on any ground. */
void mrc_draw_arrow(mrc_canvas *canvas, mrc_xy from, mrc_xy to, mrc_pen pen);
void mrc_draw_dot(mrc_canvas *canvas, mrc_xy centre, double radius, mrc_colour colour);
void mrc_draw_star(mrc_canvas *canvas, mrc_xy centre, double radius, mrc_colour colour);

#endif
