/* Time that only runs forwards. */
#ifndef MRC_SUPPORT_CLOCK_H
#define MRC_SUPPORT_CLOCK_H

#include <time.h>

static inline double mrc_seconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

#endif
