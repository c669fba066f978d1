/* What the histogram can show. Each is a variable of the cuts, and worked out as they do it. */
#ifndef MRC_VIEWER_VARIABLES_H
#define MRC_VIEWER_VARIABLES_H

#include "data/range.h"
#include "events/cuts/variables.h"

/* A place in the menu. The first are the columns of mrc masses, in the same order. */
typedef enum variable {
    VARIABLE_M_RC_MIN,
    VARIABLE_M_RC_MAX,
    VARIABLE_M_LSP_MAX,
    VARIABLE_DELTA_M_MAX,
    VARIABLE_M_RING_MAX,
    VARIABLE_M_RECOIL,
    VARIABLE_M_VV
} variable;

#define variable_count variable_menu_length()
variable variable_menu_length(void);

/* "m_rc_min|m_rc_max|..." */
const char *variable_names(void);

bool variable_takes_prior(variable which);

/* A variable with its prior, which is 0 if it takes none. */
typedef struct quantity {
    variable which;
    double prior;
} quantity;

static inline quantity quantity_of(variable which, double prior)
{
    return (quantity){which, variable_takes_prior(which) ? prior : 0};
}

static inline bool quantities_agree(quantity one, quantity other)
{
    return one.which == other.which && one.prior == other.prior;
}

const char *variable_name(variable which);
const char *variable_symbol(variable which);
const char *variable_title(variable which); /* The symbol and its unit. */
const char *variable_meaning(variable which);

/* A sentence for a symbol such as "m_RC^min"; NULL unless it is a variable's. */
const char *variable_help(const char *plain_symbol);

/* Its number for mrc_variable_of(). */
int variable_code(variable which);

/* An empty range if that depends on the sample. */
axis_range variable_fixed_range(variable which);

/* NaN if the event has none. */
double quantity_value(quantity of, const mrc_entry *entry);

#endif
