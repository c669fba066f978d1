/* What normalising needs to know of a run of a generator: a file, or one of several files joined.
 */
#ifndef MRC_ANALYSIS_RUNS_H
#define MRC_ANALYSIS_RUNS_H

#include "events/select/selector.h"

/* The least and greatest √s, in GeV; both 0 if no event showed it. */
typedef struct mrc_energy_range {
    double low, high;
} mrc_energy_range;

/* Starts zeroed. */
typedef struct mrc_file_run {
    uint64_t number; /* As mrc_record has it. */
    uint64_t first_line;
    double events, events_of_number;
    double weight, weight_squared, nominal_weight, nominal_weight_squared;
    double empty_weight;  /* Of the events that have no final particle. */
    double cross_section; /* In fb; 0 if none is stated. */
    mrc_energy_range sqrt_s;
    bool weights_are_pb;
    bool is_table, has_recoil_columns;
} mrc_file_run;

/* Empty, or with a number that cannot be used. Such an event passes no cut. */
bool mrc_is_unusable(const mrc_entry *entry);

/* Whether this record starts the next run. */
bool mrc_file_run_ends_before(const mrc_file_run *run, const mrc_record *record);

void mrc_file_run_add(mrc_file_run *run, const mrc_entry *entry, const mrc_record *record,
                      const mrc_selector *selector);

/* The cross section in fb that the weights claim, if they claim one and it is not the stated one;
 * or else 0. */
double mrc_file_run_rival_cross_section(const mrc_file_run *run);

/* Whether they could be estimates of one cross section at all, and whether runs of this many events
 * would likely give such. */
bool mrc_cross_sections_agree(double a, double b);
bool mrc_cross_sections_are_alike(double a, double b, double events);

/* An unknown energy agrees with any. */
bool mrc_energies_agree(mrc_energy_range a, mrc_energy_range b);

typedef struct mrc_energy_text {
    char text[48];
} mrc_energy_text;

/* "240 GeV" or "89.4 to 93 GeV". */
mrc_energy_text mrc_energy_range_text(mrc_energy_range range);

#endif
