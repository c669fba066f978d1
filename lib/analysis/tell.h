/* Notes and warnings for whoever listens. Their formats are those of support/error.h. */
#ifndef MRC_ANALYSIS_TELL_H
#define MRC_ANALYSIS_TELL_H

#include "support/error.h"

#include <mrc/sample.h>

/* A listener with its context. */
typedef struct mrc_reporter {
    mrc_listener *listen; /* May be NULL. */
    void *context;
} mrc_reporter;

MRC_PRINTF(2, 3) void mrc_note(mrc_reporter reporter, const char *format, ...);
MRC_PRINTF(2, 3) void mrc_warn(mrc_reporter reporter, const char *format, ...);
/* Passes on a message that is already written, with its code and its advice. */
void mrc_tell(mrc_reporter reporter, mrc_severity severity, const mrc_error *message);

#endif
