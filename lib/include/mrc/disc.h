/** @file
 *  Step 6: the disc and its points. */
#ifndef MRC_DISC_H
#define MRC_DISC_H

#include <mrc/plane.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup disc Step 6: the disc
 *  The part of the blue plane inside the spheres is a disc, and every point of it is a complete
 *  solution of the event. O is its centre and C is the foot of the perpendicular from P. The line
 *  through them cuts the rim at B, on C's side, and at A, opposite.
 *
 *  `#include <mrc/disc.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** The disc of one event, in the PP frame and in GeV. */
typedef struct mrc_disc {
    mrc_status status;  /**< With ::MRC_PRIOR_TOO_HEAVY, only A, B and OA are missing. */
    mrc_vec3 p;         /**< P, the apex of the visible triangle. */
    mrc_vec3 o;         /**< O, the centre, where m_LSP is largest. */
    mrc_vec3 a;         /**< A, the point of the rim farthest from P. */
    mrc_vec3 b;         /**< B, the point of the rim nearest to P. */
    mrc_vec3 c;         /**< C, the point of the plane nearest to P; it may lie outside the disc. */
    double pc;          /**< The distance PC. */
    double oc;          /**< The distance OC. */
    double oa;          /**< The radius OA = OB = √((m_LSP^max)² − m_I²). */
    mrc_vec3 towards_b; /**< The unit vector of φ = 0. */
    mrc_vec3 sideways;  /**< The unit vector of φ = π/2: n × towards_b. */
    double half_energy; /**< h, the energy of each parent. */
    double energy_a;    /**< E_Ia. */
    double m_lsp_max;   /**< m_LSP at O. */
    double m_invisible; /**< The prior m_I, which is m_LSP on the rim. */
    double rounding;    /**< How far rounding may have moved a squared length, in GeV². */
    bool is_ball;       /**< As mrc_plane::is_ball. */
} mrc_disc;

/** Finds the disc.
 *
 *  PC = |x + p_Va · n| and OC = |p_Va × n|. These equal the paper's Eqs. (9) and (10), but the
 *  cross product keeps its digits on a thin triangle, where Heron's formula loses half of them.
 *  When the visibles are parallel, C falls on O and φ is counted from an arbitrary direction.
 *
 *  Adds the statuses ::MRC_INVALID_ARGUMENT and ::MRC_PRIOR_TOO_HEAVY.
 *
 *  @param triangles   from steps 3 and 4
 *  @param plane       from step 5, for the same triangles
 *  @param m_invisible the prior: the least mass that I may have, in GeV; 0 assumes nothing
 *  @return the disc, which shrinks as the prior grows */
MRC_API mrc_disc mrc_disc_from_plane(mrc_triangles triangles, mrc_plane plane, double m_invisible);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
