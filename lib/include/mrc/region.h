/** @file
 *  The pairs of masses that one event allows. */
#ifndef MRC_REGION_H
#define MRC_REGION_H

#include <mrc/disc.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup region The allowed region
 *  The disc maps onto a region of the (m_I, m_P) plane. On each circle about O, m_P is least and
 *  greatest where the circle cuts the diameter AB, so the edge of the region is the image of AB.
 *  The true masses lie in the region of every event.
 *
 *  `#include <mrc/region.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** A point of the (m_I, m_P) plane, in GeV. */
typedef struct mrc_mass_pair {
    mrc_status status;  /**< Unless ::MRC_OK, both masses are NaN. */
    double m_invisible; /**< m_I. */
    double m_parent;    /**< m_P. */
} mrc_mass_pair;

/** The parent masses that go with one invisible mass, in GeV. */
typedef struct mrc_mass_range {
    mrc_status status;   /**< Unless ::MRC_OK, both masses are NaN. */
    double m_parent_min; /**< The lower edge: m_RC^min for this m_I. */
    double m_parent_max; /**< The upper edge: the ring bound for this m_I. */
} mrc_mass_range;

/** A point on the edge of the allowed region.
 *
 *  The straight line m_I = prior, from B back to A, closes the edge. For a smooth outline take
 *  `along = sin t` with t in equal steps from −π/2 to π/2.
 *
 *  @param disc  from step 6
 *  @param along the place on the diameter: −1 at A, 0 at O, +1 at B
 *  @return the masses there; ::MRC_INVALID_ARGUMENT outside [−1, 1] */
MRC_API mrc_mass_pair mrc_region_edge(mrc_disc disc, double along);

/** The cut through the allowed region at exactly one invisible mass.
 *
 *  Adds the statuses ::MRC_INVALID_ARGUMENT and, below the disc's prior or above m_LSP^max,
 *  ::MRC_OUTSIDE_DISC.
 *
 *  @param disc        from step 6
 *  @param m_invisible m_I in GeV
 *  @return the least and the greatest m_P that the event allows with it */
MRC_API mrc_mass_range mrc_region_slice(mrc_disc disc, double m_invisible);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
