/** @file
 *  Three- and four-vectors. */
#ifndef MRC_VECTOR_H
#define MRC_VECTOR_H

#include <math.h>

/** @defgroup vector Vectors
 *  The documentation says GeV, but any one unit serves: results come out in the unit that went in,
 *  for energies between 1e-140 and 1e140. The metric is (+, −, −, −).
 *
 *  `#include <mrc/vector.h>`, and link with `pkg-config --libs mrc`.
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

/** Adds two vectors.
 *
 *  @param a the first
 *  @param b the second
 *  @return a + b */
static inline mrc_vec3 mrc_vec3_add(mrc_vec3 a, mrc_vec3 b)
{
    const mrc_vec3 sum = {a.x + b.x, a.y + b.y, a.z + b.z};
    return sum;
}

/** Subtracts one vector from another.
 *
 *  @param a the first
 *  @param b the second
 *  @return a − b */
static inline mrc_vec3 mrc_vec3_sub(mrc_vec3 a, mrc_vec3 b)
{
    const mrc_vec3 difference = {a.x - b.x, a.y - b.y, a.z - b.z};
    return difference;
}

/** Multiplies a vector by a number.
 *
 *  @param factor the number
 *  @param v      the vector
 *  @return factor × v */
static inline mrc_vec3 mrc_vec3_scale(double factor, mrc_vec3 v)
{
    const mrc_vec3 scaled = {factor * v.x, factor * v.y, factor * v.z};
    return scaled;
}

/** The scalar product of two vectors.
 *
 *  @param a the first
 *  @param b the second
 *  @return a · b */
static inline double mrc_vec3_dot(mrc_vec3 a, mrc_vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** The vector product of two vectors.
 *
 *  @param a the first
 *  @param b the second
 *  @return a × b */
static inline mrc_vec3 mrc_vec3_cross(mrc_vec3 a, mrc_vec3 b)
{
    const mrc_vec3 product = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    return product;
}

/** The length of a vector.
 *
 *  @param v the vector
 *  @return √(v · v) */
static inline double mrc_vec3_length(mrc_vec3 v)
{
    return sqrt(mrc_vec3_dot(v, v));
}

/** Joins an energy and a momentum.
 *
 *  @param energy   E in GeV
 *  @param momentum p in GeV
 *  @return the four-momentum (E, p) */
static inline mrc_vec4 mrc_vec4_make(double energy, mrc_vec3 momentum)
{
    const mrc_vec4 v = {energy, momentum.x, momentum.y, momentum.z};
    return v;
}

/** The spatial part of a four-momentum.
 *
 *  @param v the four-momentum
 *  @return (px, py, pz) */
static inline mrc_vec3 mrc_vec4_momentum(mrc_vec4 v)
{
    const mrc_vec3 momentum = {v.px, v.py, v.pz};
    return momentum;
}

/** Adds two four-momenta.
 *
 *  @param a the first
 *  @param b the second
 *  @return a + b */
static inline mrc_vec4 mrc_vec4_add(mrc_vec4 a, mrc_vec4 b)
{
    const mrc_vec4 sum = {a.e + b.e, a.px + b.px, a.py + b.py, a.pz + b.pz};
    return sum;
}

/** Subtracts one four-momentum from another.
 *
 *  @param a the first
 *  @param b the second
 *  @return a − b */
static inline mrc_vec4 mrc_vec4_sub(mrc_vec4 a, mrc_vec4 b)
{
    const mrc_vec4 difference = {a.e - b.e, a.px - b.px, a.py - b.py, a.pz - b.pz};
    return difference;
}

/** The square of an invariant mass.
 *
 *  @param v the four-momentum
 *  @return E² − |p|² in GeV², which is negative if @p v is spacelike */
static inline double mrc_vec4_mass_squared(mrc_vec4 v)
{
    const double p = mrc_vec3_length(mrc_vec4_momentum(v));
    return (v.e - p) * (v.e + p);
}

/** @} */

#endif
