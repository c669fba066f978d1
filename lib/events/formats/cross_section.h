/* The cross section that a file states, told from the placeholders that some generators write. */
#ifndef MRC_EVENTS_CROSS_SECTION_H
#define MRC_EVENTS_CROSS_SECTION_H

#include <stdbool.h>

/* A sum over processes. Starts zeroed. */
typedef struct mrc_stated_total {
    double pb, variance;
    bool has_real_part;
} mrc_stated_total;

/* Adds a process from the text "value error", in pb. */
void mrc_stated_total_add(mrc_stated_total *total, const char *text);

/* In fb; 0 for what is no number, not above its error, or made of placeholders alone. */
double mrc_stated_total_fb(mrc_stated_total total);

/* Both steps, for a single process. */
double mrc_cross_section_in(const char *text);

#endif
