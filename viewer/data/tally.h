/* A histogram of a sample in one variable, filled a little at a time. */
#ifndef MRC_VIEWER_TALLY_H
#define MRC_VIEWER_TALLY_H

#include "analysis/histogram.h"
#include "data/range.h"
#include "data/sample.h"

typedef enum variable {
    VARIABLE_M_RC_MIN,
    VARIABLE_M_RC_MAX,
    VARIABLE_M_LSP_MAX,
    VARIABLE_DELTA_M_MAX,
    VARIABLE_M_RING_MAX,
    VARIABLE_M_RECOIL,
    VARIABLE_M_VV,
    variable_count
} variable;

/* The columns of mrc masses, in the same order. */
#define VARIABLE_NAMES "m_rc_min|m_rc_max|m_lsp_max|delta_m_max|m_ring_max|m_recoil|m_vv"

const char *variable_symbol(variable which);
const char *variable_title(variable which); /* The symbol and its unit. */

/* NaN if the event has none. */
double variable_value(variable which, mrc_event event, double prior);

/* Its range follows the values as they come, and it counts again whenever that changes. */
typedef struct tally {
    variable which;
    double prior;
    size_t counted;     /* Events so far. */
    size_t outside;     /* Those of them with a value beyond the range. */
    double unit_weight; /* The weight of a typical event, so that the bins count events. */
    mrc_histogram histogram;

    size_t surveyed; /* Events so far, which do not start again. */
    survey values;
    double weight_sum; /* Of their sizes. */
    bool is_final;     /* The range is that of the whole sample. */
} tally;

void tally_start(tally *sums, variable which, double prior);

bool tally_is_behind(const tally *sums, const sample *events);

/* Counts up to this many more. */
void tally_count(tally *sums, const sample *events, size_t count);

/* The next event after `index` in this bin, going round at the end; `events->count` if it is empty.
 */
size_t tally_find(const tally *sums, const sample *events, size_t bin, size_t index);

#endif
