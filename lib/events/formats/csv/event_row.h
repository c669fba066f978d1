/* A row that is one event: V_a, V_b and optionally p_miss, R, the beams and a weight. */
#ifndef MRC_EVENTS_CSV_EVENT_ROW_H
#define MRC_EVENTS_CSV_EVENT_ROW_H

#include "events/formats/csv/table.h"

/* False if the input has failed. */
bool mrc_csv_event_of_row(mrc_csv_table *table, const mrc_csv_row *row, mrc_input *input,
                          mrc_record *record);

#endif
