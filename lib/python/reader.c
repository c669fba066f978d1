/* An mrc_reader in a capsule, for mrckin/_reading.py. */
#include "source.h"

#include "events/reader_details.h"

static const char capsule_name[] = "mrckin reader";

static void close_reader(PyObject *capsule)
{
    mrc_reader_close(PyCapsule_GetPointer(capsule, capsule_name));
}

static PyObject *open_reader(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *path = NULL;
    mrckin_selection choice;
    if (!PyArg_ParseTuple(arguments, "yO&", &path, mrckin_to_selection, &choice)) {
        return NULL;
    }
    choice.selection.finds_jets = true;
    mrc_error error;
    PyThreadState *thread = PyEval_SaveThread();
    mrc_reader *reader = mrc_reader_open(path, choice.selection, &error);
    PyEval_RestoreThread(thread);
    if (reader == NULL) {
        return mrckin_raise(&error);
    }
    PyObject *capsule = PyCapsule_New(reader, capsule_name, close_reader);
    if (capsule == NULL) {
        mrc_reader_close(reader);
    }
    return capsule;
}

/* Fills the table from `first` on, and returns how many events it added. An error is raised by the
 * first call that has no event to give. */
static PyObject *read_into(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *capsule = NULL;
    mrckin_table table;
    Py_ssize_t first = 0, most = 0;
    if (!PyArg_ParseTuple(arguments, "OO&nn", &capsule, mrckin_to_table, &table, &first, &most)) {
        return NULL;
    }
    mrc_reader *reader = PyCapsule_GetPointer(capsule, capsule_name);
    if (reader == NULL) {
        return NULL;
    }
    if (first < 0 || most > (Py_ssize_t)table.count - first) {
        return PyErr_Format(PyExc_IndexError, "the events do not fit in the table");
    }

    Py_ssize_t count = 0;
    mrc_error error;
    mrc_read read = MRC_READ_END;
    PyThreadState *thread = PyEval_SaveThread();
    for (mrc_entry entry;
         count < most && (read = mrc_reader_next(reader, &entry, &error)) == MRC_READ_EVENT;
         count++) {
        mrckin_store(table, (size_t)(first + count), &entry);
    }
    PyEval_RestoreThread(thread);
    return count == 0 && read == MRC_READ_ERROR ? mrckin_raise(&error) : PyLong_FromSsize_t(count);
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
    if (reader == NULL) {
        return NULL;
    }
    const char *warning = mrc_reader_warning(reader, (size_t)index);
    return warning != NULL ? mrckin_message(mrc_error_of(warning)) : Py_NewRef(Py_None);
}

/* The run of the last event, if mrc simulated it, in a tuple that is otherwise empty. */
static PyObject *reader_runs(PyObject *module, PyObject *capsule)
{
    (void)module;
    const mrc_reader *reader = PyCapsule_GetPointer(capsule, capsule_name);
    if (reader == NULL) {
        return NULL;
    }
    const mrc_origin origin = mrc_reader_record(reader)->origin;
    return origin.size > 0 ? Py_BuildValue("(N)", mrckin_origin_tuple(origin)) : PyTuple_New(0);
}

bool mrckin_add_reader(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"open_reader", open_reader, METH_VARARGS, NULL},
        {"read_into", read_into, METH_VARARGS, NULL},
        {"reader_warning", reader_warning, METH_VARARGS, NULL},
        {"reader_runs", reader_runs, METH_O, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
