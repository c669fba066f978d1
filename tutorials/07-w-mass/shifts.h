/* How far the fit moves when the events are not what the templates assume. */
#ifndef MRC_TUTORIALS_SHIFTS_H
#define MRC_TUTORIALS_SHIFTS_H

#include "setting.h"

void print_shifts(const mrc_w_templates *model, const mrc_w_templates *radiating);

#endif
