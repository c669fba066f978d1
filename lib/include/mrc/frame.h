/** @file
 *  Step 2: the boost to the PP frame, and back. */
#ifndef MRC_FRAME_H
#define MRC_FRAME_H

#include <mrc/event.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup frame Step 2: the PP frame
 *  Where the pair is at rest, the two parents fly apart back to back. Their masses are equal, so
 *  each has exactly half of the energy: h = E_PP / 2.
 *  @{ */

/** An event seen from the rest frame of the pair, in GeV. */
typedef struct mrc_frame {
    mrc_status status;  /**< Unless ::MRC_OK, all else is NaN. */
    mrc_vec4 pair_lab;  /**< V_a + V_b + p_miss in the lab frame; it defines the boost. */
    double pair_energy; /**< E_PP, the invariant mass of the pair. */
    mrc_vec4 visible_a; /**< V_a in the PP frame. */
    mrc_vec4 visible_b; /**< V_b in the PP frame. */
    mrc_vec4 missing;   /**< p_miss in the PP frame. */
    /** How far rounding may have moved an energy or a momentum. The later steps do not fail an
     *  event that misses a boundary by less. */
    double rounding;
} mrc_frame;

/** Boosts @p event, without rotating it, to the frame in which V_a + V_b + p_miss is at rest.
 *
 *  Fails with ::MRC_NOT_FINITE, ::MRC_UNPHYSICAL_VISIBLE or ::MRC_NO_REST_FRAME. A visible system
 *  whose |p| is less than 1% above its energy is taken as it is, since files and people round. */
MRC_API mrc_frame mrc_frame_from_event(mrc_event event);

/** Boosts the four-momentum @p lab from the lab frame to the PP frame of @p frame. The result is
 *  NaN if `frame.status` is not ::MRC_OK. */
MRC_API mrc_vec4 mrc_frame_from_lab(mrc_frame frame, mrc_vec4 lab);

/** Boosts the four-momentum @p in_pair_frame back to the lab frame of @p frame. The result is NaN
 *  if `frame.status` is not ::MRC_OK. */
MRC_API mrc_vec4 mrc_frame_to_lab(mrc_frame frame, mrc_vec4 in_pair_frame);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
