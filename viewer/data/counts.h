/* All that is counted over a stack: the histogram, the view of two variables, and the yields. */
#ifndef MRC_VIEWER_COUNTS_H
#define MRC_VIEWER_COUNTS_H

#include "data/stack.h"

enum { most_bins = 104, cell_columns = 48, cell_rows = 36 };

typedef struct yield {
    size_t events;
    double weight, weight_squared;
} yield;

/* A picture leaves out the cuts on its own axes, so that what they remove stays in sight. */
typedef struct bin_sums {
    double bins[most_layers][most_bins];
    double cells[2][cell_columns][cell_rows]; /* The signal, and all the backgrounds. */
    yield passing[most_layers];
    /* The events that the histogram holds, and why it lacks the others. */
    size_t drawn, rejected, cut_away, without_value, outside;
} bin_sums;

typedef struct event_counts {
    quantity shown[2]; /* Across and up. */
    bool is_paired;    /* The second is counted too. */
    bool holds_ranges; /* While an edge is dragged. */

    axis_range ranges[2];
    size_t bin_count;
    double
        unit_weight; /* That of a typical event, so that without a luminosity bins count events. */
    bin_sums sums;
    size_t counted;
    bool is_stale; /* The sums are those from before a change. */
    bool is_final;
} event_counts;

/* Empties it, and keeps what it is to show. */
void counts_restart(event_counts *counts);

/* Keeps the sums in sight until the new ones are ready. */
void counts_outdate(event_counts *counts);

/* Takes one short step. Returns false if there was none to take. */
bool counts_work(event_counts *counts, sample *signal);

/* The bin or cell, out of `count` on this axis, that holds `value`; `count` if none does. */
size_t counts_bin(const event_counts *counts, size_t axis, size_t count, double value);

yield counts_background(const event_counts *counts);

/* The paper's Z_A; NaN if there is none. */
double counts_significance(const event_counts *counts, const sample *signal);

#endif
