/* What the command makes of a column's name and of a row's gaps, for arrays. */
#include "events/formats/csv/name.h"
#include "events/formats/csv/number.h"
#include "module.h"

#define NPY_NO_DEPRECATED_API NPY_1_23_API_VERSION
#include <fenv.h>
#include <math.h>
#include <numpy/ndarraytypes.h>
#include <numpy/ufuncobject.h>

/* The part of the four-momentum `stem` that a label names, and its units per GeV or radian. */
static PyObject *part_named(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *label = NULL, *stem = NULL;
    if (!PyArg_ParseTuple(arguments, "yy", &label, &stem)) {
        return NULL;
    }
    // Neither shows in the key, and each would give wrong masses.
    if (mrc_names_collision_frame(label) || mrc_names_absolute_value(label)) {
        Py_RETURN_NONE;
    }
    const mrc_csv_name name = mrc_csv_name_of(label);
    for (size_t part = 0; part < mrc_group_size; part++) {
        const size_t column = MRC_COLUMN_PARTICLE + part;
        const size_t rank = mrc_key_is_part(name.key, stem, part);
        const double units = mrc_units_per_gev(&name, column);
        if (rank > 0 && units > 0 && (part != MRC_PDG || rank < mrc_first_doubtful_code_word)) {
            return Py_BuildValue("sd", mrc_column_name(column), units);
        }
    }
    Py_RETURN_NONE;
}

/* What a label is the px, pt or phi of. */
static PyObject *stem_of(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *label = NULL;
    if (!PyArg_ParseTuple(arguments, "y", &label)) {
        return NULL;
    }
    const mrc_csv_name name = mrc_csv_name_of(label);
    char stem[mrc_key_size];
    return mrc_stem_of(name.key, stem) ? PyBytes_FromString(mrc_stem_without_p(stem))
                                       : Py_NewRef(Py_None);
}

enum { parts = 4 };

/* As mrc_cells_are_absent(). The first value is the energy, or 0 if there is none. */
static bool is_absent(const double values[parts])
{
    const size_t first = values[0] == 0 ? 1 : 0;
    if (values[first] < 0 && mrc_csv_is_filled_throughout(values + first, parts - first)) {
        return true;
    }
    size_t gaps = 0;
    for (size_t k = 0; k < parts; k++) {
        if (isnan(values[k]) || mrc_csv_is_filler(values[k])) {
            gaps++;
        } else if (values[k] != 0) {
            return false;
        }
    }
    // E = px = 999 may be true, at a collider of some TeV.
    return gaps >= (values[0] > 0 ? 3 : 2);
}

static void loop(char **arrays, const npy_intp *dimensions, const npy_intp *steps, void *data)
{
    (void)data;
    for (npy_intp row = 0; row < dimensions[0]; row++) {
        double values[parts];
        for (size_t k = 0; k < parts; k++) {
            values[k] = *(const double *)(arrays[k] + row * steps[k]);
        }
        *(npy_bool *)(arrays[parts] + row * steps[parts]) = is_absent(values);
    }
    feclearexcept(FE_ALL_EXCEPT);
}

bool mrckin_add_columns(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"part_named", part_named, METH_VARARGS, NULL},
        {"stem_of", stem_of, METH_VARARGS, NULL},
        {0},
    };
    static PyUFuncGenericFunction loops[] = {loop};
    static void *data[] = {NULL};
    static const char types[] = {NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE, NPY_BOOL};
    if (_import_umath() != 0 || PyModule_AddFunctions(module, functions) != 0) {
        return false;
    }
    PyObject *ufunc = PyUFunc_FromFuncAndData(loops, data, types, 1, parts, 1, PyUFunc_None,
                                              "is_absent", NULL, 0);
    const bool is_added = PyModule_AddObjectRef(module, "is_absent", ufunc) == 0;
    Py_XDECREF(ufunc);
    return is_added;
}
