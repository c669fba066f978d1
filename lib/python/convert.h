/* Python's arguments as the library's types, and the library's messages as Python's. */
#ifndef MRC_PYTHON_CONVERT_H
#define MRC_PYTHON_CONVERT_H

#include "module.h"

#include <mrc/sample.h>

/* A converter for "O&" in PyArg_ParseTuple(). Its result points into the argument. */
typedef int mrckin_converter(PyObject *object, void *target);

/* A contiguous array of float64, of any shape. */
typedef struct mrckin_doubles {
    double *at;
    size_t count;
} mrckin_doubles;
mrckin_converter mrckin_to_doubles;

/* Events as doubles, with one row for each of their numbers; mrckin/_events.py has the order. */
typedef struct mrckin_table {
    double *at;
    size_t count;
} mrckin_table;
mrckin_converter mrckin_to_table;

void mrckin_store(mrckin_table table, size_t place, const mrc_entry *entry);
mrc_entry mrckin_load(mrckin_table table, size_t place);

/* From the Selection of mrckin/_selection.py. It must not move. */
typedef struct mrckin_selection {
    mrc_selection selection;
    const char *cuts[MRC_MOST_CUTS];
} mrckin_selection;
mrckin_converter mrckin_to_selection;

/* Fills `texts`, which has room for `most`, from a tuple of bytes. */
bool mrckin_texts_of(PyObject *tuple, const char **texts, size_t most, size_t *count);

PyObject *mrckin_list_of(size_t count, PyObject *(*item_at)(const void *, size_t), const void *all);

/* The Message of mrckin/_messages.py, which puts it into words. */
PyObject *mrckin_message(const mrc_error *error);

/* Raises ValueError(*Message) and returns NULL. An exception that is set already, such as
 * Ctrl-C's, stays. */
PyObject *mrckin_raise(const mrc_error *error);

/* Appends a Message to the list that is its context. It takes the GIL itself. */
mrc_listener mrckin_listen;

/* For a loop that runs without the GIL: whether Ctrl-C or the like has raised an exception. */
bool mrckin_is_interrupted(void);

#endif
