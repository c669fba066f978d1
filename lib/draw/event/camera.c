#include "draw/event/camera.h"

#include "geometry/arithmetic.h"
#include "support/array.h"

static const double label_room = 30;

static void find_axes(mrc_projection *projection, const mrc_scene *scene)
{
    const mrc_triangles *triangles = &scene->widest.triangles;
    if (scene->widest.disc.status == MRC_OK) {
        projection->along = scene->widest.plane.normal;
        projection->across = scene->widest.disc.towards_b;
    } else {
        const mrc_vec3 n = mrc_vec3_length(triangles->missing) > triangles->rounding
                               ? unit_vector(triangles->missing)
                               : any_perpendicular(triangles->p);
        const mrc_vec3 off_axis = mrc_vec3_cross(mrc_vec3_cross(n, triangles->p), n);
        projection->along = n;
        projection->across = mrc_vec3_length(off_axis) > triangles->rounding ? unit_vector(off_axis)
                                                                             : any_perpendicular(n);
    }
    projection->upright = mrc_vec3_cross(projection->along, projection->across);
}

mrc_vec3 mrc_plane_corner(const mrc_scene *scene, size_t corner)
{
    const mrc_disc *disc = &scene->widest.disc;
    const double margin = 0.05 * fmax(disc->oa, disc->oc) + 0.01 * disc->half_energy;
    const double across = corner % 3 == 0 ? -disc->oa - margin : fmax(disc->oa, disc->oc) + margin;
    const double upright = (corner < 2 ? -1 : 1) * (disc->oa + margin);
    return mrc_vec3_add(disc->o, mrc_vec3_add(mrc_vec3_scale(across, disc->towards_b),
                                              mrc_vec3_scale(upright, disc->sideways)));
}

enum { thing_count = 7 };

/* What must fit in the picture, besides the origin. */
static void list_things(const mrc_scene *scene, mrc_camera camera, mrc_stage stage,
                        mrc_sphere things[thing_count])
{
    const mrc_frame *frame = &scene->widest.frame;
    const mrc_triangles *triangles = &scene->widest.triangles;
    const mrc_vec4 arrows[thing_count] = {
        scene->event.visible_a, scene->event.visible_b, scene->event.missing, scene->recoil,
        frame->visible_a,       frame->visible_b,       frame->missing};
    for (size_t i = 0; i < thing_count; i++) {
        things[i] = (mrc_sphere){.radius = 0};
        things[i].centre = stage <= MRC_STAGE_BOOST ? mrc_vec4_momentum(arrows[i]) : triangles->p;
    }
    if (stage <= MRC_STAGE_BOOST) {
        return;
    }
    const bool has_disc = scene->widest.disc.status == MRC_OK;
    things[1].centre = triangles->missing;
    if (stage == MRC_STAGE_TRIANGLES) {
        const mrc_point i = mrc_scene_point(scene, camera.framed_phi, camera.framed_r);
        things[0].centre = i.status == MRC_OK ? i.i : triangles->p;
        return;
    }
    if (stage <= MRC_STAGE_PLANE || stage == MRC_STAGE_WHOLE || !has_disc) {
        things[0] = (mrc_sphere){triangles->sphere_a.centre, fmax(triangles->sphere_a.radius, 0)};
        things[1] = (mrc_sphere){triangles->sphere_b.centre, fmax(triangles->sphere_b.radius, 0)};
    }
    const mrc_disc *disc = &scene->widest.disc;
    const bool is_close = stage == MRC_STAGE_DISC || stage == MRC_STAGE_MASSES;
    for (size_t i = 0; stage >= MRC_STAGE_PLANE && has_disc && !is_close && i < 4; i++) {
        things[2 + i].centre = mrc_plane_corner(scene, i);
    }
    if (has_disc && is_close) {
        const mrc_vec3 up = mrc_vec3_scale(1.04 * disc->oa, disc->sideways);
        const mrc_vec3 ends[] = {disc->a, disc->oc > disc->oa ? disc->c : disc->b,
                                 mrc_vec3_add(disc->o, up), mrc_vec3_sub(disc->o, up)};
        for (size_t i = 0; i < MRC_COUNT(ends); i++) {
            things[2 + i] = (mrc_sphere){ends[i], 0.06 * disc->oa};
        }
    }
}

static mrc_vec3 coordinates_of(const mrc_projection *projection, mrc_vec3 point)
{
    return (mrc_vec3){mrc_vec3_dot(point, projection->along),
                      mrc_vec3_dot(point, projection->across),
                      mrc_vec3_dot(point, projection->upright)};
}

static void find_extent(mrc_projection *projection, const mrc_sphere things[thing_count])
{
    mrc_vec3 low = {0};
    mrc_vec3 high = {0};
    for (size_t i = 0; i < thing_count; i++) {
        const mrc_vec3 at = coordinates_of(projection, things[i].centre);
        const double r = things[i].radius;
        low = (mrc_vec3){fmin(low.x, at.x - r), fmin(low.y, at.y - r), fmin(low.z, at.z - r)};
        high = (mrc_vec3){fmax(high.x, at.x + r), fmax(high.y, at.y + r), fmax(high.z, at.z + r)};
    }
    projection->low = low;
    projection->high = high;
}

void mrc_look_from(mrc_projection *projection, double azimuth, double elevation)
{
    const double level = cos(elevation);
    projection->eye =
        mrc_in_axes(projection, level * cos(azimuth), level * sin(azimuth), sin(elevation));
    projection->right = mrc_in_axes(projection, -sin(azimuth), cos(azimuth), 0);
    projection->up = mrc_vec3_cross(projection->eye, projection->right);
}

