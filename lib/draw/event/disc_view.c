#include "draw/event/disc_view.h"

/* In radii of the disc. */
static const double farthest_true_c = 1.9;
static const double moved_in_c = 1.6;

static const double label_room = 26;

mrc_disc_view mrc_disc_view_in(mrc_box box, const mrc_scene *scene)
{
    mrc_disc_view view = {.area = box};
    view.bar = mrc_box_cut_bottom(&view.area, 36);
    view.is_small = scene->staging.has_no_small_print || box.height < 270 || box.width < 290;
    view.legend = mrc_box_cut_bottom(&view.area, view.is_small ? 0 : 28);

    // A disc that has shrunk to a point has no size to be scaled by.
    const mrc_disc *disc = &scene->widest.disc;
    const double radius =
        mrc_scene_is_point(scene) ? disc->half_energy : fmax(disc->oa, scene->staging.least_radius);
    view.c_is_moved_in = disc->oc > farthest_true_c * radius;
    const double c = view.c_is_moved_in ? moved_in_c : disc->oc / radius;

    const mrc_box room = mrc_box_inset(view.area, label_room, 8);
    const double size = fmin(room.height / 2, room.width / (1 + fmax(c, 1)));
    view.o = mrc_box_at(room, 0.5, 0.5);
    view.o.x -= size * (fmax(c, 1) - 1) / 2;
    view.c = (mrc_xy){view.o.x + size * c, view.o.y};
    view.units_per_gev = size / radius;
    return view;
}

mrc_xy mrc_disc_view_to_page(const mrc_disc_view *view, double phi, double r)
{
    return mrc_xy_polar(view->o, r * view->units_per_gev, phi);
}

/* The angle of a triangle between the sides `one` and `other`; 0 or π if they cannot close it. */
static double angle_between(double one, double other, double opposite)
{
    const double gap = one - other;
    const double sine_squared = (opposite - gap) * (opposite + gap) / (4 * one * other);
    return 2 * asin(sqrt(mrc_clamp(sine_squared, 0, 1)));
}

void mrc_path_about_c(mrc_canvas *canvas, const mrc_disc_view *view, const mrc_disc *disc,
                      double radius, bool close)
{
    const double scale = view->units_per_gev;
    if (radius <= disc->oc - disc->oa) {
        return;
    }
    if (radius >= disc->oc + disc->oa) {
        mrc_path_circle(canvas, view->o, close ? disc->oa * scale : NAN);
        return;
    }
    if (radius <= disc->oa - disc->oc) {
        mrc_path_circle(canvas, mrc_disc_view_to_page(view, 0, disc->oc), radius * scale);
        return;
    }

    // Point by point, since C may be millions of pixels away.
    enum { most_points = 129 };
    const double half_angle = angle_between(disc->oc, radius, disc->oa);
    const size_t count = (size_t)mrc_clamp(8 + 40 * half_angle, 8, most_points);
    mrc_xy points[most_points];
    for (size_t i = 0; i < count; i++) {
        const double angle = half_angle * (2 * (double)i / (double)(count - 1) - 1);
        points[i] = (mrc_xy){view->o.x + scale * (disc->oc - radius * cos(angle)),
                             view->o.y + scale * radius * sin(angle)};
    }
    mrc_path_points(canvas, points, count);
    if (close) {
        const double rim_angle = angle_between(disc->oc, disc->oa, radius);
        mrc_path_turn(canvas, view->o, disc->oa * scale, rim_angle, -rim_angle);
        mrc_path_close(canvas);
    }
}
