/* A dataset as Python gives it: a table of events, or files. */
#ifndef MRC_PYTHON_SOURCE_H
#define MRC_PYTHON_SOURCE_H

#include "convert.h"

#include "dataset/dataset.h"

/* It must not move. */
typedef struct mrckin_source {
    mrckin_table table;
    mrckin_selection choice;
    const char **paths;
    mrc_origin *origins;
    mrc_dataset dataset;
} mrckin_source;

/* From the Dataset of mrckin/_events.py. Whatever this returns, mrckin_source_close() follows. */
bool mrckin_source_of(PyObject *object, mrckin_source *from);

/* Frees it. Returns (result, the identity of what was read), or else NULL if `result` is. */
PyObject *mrckin_source_close(mrckin_source *from, PyObject *result);

/* (process, seed, size). */
PyObject *mrckin_origin_tuple(mrc_origin origin);

bool mrckin_add_datasets(PyObject *module);

#endif
