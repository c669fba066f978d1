/* Event files that are compiled into the library; embed.py writes their definitions. */
#ifndef MRC_EVENTS_BUILTIN_H
#define MRC_EVENTS_BUILTIN_H

#include <stddef.h>

typedef struct mrc_builtin {
    const char *name; /* What follows "builtin:". */
    const unsigned char *bytes;
    size_t size;
} mrc_builtin;

extern const mrc_builtin mrc_builtins[];
extern const size_t mrc_builtin_count;

#endif
