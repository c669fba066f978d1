/** @file
 *  The W mass. */
#ifndef MRC_FIT_W_H
#define MRC_FIT_W_H

#include <mrc/dataset.h>
#include <mrc/simulate.h>
#include <mrc/templates.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup fit_w The W fit
 *  It fits events of e⁺e⁻ → ℓνℓν with templates that it simulates for their beams. Events and
 *  templates pass the same acceptance and cuts. Two leptons of one flavour need a mass above 10
 *  GeV. Masses are in GeV.
 *
 *  `#include <mrc/fit_w.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** What is fitted. */
typedef enum mrc_w_method {
    MRC_W_MIN = 0,   /**< m_RC^min, in the paper's bins: 50 from 75 to 85 GeV. */
    MRC_W_MAX = 1,   /**< m_RC^max, in the same bins. */
    MRC_W_RING = 2,  /**< The ring bound, in the same bins. */
    MRC_W_JOINT = 3, /**< m_RC^min and the ring bound together, which is the most precise. */
    MRC_W_ENERGY = 4 /**< The leptons' energies. */
} mrc_w_method;

/** Start from mrc_w_options_default(). */
typedef struct mrc_w_options {
    mrc_w_method method; /**< What is fitted. */
    /** What the templates assume: radiation, spread, resolution, diagrams and the W's width. The
     *  beams and the leptons' flavours are taken from the events. */
    mrc_process process;
    /** The acceptance and the cuts. A cut on a weight or a CSV file's own column is refused, since
     *  the templates could not follow it. */
    mrc_selection selection;
    uint64_t
        trials; /**< For each channel's templates; 0 for enough to add under 5% to the error. */
    mrc_listener *listen; /**< Is told of the beams, and of a poor fit; may be NULL. */
    void *context;        /**< For `listen`. */
} mrc_w_options;

/** The default options.
 *
 *  @return the joint fit, in the paper's setting */
MRC_API mrc_w_options mrc_w_options_default(void);

/** The events of a fit and, once it has run, its templates. */
typedef struct mrc_w_fit mrc_w_fit;

/** Makes a fit that has no events yet.
 *
 *  @param options what is fitted, and what the templates assume; they are copied
 *  @param[out] error why it failed; may be NULL
 *  @return a fit to free with mrc_w_fit_free(), or NULL if an option or a cut is unusable */
MRC_API mrc_w_fit *mrc_w_fit_new(mrc_w_options options, mrc_error *error);

/** Frees a fit.
 *
 *  @param fit may be NULL */
MRC_API void mrc_w_fit_free(mrc_w_fit *fit);

/** Adds an event, if it is selected, passes the cuts and has a solution.
 *
 *  @param fit   the fit
 *  @param entry the event, which counts as eμ unless its PDG codes say ee or μμ
 *  @param[out] error why it failed; may be NULL
 *  @return false if the events' beams differ, or memory ran out */
MRC_API bool mrc_w_fit_add(mrc_w_fit *fit, const mrc_entry *entry, mrc_error *error);

/** Adds the events of a dataset. Its listener is told what each of several runs counts.
 *
 *  @param fit        a fit
 *  @param dataset    it is read, and should have the fit's selection
 *  @param[out] error why it failed, if it did; may be NULL
 *  @return false on failure, and then the fit can only be freed */
MRC_API bool mrc_w_fit_add_dataset(mrc_w_fit *fit, mrc_dataset *dataset, mrc_error *error);

/** Simulates the templates and fits. That takes seconds for 10,000 events, and longer for more.
 *
 *  @param fit the fit, with its events
 *  @param[out] result is filled on success
 *  @param[out] error why it failed; may be NULL
 *  @return false if there are under 500 events, there is no minimum within three errors of 76.4 to
 *          84.4 GeV, the error is over 0.8 GeV, or the events are nothing like the templates */
MRC_API bool mrc_w_fit_run(mrc_w_fit *fit, mrc_fit *result, mrc_error *error);

/** The events that the last run fitted. It leaves out a channel that has under 100.
 *
 *  @param fit the fit
 *  @return their number and their weights; zeros if that run failed, or there was none */
MRC_API mrc_count mrc_w_fit_events(const mrc_w_fit *fit);

/** Templates for every method, for studies of the fit itself. */
typedef struct mrc_w_templates mrc_w_templates;

/** Simulates weighted events, and reweights each to every node by its matrix element. They are
 *  independent of any that mrc_simulation_open() makes.
 *
 *  @param process   a ::MRC_PROCESS_WW without taus; its own m_W is not used
 *  @param selection the acceptance and the cuts
 *  @param sampling  how many trials, and from which seed
 *  @param nodes     the masses, which are up to 1 GeV apart
 *  @param[out] error why it failed; may be NULL
 *  @return templates to free with mrc_w_templates_free(), or NULL */
MRC_API mrc_w_templates *mrc_w_templates_new(mrc_process process, mrc_selection selection,
                                             mrc_sampling sampling, mrc_nodes nodes,
                                             mrc_error *error);

/** Frees templates.
 *
 *  @param templates may be NULL */
MRC_API void mrc_w_templates_free(mrc_w_templates *templates);

/** The template of one method. For one mass variable, bins 1 to 50 are the paper's, and bins 0 and
 *  51 hold the rest. If the nodes' centre is far from 80.4 GeV, the bins follow it in whole GeV.
 *
 *  @param templates those of all the methods
 *  @param method    the one that is wanted
 *  @return its template in fb, which lives as long as @p templates; NULL for an unknown method */
MRC_API const mrc_template *mrc_w_template(const mrc_w_templates *templates, mrc_w_method method);

/** Counts an event in the bins of a template.
 *
 *  @param templates those with which the counts will be fitted
 *  @param method    whose bins are used
 *  @param entry     the event; one without a solution is not counted
 *  @param weight    what it adds
 *  @param[in,out] counts the histogram */
MRC_API void mrc_w_count(const mrc_w_templates *templates, mrc_w_method method,
                         const mrc_entry *entry, double weight, double counts[MRC_TEMPLATE_BINS]);

/** Fisher's information on m_W in 1/GeV², for each fb⁻¹. No unbiased fit of L fb⁻¹ can have an
 *  error below 1/√(L × value). */
typedef struct mrc_information {
    double value; /**< The information. */
    double error; /**< Its Monte Carlo error. */
} mrc_information;

/** Finds all that the two leptons tell of m_W, leaving the total rate unused. It integrates |M|²
 *  over the neutrinos of each event, so some thousands of trials take seconds.
 *
 *  @param process   a ::MRC_PROCESS_WW without taus, radiation, spread or resolution
 *  @param selection the acceptance and the cuts
 *  @param sampling  how many trials, and from which seed
 *  @param[out] information is filled on success
 *  @param[out] error why it failed; may be NULL
 *  @return false if the process or a cut is unusable, or no event is selected */
MRC_API bool mrc_w_information(mrc_process process, mrc_selection selection, mrc_sampling sampling,
                               mrc_information *information, mrc_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
