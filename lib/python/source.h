/* A sample as Python gives it: a table of events, or files. */
#ifndef MRC_PYTHON_SOURCE_H
#define MRC_PYTHON_SOURCE_H

#include "convert.h"

#include "analysis/samples/reading.h"

/* It must not move, and its paths are to be freed. */
typedef struct mrckin_source {
    mrckin_table table;
    mrckin_selection choice;
    const char **paths; /* NULL for a table. */
    mrc_sample sample;
} mrckin_source;

/* Files come as (paths, selection, luminosity, cross section, the list that hears the notes). */
bool mrckin_source_of(PyObject *object, mrckin_source *from);

/* A reading of its files that Ctrl-C can stop. */
mrc_reading mrckin_reading_of(const mrckin_source *from);

#endif
