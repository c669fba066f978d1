/* A family of simple cuts, from which the best is chosen for each signal.
 *
 * A box is a window for both muons' energies, a limit on how far forwards either goes, and a least
 * recoil mass. It may also have a least m_RC^min and a least m_RC^max. */
#ifndef MRC_TUTORIALS_BOXES_H
#define MRC_TUTORIALS_BOXES_H

#include <mrc/optimiser.h>

/* The plain variables, which are none of the paper's, come first. */
enum { plain_variables = 4, all_variables = 6 };

/* Free it with mrc_optimiser_free(). */
mrc_optimiser *new_boxes(void);

#endif
