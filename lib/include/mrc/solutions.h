/** @file
 *  The two solutions of an event whose masses are known. */
#ifndef MRC_SOLUTIONS_H
#define MRC_SOLUTIONS_H

#include <mrc/point.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup solutions The two solutions
 *  A given m_I puts I on a circle about O, and a given m_P puts it on a circle about C. They cross
 *  at two points, mirror images in the plane of the visible triangle. With the true masses, one of
 *  the two is what happened.
 *
 *  `#include <mrc/solutions.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** The points of the disc that have a given pair of masses. */
typedef struct mrc_solutions {
    mrc_status status; /**< Unless ::MRC_OK, both points have this status too. */
    mrc_point point[2]; /**< At φ in [0, π] and at −φ; the same point if the circles only touch. */
    /** True if these are just two of a whole circle of solutions, as when the visibles are parallel
     *  or p_miss = 0. */
    bool is_circle;
} mrc_solutions;

/** Finds the momenta of the event for known masses.
 *
 *  Adds the statuses ::MRC_INVALID_ARGUMENT and, if the event does not allow the masses or m_I is
 *  below the disc's prior, ::MRC_OUTSIDE_DISC.
 *
 *  @param frame       from step 2
 *  @param disc        from step 6, for the same event
 *  @param m_parent    m_P in GeV
 *  @param m_invisible m_I in GeV
 *  @return the two solutions */
MRC_API mrc_solutions mrc_solutions_for_masses(mrc_frame frame, mrc_disc disc, double m_parent,
                                               double m_invisible);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
