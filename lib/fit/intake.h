/* Reads a dataset into a fit that simulates its own templates. */
#ifndef MRC_FIT_INTAKE_H
#define MRC_FIT_INTAKE_H

#include <mrc/dataset.h>

typedef struct mrc_intake {
    void *fit;
    bool (*add)(void *fit, const mrc_entry *entry, mrc_error *error);
    double *(*weight_of)(void *fit, size_t index); /* Of a kept event; NULL after the last. */
    size_t kept_before;
    const char **source; /* What the fit's errors blame, which becomes each file in turn. */
} mrc_intake;

bool mrc_intake_read(mrc_intake intake, mrc_dataset *dataset, mrc_error *error);

#endif
