/** @file
 *  Step 6, continued: one point of the disc is one complete event. */
#ifndef MRC_POINT_H
#define MRC_POINT_H

#include <mrc/disc.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup point Step 6, continued: a point of the disc
 *  Choosing (φ, r) fixes I, and with it all four momenta and both masses:
 *
 *      m_LSP² = (m_LSP^max)² − r²
 *      m_RC²  = h² − PC² − (OC² + r² − 2 OC r cos φ)
 *
 *  So curves of equal m_LSP are circles about O, and curves of equal m_RC are circles about C.
 *
 *  `#include <mrc/point.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** The four-momenta that the detector did not see, in GeV. */
typedef struct mrc_decay {
    mrc_vec4 invisible_a; /**< I_a. */
    mrc_vec4 invisible_b; /**< I_b. */
    mrc_vec4 parent_a;    /**< P_a = V_a + I_a. */
    mrc_vec4 parent_b;    /**< P_b = V_b + I_b. */
} mrc_decay;

/** One solution of an event. */
typedef struct mrc_point {
    mrc_status status;    /**< Unless ::MRC_OK, all else is NaN. */
    double phi;           /**< φ in radians: 0 towards B, π towards A. */
    double r;             /**< The distance OI in GeV. */
    mrc_vec3 i;           /**< The vertex I in the PP frame, in GeV. */
    double m_rc;          /**< The mass of each parent, in GeV. */
    double m_lsp;         /**< The mass of each invisible, in GeV. */
    mrc_decay pair_frame; /**< The momenta in the PP frame. */
    mrc_decay lab;        /**< The momenta in the lab frame. */
} mrc_point;

/** Completes the event with I at (φ, r).
 *
 *  Adds the statuses ::MRC_INVALID_ARGUMENT and, for r > OA, ::MRC_OUTSIDE_DISC.
 *
 *  @param frame from step 2
 *  @param disc  from step 6, for the same event
 *  @param phi   any finite angle, in radians
 *  @param r     from 0 to OA, in GeV
 *  @return the solution at that point */
MRC_API mrc_point mrc_point_on_disc(mrc_frame frame, mrc_disc disc, double phi, double r);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
