/* The inside of a template. */
#ifndef MRC_FIT_TEMPLATES_FIT_H
#define MRC_FIT_TEMPLATES_FIT_H

#include <mrc/templates.h>

enum { mrc_middle_node = MRC_NODE_COUNT / 2 };

/* Even and odd trials go to separate halves, whose noise is independent: only what both halves show
 * is sensitivity. */
struct mrc_template {
    double weight[MRC_TEMPLATE_BINS][2][MRC_NODE_COUNT];
    double weight_squared[MRC_TEMPLATE_BINS]; /* At the middle node. */
    double least_events; /* A bin with fewer, in effect, is pooled. 0 for the usual number. */
};

/* Adds a bin of `from`, with its weights multiplied by `factor`, to a bin of `to`. */
void mrc_template_add_bin(mrc_template *to, size_t to_bin, const mrc_template *from,
                          size_t from_bin, double factor);

/* The arguments of a fit of up to three parts, kept together. */
typedef struct mrc_fit_input {
    mrc_nodes nodes;
    mrc_fit_part parts[3];
    size_t part_count;
} mrc_fit_input;

#endif
