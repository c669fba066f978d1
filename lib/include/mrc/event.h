/** @file
 *  Step 1: the missing momentum. */
#ifndef MRC_EVENT_H
#define MRC_EVENT_H

#include <mrc/status.h>
#include <mrc/vector.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup event Step 1: the missing momentum
 *  A collision makes a pair PP, and perhaps a recoil system R such as radiated photons. Each P
 *  decays to a visible system V and an invisible particle I. The beams tell how much four-momentum
 *  there was, so what the detector does not see belongs to the two invisibles.
 *
 *  `#include <mrc/event.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** All that the construction needs to know of one event, in GeV and in any one frame, which the
 *  later steps call the lab frame. Fill it yourself if you have p_miss already. */
typedef struct mrc_event {
    mrc_vec4 visible_a; /**< V_a: one particle or the sum of several, massive or not. */
    mrc_vec4 visible_b; /**< V_b, from the other parent. */
    mrc_vec4 missing;   /**< p_miss = I_a + I_b. */
} mrc_event;

/** The greatest crossing angle that is taken, in radians. It is twelve times Belle II's, so more is
 *  surely in mrad or in degrees. */
#define MRC_MAX_CROSSING_ANGLE 1.0

/** The total four-momentum of equal beams that meet head on.
 *
 *  @param sqrt_s the collision energy √s in GeV, which is that of both beams together
 *  @return (√s, 0, 0, 0) */
MRC_API mrc_vec4 mrc_beams_symmetric(double sqrt_s);

/** The total four-momentum of two massless beams that may be unequal and cross at an angle.
 *
 *  The z axis bisects the beams, and both lean towards +x. For massive beams or other axes, add
 *  the two four-momenta with mrc_vec4_add().
 *
 *  The energies are those in the lab. Equal beams that collide with the invariant mass √s have
 *  √s / (2 cos(crossing_angle / 2)) each, which is a little more than √s / 2.
 *
 *  @param energy_forward  the energy of the beam that runs towards +z, in GeV
 *  @param energy_backward the energy of the beam that runs towards −z, in GeV
 *  @param crossing_angle  the full angle by which they miss being head on, in radians
 *  @return their sum in the lab frame; all NaN if the angle is beyond ±::MRC_MAX_CROSSING_ANGLE */
MRC_API mrc_vec4 mrc_beams_crossing(double energy_forward, double energy_backward,
                                    double crossing_angle);

/** Finds p_miss = beams − V_a − V_b − R, the paper's Eq. (1).
 *
 *  This is plain subtraction; mrc_frame_from_event() judges whether the result is physical.
 *
 *  @param beams     the sum of the two beams
 *  @param visible_a V_a
 *  @param visible_b V_b
 *  @param recoil    R, the sum of all other visible particles; zero if there are none
 *  @return the event, in the frame of the arguments */
MRC_API mrc_event mrc_event_from_beams(mrc_vec4 beams, mrc_vec4 visible_a, mrc_vec4 visible_b,
                                       mrc_vec4 recoil);

/** The invariant mass of V_a + V_b.
 *
 *  @param event V_a, V_b and p_miss in any one frame
 *  @return the mass in GeV, or ::MRC_NOT_FINITE or ::MRC_UNPHYSICAL_VISIBLE */
MRC_API mrc_value mrc_event_m_vv(mrc_event event);

/** The recoil mass: the invariant mass of p_miss, which is what recoils against everything visible,
 *  R included. It is at least twice m_LSP^max.
 *
 *  @param event V_a, V_b and p_miss in any one frame
 *  @return the mass in GeV, or a status of mrc_frame_from_event(), or ::MRC_SPACELIKE_MISSING */
MRC_API mrc_value mrc_event_m_recoil(mrc_event event);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
