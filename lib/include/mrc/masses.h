/** @file
 *  Step 7: the mass variables. */
#ifndef MRC_MASSES_H
#define MRC_MASSES_H

#include <mrc/disc.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup masses Step 7: the masses
 *  The true event is some point of the disc, so the extremes over the disc bound the true masses:
 *
 *      m_RC^min ≤ m_P ≤ m_RC^max,    m_I ≤ m_LSP^max.
 *
 *  A parent's mass is √(h² − PI²), so it is least where I is farthest from P. These are the paper's
 *  Eqs. (7), (8), (12) and (13).
 *
 *  `#include <mrc/masses.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** The mass variables of one event, in GeV. They are the same in every frame. */
typedef struct mrc_masses {
    mrc_status status;  /**< With ::MRC_PRIOR_TOO_HEAVY m_lsp_max still exists. */
    double m_rc_min;    /**< m_RC^min: the parent's mass with I at A. */
    double m_rc_max;    /**< m_RC^max: with I at C, or at B if C is outside the disc. */
    double m_lsp_max;   /**< m_LSP^max: the invisible's mass with I at O, whatever the prior. */
    double delta_m_max; /**< Δm^max = m_rc_max − m_lsp_max. */
    /** The ring bound: the parent's mass with I at B. Where the prior is the exact invisible mass,
     *  as for neutrinos, I lies on the rim, and m_P ≤ m_ring_max ≤ m_rc_max. */
    double m_ring_max;
} mrc_masses;

/** Reads the bounds off a disc, for the prior that it was built with.
 *
 *  @param disc from step 6
 *  @return the masses, with the status of the disc */
MRC_API mrc_masses mrc_masses_from_disc(mrc_disc disc);

/** The result of steps 2 to 7 in one call.
 *
 *  It takes a shortcut where that is safe, so its last few digits may differ from the steps'.
 *
 *  @param event       V_a, V_b and p_miss in any one frame
 *  @param m_invisible the prior: the least mass that I may have, in GeV; 0 assumes nothing
 *  @return the masses, or the status of the first step that failed */
MRC_API mrc_masses mrc_masses_from_event(mrc_event event, double m_invisible);

/** Runs steps 2 to 7 for invisibles of different masses; mrc_triangles_from_frame_unequal() says
 *  what the results mean.
 *
 *  @param event         V_a, V_b and p_miss in any one frame
 *  @param m_invisible_a the mass of I_a in GeV
 *  @param m_invisible_b the mass of I_b in GeV
 *  @return the masses, with m_lsp_max the bound on the lighter invisible */
MRC_API mrc_masses mrc_masses_from_event_unequal(mrc_event event, double m_invisible_a,
                                                 double m_invisible_b);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
