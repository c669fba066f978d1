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
 *
 *  `#include <mrc/frame.h>`, and link with `pkg-config --libs mrc`.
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

/** Boosts an event, without rotating it, to the frame in which V_a + V_b + p_miss is at rest.
 *
 *  A visible system whose |p| is less than 1% above its energy is taken as it is, since files and
 *  people round.
 *
 *  @param event V_a, V_b and p_miss in the lab frame, in GeV
 *  @return the event in the PP frame, or ::MRC_NOT_FINITE, ::MRC_UNPHYSICAL_VISIBLE or
 *          ::MRC_NO_REST_FRAME */
MRC_API mrc_frame mrc_frame_from_event(mrc_event event);

/** Boosts any four-momentum from the lab frame to the PP frame.
 *
 *  @param frame from mrc_frame_from_event()
 *  @param lab   the four-momentum in the lab frame
 *  @return the same in the PP frame; NaN if `frame.status` is not ::MRC_OK */
MRC_API mrc_vec4 mrc_frame_from_lab(mrc_frame frame, mrc_vec4 lab);

/** Boosts any four-momentum from the PP frame back to the lab frame.
 *
 *  @param frame         from mrc_frame_from_event()
 *  @param in_pair_frame the four-momentum in the PP frame
 *  @return the same in the lab frame; NaN if `frame.status` is not ::MRC_OK */
MRC_API mrc_vec4 mrc_frame_to_lab(mrc_frame frame, mrc_vec4 in_pair_frame);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
