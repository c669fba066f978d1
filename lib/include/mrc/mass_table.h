/** @file
 *  The CSV table of `mrc masses`. */
#ifndef MRC_MASS_TABLE_H
#define MRC_MASS_TABLE_H

#include <mrc/reader.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup mass_table Writing a table of masses
 *  A row has an event's number, weight and status, and the variables whose
 *  mrc_variable_info::is_column is set. Its momenta and columns of your own may follow. Every
 *  number reads back exactly, and a value that is not known is an empty cell.
 *
 *  `#include <mrc/mass_table.h>`, and link with `pkg-config --libs mrc-events`.
 *  @{ */

/** The columns of a table that is being written. */
typedef struct mrc_mass_table mrc_mass_table;

/** Begins a table.
 *
 *  @param has_momenta whether to add the momenta, so that a reader can take the table as events
 *  @param m_invisible the priors in GeV of I_a and I_b, for each mass that states none
 *  @return a table to free with mrc_mass_table_free(), or NULL if memory has run out */
MRC_API mrc_mass_table *mrc_mass_table_new(bool has_momenta, const double m_invisible[2]);

/** Appends a column, before anything is written. It is empty for an event that is not selected.
 *
 *  @param table      a new table
 *  @param name       its heading, which is quoted if need be; it is copied
 *  @param expression a variable, or a cut, which gives 1 or 0; see @ref cuts
 *  @param[in,out] selection that of the events to come, which is told to find jets if the column
 *                    needs them; may be NULL
 *  @param[out] error why it failed; may be NULL
 *  @return false for a mistake in the expression, and for a name that is taken, that a spreadsheet
 *          would run as a formula, or that would change how the momenta read back */
MRC_API bool mrc_mass_table_add(mrc_mass_table *table, const char *name, const char *expression,
                                mrc_selection *selection, mrc_error *error);

/** Writes an event's row, after the header if it is the first.
 *
 *  @param table       the table
 *  @param stream      where it goes; the caller checks it with ferror()
 *  @param entry       the event, selected or not; NULL writes only the header, for an empty table
 *  @param reader      the reader that gave it last, whose CSV columns may be named; may be NULL
 *  @param[out] status whether the event has a solution; may be NULL
 *  @param[out] error  why it failed; may be NULL
 *  @return false, with nothing written, if an added column uses a name that does not exist */
MRC_API bool mrc_mass_table_write(mrc_mass_table *table, FILE *stream, const mrc_entry *entry,
                                  const mrc_reader *reader, mrc_status *status, mrc_error *error);

/** Frees a table.
 *
 *  @param table may be NULL */
MRC_API void mrc_mass_table_free(mrc_mass_table *table);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
