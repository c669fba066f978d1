/** @file
 *  Cuts and variables, written as text. */
#ifndef MRC_CUTS_H
#define MRC_CUTS_H

#include <mrc/reader.h>
#include <mrc/variables.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup cuts Cuts and variables
 *  A variable is text such as `m_rc_min(40)` or `e_a + e_b`, and a cut is text such as
 *  `45 < m_lsp_max < 62.5`. mrc_variable_describe() lists the names, and the manual's page on cuts
 *  has the grammar. To cut on all of a file or a simulation, put the texts in mrc_selection::cuts.
 *  The functions here are for asking about one event.
 *
 *  `#include <mrc/cuts.h>`, and link with `pkg-config --libs mrc-events`.
 *  @{ */

/** A variable or a cut, ready to be worked out. Threads may share one that has no reader. */
typedef struct mrc_expression mrc_expression;

/** Understands a variable.
 *
 *  @param text   such as `pt_a`; it is copied
 *  @param reader NULL, or a reader that outlives the result. The text may then name the columns of
 *                its CSV file, and the masses take the prior of its selection.
 *  @param[out] error the position of a mistake and the names that exist; may be NULL
 *  @return an expression to free with mrc_expression_free(), or NULL */
MRC_API mrc_expression *mrc_variable_parse(const char *text, const mrc_reader *reader,
                                           mrc_error *error);

/** Understands a cut. Its value is 1 where it holds, and otherwise 0.
 *
 *  @param text   such as `pt_a > 20`; it is copied
 *  @param reader as for mrc_variable_parse()
 *  @param[out] error the position of a mistake and the names that exist; may be NULL
 *  @return an expression to free with mrc_expression_free(), or NULL */
MRC_API mrc_expression *mrc_cut_parse(const char *text, const mrc_reader *reader, mrc_error *error);

/** Checks a cut's grammar before any file is open. An unknown name passes, since it may be a
 *  column.
 *
 *  @param text the cut
 *  @param[out] error the position of a mistake; may be NULL
 *  @return whether it can be understood */
MRC_API bool mrc_cut_is_well_formed(const char *text, mrc_error *error);

/** Looks for a likely mistake in a well-formed cut: a unit that does not fit, a number outside a
 *  variable's range, a window that nothing can pass, or `==` on a computed number. A reader does
 *  this for the cuts of its selection; see mrc_reader_warning().
 *
 *  @param cuts  the texts of cuts that must all hold
 *  @param count how many there are; at most ::MRC_MOST_CUTS
 *  @param index the one to judge, from 0: by itself, and together with those before it
 *  @param[out] warning its first mistake, if it has one; may be NULL
 *  @return whether it has one; false for a text that mrc_cut_parse() cannot understand */
MRC_API bool mrc_cut_warning(const char *const *cuts, size_t count, size_t index,
                             mrc_error *warning);

/** Works out a variable or a cut for one event.
 *
 *  A column's value is that in the row which the reader gave last, in the column's own unit. The
 *  reader counts the cells that are no numbers, and warns of them at the end.
 *
 *  @param expression from mrc_variable_parse() or mrc_cut_parse()
 *  @param entry      the event
 *  @return the value, in GeV and radians; NaN for a variable that the event does not have, and if
 *          either argument is NULL */
MRC_API double mrc_expression_value(const mrc_expression *expression, const mrc_entry *entry);

/** Tells whether an axis of this variable can be labelled in GeV.
 *
 *  @param expression from mrc_variable_parse()
 *  @return whether it is sure to be an energy, a momentum or a mass */
MRC_API bool mrc_expression_is_in_gev(const mrc_expression *expression);

/** Frees an expression.
 *
 *  @param expression may be NULL */
MRC_API void mrc_expression_free(mrc_expression *expression);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
