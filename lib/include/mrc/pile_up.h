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
 *  so the truth is at the heavy tip of what all the regions share. Part of `libmrc-analysis`.
 *  @{ */

/** A grid of (m_I, m_P) that counts the events which allow each cell. */
typedef struct mrc_pile_up mrc_pile_up;

/** An empty grid from 0 to these masses in GeV, to free with mrc_pile_up_free(). NULL unless both
 *  are finite and above 0, or if memory ran out. */
MRC_API mrc_pile_up *mrc_pile_up_new(double m_invisible_high, double m_parent_high);

/** Frees @p pile, which may be NULL. */
MRC_API void mrc_pile_up_free(mrc_pile_up *pile);

/** Counts every cell that the region of @p disc touches. It returns false, and adds nothing, for an
 *  event without a disc or once the pile has 5,000, which is enough to find the tip. */
MRC_API bool mrc_pile_up_add(mrc_pile_up *pile, const mrc_disc *disc);

/** The share of the events that allow these masses; NaN off the grid or without events. */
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
