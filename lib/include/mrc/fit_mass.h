/** @file
 *  A mass, between samples of your own. */
#ifndef MRC_FIT_MASS_H
#define MRC_FIT_MASS_H

#include <mrc/dataset.h>
#include <mrc/templates.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup fit_mass Fits to your own templates
 *  It fits a mass to the shape of one variable, or of two together, given samples that were made at
 *  two or more masses. They must be independent of each other and of the data, and have passed the
 *  same selection. Between their masses each quantile of the variable is interpolated, so an edge
 *  moves and does not fade. The error includes their noise.
 *
 *  `#include <mrc/fit_mass.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** Start from mrc_mass_options_default(). */
typedef struct mrc_mass_options {
    const char *variables[2]; /**< As for mrc_variable_parse(); the second may be NULL. */
    double range[2][2];       /**< Of each variable: only what is between these is fitted. */
    size_t bins; /**< For each variable, with equal numbers of data in each; 0 suits them to the
                    samples. */
    mrc_listener *listen; /**< Is told of anything suspect; may be NULL. */
    void *context;        /**< For `listen`. */
} mrc_mass_options;

/** The default options.
 *
 *  @return a fit of `m_rc_min` over its whole range */
MRC_API mrc_mass_options mrc_mass_options_default(void);

/** The samples of a fit and, once it has run, what it found. */
typedef struct mrc_mass_fit mrc_mass_fit;

/** Makes a fit that has no samples yet.
 *
 *  @param options the variables, their ranges and their bins; they are copied
 *  @param[out] error why it failed; may be NULL
 *  @return a fit to free with mrc_mass_fit_free(), or NULL if an option is unusable */
MRC_API mrc_mass_fit *mrc_mass_fit_new(mrc_mass_options options, mrc_error *error);

/** Frees a fit and its samples.
 *
 *  @param fit may be NULL */
MRC_API void mrc_mass_fit_free(mrc_mass_fit *fit);

/** The events of one sample of a fit. The functions that fill one fail for NULL. */
typedef struct mrc_fit_sample mrc_fit_sample;

/** The sample whose mass is measured.
 *
 *  @param fit the fit
 *  @return its data, to which you add the events */
MRC_API mrc_fit_sample *mrc_mass_fit_data(mrc_mass_fit *fit);

/** The sample that was made at one mass. It is empty at first.
 *
 *  @param fit  the fit
 *  @param mass in any unit, which becomes that of the result
 *  @return the template; NULL if the mass is not finite, or if the fit already has 64 others, which
 *          is the most that it takes */
MRC_API mrc_fit_sample *mrc_mass_fit_template(mrc_mass_fit *fit, double mass);

/** Adds an empty background.
 *
 *  @param fit      the fit
 *  @param is_fixed if true, its weights are the events that it adds to the data; if false, its size
 *                  is fitted too
 *  @return the background; NULL if the fit already has eight, which is the most that it takes */
MRC_API mrc_fit_sample *mrc_mass_fit_background(mrc_mass_fit *fit, bool is_fixed);

/** Adds an event, if it is selected and has a value of each variable.
 *
 *  @param sample the data, a template or a background
 *  @param entry  the event
 *  @param[out] error why it failed; may be NULL
 *  @return false if a variable is a table's own column, which an entry lacks, or memory ran out */
MRC_API bool mrc_fit_sample_add(mrc_fit_sample *sample, const mrc_entry *entry, mrc_error *error);

/** Adds the events of a dataset. The fit's run refuses a copy of one sample as another, and warns
 *  of data and templates that share a seed.
 *
 *  @param sample     the data, a template or a background, whatever role the dataset has
 *  @param dataset    it is read, and may then be freed
 *  @param[out] error why it failed, if it did; may be NULL
 *  @return false, with no event added, on failure */
MRC_API bool mrc_fit_sample_add_dataset(mrc_fit_sample *sample, mrc_dataset *dataset,
                                        mrc_error *error);

/** Adds the events of some files.
 *
 *  @param sample the data, a template or a background
 *  @param files  their paths, selection and normalisation
 *  @param[out] error why it failed; may be NULL
 *  @return false if they cannot be read; none of their events is then added */
MRC_API bool mrc_fit_sample_read(mrc_fit_sample *sample, mrc_sample files, mrc_error *error);

/** The events that have been added to a sample, within the fit's range or not.
 *
 *  @param sample the data, a template or a background
 *  @return their number and their weights */
MRC_API mrc_count mrc_fit_sample_count(const mrc_fit_sample *sample);

/** Fits the mass. Where the counts tell it less well on one side, the error is that side's.
 *
 *  @param fit the fit, with its samples
 *  @param[out] result is filled on success
 *  @param[out] error why it failed; may be NULL
 *  @return false if the samples are too small, or if the templates do not depend on the mass, do
 *          not reach the data's, are too close or too far apart, are at another energy, or are
 *          nothing like the data */
MRC_API bool mrc_mass_fit_run(mrc_mass_fit *fit, mrc_fit *result, mrc_error *error);

/** The data within the fit's range, which are those that a run fits.
 *
 *  @param fit the fit
 *  @return their number and their weights */
MRC_API mrc_count mrc_mass_fit_events(const mrc_mass_fit *fit);

/** How much of the data within the range the last run puts down to a sample.
 *
 *  @param sample the data, a background, or any template for the signal
 *  @return a sum of the data's weights; NaN if that run failed, or there was none */
MRC_API double mrc_fit_sample_yield(const mrc_fit_sample *sample);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
