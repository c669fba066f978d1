/** @file
 *  Both masses of an unknown pair. */
#ifndef MRC_FIT_PAIR_H
#define MRC_FIT_PAIR_H

#include <mrc/dataset.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup fit_pair The two-mass fit
 *  Two masses allow only some events, and true events crowd at the edge of those. The fit finds the
 *  masses at which simulated events lie as near to that edge as the data do. It assumes no
 *  background. Events and simulation pass the same acceptance and cuts. Masses are in GeV.
 *
 *  `#include <mrc/fit_pair.h>`, and link with `pkg-config --libs mrc-analysis`.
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
    /** Of the simulation. The events change it too, so that no two samples share its noise. */
    uint64_t seed;
    mrc_listener *listen; /**< Is told what was assumed, and of a poor fit; may be NULL. */
    void *context;        /**< For `listen`. */
} mrc_pair_options;

/** The default options.
 *
 *  @return scalar parents of no width, perfectly measured, with V's mass from the events */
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

/** The events of a two-mass fit. */
typedef struct mrc_two_mass_fit mrc_two_mass_fit;

/** Makes a fit that has no events yet.
 *
 *  @param options what the simulation assumes; they are copied
 *  @param[out] error why it failed; may be NULL
 *  @return a fit to free with mrc_two_mass_fit_free(), or NULL if an option or a cut is unusable */
MRC_API mrc_two_mass_fit *mrc_two_mass_fit_new(mrc_pair_options options, mrc_error *error);

/** Frees a fit.
 *
 *  @param fit may be NULL */
MRC_API void mrc_two_mass_fit_free(mrc_two_mass_fit *fit);

/** Adds an event, if it is selected, passes the cuts and has a PP frame.
 *
 *  @param fit   the fit
 *  @param entry the event, which is copied
 *  @param[out] error why it failed; may be NULL
 *  @return false if the events' beams differ, or memory ran out */
MRC_API bool mrc_two_mass_fit_add(mrc_two_mass_fit *fit, const mrc_entry *entry, mrc_error *error);

/** Adds the events of a dataset.
 *
 *  @param fit     the fit
 *  @param dataset it is read, and should have the fit's selection
 *  @param[out] error why it failed; may be NULL
 *  @return false on failure, and then the fit can only be freed */
MRC_API bool mrc_two_mass_fit_add_dataset(mrc_two_mass_fit *fit, mrc_dataset *dataset,
                                          mrc_error *error);

/** Fits both masses. If the events contradict the resolution, the radiation or the width of
 *  mrc_pair_options::process, the result is for a model that suits them, and a warning names it.
 *
 *  @param fit the fit, with its events
 *  @param[out] result is filled on success
 *  @param[out] error why it failed; may be NULL
 *  @return false if there are under 50 events, if their beams differ, if no masses describe them,
 *          or if they hardly tell m_P */
MRC_API bool mrc_two_mass_fit_run(mrc_two_mass_fit *fit, mrc_pair_fit *result, mrc_error *error);

/** Fits both masses in one call: it makes, fills, runs and frees an ::mrc_two_mass_fit. Use that,
 *  which also takes datasets.
 *
 *  @ingroup superseded
 *
 *  @param entries the events, as for mrc_two_mass_fit_add()
 *  @param count   how many there are
 *  @param options what the simulation assumes
 *  @param[out] result is filled on success
 *  @param[out] error why it failed; may be NULL
 *  @return false if any of those steps fails */
MRC_API bool mrc_fit_pair(const mrc_entry *entries, size_t count, mrc_pair_options options,
                          mrc_pair_fit *result, mrc_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
