/* A binned Poisson fit of one mass, with simulated templates whose own noise is accounted for. */
#ifndef MRC_ANALYSIS_TEMPLATES_H
#define MRC_ANALYSIS_TEMPLATES_H

#include <stddef.h>

enum { mrc_node_count = 5, mrc_middle_node = 2, mrc_template_bins = 1024 };

/* The masses at which a template is filled. The fit stays between the outer ones. */
typedef struct mrc_nodes {
    double centre, step;
} mrc_nodes;

static inline double mrc_node_mass(mrc_nodes nodes, size_t node)
{
    return nodes.centre + nodes.step * ((double)node - mrc_middle_node);
}

/* Fill it with the same trials at every node. Even and odd trials go to separate halves, whose
 * noise is independent: only what both halves show is sensitivity. */
typedef struct mrc_template {
    double weight[mrc_template_bins][2][mrc_node_count];
    double weight_squared[mrc_template_bins]; /* At the middle node. */
} mrc_template;

static inline void mrc_template_fill(mrc_template *model, size_t bin, size_t half, size_t node,
                                     double weight)
{
    model->weight[bin][half][node] += weight;
    model->weight_squared[bin] += node == mrc_middle_node ? weight * weight : 0;
}

/* Each bin at any mass, by the polynomial through the nodes. */
void mrc_template_at(const mrc_template *model, mrc_nodes nodes, double mass,
                     double bins[mrc_template_bins]);

/* A histogram of events and its model. Each has a normalisation of its own, so only shapes count.
 */
typedef struct mrc_fit_part {
    const mrc_template *model;
    const double *counts;
    /* For weighted events, each bin's Σw²; NULL if the counts are Poisson's. */
    const double *variances;
    /* Then also √(Σw⁴ / Σw²), the size of the weights that make most of the variance. */
    double heavy_weight;
} mrc_fit_part;

typedef struct mrc_fit_input {
    mrc_nodes nodes;
    mrc_fit_part parts[3];
    size_t part_count;
} mrc_fit_input;

typedef struct mrc_fit {
    enum { MRC_FIT_OK, MRC_FIT_AT_EDGE, MRC_FIT_INSENSITIVE, MRC_FIT_NO_MEMORY } status;
    double mass;
    double data_error, template_error, error; /* The last is both in quadrature. */
    double noise_share;    /* How much of the likelihood's curvature is the templates' noise. */
    double variance_ratio; /* The data's variance over that of Poisson counts; 1 without weights. */
    double chi_squared, degrees_of_freedom;
} mrc_fit;

mrc_fit mrc_fit_templates(const mrc_fit_input *input);

/* −2 ln L, up to a constant, at each of these masses. For weighted events it is scaled to rise as
 * it would for plain ones that gave the same error. NaN if memory ran out. */
void mrc_fit_scan(const mrc_fit_input *input, const double *masses, size_t count, double *costs);

#endif
