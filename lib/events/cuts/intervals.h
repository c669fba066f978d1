/* The values that a term can take, given those that its operands can. A condition's are from 0 to
 * 0 if it is never true, from 1 to 1 if it always is, and otherwise from 0 to 1. */
#ifndef MRC_EVENTS_INTERVALS_H
#define MRC_EVENTS_INTERVALS_H

#include "events/cuts/expression.h"

/* It may be wider than need be, but never narrower. */
mrc_interval mrc_interval_of(mrc_operation operation, mrc_interval a, mrc_interval b);

/* Whether it is further outside than a rounded end would be, as 3.2 is for π. */
bool mrc_is_far_outside(double value, mrc_interval interval);

static inline bool mrc_is_constant(mrc_interval interval)
{
    return interval.low == interval.high;
}

#endif
