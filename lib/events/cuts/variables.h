/* The named quantities of an event. */
#ifndef MRC_EVENTS_VARIABLES_H
#define MRC_EVENTS_VARIABLES_H

#include "events/cuts/units.h"
#include "events/record.h"

#include <mrc/masses.h>
#include <mrc/reader.h>

/* An event as expressions see it. Several may share one, and so the work on its masses. */
typedef struct mrc_subject {
    const mrc_entry *entry;
    mrc_table_row row;               /* Without a header if it is from no CSV file. */
    double prior[2];                 /* For a mass that states none. */
    struct mrc_odd_cells *odd_cells; /* Counts the row's cells that are no numbers; may be NULL. */

    bool has_masses;
    double masses_prior[2];
    mrc_masses masses;
} mrc_subject;

typedef struct mrc_interval {
    double low, high;
} mrc_interval;

/* The values for which == is sound, since no rounding comes into them. */
typedef enum mrc_exact { MRC_EXACT_NOWHERE, MRC_EXACT_AT_0, MRC_EXACT_EVERYWHERE } mrc_exact;

/* A row of the table of variables. */
typedef struct mrc_variable {
    char name[16];
    mrc_measure unit;
    mrc_interval possible;
    mrc_exact exact;
} mrc_variable;

/* They are numbered from 0. */
extern const int mrc_variable_count;
mrc_variable mrc_variable_at(int variable);

/* −1 if there is none of this name, in any case of its letters. */
int mrc_variable_find(const char *name, size_t length);

bool mrc_variable_takes_prior(int variable);
bool mrc_variable_needs_jets(int variable);
double mrc_variable_of(int variable, const double prior[2], mrc_subject *subject);

/* For a message. */
extern const char mrc_variable_names[];

#endif
