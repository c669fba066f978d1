#include "draw/event/lab_view.h"

#include "support/array.h"

static const double length_per_radius = 1.3;

static mrc_box cut_tree(mrc_box *box)
{
    if (box->width >= 470 && box->width >= 1.2 * box->height && box->height >= 170) {
        const mrc_box column = mrc_box_cut_right(box, fmin(0.4 * box->width, 230));
        return mrc_box_inset(column, 0, fmax(0, column.height - 250) / 2);
    }
    if (box->height >= 430) {
        const mrc_box row = mrc_box_cut_bottom(box, 170);
        return mrc_box_inset(row, fmax(0, row.width - 340) / 2, 4);
    }
    return (mrc_box){0};
}

static void widen(mrc_xy *reach, const mrc_projection *projection, mrc_vec4 p)
{
    reach->x = fmax(reach->x, fabs(mrc_vec3_dot(mrc_vec4_momentum(p), projection->right)));
    reach->y = fmax(reach->y, fabs(mrc_vec3_dot(mrc_vec4_momentum(p), projection->up)));
}

/* How far the arrows go across and up, wherever I is. */
static mrc_xy reach_of(const mrc_scene *scene, const mrc_projection *projection)
{
    enum { directions = 12 };
    const mrc_event *event = &scene->event;
    const double energy = event->visible_a.e + event->visible_b.e + event->missing.e;
    const double least = isfinite(energy) && energy != 0 ? 0.2 * fabs(energy) : 1;
    mrc_xy reach = {least, least};
    const mrc_vec4 measured[] = {event->visible_a, event->visible_b, event->missing, scene->recoil};
    for (size_t i = 0; i < MRC_COUNT(measured); i++) {
        widen(&reach, projection, measured[i]);
    }
    for (int i = 0; i < directions; i++) {
        const mrc_decay lab = mrc_point_on_disc(scene->widest.frame, scene->widest.disc,
                                                2 * M_PI * i / directions, scene->widest.disc.oa)
                                  .lab;
        widen(&reach, projection, lab.invisible_a);
        widen(&reach, projection, lab.invisible_b);
        widen(&reach, projection, lab.parent_a);
        widen(&reach, projection, lab.parent_b);
    }
    return reach;
}

mrc_lab_view mrc_lab_view_in(mrc_box box, const mrc_scene *scene, mrc_camera camera)
{
    mrc_lab_view view = {.area = box};
    view.tree = cut_tree(&view.area);
    mrc_projection *projection = &view.projection;
    *projection = (mrc_projection){
        {0, 0, 1}, {1, 0, 0}, {0, 1, 0}, .middle = mrc_box_at(view.area, 0.5, 0.5)};

    mrc_look_from(projection, camera.home_azimuth, camera.home_elevation);
    const mrc_xy room = {view.area.width / 2, view.area.height / 2};
    const mrc_xy reach = reach_of(scene, projection);
    projection->units_per_gev =
        scene->staging.lab_units_per_gev > 0
            ? scene->staging.lab_units_per_gev
            : camera.zoom * fmin((room.x - 16) / reach.x, (room.y - 14) / reach.y);
    const double across = hypot(projection->right.x, projection->right.y) +
                          length_per_radius * fabs(projection->right.z);
    const double up =
        hypot(projection->up.x, projection->up.y) + length_per_radius * fabs(projection->up.z);
    view.radius = fmin((room.x - 12) / across, (room.y - 10) / up) / projection->units_per_gev;
    view.half_length = length_per_radius * view.radius;
    mrc_look_from(projection, camera.azimuth, camera.elevation);
    return view;
}
