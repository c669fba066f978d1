/* How far the user has turned and zoomed a picture from where it started. */
#ifndef MRC_VIEWER_TURNING_H
#define MRC_VIEWER_TURNING_H

#include "draw/event/camera.h"

static const double least_zoom = 0.5, most_zoom = 20;

/* The angles are in radians. */
typedef struct turning {
    double around, up, zoom;
} turning;

static inline turning turning_of(mrc_camera camera)
{
    return (turning){remainder(camera.azimuth - camera.home_azimuth, 2 * M_PI),
                     camera.elevation - camera.home_elevation, camera.zoom};
}

static inline bool is_turned(mrc_camera camera)
{
    return camera.azimuth != camera.home_azimuth || camera.elevation != camera.home_elevation;
}

static inline bool is_turned_or_zoomed(mrc_camera camera)
{
    return is_turned(camera) || camera.zoom != 1;
}

/* It stops at the poles, and at the ends of the zoom. */
static inline void turn_further(mrc_camera *camera, turning by)
{
    camera->azimuth += by.around;
    camera->elevation = mrc_clamp(camera->elevation + by.up, -M_PI_2, M_PI_2);
    camera->zoom = mrc_clamp(camera->zoom * by.zoom, least_zoom, most_zoom);
}

#endif
