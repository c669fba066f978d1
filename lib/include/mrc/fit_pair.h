/** @file
 *  Both masses of an unknown pair. */
#ifndef MRC_FIT_PAIR_H
#define MRC_FIT_PAIR_H

#include <mrc/sample.h>
#include <mrc/simulate.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup fit_pair The two-mass fit
 *  The tip of the @ref pile_up "pile-up" is a first guess at m_P and m_I, but resolution blurs it
 * and it has no error. So the fit measures how closely the events' regions hug that guess, and
 * finds the masses at which simulated events hug it in the same way. It assumes no background.
 * Events and simulation pass the same acceptance and cuts. Masses are in GeV. Part of
 * `libmrc-analysis`.
 *  @{ */

/** Start from mrc_pair_options_default(). */
typedef struct mrc_pair_options {
    /** What the simulation assumes: a ::MRC_PROCESS_PAIR or a ::MRC_PROCESS_SMUON, with its
     *  radiation, spread, resolution and spin. The beams are taken from the events, and so is
     *  `m_visible` if it is NaN. */
    mrc_process process;
    /** The acceptance and the cuts. A cut on a weight or a CSV file's own column is refused, since
     *  the simulation could not follow it. */
    mrc_selection selection;
    uint64_t seed; /**< Of the simulation, which is independent of any other with this seed. */
    mrc_listener *listen; /**< Is told what was assumed, and of a poor fit; may be NULL. */
    void *context;        /**< For `listen`. */
} mrc_pair_options;

/** Scalar parents of no width, perfectly measured, with V's mass from the events. */
MRC_API mrc_pair_options mrc_pair_options_default(void);

/** The two masses. The errors are statistical, and include the simulation's noise. */
typedef struct mrc_pair_fit {
    double m_parent;       /**< m_P. */
    double m_parent_error; /**< Its error. */
    double m_invisible;    /**< m_I, or 0 if its square came out negative. */
    /** Its error. Within two errors of 0, it is how far one error in the square raises the mass. */
    double m_invisible_error;
    double m_invisible_squared;       /**< What is fitted, since it has an error even at m_I = 0. */
    double m_invisible_squared_error; /**< That error. */
    double correlation;               /**< Between the two masses. */
    double chi_squared;               /**< Of the events against the simulation. */
    double degrees_of_freedom;        /**< What χ² would be near if the simulation is right. */
    mrc_count events;                 /**< Those that were fitted. */
} mrc_pair_fit;

/** Fits those of @p count @p entries that are selected, pass the cuts and have a solution. It
 * returns false, and says why, if they are under 200, if their beams differ, or if the fit does not
 * settle.
 *  @p error may be NULL. */
MRC_API bool mrc_fit_pair(const mrc_entry *entries, size_t count, mrc_pair_options options,
                          mrc_pair_fit *result, mrc_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
