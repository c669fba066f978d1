/** @file
 *  Every step in one call, with all its results kept. */
#ifndef MRC_CONSTRUCTION_H
#define MRC_CONSTRUCTION_H

#include <mrc/masses.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup construction All the steps at once
 *  For a program that wants the geometry as well as the masses: to draw it, explain it or go on to
 *  mrc_point_on_disc() and mrc_solutions_for_masses().
 *  @{ */

/** The result of each step for one event. `masses.status` speaks for the whole. */
typedef struct mrc_construction {
    mrc_frame frame;         /**< Step 2. */
    mrc_triangles triangles; /**< Steps 3 and 4. */
    mrc_plane plane;         /**< Step 5. */
    mrc_disc disc;           /**< Step 6. */
    mrc_masses masses;       /**< Step 7. */
} mrc_construction;

/** Runs the construction on @p event with the prior @p m_invisible, in GeV. */
MRC_API mrc_construction mrc_construction_from_event(mrc_event event, double m_invisible);

/** Runs the construction on @p event for invisibles of the masses @p m_invisible_a and
 *  @p m_invisible_b, in GeV; see mrc_triangles_from_frame_unequal(). */
MRC_API mrc_construction mrc_construction_from_event_unequal(mrc_event event, double m_invisible_a,
                                                             double m_invisible_b);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
