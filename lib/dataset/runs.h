/* A run of a generator: a file, one of several files joined, or events in memory. */
#ifndef MRC_DATASET_RUNS_H
#define MRC_DATASET_RUNS_H

#include "events/select/selector.h"

/* The least and greatest √s, in GeV; both 0 if no event showed it. */
typedef struct mrc_energy_range {
    double low, high;
} mrc_energy_range;

/* Starts zeroed. */
typedef struct mrc_sample_run {
    const char *path;
    bool is_part_of_file;
    mrc_origin origin;
    uint64_t number; /* As mrc_record has it. */
    uint64_t first_line;
    double events, events_of_number;
    double weight, weight_squared, nominal_weight, nominal_weight_squared;
    double empty_weight;  /* Of the events that have no final particle. */
    double cross_section; /* In fb; 0 if none is stated. */
    mrc_energy_range sqrt_s;
    bool weights_are_pb;
    bool is_table, has_recoil_columns;
    unsigned flavours; /* A bit for each pair of flavours among the selected events. */

    /* Set when it has ended, by mrc_dataset_read(). */
    double kept, kept_sizes; /* The events that the consumer kept, and their Σ|w|. */
    double scale;
} mrc_sample_run;

typedef struct mrc_run_name {
    char text[400];
} mrc_run_name;

mrc_run_name mrc_run_name_of(const mrc_sample_run *run);

/* Empty, or with a number that cannot be used. Such an event passes no cut. */
bool mrc_is_unusable(const mrc_entry *entry);

/* Whether this record starts the next run. */
bool mrc_run_ends_before(const mrc_sample_run *run, const mrc_record *record);

/* The last two are NULL unless the event comes from a file. */
void mrc_run_add(mrc_sample_run *run, const mrc_entry *entry, const mrc_record *record,
                 const mrc_selector *selector);

/* The cross section in fb that the weights claim, if they claim one and it is not the stated one;
 * or else 0. */
double mrc_run_rival_cross_section(const mrc_sample_run *run);

/* Whether they could be estimates of one cross section at all, and whether runs of this many events
 * would likely give such. */
bool mrc_cross_sections_agree(double a, double b);
bool mrc_cross_sections_are_alike(double a, double b, double events);

/* Passes over an energy that is not finite and above 0. */
void mrc_energy_range_widen(mrc_energy_range *range, double sqrt_s);

/* An unknown energy agrees with any. */
bool mrc_energies_agree(mrc_energy_range a, mrc_energy_range b);

typedef struct mrc_energy_text {
    char text[48];
} mrc_energy_text;

/* "240 GeV" or "89.4 to 93 GeV". */
mrc_energy_text mrc_energy_range_text(mrc_energy_range range);

/* Sets the error for two samples whose energies do not agree, and returns false. */
bool mrc_refuse_energies(const char *name, mrc_energy_range sqrt_s, const char *other_name,
                         mrc_energy_range other, mrc_error *error);

#endif
