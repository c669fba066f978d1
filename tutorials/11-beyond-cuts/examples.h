/* Simulated smuons of 126 GeV and their main background, as the trees see them. */
#ifndef MRC_TUTORIALS_EXAMPLES_H
#define MRC_TUTORIALS_EXAMPLES_H

#include "11-beyond-cuts/tree.h"

#include <stdint.h>

typedef struct examples {
    example *all; /* To free(). */
    size_t count;
} examples;

/* The signal's weights add up to 1, and so do the background's. Each seed gives other events. */
examples examples_simulate(uint64_t seed);

const char *variable_name(int variable);

/* The value at which that step begins. */
double variable_at(int variable, int step);

#endif
