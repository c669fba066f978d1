/* Paths, paint and clips, with cairo. */
#include "draw/base/cairo/surface.h"

void mrc_path_line(mrc_canvas *canvas, mrc_xy to)
{
    cairo_line_to(canvas->surface->cairo, to.x, to.y);
}

void mrc_path_curve(mrc_canvas *canvas, mrc_xy first_handle, mrc_xy second_handle, mrc_xy to)
{
    cairo_curve_to(canvas->surface->cairo, first_handle.x, first_handle.y, second_handle.x,
                   second_handle.y, to.x, to.y);
}

void mrc_path_turn(mrc_canvas *canvas, mrc_xy centre, double radius, double from, double to)
{
    (to < from ? cairo_arc_negative : cairo_arc)(canvas->surface->cairo, centre.x, centre.y, radius,
                                                 from, to);
}

void mrc_path_close(mrc_canvas *canvas)
{
    cairo_close_path(canvas->surface->cairo);
}

void mrc_path_move(mrc_canvas *canvas, mrc_xy to)
{
    cairo_move_to(canvas->surface->cairo, to.x, to.y);
}

void mrc_path_break(mrc_canvas *canvas)
{
    cairo_new_sub_path(canvas->surface->cairo);
}

void mrc_backend_rectangle(mrc_surface *surface, mrc_box box)
{
    cairo_rectangle(surface->cairo, box.x, box.y, box.width, box.height);
}

void mrc_backend_drop_path(mrc_surface *surface)
{
    cairo_new_path(surface->cairo);
}

void mrc_backend_stroke(mrc_surface *surface, mrc_colour colour, double width, mrc_dashes dashes)
{
    cairo_set_dash(surface->cairo, (double[]){dashes.on, dashes.off}, dashes.off > 0 ? 2 : 0, 0);
    cairo_set_line_width(surface->cairo, width);
    cairo_set_line_join(surface->cairo, CAIRO_LINE_JOIN_BEVEL);
    mrc_cairo_set_colour(surface->cairo, colour);
    cairo_stroke_preserve(surface->cairo);
}

void mrc_fill(mrc_canvas *canvas, mrc_colour colour)
{
    mrc_cairo_set_colour(canvas->surface->cairo, colour);
    cairo_fill(canvas->surface->cairo);
}

static void use_path_on_whole_pixels(cairo_t *cairo, void (*use)(cairo_t *))
{
    const cairo_antialias_t before = cairo_get_antialias(cairo);
    cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
    use(cairo);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_WINDING);
    cairo_set_antialias(cairo, before);
}

void mrc_fill_band(mrc_canvas *canvas, mrc_colour colour)
{
    mrc_cairo_set_colour(canvas->surface->cairo, colour);
    use_path_on_whole_pixels(canvas->surface->cairo, cairo_fill);
}

void mrc_clear(mrc_canvas *canvas, mrc_colour colour)
{
    mrc_cairo_set_colour(canvas->surface->cairo, colour);
    cairo_paint(canvas->surface->cairo);
}

void mrc_backend_save_and_clip(mrc_surface *surface, mrc_box box, const mrc_box *holes,
                               size_t hole_count)
{
    cairo_save(surface->cairo);
    mrc_backend_rectangle(surface, box);
    for (size_t i = 0; i < hole_count; i++) {
        mrc_backend_rectangle(surface, holes[i]);
    }
    // On whole pixels a clip costs nothing.
    use_path_on_whole_pixels(surface->cairo, cairo_clip);
}

void mrc_backend_save_and_turn_upright(mrc_surface *surface, mrc_xy origin)
{
    cairo_save(surface->cairo);
    cairo_translate(surface->cairo, origin.x, origin.y);
    cairo_rotate(surface->cairo, -M_PI_2);
}

void mrc_restore(mrc_canvas *canvas)
{
    cairo_restore(canvas->surface->cairo);
}
