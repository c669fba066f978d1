/* The figures of lesson 6. */
#ifndef MRC_TUTORIALS_FIGURES_REACH_H
#define MRC_TUTORIALS_FIGURES_REACH_H

#include "06-reach/scan.h"

/* Of two scans: without radiation, and with it. */
void save_reach(const scan both[2]);

#endif
