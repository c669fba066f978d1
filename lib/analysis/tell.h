/* Notes and warnings for whoever listens. */
#ifndef MRC_ANALYSIS_TELL_H
#define MRC_ANALYSIS_TELL_H

#include "support/error.h"

#include <mrc/sample.h>

typedef struct mrc_ear {
    mrc_listener *listen; /* May be NULL. */
    void *context;
} mrc_ear;

static inline mrc_ear mrc_ear_of(const mrc_sample *sample)
{
    return (mrc_ear){sample->listen, sample->context};
}

MRC_PRINTF(2, 3) void mrc_note(mrc_ear ear, const char *format, ...);
MRC_PRINTF(2, 3) void mrc_warn(mrc_ear ear, const char *format, ...);

#endif
