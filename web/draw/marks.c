/* Paths, paint and clips, with the browser's Canvas 2D. */
#include "web/draw/surface.h"

static void go_to(mrc_surface *surface, mrc_xy to)
{
    (surface->is_pen_down ? page_line : page_move)(surface->handle, to.x, to.y);
    surface->is_pen_down = true;
}

void mrc_path_line(mrc_canvas *canvas, mrc_xy to)
{
    go_to(canvas->surface, to);
}

void mrc_path_curve(mrc_canvas *canvas, mrc_xy first_handle, mrc_xy second_handle, mrc_xy to)
{
    if (!canvas->surface->is_pen_down) {
        go_to(canvas->surface, first_handle);
    }
    page_curve(canvas->surface->handle, first_handle.x, first_handle.y, second_handle.x,
               second_handle.y, to.x, to.y);
}

void mrc_path_turn(mrc_canvas *canvas, mrc_xy centre, double radius, double from, double to)
{
    go_to(canvas->surface, mrc_xy_polar(centre, fmax(radius, 0), -from));
    // A browser throws at a negative radius.
    if (radius > 0) {
        page_turn(canvas->surface->handle, centre.x, centre.y, radius, from, to);
    }
}

void mrc_path_close(mrc_canvas *canvas)
{
    if (canvas->surface->is_pen_down) {
        page_close(canvas->surface->handle);
    }
}

void mrc_path_move(mrc_canvas *canvas, mrc_xy to)
{
    mrc_path_break(canvas);
    go_to(canvas->surface, to);
}

void mrc_path_break(mrc_canvas *canvas)
{
    canvas->surface->is_pen_down = false;
}

static void add_rectangle(mrc_surface *surface, mrc_xy first, mrc_xy opposite)
{
    surface->is_pen_down = false;
    go_to(surface, first);
    go_to(surface, (mrc_xy){opposite.x, first.y});
    go_to(surface, opposite);
    go_to(surface, (mrc_xy){first.x, opposite.y});
    page_close(surface->handle);
}

void mrc_backend_rectangle(mrc_surface *surface, mrc_box box)
{
    add_rectangle(surface, mrc_box_at(box, 0, 0), mrc_box_at(box, 1, 1));
}

void mrc_backend_drop_path(mrc_surface *surface)
{
    page_drop_path(surface->handle);
    surface->is_pen_down = false;
}

void mrc_backend_stroke(mrc_surface *surface, mrc_colour colour, double width, mrc_dashes dashes)
{
    // A browser would ignore any other width, and use the last.
    if (width > 0) {
        page_stroke(surface->handle, page_colour_of(colour), width, dashes.on, dashes.off);
    }
}

void mrc_fill(mrc_canvas *canvas, mrc_colour colour)
{
    page_fill(canvas->surface->handle, page_colour_of(colour), false);
    mrc_backend_drop_path(canvas->surface);
}

void mrc_fill_band(mrc_canvas *canvas, mrc_colour colour)
{
    page_fill(canvas->surface->handle, page_colour_of(colour), true);
    mrc_backend_drop_path(canvas->surface);
}

void mrc_clear(mrc_canvas *canvas, mrc_colour colour)
{
    page_clear(canvas->surface->handle, page_colour_of(colour));
}

static mrc_xy on_whole_pixels(const mrc_surface *surface, mrc_xy point)
{
    const double scale = surface->pixels_per_unit;
    return scale > 0 ? (mrc_xy){round(scale * point.x) / scale, round(scale * point.y) / scale}
                     : point;
}

void mrc_backend_save_and_clip(mrc_surface *surface, mrc_box box, const mrc_box *holes,
                               size_t hole_count)
{
    for (size_t i = 0; i <= hole_count; i++) {
        const mrc_box each = i < hole_count ? holes[i] : box;
        add_rectangle(surface, on_whole_pixels(surface, mrc_box_at(each, 0, 0)),
                      on_whole_pixels(surface, mrc_box_at(each, 1, 1)));
    }
    page_save_and_clip(surface->handle);
    mrc_backend_drop_path(surface);
}

void mrc_backend_save_and_turn_upright(mrc_surface *surface, mrc_xy origin)
{
    page_save_and_turn_upright(surface->handle, origin.x, origin.y);
}

void mrc_restore(mrc_canvas *canvas)
{
    page_restore(canvas->surface->handle);
}
