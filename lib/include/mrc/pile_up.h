/** @file
 *  The allowed regions of many events, laid over each other. */
#ifndef MRC_PILE_UP_H
#define MRC_PILE_UP_H

#include <mrc/disc.h>
#include <mrc/region.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup pile_up The pile-up
 *  The true masses lie in every event's allowed region. Lighter pairs can explain the same events,
 *  so the truth is at the heavy tip of what all the regions share.
 *
 *  `#include <mrc/pile_up.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** A grid of (m_I, m_P) that counts the events which allow each cell. */
typedef struct mrc_pile_up mrc_pile_up;

/** Makes an empty grid, on which both masses start from 0.
 *
 *  @param m_invisible_high the greatest m_I of the grid, in GeV
 *  @param m_parent_high    the greatest m_P, in GeV
 *  @return a pile-up to free with mrc_pile_up_free(); NULL unless both masses are finite and above
 *          0, or if memory ran out */
MRC_API mrc_pile_up *mrc_pile_up_new(double m_invisible_high, double m_parent_high);

/** Frees a pile-up.
 *
 *  @param pile may be NULL */
MRC_API void mrc_pile_up_free(mrc_pile_up *pile);

/** Counts one event in every cell that its allowed region touches.
 *
 *  @param pile the pile-up
 *  @param disc the event's disc, from step 6
 *  @return false, with nothing added, if the disc's status is not ::MRC_OK, or if the pile already
 *          has 5,000 events, which is enough to find the tip */
MRC_API bool mrc_pile_up_add(mrc_pile_up *pile, const mrc_disc *disc);

/** The share of the events that allow a pair of masses.
 *
 *  @param pile        the pile-up
 *  @param m_invisible m_I in GeV
 *  @param m_parent    m_P in GeV
 *  @return from 0 to 1; NaN if the masses are off the grid, or the pile has no events */
MRC_API double mrc_pile_up_share(const mrc_pile_up *pile, double m_invisible, double m_parent);

/** The heaviest cell that nearly as many events allow as the best one, so that a few outliers
 *  cannot veto the truth.
 *
 *  @param pile a pile-up
 *  @return the cell's masses; NaN, with ::MRC_INVALID_ARGUMENT, if the pile has no events or its
 *          grid ends below the tip */
MRC_API mrc_mass_pair mrc_pile_up_tip(const mrc_pile_up *pile);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
