/* What a row says of the kind and the charge of a particle. */
#ifndef MRC_EVENTS_CSV_LABELS_H
#define MRC_EVENTS_CSV_LABELS_H

#include "events/formats/csv/table.h"

typedef struct mrc_labels {
    int pdg;       /* With the sign that the charge demands; 0 if it is not known. */
    double charge; /* NaN if it is not known. */
} mrc_labels;

/* Drops from the layout a column with a doubtful name, if its first value is no code. */
mrc_labels mrc_cells_labels(const mrc_cells *from, size_t first);

/* Whether the selection asks for a flavour. */
static inline bool mrc_asks_for_flavour(const mrc_selection *selection)
{
    return selection->visible == MRC_VISIBLE_MUONS || selection->visible == MRC_VISIBLE_ELECTRONS ||
           selection->visible == MRC_VISIBLE_E_MU;
}

#endif
