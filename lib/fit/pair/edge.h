/* How far each event lies from the edge of what two masses allow, and a histogram of that. */
#ifndef MRC_FIT_PAIR_EDGE_H
#define MRC_FIT_PAIR_EDGE_H

#include "fit/pair/events.h"

/* The decay P → V I of a process, for parents of half its energy. */
typedef struct mrc_pair_decay {
    double m_parent, m_invisible_squared;
    double energy, momentum; /* Of V, in P's rest frame. */
    double gamma, beta;      /* Of P. */
} mrc_pair_decay;

mrc_pair_decay mrc_pair_decay_of(const mrc_process *process);

/* Roughly how deep inside the edge an event can lie. Distances are in GeV², as changes of P·V. */
double mrc_pair_depth(const mrc_pair_decay *decay);

/* The distance within which this share of the events lies. False if memory is short. */
bool mrc_pair_nearest(const mrc_pair_sample *sample, const mrc_pair_decay *decay, double share,
                      double *distance);

/* The bins are `width` wide at the edge, and ever wider away from it. They overlap, so that their
 * contents change smoothly with the masses. Each is filled three times: plainly, and by how far
 * each of the two masses moves the event's edge. */
enum { mrc_edge_bins = 8, mrc_edge_fillings = 3 };
enum { mrc_edge_cells = mrc_edge_bins * mrc_edge_fillings };

/* For the contents x of one event with the weight w. Starts zeroed. */
typedef struct mrc_edge_histogram {
    double events, weight, weight_squared;
    double sum[mrc_edge_cells];                            /* Σ w x */
    double sum_by_square[mrc_edge_cells];                  /* Σ w² x */
    double products[mrc_edge_cells][mrc_edge_cells];       /* Σ w² x x */
    double plain_products[mrc_edge_cells][mrc_edge_cells]; /* Σ w x x */
} mrc_edge_histogram;

/* The products, which only a covariance needs, take most of the time. */
void mrc_edge_fill(mrc_edge_histogram *histogram, const mrc_pair_sample *sample,
                   const mrc_pair_decay *decay, double width, bool with_products);

#endif