/* Centres the things along `direction`, and returns the length that they take up. */
static double centre_along(mrc_projection *projection, const mrc_sphere things[thing_count],
                           mrc_vec3 direction)
{
    double low = 0;
    double high = 0;
    for (size_t i = 0; i < thing_count; i++) {
        low = fmin(low, mrc_vec3_dot(things[i].centre, direction) - things[i].radius);
        high = fmax(high, mrc_vec3_dot(things[i].centre, direction) + things[i].radius);
    }
    projection->centre =
        mrc_vec3_add(projection->centre, mrc_vec3_scale((low + high) / 2, direction));
    return high - low;
}

static mrc_projection projection_at(mrc_box box, const mrc_scene *scene, mrc_camera camera,
                                    mrc_stage stage)
{
    mrc_projection projection = {.middle = mrc_box_at(box, 0.5, 0.5)};
    mrc_sphere things[thing_count];
    list_things(scene, camera, stage, things);
    find_axes(&projection, scene);
    find_extent(&projection, things);

    mrc_look_from(&projection, camera.home_azimuth, camera.home_elevation);
    const double depth = centre_along(&projection, things, projection.eye);
    const double least = fmax(0.5 * depth, scene->widest.triangles.half_energy / 100);
    const double width = fmax(least, centre_along(&projection, things, projection.right));
    const double height = fmax(least, centre_along(&projection, things, projection.up));
    const bool is_of_arrows = stage <= MRC_STAGE_TRIANGLES;
    const mrc_box room = mrc_box_inset(box, is_of_arrows ? 1.5 * label_room : label_room,
                                       is_of_arrows ? label_room : label_room / 3);
    projection.units_per_gev = camera.zoom * fmin(room.width / width, room.height / height);
    mrc_look_from(&projection, camera.azimuth, camera.elevation);

    // Zooming in closes in on O.
    if (camera.zoom > 1 && stage > MRC_STAGE_BOOST && scene->widest.disc.status == MRC_OK) {
        projection.centre =
            mrc_vec3_between(scene->widest.disc.o, projection.centre, pow(camera.zoom, -2));
    }
    return projection;
}

mrc_projection mrc_projection_in(mrc_box box, const mrc_scene *scene, mrc_camera camera,
                                 double stage)
{
    const mrc_stage reached = (mrc_stage)stage;
    mrc_projection projection = projection_at(box, scene, camera, reached);
    if (stage > (double)reached) {
        const mrc_projection next = projection_at(box, scene, camera, reached + 1);
        const double share = mrc_stage_share(stage, reached + 1);
        projection.centre = mrc_vec3_between(projection.centre, next.centre, share);
        projection.low = mrc_vec3_between(projection.low, next.low, share);
        projection.high = mrc_vec3_between(projection.high, next.high, share);
        projection.units_per_gev *= pow(next.units_per_gev / projection.units_per_gev, share);
    }
    return projection;
}

mrc_xy mrc_project(const mrc_projection *projection, mrc_vec3 point)
{
    const mrc_vec3 offset =
        mrc_vec3_scale(projection->units_per_gev, mrc_vec3_sub(point, projection->centre));
    return (mrc_xy){projection->middle.x + mrc_vec3_dot(offset, projection->right),
                    projection->middle.y - mrc_vec3_dot(offset, projection->up)};
}

mrc_vec3 mrc_in_axes(const mrc_projection *projection, double along, double across, double upright)
{
    return mrc_vec3_add(mrc_vec3_scale(along, projection->along),
                        mrc_vec3_add(mrc_vec3_scale(across, projection->across),
                                     mrc_vec3_scale(upright, projection->upright)));
}

/* An eighth of a turn is a Bézier curve to a few parts in a million, and projection keeps it one.
 */
void mrc_path_arc(mrc_canvas *canvas, const mrc_projection *projection, mrc_vec3 centre,
                  mrc_vec3 first, mrc_vec3 second, double angle)
{
    const mrc_xy middle = mrc_project(projection, centre);
    const mrc_xy one = mrc_project(projection, mrc_vec3_add(centre, first));
    const mrc_xy two = mrc_project(projection, mrc_vec3_add(centre, second));
    if (!(mrc_xy_distance(one, (mrc_xy){0}) + mrc_xy_distance(two, (mrc_xy){0}) < 1e5)) {
        return;
    }
    const int pieces = (int)ceil(fabs(angle) / M_PI_4);
    const double handle = 4.0 / 3 * tan(angle / pieces / 4);
    mrc_path_move(canvas, one);
    for (int piece = 0; piece < pieces; piece++) {
        const double from = angle * piece / pieces;
        const double to = angle * (piece + 1) / pieces;
        const mrc_xy on_circle[] = {
            {cos(from) - handle * sin(from), sin(from) + handle * cos(from)},
            {cos(to) + handle * sin(to), sin(to) - handle * cos(to)},
            {cos(to), sin(to)}};
        mrc_xy at[MRC_COUNT(on_circle)];
        for (size_t i = 0; i < MRC_COUNT(at); i++) {
            at[i] = mrc_xy_between(middle, one, on_circle[i].x);
            at[i].x += on_circle[i].y * (two.x - middle.x);
            at[i].y += on_circle[i].y * (two.y - middle.y);
        }
        mrc_path_curve(canvas, at[0], at[1], at[2]);
    }
}
