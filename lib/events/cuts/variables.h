/* The named quantities of an event. variable_table.c defines them; this is how all else finds them.
 */
#ifndef MRC_EVENTS_VARIABLES_H
#define MRC_EVENTS_VARIABLES_H

#include "events/cuts/units.h"
#include "events/record.h"

#include <mrc/masses.h>
#include <mrc/reader.h>
#include <mrc/variables.h>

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

/* What stands in brackets after a variable's name. */
typedef enum mrc_argument {
    MRC_TAKES_NOTHING,
    MRC_TAKES_PRIOR,      /* (40) or (0:40), or else the subject's own. */
    MRC_NEEDS_PARENT_MASS /* One mass, which cannot be left out. */
} mrc_argument;

/* A row of the table. */
typedef struct mrc_variable_row {
    const char *name;
    /* `given` is its argument, for each side. NaN if the event has no such value. */
    double (*value)(mrc_subject *subject, const double given[2]);
    const char *symbol; /* In the markup of draw/base/typesetter.h. */
    mrc_measure unit;
    mrc_interval possible;
    const char *meaning;
    const char *brief; /* For the viewer's menu, which leaves out a variable that has none. */
    mrc_argument argument;
    mrc_exact exact;
    bool is_column; /* Of every table of masses. */
    bool needs_jets;

    /* In place of `value`, for a row that gives a variable of each system. Its name and its meaning
     * go on with the system's, and its symbol's last subscript with the system's letter. */
    double (*of_momentum)(mrc_vec4 p);
    bool says_v; /* E_Va, not E_a. */
} mrc_variable_row;

extern const mrc_variable_row mrc_event_rows[], mrc_momentum_rows[];
extern const int mrc_event_row_count, mrc_momentum_row_count;

/* The event's rows from here on are younger than the cuts that users have stored. */
enum { mrc_first_younger_row = 13 };

/* A row, made out for one system and one frame. */
typedef struct mrc_variable {
    mrc_variable_info info;
    char symbol[48]; /* With its markup. */
    const char *brief;
    mrc_measure unit;
    mrc_exact exact;
} mrc_variable;

/* Those in the file's frame are numbered from 0, and those in the PP frame follow this many. */
int mrc_variable_count(void);
mrc_variable mrc_variable_at(int variable);
const mrc_variable_row *mrc_variable_row_of(int variable);

/* −1 if there is none of this name, in any case of its letters. */
int mrc_variable_find(const char *name, size_t length);

/* Whether a stored cut may mean a table's own column by this name, which then goes first. */
bool mrc_variable_yields_to_column(int variable);

double mrc_variable_of(int variable, const double given[2], mrc_subject *subject);

/* The masses for this prior, which the subject keeps. */
const mrc_masses *mrc_subject_masses(mrc_subject *subject, const double prior[2]);

/* Names for a message. */
typedef struct mrc_variable_list {
    char text[512];
} mrc_variable_list;

mrc_variable_list mrc_variable_list_all(void);
mrc_variable_list mrc_variable_list_with_prior(void);

#endif
