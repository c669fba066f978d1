/* Rows that are each one particle of an event. */
#ifndef MRC_EVENTS_CSV_PARTICLE_ROWS_H
#define MRC_EVENTS_CSV_PARTICLE_ROWS_H

#include "events/formats/csv/held_rows.h"

/* Makes a record of the rows of the present event. False if the input has failed. */
bool mrc_csv_event_of_particles(mrc_csv_table *table, mrc_held_rows *held, mrc_input *input,
                                mrc_record *record);

#endif
