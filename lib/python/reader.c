/* An mrc_reader in a capsule, for mrckin/_reading.py. Bad input raises ValueError(bytes, line). */
#include "module.h"

#include <mrc/reader.h>

static const char capsule_name[] = "mrckin reader";

/* The weight, and the four components of V_a, V_b, p_miss and R. */
enum { column_count = 17 };

static PyObject *raise_error(const mrc_error *error)
{
    PyObject *details = Py_BuildValue("yK", error->message, (unsigned long long)error->line);
    if (details != NULL) {
        PyErr_SetObject(PyExc_ValueError, details);
        Py_DECREF(details);
    }
    return NULL;
}

static void close_reader(PyObject *capsule)
{
    mrc_reader_close(PyCapsule_GetPointer(capsule, capsule_name));
}

/* A converter for PyArg_ParseTuple(). The text lives as long as the arguments. */
static int bytes_or_none(PyObject *object, void *target)
{
    return object == Py_None || PyArg_Parse(object, "y", target);
}

static PyObject *open_reader(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *path = NULL;
    int visible = 0, missing = 0, head_on = 0;
    mrc_selection selection = mrc_selection_default();
    Py_buffer parents, invisible;
    if (!PyArg_ParseTuple(arguments, "yiidd(dd)dpy*y*O&O&", &path, &visible, &missing,
                          &selection.eta_max, &selection.sqrt_s, &selection.beam_energy[0],
                          &selection.beam_energy[1], &selection.crossing_angle, &head_on, &parents,
                          &invisible, bytes_or_none, &selection.weight_name, bytes_or_none,
                          &selection.columns)) {
        return NULL;
    }
    selection.visible = (mrc_visible)visible;
    selection.missing = (mrc_missing)missing;
    selection.head_on = head_on != 0;
    const size_t parent_count = (size_t)parents.len / sizeof(int);
    if (parent_count > 0) {
        const int *codes = parents.buf;
        selection.parent_pdg = codes[0];
        selection.more_parent_pdg = codes + 1;
        selection.more_parent_count = parent_count - 1;
    }
    selection.invisible_pdg = invisible.buf;
    selection.invisible_count = (size_t)invisible.len / sizeof(int);

    mrc_error error;
    PyThreadState *thread = PyEval_SaveThread();
    mrc_reader *reader = mrc_reader_open(path, selection, &error);
    PyEval_RestoreThread(thread);
    PyBuffer_Release(&parents);
    PyBuffer_Release(&invisible);
    if (reader == NULL) {
        return raise_error(&error);
    }
    PyObject *capsule = PyCapsule_New(reader, capsule_name, close_reader);
    if (capsule == NULL) {
        mrc_reader_close(reader);
    }
    return capsule;
}

static void store(const mrc_entry *entry, double *row, size_t column_length)
{
    const mrc_vec4 momenta[] = {entry->event.visible_a, entry->event.visible_b,
                                entry->event.missing, entry->recoil};
    double values[column_count] = {entry->weight};
    memcpy(values + 1, momenta, sizeof momenta);
    for (size_t k = 0; k < column_count; k++) {
        row[k * column_length] = values[k];
    }
}

/* Fills verdicts[n] and columns[17][n] from `first` on, and returns how many events it added. An
 * error is raised by the first call that has no event to give. */
static PyObject *read_into(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *capsule = NULL;
    Py_buffer verdicts, columns;
    Py_ssize_t first = 0, most = 0;
    if (!PyArg_ParseTuple(arguments, "Ow*w*nn", &capsule, &verdicts, &columns, &first, &most)) {
        return NULL;
    }
    mrc_reader *reader = PyCapsule_GetPointer(capsule, capsule_name);
    const bool fits = first >= 0 && most <= verdicts.len - first &&
                      (size_t)columns.len == (size_t)verdicts.len * column_count * sizeof(double);

    Py_ssize_t count = 0;
    mrc_error error;
    mrc_read read = MRC_READ_END;
    PyThreadState *thread = PyEval_SaveThread();
    for (mrc_entry entry; reader != NULL && fits && count < most &&
                          (read = mrc_reader_next(reader, &entry, &error)) == MRC_READ_EVENT;
         count++) {
        ((uint8_t *)verdicts.buf)[first + count] = (uint8_t)entry.verdict;
        store(&entry, (double *)columns.buf + first + count, (size_t)verdicts.len);
    }
    PyEval_RestoreThread(thread);
    PyBuffer_Release(&verdicts);
    PyBuffer_Release(&columns);

    if (reader == NULL) {
        return NULL;
    }
    if (!fits) {
        return PyErr_Format(PyExc_IndexError, "the events do not fit in the arrays");
    }
    return count == 0 && read == MRC_READ_ERROR ? raise_error(&error) : PyLong_FromSsize_t(count);
}

static PyObject *reader_warning(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *capsule = NULL;
    Py_ssize_t index = 0;
    if (!PyArg_ParseTuple(arguments, "On", &capsule, &index)) {
        return NULL;
    }
    const mrc_reader *reader = PyCapsule_GetPointer(capsule, capsule_name);
    return reader != NULL ? Py_BuildValue("y", mrc_reader_warning(reader, (size_t)index)) : NULL;
}

bool mrckin_add_reader(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"open_reader", open_reader, METH_VARARGS, NULL},
        {"read_into", read_into, METH_VARARGS, NULL},
        {"reader_warning", reader_warning, METH_VARARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
