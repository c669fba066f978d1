/** @file
 *  Cross sections in closed form. */
#ifndef MRC_CROSS_SECTION_H
#define MRC_CROSS_SECTION_H

#include <mrc/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup cross_section Cross sections
 *  The rate of smuon pairs from a formula, without a simulation.
 *
 *  `#include <mrc/cross_section.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** The electroweak inputs. Start from mrc_electroweak_default(). */
typedef struct mrc_electroweak {
    double alpha;        /**< The fine-structure constant at the scale of the collision. */
    double sin2_theta_w; /**< sin²θ_W. */
    double m_z;          /**< The mass of the Z boson in GeV. */
    double width_z;      /**< The width of the Z boson in GeV. */
} mrc_electroweak;

/** The usual electroweak inputs.
 *
 *  @return α = 1/127.9, sin²θ_W = 0.2312, m_Z = 91.1876 GeV and Γ_Z = 2.4952 GeV */
MRC_API mrc_electroweak mrc_electroweak_default(void);

/** The paper's cross section for e⁺e⁻ → smuon pairs, left plus right, in fb.
 *
 *  It is for photon and Z exchange at tree level, unpolarised beams that lose no energy, and smuons
 *  of no width, so it is 0 from m = √s / 2 upwards.
 *
 *  @param electroweak the couplings and the Z boson
 *  @param sqrt_s      the collision energy in GeV
 *  @param m_smuon     the common mass of both smuons in GeV
 *  @return the cross section, or ::MRC_INVALID_ARGUMENT */
MRC_API mrc_value mrc_cross_section_smuon_pair(mrc_electroweak electroweak, double sqrt_s,
                                               double m_smuon);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
