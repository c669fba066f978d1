#include "draw/base/canvas.h"

#include "draw/base/backend.h"

void mrc_canvas_begin(mrc_canvas *canvas, mrc_box bounds)
{
    canvas->bounds = bounds;
    canvas->claims.text_count = 0;
    canvas->claims.spot_count = 0;
    canvas->claims.stroke_count = 0;
}

void mrc_canvas_fault(mrc_canvas *canvas, const char *cause, const char *text)
{
    if (canvas->faults.count++ == 0) {
        canvas->faults.first = mrc_phrase_of("'%s' %s", text, cause);
    }
}

void mrc_claim_spot(mrc_canvas *canvas, mrc_xy centre, double radius)
{
    mrc_claims *claims = &canvas->claims;
    if (claims->spot_count < mrc_most_strokes) {
        claims->spots[claims->spot_count++] =
            (mrc_box){centre.x - radius, centre.y - radius, 2 * radius, 2 * radius};
    }
}

void mrc_claim_stroke(mrc_canvas *canvas, mrc_xy from, mrc_xy to)
{
    mrc_claims *claims = &canvas->claims;
    if (claims->stroke_count < mrc_most_strokes) {
        claims->strokes[claims->stroke_count][0] = from;
        claims->strokes[claims->stroke_count++][1] = to;
    }
}

/* cairo keeps coordinates in fixed point, and wraps those far off the page. */
static bool is_drawable(mrc_xy point)
{
    const double farthest = 1e5;
    return fabs(point.x) < farthest && fabs(point.y) < farthest;
}

void mrc_path_points(mrc_canvas *canvas, const mrc_xy *points, size_t count)
{
    mrc_path_break(canvas);
    for (size_t i = 0; i < count; i++) {
        if (is_drawable(points[i])) {
            mrc_path_line(canvas, points[i]);
        } else {
            mrc_path_break(canvas);
        }
    }
}

void mrc_path_circle(mrc_canvas *canvas, mrc_xy centre, double radius)
{
    if (is_drawable(centre) && is_drawable((mrc_xy){radius, 0})) {
        mrc_path_break(canvas);
        mrc_path_turn(canvas, centre, radius, 0, 2 * M_PI);
        mrc_path_close(canvas);
    }
}

void mrc_path_box(mrc_canvas *canvas, mrc_box box, double corner_radius)
{
    if (corner_radius <= 0) {
        mrc_backend_rectangle(canvas->surface, box);
        return;
    }
    const double radius = fmin(corner_radius, fmin(box.width, box.height) / 2);
    const mrc_box centres = mrc_box_inset(box, radius, radius);
    mrc_path_break(canvas);
    for (int corner = 0; corner < 4; corner++) {
        const mrc_xy centre = mrc_box_at(centres, corner % 3 == 0 ? 1 : 0, corner < 2 ? 1 : 0);
        mrc_path_turn(canvas, centre, radius, corner * M_PI_2, (corner + 1) * M_PI_2);
    }
    mrc_path_close(canvas);
}

void mrc_stroke_and_keep(mrc_canvas *canvas, mrc_pen pen)
{
    const mrc_dashes dashes[] = {[MRC_SOLID] = {0, 0},
                                 [MRC_DASHED] = {4 + pen.width, 3 + pen.width},
                                 [MRC_DOTTED] = {pen.width, 1.5 + pen.width}};
    mrc_backend_stroke(canvas->surface, pen.colour, pen.width, dashes[pen.dash]);
}

void mrc_stroke(mrc_canvas *canvas, mrc_pen pen)
{
    mrc_stroke_and_keep(canvas, pen);
    mrc_backend_drop_path(canvas->surface);
}

void mrc_save_and_clip(mrc_canvas *canvas, mrc_box box)
{
    mrc_backend_save_and_clip(canvas->surface, box, NULL, 0);
}

void mrc_save_and_spare_text(mrc_canvas *canvas)
{
    mrc_box holes[mrc_most_claims];
    for (size_t i = 0; i < canvas->claims.text_count; i++) {
        holes[i] = mrc_box_inset(canvas->claims.texts[i], -1, -1);
    }
    mrc_backend_save_and_clip(canvas->surface, canvas->bounds, holes, canvas->claims.text_count);
}

void mrc_draw_line(mrc_canvas *canvas, mrc_xy from, mrc_xy to, mrc_pen pen)
{
    mrc_path_points(canvas, (mrc_xy[]){from, to}, 2);
    mrc_stroke(canvas, pen);
}

void mrc_draw_box(mrc_canvas *canvas, mrc_box box, double corner_radius, mrc_colour colour)
{
    mrc_path_box(canvas, box, corner_radius);
    mrc_fill(canvas, colour);
}

void mrc_draw_arrow(mrc_canvas *canvas, mrc_xy from, mrc_xy to, mrc_pen pen)
{
    const double head = fmin(6 + 2.6 * pen.width, 0.6 * mrc_xy_distance(from, to));
    const double back = mrc_xy_angle(to, from);
    const double spread = 0.36;
    const mrc_xy notch = mrc_xy_polar(to, 0.8 * head, back);
    const mrc_xy outline[] = {to, mrc_xy_polar(to, head, back - spread), notch,
                              mrc_xy_polar(to, head, back + spread)};
    mrc_draw_line(canvas, from, mrc_xy_between(notch, to, 0.1), pen);
    mrc_path_points(canvas, outline, 4);
    mrc_fill(canvas, pen.colour);
    mrc_claim_stroke(canvas, from, to);
}

void mrc_draw_dot(mrc_canvas *canvas, mrc_xy centre, double radius, mrc_colour colour)
{
    const double rim = 1.5;
    mrc_path_circle(canvas, centre, radius + rim);
    mrc_fill(canvas, canvas->theme->paper);
    mrc_path_circle(canvas, centre, radius);
    mrc_fill(canvas, colour);
    mrc_claim_spot(canvas, centre, radius);
}

void mrc_draw_star(mrc_canvas *canvas, mrc_xy centre, double radius, mrc_colour colour)
{
    enum { corners = 10 };
    mrc_xy outline[corners + 1];
    for (int i = 0; i <= corners; i++) {
        outline[i] = mrc_xy_polar(centre, i % 2 == 0 ? radius : 0.45 * radius,
                                  M_PI_2 + 2 * M_PI * i / corners);
    }
    mrc_path_points(canvas, outline, corners + 1);
    mrc_stroke(canvas, (mrc_pen){mrc_black, 2, MRC_SOLID});
    mrc_path_points(canvas, outline, corners);
    mrc_fill(canvas, colour);
    mrc_claim_spot(canvas, centre, radius);
}
