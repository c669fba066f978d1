/** @file
 *  A binned fit of one mass. */
#ifndef MRC_TEMPLATES_H
#define MRC_TEMPLATES_H

#include <mrc/export.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup templates Template fits
 *  A template is a simulated histogram at five masses, its nodes. The fit finds the mass between
 *  them at which it is most like the events. Only shapes count, and the error includes the noise of
 *  the simulation.
 *
 *  `#include <mrc/templates.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** The size of a template. Bins that you do not use stay empty. */
enum {
    MRC_NODE_COUNT = 5,      /**< The masses at which it is filled. */
    MRC_TEMPLATE_BINS = 1024 /**< Its bins, which may mean whatever you like. */
};

/** Evenly spaced masses. A fit stays between the outer two. */
typedef struct mrc_nodes {
    double centre; /**< The mass of the middle node. */
    double step;   /**< From one node to the next. */
} mrc_nodes;

/** The mass of a node.
 *
 *  @param nodes the five masses
 *  @param node  which of them, from 0
 *  @return its mass */
MRC_API double mrc_node_mass(mrc_nodes nodes, size_t node);

/** A simulated histogram at each node. */
typedef struct mrc_template mrc_template;

/** Makes an empty template.
 *
 *  @return a template to free with mrc_template_free(), or NULL if memory ran out */
MRC_API mrc_template *mrc_template_new(void);

/** Frees a template.
 *
 *  @param model may be NULL */
MRC_API void mrc_template_free(mrc_template *model);

/** Adds one simulated event. Make all the nodes from the same trials, reweighted or from the same
 *  random numbers, so that they differ by the mass and hardly by noise.
 *
 *  @param model  the template
 *  @param bin    its bin, from 0; the event is ignored if there is no such bin
 *  @param trial  the event's number. Even and odd ones are kept apart, as two independent samples.
 *  @param node   the node, from 0; the event is ignored if there is no such node
 *  @param weight the event's weight at that node */
MRC_API void mrc_template_fill(mrc_template *model, size_t bin, size_t trial, size_t node,
                               double weight);

/** The template at any mass, by the polynomial through the nodes.
 *
 *  @param model the template
 *  @param nodes the masses at which it was filled
 *  @param mass  the one that is wanted
 *  @param[out] bins the histogram there */
MRC_API void mrc_template_at(const mrc_template *model, mrc_nodes nodes, double mass,
                             double bins[MRC_TEMPLATE_BINS]);

/** A histogram of events and its template. Each part of a fit has a normalisation of its own. */
typedef struct mrc_fit_part {
    const mrc_template *model; /**< The template. */
    const double *counts;      /**< The events in each of the ::MRC_TEMPLATE_BINS bins. */
    const double *variances;   /**< For weighted events, each bin's Σw²; or else NULL. */
    /** Then also √(Σw⁴ / Σw²), the size of the weights that make most of the variance. */
    double heavy_weight;
} mrc_fit_part;

/** How a fit ended. Later releases may add more. */
typedef enum mrc_fit_status {
    MRC_FIT_OK = 0,          /**< It found a minimum. */
    MRC_FIT_AT_EDGE = 1,     /**< The mass is that of an outer node, and there is no error. */
    MRC_FIT_INSENSITIVE = 2, /**< The templates hardly change with the mass, or are mostly noise. */
    MRC_FIT_NO_MEMORY = 3    /**< Memory ran out. */
} mrc_fit_status;

/** A fitted mass, in the unit of the nodes. */
typedef struct mrc_fit {
    mrc_fit_status status;     /**< Unless it is ::MRC_FIT_OK, do not use the rest. */
    double mass;               /**< The likeliest mass. */
    double error;              /**< Its statistical error: the next two in quadrature. */
    double data_error;         /**< From the number of events, and their weights. */
    double template_error;     /**< From the noise of the templates. */
    double chi_squared;        /**< Of the events against the templates at that mass. */
    double degrees_of_freedom; /**< What χ² would be near if the templates are right. */
    double noise_share;    /**< How much of the likelihood's curvature is the templates' noise. */
    double variance_ratio; /**< The events' variance over that of Poisson counts. */
} mrc_fit;

/** Fits one mass to several histograms together, by their Poisson likelihood.
 *
 *  @param nodes      the masses at which the templates were filled
 *  @param parts      the histograms, each with its template
 *  @param part_count how many there are
 *  @return the result, whose status says whether it holds a mass */
MRC_API mrc_fit mrc_fit_templates(mrc_nodes nodes, const mrc_fit_part *parts, size_t part_count);

/** The curve of −2 ln L, up to a constant. For weighted events it is scaled to rise as it would for
 *  plain ones with the same error.
 *
 *  @param nodes      as for mrc_fit_templates()
 *  @param parts      as for mrc_fit_templates()
 *  @param part_count how many parts there are
 *  @param masses     where the curve is wanted
 *  @param[out] costs its value at each; NaN if memory ran out
 *  @param count      how many masses there are */
MRC_API void mrc_fit_scan(mrc_nodes nodes, const mrc_fit_part *parts, size_t part_count,
                          const double *masses, double *costs, size_t count);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
