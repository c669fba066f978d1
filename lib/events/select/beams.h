/* The beams that an event is taken to have: the user's, or else the file's. */
#ifndef MRC_EVENTS_BEAMS_H
#define MRC_EVENTS_BEAMS_H

#include "events/record.h"

#include <math.h>
#include <mrc/selection.h>

/* The inverse of mrc_beams_crossing(), for beams in any plane. */
typedef struct mrc_beam_pair {
    double energy[2]; /* Towards +z and −z. */
    double lean[2];   /* Towards +x and +y: the sine of half the crossing angle. */
} mrc_beam_pair;

mrc_beam_pair mrc_beam_pair_of(mrc_vec4 sum);

/* The energy in the lab of each of two equal beams whose invariant mass is `sqrt_s`. It is what a
 * head-on collision gets from DD4hep's boost, whose βγ is the tangent of half the angle. */
static inline double mrc_equal_beam_energy(double sqrt_s, double crossing_angle)
{
    return sqrt_s / (2 * cos(crossing_angle / 2));
}

/* Whether the table has a row for each event or for each particle. */
static inline bool mrc_is_from_table(const mrc_record *record)
{
    return record->systems.known || record->systems.row.header != NULL;
}

/* The sum of the beams. Under another angle a stated √s stays the invariant mass, and stated
 * energies of beams stay those in the lab, whether the selection or the record states them. */
mrc_vec4 mrc_chosen_beams(const mrc_selection *selection, const mrc_record *record);

static inline bool mrc_states_energy(const mrc_selection *selection)
{
    return selection->sqrt_s > 0 || selection->beam_energy[0] > 0;
}

/* Below this share of their energy, a difference between beams is rounding or does no harm. */
static const double mrc_least_beam_difference = 2.5e-4;

typedef struct mrc_beam_settings {
    char text[200];
} mrc_beam_settings;

/* The settings that state such beams, for %-s, as in "{beams=7:4} {crossing_angle=83}". */
mrc_beam_settings mrc_beam_settings_for(mrc_beam_pair pair);

#endif
