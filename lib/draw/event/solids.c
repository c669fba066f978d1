#include "draw/event/solids.h"

#include "draw/base/label.h"
#include "draw/plots/ticks.h"

double mrc_draw_floor(mrc_canvas *canvas, const mrc_projection *projection)
{
    const mrc_vec3 size = mrc_vec3_sub(projection->high, projection->low);
    const double step = mrc_round_up(fmax(size.x, size.y) / 11);
    const mrc_xy low = {floor(projection->low.x / step - 0.01),
                        floor(projection->low.y / step - 0.01)};
    const mrc_xy high = {ceil(projection->high.x / step + 0.01),
                         ceil(projection->high.y / step + 0.01)};
    for (int way = 0; way < 2 && step > 0; way++) {
        const int count = (int)mrc_clamp(way == 0 ? high.x - low.x : high.y - low.y, 0, 20);
        for (int i = 0; i <= count; i++) {
            const mrc_xy from = {low.x + (way == 0 ? i : 0), low.y + (way == 0 ? 0 : i)};
            const mrc_xy to = {way == 0 ? from.x : high.x, way == 0 ? high.y : from.y};
            mrc_draw_line(
                canvas,
                mrc_project(projection, mrc_in_axes(projection, step * from.x, step * from.y, 0)),
                mrc_project(projection, mrc_in_axes(projection, step * to.x, step * to.y, 0)),
                (mrc_pen){mrc_fade(canvas->theme->grid, 0.8), 1, MRC_SOLID});
        }
    }
    return step;
}

/* The great circle about `pole`: its near half, and then fainter its far half. */
static void draw_great_circle(mrc_canvas *canvas, const mrc_projection *projection,
                              mrc_sphere sphere, mrc_vec3 pole, mrc_colour colour)
{
    const mrc_vec3 to_outline = mrc_vec3_cross(projection->eye, pole);
    const double length = mrc_vec3_length(to_outline);
    if (length < 1e-3) {
        return;
    }
    const mrc_vec3 first = mrc_vec3_scale(sphere.radius / length, to_outline);
    for (int side = 1; side >= -1; side -= 2) {
        mrc_path_arc(canvas, projection, sphere.centre, first,
                     mrc_vec3_scale(side, mrc_vec3_cross(pole, first)), M_PI);
        mrc_stroke(canvas, (mrc_pen){mrc_fade(colour, side > 0 ? 0.55 : 0.16), 1, MRC_SOLID});
    }
}

void mrc_draw_sphere(mrc_canvas *canvas, const mrc_projection *projection, mrc_sphere sphere,
                     mrc_colour colour)
{
    if (!(sphere.radius > 0)) {
        return;
    }
    const mrc_xy centre = mrc_project(projection, sphere.centre);
    const double radius = sphere.radius * projection->units_per_gev;
    mrc_path_circle(canvas, centre, radius);
    mrc_fill(canvas, mrc_fade(colour, 0.07));
    draw_great_circle(canvas, projection, sphere, projection->upright, colour);
    mrc_path_circle(canvas, centre, radius);
    mrc_stroke(canvas, (mrc_pen){mrc_fade(colour, 0.7), 1.2, MRC_SOLID});
}

void mrc_draw_plumb_line(mrc_canvas *canvas, const mrc_projection *projection, mrc_vec3 point,
                         mrc_colour colour)
{
    const double height = mrc_vec3_dot(point, projection->upright);
    const mrc_xy top = mrc_project(projection, point);
    const mrc_xy foot =
        mrc_project(projection, mrc_vec3_sub(point, mrc_vec3_scale(height, projection->upright)));
    if (mrc_xy_distance(top, foot) > 6) {
        mrc_draw_line(canvas, top, foot, (mrc_pen){colour, 1.2, MRC_DOTTED});
        mrc_path_circle(canvas, foot, 2);
        mrc_fill(canvas, colour);
    }
}

void mrc_path_polygon(mrc_canvas *canvas, const mrc_projection *projection, const mrc_vec3 *corners,
                      size_t count)
{
    enum { most_corners = 4 };
    mrc_xy outline[most_corners];
    for (size_t i = 0; i < count && i < most_corners; i++) {
        outline[i] = mrc_project(projection, corners[i]);
    }
    mrc_path_points(canvas, outline, count < most_corners ? count : most_corners);
    mrc_path_close(canvas);
}

void mrc_path_ring(mrc_canvas *canvas, const mrc_projection *projection, mrc_vec3 centre,
                   double radius)
{
    mrc_path_arc(canvas, projection, centre, mrc_vec3_scale(radius, projection->across),
                 mrc_vec3_scale(radius, projection->upright), 2 * M_PI);
    mrc_path_close(canvas);
}

void mrc_draw_vector(mrc_canvas *canvas, const mrc_projection *projection, mrc_arrow arrow)
{
    mrc_draw_arrow(canvas, mrc_project(projection, arrow.from), mrc_project(projection, arrow.to),
                   (mrc_pen){arrow.colour, 2.2, MRC_SOLID});
}

void mrc_label_vector(mrc_canvas *canvas, const mrc_projection *projection, mrc_arrow arrow,
                      double share, mrc_vec3 inside)
{
    const mrc_xy from = mrc_project(projection, arrow.from);
    const mrc_xy to = mrc_project(projection, arrow.to);
    if (!(mrc_xy_distance(from, to) > 4)) {
        return;
    }
    const mrc_xy at = mrc_xy_between(from, to, share);
    const double heading = mrc_xy_angle(from, to);
    const double turn =
        sin(mrc_xy_angle(at, mrc_project(projection, inside)) - heading) > 0 ? -M_PI_2 : M_PI_2;
    arrow.colour.alpha = 1;
    mrc_draw_label(canvas, (mrc_label){arrow.name, mrc_style_of(mrc_normal, arrow.colour), at,
                                       heading + (share < 1 ? turn : 0), .gap = -3});
}
