/* The two fits, for mrckin/_fits.py, which has the order of their results. */
#include "process.h"

#include <mrc/fit_pair.h>
#include <mrc/fit_w.h>

static bool run_w_fit(mrckin_table table, mrc_w_options options, mrc_fit *found, mrc_count *used,
                      mrc_error *error)
{
    mrc_w_fit *fit = mrc_w_fit_new(options, error);
    bool is_sound = fit != NULL;
    for (size_t i = 0; is_sound && i < table.count; i++) {
        const mrc_entry entry = mrckin_load(table, i);
        is_sound = mrc_w_fit_add(fit, &entry, error);
    }
    is_sound = is_sound && mrc_w_fit_run(fit, found, error);
    *used = is_sound ? mrc_w_fit_events(fit) : (mrc_count){0};
    mrc_w_fit_free(fit);
    return is_sound;
}

static PyObject *fit_w(PyObject *module, PyObject *arguments)
{
    (void)module;
    mrc_w_options options = mrc_w_options_default();
    mrckin_table table;
    mrckin_selection choice;
    PyObject *process = NULL, *heard = NULL;
    int method = 0;
    unsigned long long trials = 0;
    if (!PyArg_ParseTuple(arguments, "O&O&O!iKO!", mrckin_to_table, &table, mrckin_to_selection,
                          &choice, &PyDict_Type, &process, &method, &trials, &PyList_Type,
                          &heard) ||
        !mrckin_change_process(&options.process, process)) {
        return NULL;
    }
    options.method = (mrc_w_method)method;
    options.selection = choice.selection;
    options.trials = trials;
    options.listen = mrckin_listen;
    options.context = heard;

    mrc_fit found = {0};
    mrc_count used;
    mrc_error error;
    PyThreadState *thread = PyEval_SaveThread();
    const bool is_fitted = run_w_fit(table, options, &found, &used, &error);
    PyEval_RestoreThread(thread);
    return is_fitted ? Py_BuildValue("ddddddn", found.mass, found.error, found.data_error,
                                     found.template_error, found.chi_squared,
                                     found.degrees_of_freedom, (Py_ssize_t)used.events)
                     : mrckin_raise(&error);
}

static bool run_pair_fit(mrckin_table table, mrc_pair_options options, mrc_pair_fit *found,
                         mrc_error *error)
{
    mrc_two_mass_fit *fit = mrc_two_mass_fit_new(options, error);
    bool is_sound = fit != NULL;
    for (size_t i = 0; is_sound && i < table.count; i++) {
        const mrc_entry entry = mrckin_load(table, i);
        is_sound = mrc_two_mass_fit_add(fit, &entry, error);
    }
    is_sound = is_sound && mrc_two_mass_fit_run(fit, found, error);
    mrc_two_mass_fit_free(fit);
    return is_sound;
}

static PyObject *fit_pair(PyObject *module, PyObject *arguments)
{
    (void)module;
    mrc_pair_options options = mrc_pair_options_default();
    mrckin_table table;
    mrckin_selection choice;
    PyObject *process = NULL, *heard = NULL;
    int kind = 0;
    unsigned long long seed = 0;
    if (!PyArg_ParseTuple(arguments, "O&O&O!iKO!", mrckin_to_table, &table, mrckin_to_selection,
                          &choice, &PyDict_Type, &process, &kind, &seed, &PyList_Type, &heard) ||
        !mrckin_change_process(&options.process, process)) {
        return NULL;
    }
    options.process.kind = (mrc_process_kind)kind;
    options.selection = choice.selection;
    options.seed = seed;
    options.listen = mrckin_listen;
    options.context = heard;

    mrc_pair_fit found = {0};
    mrc_error error;
    PyThreadState *thread = PyEval_SaveThread();
    const bool is_fitted = run_pair_fit(table, options, &found, &error);
    PyEval_RestoreThread(thread);
    return is_fitted ? Py_BuildValue("dddddddddn", found.m_parent, found.m_parent_error,
                                     found.m_invisible, found.m_invisible_error, found.correlation,
                                     found.m_invisible_squared, found.m_invisible_squared_error,
                                     found.chi_squared, found.degrees_of_freedom,
                                     (Py_ssize_t)found.events.events)
                     : mrckin_raise(&error);
}

bool mrckin_add_fits(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"fit_w", fit_w, METH_VARARGS, NULL},
        {"fit_pair", fit_pair, METH_VARARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
