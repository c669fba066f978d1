/* The point that stands in where there is none. */
#ifndef MRC_GEOMETRY_NO_POINT_H
#define MRC_GEOMETRY_NO_POINT_H

#include "arithmetic.h"

#include <mrc/point.h>

static inline mrc_point no_point(mrc_status status)
{
    const mrc_decay no_decay = {no_vec4, no_vec4, no_vec4, no_vec4};
    return (mrc_point){status, NAN, NAN, no_vec3, NAN, NAN, no_decay, no_decay};
}

#endif
