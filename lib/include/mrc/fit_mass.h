/** @file
 *  A mass, between samples of your own. */
#ifndef MRC_FIT_MASS_H
#define MRC_FIT_MASS_H

#include <mrc/sample.h>
#include <mrc/templates.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup fit_mass Fits to your own templates
 *  It fits a mass to the shape of one variable, or of two together, given samples that were made at
 *  two or more masses. They must be independent of each other and of the data, and have passed the
 *  same selection. Between their masses each quantile of the variable is interpolated, so an edge
 *  moves and does not fade. The error includes their noise. Part of `libmrc-analysis`.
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

/** All of `m_rc_min`. */
MRC_API mrc_mass_options mrc_mass_options_default(void);

/** The samples of a fit and, once it has run, what it found. */
typedef struct mrc_mass_fit mrc_mass_fit;

/** Copies @p options. It returns a fit to free with mrc_mass_fit_free(), or NULL. @p error may be
 *  NULL, here and below. */
MRC_API mrc_mass_fit *mrc_mass_fit_new(mrc_mass_options options, mrc_error *error);

/** Frees @p fit, which may be NULL, and its samples. */
MRC_API void mrc_mass_fit_free(mrc_mass_fit *fit);

/** The events of one sample of a fit. The functions that fill one fail for NULL. */
typedef struct mrc_fit_sample mrc_fit_sample;

/** The data of @p fit. */
MRC_API mrc_fit_sample *mrc_mass_fit_data(mrc_mass_fit *fit);

/** The template at @p mass, which is empty at first. NULL for a mass that is not finite, or a 65th.
 */
MRC_API mrc_fit_sample *mrc_mass_fit_template(mrc_mass_fit *fit, double mass);

/** A new background, or NULL for a ninth. Its size is fitted too, unless it @p is_fixed: its
 * weights are then the events that it adds to the data. */
MRC_API mrc_fit_sample *mrc_mass_fit_background(mrc_mass_fit *fit, bool is_fixed);

/** Adds @p entry, if it is selected and has the variables. It returns false on failure. */
MRC_API bool mrc_fit_sample_add(mrc_fit_sample *sample, const mrc_entry *entry, mrc_error *error);

/** Adds the events of @p files. If that fails, it returns false and adds none. */
MRC_API bool mrc_fit_sample_read(mrc_fit_sample *sample, mrc_sample files, mrc_error *error);

/** Fits. It returns false, and says why, if the samples are too small, or if the templates do not
 * depend on the mass, do not reach the data's, are too close or too far apart, are at another
 * energy, or are nothing like the data. */
MRC_API bool mrc_mass_fit_run(mrc_mass_fit *fit, mrc_fit *result, mrc_error *error);

/** What the last run found within its range, as a sum of the data's weights: that sum for the data,
 *  a background's part of it, or for any template the signal's part. NaN if there was no such run.
 */
MRC_API double mrc_fit_sample_yield(const mrc_fit_sample *sample);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
