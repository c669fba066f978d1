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
    mrc_surface *surface;
    mrc_typesetter *typesetter;
    const mrc_theme *theme;
    mrc_box bounds;
    mrc_claims claims;
    mrc_faults faults;
    /* If not NULL, it is told of each text that is drawn, and of the room that it takes. */
    void (*on_text)(void *listener, mrc_font font, mrc_box box, const char *text);
    void *listener;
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
void mrc_path_box(mrc_canvas *canvas, mrc_box box, double corner_radius);

/* These go on from where the path stands, or start it. The angles of a turn run clockwise. */
void mrc_path_line(mrc_canvas *canvas, mrc_xy to);
void mrc_path_curve(mrc_canvas *canvas, mrc_xy first_handle, mrc_xy second_handle, mrc_xy to);
void mrc_path_turn(mrc_canvas *canvas, mrc_xy centre, double radius, double from, double to);
void mrc_path_close(mrc_canvas *canvas);

/* These lift the pen. */
void mrc_path_move(mrc_canvas *canvas, mrc_xy to);
void mrc_path_break(mrc_canvas *canvas);

/* These use it up. */
void mrc_stroke(mrc_canvas *canvas, mrc_pen pen);
void mrc_fill(mrc_canvas *canvas, mrc_colour colour);

/* Fills between nested outlines, with no seam where two bands meet. */
void mrc_fill_band(mrc_canvas *canvas, mrc_colour colour);

/* Leaves the path for another stroke, or a fill. */
void mrc_stroke_and_keep(mrc_canvas *canvas, mrc_pen pen);

/* Paints all that the clip lets through. */
void mrc_clear(mrc_canvas *canvas, mrc_colour colour);

/* Until mrc_restore(). */
void mrc_save_and_clip(mrc_canvas *canvas, mrc_box box);

/* The same for all of the bounds but their text, so that a line passes behind it. */
void mrc_save_and_spare_text(mrc_canvas *canvas);
void mrc_restore(mrc_canvas *canvas);

void mrc_draw_line(mrc_canvas *canvas, mrc_xy from, mrc_xy to, mrc_pen pen);
void mrc_draw_box(mrc_canvas *canvas, mrc_box box, double corner_radius, mrc_colour colour);

/* These also claim their room. A dot has a rim of paper, so that it shows on any ground. */
void mrc_draw_arrow(mrc_canvas *canvas, mrc_xy from, mrc_xy to, mrc_pen pen);
void mrc_draw_dot(mrc_canvas *canvas, mrc_xy centre, double radius, mrc_colour colour);
void mrc_draw_star(mrc_canvas *canvas, mrc_xy centre, double radius, mrc_colour colour);

#endif
