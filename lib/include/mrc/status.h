/** @file
 *  Why a result does or does not exist. */
#ifndef MRC_STATUS_H
#define MRC_STATUS_H

#include <mrc/export.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup status Statuses
 *  Every result carries a status. A number that does not exist is NaN, and then the status is not
 *  ::MRC_OK. A step that is handed a failed result passes its status on, so a chain of steps needs
 *  only one check, at its end.
 *
 *  `#include <mrc/status.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** The outcome of a calculation. The values are fixed; later releases may add more. */
typedef enum mrc_status {
    /** Every field of the result exists. */
    MRC_OK = 0,
    /** A momentum component is NaN, infinite, or so large (above 1e140) that squares overflow. */
    MRC_NOT_FINITE = 1,
    /** A visible system has negative energy, or |p| more than 1% above E. */
    MRC_UNPHYSICAL_VISIBLE = 2,
    /** V_a + V_b + p_miss is not a massive system of positive energy, so there is no PP frame. */
    MRC_NO_REST_FRAME = 3,
    /** A visible system has more than half of E_PP, which leaves E_I < 0. */
    MRC_NEGATIVE_INVISIBLE_ENERGY = 4,
    /** |p_miss| > E_miss: the two spheres lie too far apart to touch. */
    MRC_SPACELIKE_MISSING = 5,
    /** The spheres have no point in common although p_miss is physical. With equal invisible
     *  masses, one then lies inside the other. */
    MRC_SPHERES_DO_NOT_MEET = 6,
    /** The assumed invisible mass is more than this event allows. */
    MRC_PRIOR_TOO_HEAVY = 7,
    /** The point or the pair of masses asked for is not on this event's disc. */
    MRC_OUTSIDE_DISC = 8,
    /** A mass, radius, angle, rate or other parameter is NaN or outside its range. */
    MRC_INVALID_ARGUMENT = 9
} mrc_status;

/** One number and whether it exists. */
typedef struct mrc_value {
    mrc_status status; /**< ::MRC_OK, or why there is no value. */
    double value;      /**< NaN unless the status is ::MRC_OK. */
} mrc_value;

/** The fixed name of a status, as `mrc masses` writes it.
 *
 *  @param status any value
 *  @return a constant text, such as `ok` or `spacelike-missing`; `unknown` if the value is no
 *          status */
MRC_API const char *mrc_status_name(mrc_status status);

/** Explains a status to a person.
 *
 *  @param status any value
 *  @return a constant phrase, never NULL; its wording may change between releases */
MRC_API const char *mrc_status_message(mrc_status status);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
