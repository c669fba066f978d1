/* The methods of Events, for mrckin/_events.py. */
#include "convert.h"
#include "support/output_file.h"

#include <mrc/cuts.h>
#include <mrc/mass_table.h>
#include <mrc/variables.h>

static PyObject *evaluate(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *text = NULL;
    int is_cut = 0;
    mrckin_table table;
    mrckin_doubles values;
    if (!PyArg_ParseTuple(arguments, "ypO&O&", &text, &is_cut, mrckin_to_table, &table,
                          mrckin_to_doubles, &values)) {
        return NULL;
    }
    mrc_error error;
    mrc_expression *expression = (is_cut ? mrc_cut_parse : mrc_variable_parse)(text, NULL, &error);
    if (expression == NULL) {
        return mrckin_raise(&error);
    }
    PyThreadState *thread = PyEval_SaveThread();
    for (size_t i = 0; i < table.count && i < values.count; i++) {
        const mrc_entry entry = mrckin_load(table, i);
        values.at[i] =
            entry.verdict == MRC_SELECTED ? mrc_expression_value(expression, &entry) : NAN;
    }
    PyEval_RestoreThread(thread);
    mrc_expression_free(expression);
    Py_RETURN_NONE;
}

/* The mistake of the cut at this place among the texts, or None. */
static PyObject *cut_warning(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *given = NULL;
    Py_ssize_t index = 0;
    const char *cuts[MRC_MOST_CUTS];
    size_t count = 0;
    if (!PyArg_ParseTuple(arguments, "O!n", &PyTuple_Type, &given, &index) ||
        !mrckin_texts_of(given, cuts, MRC_MOST_CUTS, &count)) {
        return NULL;
    }
    mrc_error warning;
    return mrc_cut_warning(cuts, count, (size_t)index, &warning) ? mrckin_message(&warning)
                                                                 : Py_NewRef(Py_None);
}

/* The fields of mrckin.Variable, or None past the last. */
static PyObject *describe_variable(PyObject *module, PyObject *arguments)
{
    (void)module;
    Py_ssize_t index = 0;
    mrc_variable_info info;
    if (!PyArg_ParseTuple(arguments, "n", &index)) {
        return NULL;
    }
    return mrc_variable_describe((size_t)index, &info)
               ? Py_BuildValue("sss(dd)sN", info.name, info.symbol, info.unit, info.low, info.high,
                               info.meaning, PyBool_FromLong(info.takes_prior))
               : Py_NewRef(Py_None);
}

static bool write_table(mrc_mass_table *out, const char *path, mrckin_table table, mrc_error *error)
{
    enum { rows_between_looks = 65536 };
    mrc_output_file file;
    if (!mrc_output_file_open(&file, path, error)) {
        return false;
    }
    bool goes_on = mrc_mass_table_write(out, file.stream, NULL, NULL, NULL, error);
    for (size_t i = 0; goes_on && i < table.count && !ferror(file.stream); i++) {
        mrc_entry entry = mrckin_load(table, i);
        // This gives the one status by which a reader knows a rejected event.
        entry.verdict = entry.verdict == MRC_SELECTED ? MRC_SELECTED : MRC_REJECTED_EARLIER;
        goes_on = mrc_mass_table_write(out, file.stream, &entry, NULL, NULL, error) &&
                  !((i + 1) % rows_between_looks == 0 && mrckin_is_interrupted());
    }
    if (!goes_on) {
        mrc_output_file_discard(&file);
    }
    return goes_on && mrc_output_file_commit(&file, error);
}

/* `added` holds pairs of a name and an expression, and may be NULL. */
static bool add_columns(mrc_mass_table *out, PyObject *added)
{
    for (Py_ssize_t i = 0; added != NULL && i < PyTuple_Size(added); i++) {
        const char *name = NULL, *expression = NULL;
        mrc_error error;
        if (!PyArg_ParseTuple(PyTuple_GetItem(added, i), "yy", &name, &expression)) {
            return false;
        }
        if (!mrc_mass_table_add(out, name, expression, NULL, &error)) {
            PyErr_Format(PyExc_ValueError, "%s", error.message);
            return false;
        }
    }
    return true;
}

static PyObject *write_csv(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *path = NULL;
    mrckin_table table;
    PyObject *added = NULL;
    if (!PyArg_ParseTuple(arguments, "yO&|O!", &path, mrckin_to_table, &table, &PyTuple_Type,
                          &added)) {
        return NULL;
    }
    mrc_mass_table *out = mrc_mass_table_new(true, (double[]){0, 0});
    if (out == NULL || !add_columns(out, added)) {
        mrc_mass_table_free(out);
        return PyErr_Occurred() != NULL ? NULL : PyErr_NoMemory();
    }
    mrc_error error = {0};
    PyThreadState *thread = PyEval_SaveThread();
    const bool is_written = write_table(out, path, table, &error);
    PyEval_RestoreThread(thread);
    mrc_mass_table_free(out);
    if (!is_written && mrc_diagnose(&error).code == MRC_CODE_CUT) {
        return PyErr_Format(PyExc_ValueError, "%s", error.message);
    }
    return is_written ? Py_NewRef(Py_None) : mrckin_raise(&error);
}

bool mrckin_add_events(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"evaluate", evaluate, METH_VARARGS, NULL},
        {"cut_warning", cut_warning, METH_VARARGS, NULL},
        {"describe_variable", describe_variable, METH_VARARGS, NULL},
        {"write_csv", write_csv, METH_VARARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
