/** @file
 *  Step 5: the blue plane. */
#ifndef MRC_PLANE_H
#define MRC_PLANE_H

#include <mrc/triangles.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup plane Step 5: the blue plane
 *  Equal invisible masses mean E_Ia² − |p_Ia|² = E_Ib² − |p_miss − p_Ia|². The squares of p_Ia
 *  cancel, which leaves a plane at right angles to p_miss, the paper's Eq. (6). With p = |p_miss|
 *  and n its direction,
 *
 *      p_Ia · n = x = (p² + E_Ia² − E_Ib²) / 2p.
 *
 *  It is the plane of the circle in which the two spheres meet.
 *
 *  `#include <mrc/plane.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** The plane in which I lies, in the PP frame and in GeV. */
typedef struct mrc_plane {
    mrc_status status; /**< ::MRC_OK, or why the spheres do not meet; then all else is NaN. */
    mrc_vec3 normal;   /**< n, the unit vector along p_miss. */
    double offset;     /**< x, the signed distance of the plane from the origin. */
    /** The radius of the circle where the spheres meet, √(E_Ia² − x²). It equals m_LSP^max. */
    double circle_radius;
    /** True if p_miss = 0. The spheres then coincide and I fills a ball. The plane is a cut through
     *  the centre and P, which holds every pair of masses that the ball does. */
    bool is_ball;
} mrc_plane;

/** Finds the blue plane.
 *
 *  The radius of the circle is computed as a product of four differences and sums, whose signs are
 *  the conditions for the spheres to meet. Subtracting x² from E_Ia² instead would leave no way to
 *  tell rounding from a real miss when p is small. Spheres that just touch give the radius 0.
 *
 *  Adds the statuses ::MRC_SPACELIKE_MISSING and ::MRC_SPHERES_DO_NOT_MEET.
 *
 *  @param triangles from steps 3 and 4
 *  @return the plane, and the radius of the circle in which the spheres meet */
MRC_API mrc_plane mrc_plane_from_triangles(mrc_triangles triangles);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
