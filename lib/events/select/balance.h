/* Checks the beams against what the events hold. One event proves little, since radiation, beam
 * spread and resolution all move its sum, so the events are judged in groups. */
#ifndef MRC_EVENTS_BALANCE_H
#define MRC_EVENTS_BALANCE_H

#include "events/select/axial_drift.h"
#include "events/select/beams.h"
#include "events/select/drift.h"
#include "events/select/plausibility.h"
#include "events/select/selector.h"

enum { mrc_balance_group = 64 };

/* Starts zeroed. */
typedef struct mrc_balance {
    uint64_t run, events_in_run;
    mrc_vec4 first_beams; /* Of the run. */
    uint64_t first_line;

    /* The present group. */
    uint64_t line;
    size_t event_count, beyond_beams, too_energetic, nothing_missing, massless_missing;
    size_t far_below_beams;
    bool is_table, is_of_particles;
    bool has_moving_columns; /* The table's own beams are not at rest. */
    bool has_scaled_beams;   /* They are in use, and the user has stated a unit. */
    mrc_vec4 beams;
    mrc_plausibility plausibility;
    double last_visible_energy;
    double visible_energy, beam_energy; /* Of an event that looks like MeV. */
    size_t sum_count, sums_with_invisibles;
    mrc_beam_pair stated[mrc_balance_group], found[mrc_balance_group];

    /* The whole input, for records that cannot be added up. */
    bool sums_show_angle;
    uint64_t drift_line, drift_count;
    mrc_drift drift;
    mrc_axial_drift axial_drift;
} mrc_balance;

/* For every event, after the selector. */
void mrc_balance_note(mrc_balance *balance, mrc_input *input, const mrc_record *record,
                      const mrc_selector *selector);

/* Judges the events that are left when the file ends, and the drift of all of them. */
void mrc_balance_conclude(mrc_balance *balance, mrc_input *input);

#endif
