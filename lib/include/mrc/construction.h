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
 *
 *  `#include <mrc/construction.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** The result of each step for one event. `masses.status` speaks for the whole. */
typedef struct mrc_construction {
    mrc_frame frame;         /**< Step 2. */
    mrc_triangles triangles; /**< Steps 3 and 4. */
    mrc_plane plane;         /**< Step 5. */
    mrc_disc disc;           /**< Step 6. */
    mrc_masses masses;       /**< Step 7. */
} mrc_construction;

/** Runs steps 2 to 7, and keeps the result of each.
 *
 *  @param event       V_a, V_b and p_miss in any one frame
 *  @param m_invisible the prior: the least mass that I may have, in GeV; 0 assumes nothing
 *  @return every step; `masses.status` is that of the first one that failed */
MRC_API mrc_construction mrc_construction_from_event(mrc_event event, double m_invisible);

/** Runs steps 2 to 7 for invisibles of different masses; mrc_triangles_from_frame_unequal() says
 *  what the results mean.
 *
 *  @param event         V_a, V_b and p_miss in any one frame
 *  @param m_invisible_a the mass of I_a in GeV
 *  @param m_invisible_b the mass of I_b in GeV
 *  @return every step; `masses.status` is that of the first one that failed */
MRC_API mrc_construction mrc_construction_from_event_unequal(mrc_event event, double m_invisible_a,
                                                             double m_invisible_b);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
