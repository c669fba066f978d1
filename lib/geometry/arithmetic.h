/* Small pieces of arithmetic that several steps share. */
#ifndef MRC_GEOMETRY_ARITHMETIC_H
#define MRC_GEOMETRY_ARITHMETIC_H

#include <math.h>
#include <mrc/vector.h>
#include <stdbool.h>

static const mrc_vec3 no_vec3 = {NAN, NAN, NAN};
static const mrc_vec4 no_vec4 = {NAN, NAN, NAN, NAN};

/* For a square that is known to be negative only by rounding. */
static inline double root_or_zero(double square)
{
    return square > 0 ? sqrt(square) : 0;
}

/* a² − b², without the loss of digits that squaring first would cause. */
static inline double difference_of_squares(double a, double b)
{
    return (a - b) * (a + b);
}

static inline double clamp(double value, double low, double high)
{
    return fmin(fmax(value, low), high);
}

/* Whether a caller's number can be a mass or a length. */
static inline bool is_size(double value)
{
    return isfinite(value) && value >= 0;
}

static inline mrc_vec3 unit_vector(mrc_vec3 v)
{
    return mrc_vec3_scale(1 / mrc_vec3_length(v), v);
}

/* Some unit vector at right angles to v, which may be zero. */
static inline mrc_vec3 any_perpendicular(mrc_vec3 v)
{
    const double length_xy = hypot(v.x, v.y);
    return length_xy > 0 ? (mrc_vec3){-v.y / length_xy, v.x / length_xy, 0} : (mrc_vec3){1, 0, 0};
}

#endif
