/** @file
 *  Pictures as PNG, SVG or PDF. */
#ifndef MRC_PLOT_H
#define MRC_PLOT_H

#include <mrc/fit_mass.h>
#include <mrc/fit_w.h>
#include <mrc/histogram.h>
#include <mrc/pile_up.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup plot Pictures
 *  The ending of a path, `.png`, `.svg` or `.pdf`, chooses the format, and the file appears whole
 * or not at all. Text is UTF-8, and is shown as it is; but the name of a mass variable, such as
 *  `m_rc_min`, is typeset. The functions that write return false on failure, and their @p error may
 *  be NULL. Part of `libmrc-plot`.
 *  @{ */

/** Start from mrc_plot_options_default(). */
typedef struct mrc_plot_options {
    const char *title;   /**< Above the picture; may be NULL, as may the next two. */
    const char *x_title; /**< Under it. */
    const char *y_title; /**< Beside it. */
    double x_range[2];   /**< From and to. An end that is NaN is chosen to show everything. */
    double y_range[2];   /**< The same. */
    bool is_logarithmic; /**< For y. */
    double width;        /**< In points, from 300 to 4,000. A PNG has two pixels to the point. */
    double height;       /**< The same, from 200. */
} mrc_plot_options;

/** 640 by 400 points, with linear axes that show everything. */
MRC_API mrc_plot_options mrc_plot_options_default(void);

/** Histograms and curves on one pair of axes, with a legend. */
typedef struct mrc_plot mrc_plot;

/** Copies @p options. It returns an empty plot to free with mrc_plot_free(), or NULL if memory ran
 *  out. The functions that add to a plot copy their arguments too, and take NULL for it. If one of
 *  them fails, mrc_plot_write() says why. */
MRC_API mrc_plot *mrc_plot_new(mrc_plot_options options);

/** Frees @p plot, which may be NULL. */
MRC_API void mrc_plot_free(mrc_plot *plot);

/** How a histogram is drawn. */
typedef enum mrc_plot_style {
    MRC_PLOT_LINE = 0,    /**< Its outline. */
    MRC_PLOT_STACKED = 1, /**< Filled, on top of the stacked ones before it, whose bins it has. */
    MRC_PLOT_POINTS = 2   /**< Points with the errors √Σw², as for data. */
} mrc_plot_style;

/** Adds @p histogram, with its weights times @p scale. With a @p label of NULL it has no key. */
MRC_API void mrc_plot_histogram(mrc_plot *plot, const mrc_histogram *histogram, double scale,
                                mrc_plot_style style, const char *label);

/** Adds a line through @p count points, which breaks at one that is not finite. */
MRC_API void mrc_plot_curve(mrc_plot *plot, const double *x, const double *y, size_t count,
                            const char *label);

/** Draws @p plot into the file at @p path. */
MRC_API bool mrc_plot_write(const mrc_plot *plot, const char *path, mrc_error *error);

/** Draws one event: its construction in momentum space, its disc and its allowed region, for the
 *  prior @p m_invisible in GeV. For an event without a disc, the picture says why. */
MRC_API bool mrc_plot_event(mrc_event event, double m_invisible, const char *path,
                            mrc_error *error);

/** Draws a pile-up, with its tip. */
MRC_API bool mrc_plot_pile_up(const mrc_pile_up *pile, const char *path, mrc_error *error);

/** Draws a W fit that has run: the events over the templates, and the likelihood. */
MRC_API bool mrc_plot_w_fit(const mrc_w_fit *fit, const char *path, mrc_error *error);

/** Draws a fit to your own templates that has run: the data over the signal and the background. */
MRC_API bool mrc_plot_mass_fit(const mrc_mass_fit *fit, const char *path, mrc_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
