/** @file
 *  Steps 3 and 4: the visible and invisible triangles, and the two spheres. */
#ifndef MRC_TRIANGLES_H
#define MRC_TRIANGLES_H

#include <mrc/frame.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup triangles Steps 3 and 4: the triangles and the spheres
 *  Draw p_miss from the origin of momentum space. In the PP frame p_Va + p_Vb + p_miss = 0, so the
 *  visible momenta close a triangle over it, with the apex P = −p_Va. The invisible momenta close
 *  another, since p_Ia + p_Ib = p_miss; its apex I = p_Ia is the unknown. The vector from P to I is
 *  p_Va + p_Ia, the momentum of the parent.
 *
 *  Each invisible has the energy E_I = h − E_V and no more momentum than that, so I lies within two
 *  spheres, one about each end of p_miss. These are the paper's Eqs. (2) and (3).
 *
 *  `#include <mrc/triangles.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** A sphere in momentum space, in GeV. */
typedef struct mrc_sphere {
    mrc_vec3 centre; /**< Its centre. */
    double radius;   /**< Its radius; NaN if the invisible has too little energy to exist. */
} mrc_sphere;

/** The two triangles, in the PP frame and in GeV. */
typedef struct mrc_triangles {
    mrc_status status;  /**< ::MRC_OK, or why an invisible cannot exist. */
    mrc_vec3 missing;   /**< p_miss, the base of both: from the origin to this point. */
    mrc_vec3 p;         /**< P. p_Va runs from P to the origin, p_Vb from the tip of p_miss to P. */
    double half_energy; /**< h = E_PP / 2, the energy of each parent. */
    double energy_a;    /**< E_Ia = h − E_Va. */
    double energy_b;    /**< E_Ib = h − E_Vb. */
    mrc_sphere
        sphere_a; /**< About the origin; the side p_Ia of the invisible triangle ends in it. */
    mrc_sphere sphere_b; /**< About the tip of p_miss; the side p_Ib starts in it. */
    double rounding;     /**< As mrc_frame::rounding. */
} mrc_triangles;

/** Builds the triangles for two invisibles of equal mass.
 *
 *  Adds the status ::MRC_NEGATIVE_INVISIBLE_ENERGY. Only the radius on the failing side is then
 *  missing, so the event can still be drawn.
 *
 *  @param frame from mrc_frame_from_event()
 *  @return the triangles, and spheres of the radii E_Ia and E_Ib */
MRC_API mrc_triangles mrc_triangles_from_frame(mrc_frame frame);

/** Builds the triangles for invisibles of different masses, the case in the paper's footnote.
 *
 *  The heavier invisible spends m_heavy² − m_light² of its E_I² on its extra mass, so its sphere
 *  shrinks to the radius √(E_I² − m_heavy² + m_light²). The later steps then run unchanged, with
 *  m_I and m_LSP meaning the mass of the **lighter** invisible. Everywhere on the disc the two
 *  squared masses differ by the same amount, and on the rim of the disc for the prior m_light they
 *  are exactly the masses given here.
 *
 *  Adds the statuses ::MRC_INVALID_ARGUMENT and, when a sphere vanishes, ::MRC_PRIOR_TOO_HEAVY.
 *
 *  @param frame         from mrc_frame_from_event()
 *  @param m_invisible_a the mass of I_a in GeV
 *  @param m_invisible_b the mass of I_b in GeV
 *  @return the triangles; for equal masses, those of mrc_triangles_from_frame() */
MRC_API mrc_triangles mrc_triangles_from_frame_unequal(mrc_frame frame, double m_invisible_a,
                                                       double m_invisible_b);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
