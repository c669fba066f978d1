/* What our own programs may ask of a reader beyond <mrc/reader.h>. */
#ifndef MRC_EVENTS_READER_DETAILS_H
#define MRC_EVENTS_READER_DETAILS_H

#include "events/select/selector.h"

/* mrc_reader_open(), with the text of further cuts or variables, so that no column that they name
 * is reported as unused. The text may be NULL, and must outlive the reader. */
mrc_reader *mrc_reader_open_for(const char *path, mrc_selection selection, const char *other_cuts,
                                mrc_error *error);

/* Both describe the last event read, until the next is. */
const mrc_record *mrc_reader_record(const mrc_reader *reader);
const mrc_selector *mrc_reader_selector(const mrc_reader *reader);

/* NULL unless the file is CSV. */
const mrc_csv_row *mrc_reader_header(const mrc_reader *reader);

/* The entry with the reader's last row and its prior. `reader` may be NULL. */
mrc_subject mrc_reader_subject(const mrc_reader *reader, const mrc_entry *entry);

#endif
