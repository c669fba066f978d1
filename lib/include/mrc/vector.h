/** @file
 *  Three- and four-vectors. */
#ifndef MRC_VECTOR_H
#define MRC_VECTOR_H

#include <math.h>

/** @defgroup vector Vectors
 *  The documentation says GeV, but any one unit serves: results come out in the unit that went in,
 *  for energies between 1e-140 and 1e140. The metric is (+, −, −, −).
 *  @{ */

/** A momentum, a point of momentum space or a direction. */
typedef struct mrc_vec3 {
    double x; /**< First component. */
    double y; /**< Second component. */
    double z; /**< Third component, by convention along the beams. */
} mrc_vec3;

/** A four-momentum in GeV, energy first. */
typedef struct mrc_vec4 {
    double e;  /**< Energy. */
    double px; /**< Momentum along x. */
    double py; /**< Momentum along y. */
    double pz; /**< Momentum along z. */
} mrc_vec4;

/** @p a + @p b. */
static inline mrc_vec3 mrc_vec3_add(mrc_vec3 a, mrc_vec3 b)
{
    const mrc_vec3 sum = {a.x + b.x, a.y + b.y, a.z + b.z};
    return sum;
}

/** @p a − @p b. */
static inline mrc_vec3 mrc_vec3_sub(mrc_vec3 a, mrc_vec3 b)
{
    const mrc_vec3 difference = {a.x - b.x, a.y - b.y, a.z - b.z};
    return difference;
}

/** @p factor times @p v. */
static inline mrc_vec3 mrc_vec3_scale(double factor, mrc_vec3 v)
{
    const mrc_vec3 scaled = {factor * v.x, factor * v.y, factor * v.z};
    return scaled;
}

/** The scalar product of @p a and @p b. */
static inline double mrc_vec3_dot(mrc_vec3 a, mrc_vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** @p a × @p b. */
static inline mrc_vec3 mrc_vec3_cross(mrc_vec3 a, mrc_vec3 b)
{
    const mrc_vec3 product = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    return product;
}

/** The length of @p v. */
static inline double mrc_vec3_length(mrc_vec3 v)
{
    return sqrt(mrc_vec3_dot(v, v));
}

/** The four-momentum with @p energy and @p momentum. */
static inline mrc_vec4 mrc_vec4_make(double energy, mrc_vec3 momentum)
{
    const mrc_vec4 v = {energy, momentum.x, momentum.y, momentum.z};
    return v;
}

/** The three-momentum of @p v. */
static inline mrc_vec3 mrc_vec4_momentum(mrc_vec4 v)
{
    const mrc_vec3 momentum = {v.px, v.py, v.pz};
    return momentum;
}

/** @p a + @p b. */
static inline mrc_vec4 mrc_vec4_add(mrc_vec4 a, mrc_vec4 b)
{
    const mrc_vec4 sum = {a.e + b.e, a.px + b.px, a.py + b.py, a.pz + b.pz};
    return sum;
}

/** @p a − @p b. */
static inline mrc_vec4 mrc_vec4_sub(mrc_vec4 a, mrc_vec4 b)
{
    const mrc_vec4 difference = {a.e - b.e, a.px - b.px, a.py - b.py, a.pz - b.pz};
    return difference;
}

/** E² − |p|² of @p v in GeV²; negative if @p v is spacelike. */
static inline double mrc_vec4_mass_squared(mrc_vec4 v)
{
    const double p = mrc_vec3_length(mrc_vec4_momentum(v));
    return (v.e - p) * (v.e + p);
}

/** @} */

#endif
