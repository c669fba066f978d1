/* Marks the three exercises of one lesson. */
#ifndef MRC_TUTORIALS_CHECK_H
#define MRC_TUTORIALS_CHECK_H

#include "checks/exercises.h"

/* Each file of this folder but check.c defines it. It is called for several rounds, from 0. */
void check_round(uint64_t round);

/* Exercise 1, 2 or 3 passes if this holds in every round. */
void expect(int exercise, double answer, double right, double within);

/* Exact events at 240 GeV with massless visibles. They last until the next call. */
weighted_events make_sample(uint64_t seed, double m_parent, double m_invisible, size_t count);

#endif
