/** @file
 *  Pictures as PNG, SVG or PDF. */
#ifndef MRC_PLOT_H
#define MRC_PLOT_H

#include <mrc/fit_mass.h>
#include <mrc/fit_w.h>
#include <mrc/histogram.h>
#include <mrc/pile_up.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup plot Pictures
 *  The ending of a path, `.png`, `.svg` or `.pdf`, chooses the format, and the file appears whole
 *  or not at all. Text is UTF-8, and is shown as it is; but the name of a mass variable, such as
 *  `m_rc_min`, is typeset.
 *
 *  `#include <mrc/plot.h>`, and link with `pkg-config --libs mrc-plot`.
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

/** The usual options.
 *
 *  @return 640 by 400 points, with linear axes that show everything */
MRC_API mrc_plot_options mrc_plot_options_default(void);

/** Histograms and curves on one pair of axes, with a legend. */
typedef struct mrc_plot mrc_plot;

/** Makes an empty plot. The functions that add to a plot copy their arguments, and take NULL for
 *  it. If one of them fails, mrc_plot_write() says why.
 *
 *  @param options its titles, ranges and size, which are copied
 *  @return the plot, to free with mrc_plot_free(); or NULL if memory ran out */
MRC_API mrc_plot *mrc_plot_new(mrc_plot_options options);

/** Frees a plot.
 *
 *  @param plot may be NULL */
MRC_API void mrc_plot_free(mrc_plot *plot);

/** How a histogram is drawn. */
typedef enum mrc_plot_style {
    MRC_PLOT_LINE = 0,    /**< Its outline. */
    MRC_PLOT_STACKED = 1, /**< Filled, on top of the stacked ones before it, whose bins it has. */
    MRC_PLOT_POINTS = 2   /**< Points with the errors √Σw², as for data. */
} mrc_plot_style;

/** Adds a histogram.
 *
 *  @param plot      the plot
 *  @param histogram what to add
 *  @param scale     a factor for its weights
 *  @param style     how it is drawn
 *  @param label     its name in the legend, or NULL for none */
MRC_API void mrc_plot_histogram(mrc_plot *plot, const mrc_histogram *histogram, double scale,
                                mrc_plot_style style, const char *label);

/** Adds a line through points. It breaks at one that is not finite.
 *
 *  @param plot  the plot
 *  @param x     the points' x
 *  @param y     their y
 *  @param count how many there are
 *  @param label its name in the legend, or NULL for none */
MRC_API void mrc_plot_curve(mrc_plot *plot, const double *x, const double *y, size_t count,
                            const char *label);

/** How mrc_plot_restyle() marks a curve. A histogram takes only the first three. */
typedef enum mrc_plot_mark {
    MRC_PLOT_SOLID = 0,  /**< A line. */
    MRC_PLOT_DASHED = 1, /**< A dashed line. */
    MRC_PLOT_DOTTED = 2, /**< A dotted line. */
    MRC_PLOT_DOTS = 3,   /**< A dot at each point. */
    MRC_PLOT_STARS = 4,  /**< A star at each point. */
    MRC_PLOT_FILLED = 5  /**< The area that it encloses, over earlier areas and under all else. */
} mrc_plot_mark;

/** Chooses the look of the histogram, curve or text that was added last. Text and a stacked
 *  histogram take only the colour. A curve of no points makes a key of any look.
 *
 *  @param plot the plot
 *  @param mark the kind of line or mark
 *  @param rgb  the colour, as 0xRRGGBB
 *  @param size the width of a line or the radius of a mark, from 0 to 20 points */
MRC_API void mrc_plot_restyle(mrc_plot *plot, mrc_plot_mark mark, uint32_t rgb, double size);

/** Adds text inside the axes. It is left out if its place is outside them.
 *
 *  @param plot the plot
 *  @param x    where its centre is, in the units of the x axis
 *  @param y    the same for y
 *  @param text one line */
MRC_API void mrc_plot_text(mrc_plot *plot, double x, double y, const char *text);

/** Puts names in place of the numbers of the x axis, as for the regions of a search. The axis then
 *  runs from 0 to @p count, and name i stands between i and i + 1.
 *
 *  @param plot  the plot
 *  @param names the names, from left to right
 *  @param count how many there are, from 1 to 64 */
MRC_API void mrc_plot_name_bins(mrc_plot *plot, const char *const *names, size_t count);

/** Draws a plot.
 *
 *  @param plot the plot
 *  @param path the file
 *  @param[out] error why it failed; may be NULL
 *  @return whether the file was written */
MRC_API bool mrc_plot_write(const mrc_plot *plot, const char *path, mrc_error *error);

/** Draws several plots as the panels of one picture, under one legend. What has the same label and
 *  style in several panels has one key, and the look of the first. A panel without an x title
 *  leaves its x axis's numbers to the panel below, if that has the same range.
 *
 *  A column is as wide as its widest plot, and a row as high as its highest. The whole picture may
 *  be up to 4,000 points each way.
 *
 *  @param plots   the panels, row by row; they are not changed
 *  @param count   how many there are, from 1 to 16
 *  @param columns how many stand in a row, from 1 to @p count
 *  @param path    the file
 *  @param[out] error why it failed; may be NULL
 *  @return whether the file was written */
MRC_API bool mrc_plot_write_panels(mrc_plot *const *plots, size_t count, size_t columns,
                                   const char *path, mrc_error *error);

/** Draws one event: its construction in momentum space, its disc and its allowed region. For an
 *  event without a disc, the picture says why.
 *
 *  @param event       the event
 *  @param m_invisible the least mass that the invisible particle may have, in GeV
 *  @param path        the file
 *  @param[out] error  why it failed; may be NULL
 *  @return whether the file was written */
MRC_API bool mrc_plot_event(mrc_event event, double m_invisible, const char *path,
                            mrc_error *error);

/** Draws a pile-up, with its tip.
 *
 *  @param pile the pile-up
 *  @param path the file
 *  @param[out] error why it failed; may be NULL
 *  @return whether the file was written */
MRC_API bool mrc_plot_pile_up(const mrc_pile_up *pile, const char *path, mrc_error *error);

/** Draws a W fit: the events over the templates, and the likelihood.
 *
 *  @param fit  a fit that has run
 *  @param path the file
 *  @param[out] error why it failed; may be NULL
 *  @return whether the file was written */
MRC_API bool mrc_plot_w_fit(const mrc_w_fit *fit, const char *path, mrc_error *error);

/** Draws a fit to your own templates: the data over the signal and the background.
 *
 *  @param fit  a fit that has run
 *  @param path the file
 *  @param[out] error why it failed; may be NULL
 *  @return whether the file was written */
MRC_API bool mrc_plot_mass_fit(const mrc_mass_fit *fit, const char *path, mrc_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
