/* Momentum space seen from outside, without perspective, so that spheres stay circles. */
#ifndef MRC_DRAW_CAMERA_H
#define MRC_DRAW_CAMERA_H

#include "draw/event/scene.h"

/* The angles are in the event's own axes, so every event is seen alike: the visible triangle lies
 * on the floor, and azimuth 0 looks back along p_miss at the disc. */
typedef struct mrc_camera {
    double azimuth, elevation, zoom;
    /* The picture fills its box when seen from here, and keeps that size as it is turned. */
    double home_azimuth, home_elevation;
    /* Where I was when the triangles were framed; the picture holds still while I moves. */
    double framed_phi, framed_r;
} mrc_camera;

/* Angles are in degrees here. */
static inline mrc_camera mrc_camera_at(double azimuth, double elevation)
{
    const double degree = M_PI / 180;
    return (mrc_camera){azimuth * degree, elevation * degree, 1, azimuth * degree,
                        .home_elevation = elevation * degree};
}

/* From here the triangles and the disc can both be seen. */
static inline mrc_camera mrc_camera_oblique(void)
{
    return mrc_camera_at(56, 22);
}

/* How much of the construction is shown. The pictures take a stage as a number, which may lie
 * between two of these while one moves into the next. */
typedef enum mrc_stage {
    MRC_STAGE_LAB = 1,
    MRC_STAGE_BOOST,
    MRC_STAGE_TRIANGLES,
    MRC_STAGE_SPHERES,
    MRC_STAGE_PLANE,
    MRC_STAGE_DISC,
    MRC_STAGE_MASSES,
    MRC_STAGE_WHOLE /* The same, from far enough to see the spheres whole. */
} mrc_stage;

/* How far what `added` brings has appeared at `stage`: from 0 to 1, gently at both ends. */
static inline double mrc_stage_share(double stage, mrc_stage added)
{
    const double share = mrc_clamp(stage - (double)added + 1, 0, 1);
    return share * share * (3 - 2 * share);
}

static inline mrc_vec3 mrc_vec3_between(mrc_vec3 from, mrc_vec3 to, double share)
{
    return mrc_vec3_add(from, mrc_vec3_scale(share, mrc_vec3_sub(to, from)));
}

typedef struct mrc_projection {
    mrc_vec3 along, across, upright; /* The event's axes: n, towards B, and their product. */
    mrc_vec3 right, up, eye;
    mrc_vec3 centre;
    mrc_xy middle;
    double units_per_gev;
    /* What there is to show lies between these along the event's axes. */
    mrc_vec3 low, high;
} mrc_projection;

/* The blue plane is shown as a rectangle round the disc and C. Its corners are 0 to 3. */
mrc_vec3 mrc_plane_corner(const mrc_scene *scene, size_t corner);

/* The scene must have a PP frame. */
mrc_projection mrc_projection_in(mrc_box box, const mrc_scene *scene, mrc_camera camera,
                                 double stage);

/* Turns a projection that has its axes. */
void mrc_look_from(mrc_projection *projection, double azimuth, double elevation);

mrc_xy mrc_project(const mrc_projection *projection, mrc_vec3 point);

/* The point with these coordinates along the event's axes. */
mrc_vec3 mrc_in_axes(const mrc_projection *projection, double along, double across, double upright);

/* Adds the points centre + first · cos t + second · sin t, for t from 0 to `angle`, to the path. */
void mrc_path_arc(mrc_canvas *canvas, const mrc_projection *projection, mrc_vec3 centre,
                  mrc_vec3 first, mrc_vec3 second, double angle);

#endif
