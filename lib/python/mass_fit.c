/* The fit to a user's templates, for mrckin/_templates.py, which has the order of its results. */
#include "source.h"

#include "fit/mass/samples.h"

static const char fit_name[] = "mrckin fit";

static void free_fit(PyObject *capsule)
{
    mrc_mass_fit_free(PyCapsule_GetPointer(capsule, fit_name));
}

/* The list that hears the notes must outlive the fit. */
static PyObject *open_fit(PyObject *module, PyObject *arguments)
{
    (void)module;
    mrc_mass_options options = mrc_mass_options_default();
    double(*range)[2] = options.range;
    PyObject *variables = NULL, *heard = NULL;
    Py_ssize_t bins = 0;
    size_t count = 0;
    if (!PyArg_ParseTuple(arguments, "O(dd)(dd)nO!", &variables, &range[0][0], &range[0][1],
                          &range[1][0], &range[1][1], &bins, &PyList_Type, &heard) ||
        !mrckin_texts_of(variables, options.variables, 2, &count)) {
        return NULL;
    }
    options.bins = (size_t)bins;
    options.listen = mrckin_listen;
    options.context = heard;
    mrc_error error;
    mrc_mass_fit *fit = mrc_mass_fit_new(options, &error);
    if (fit == NULL) {
        return mrckin_raise(&error);
    }
    PyObject *capsule = PyCapsule_New(fit, fit_name, free_fit);
    if (capsule == NULL) {
        mrc_mass_fit_free(fit);
    }
    return capsule;
}

/* The roles are in the order of _Role. */
static mrc_fit_sample *sample_for(mrc_mass_fit *fit, int role, double mass)
{
    enum { data, template, fitted_background, fixed_background };
    switch (role) {
    case data:
        return mrc_mass_fit_data(fit);
    case template:
        return mrc_mass_fit_template(fit, mass);
    default:
        return mrc_mass_fit_background(fit, role == fixed_background);
    }
}

static PyObject *add_to_fit(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *capsule = NULL, *given = NULL;
    int role = 0;
    double mass = 0;
    mrc_mass_fit *fit = NULL;
    if (!PyArg_ParseTuple(arguments, "OidO", &capsule, &role, &mass, &given) ||
        (fit = PyCapsule_GetPointer(capsule, fit_name)) == NULL) {
        return NULL;
    }
    mrc_fit_sample *sample = sample_for(fit, role, mass);
    mrckin_source from;
    mrc_error error = {.line = 0};
    bool is_added = mrckin_source_of(given, &from);
    PyThreadState *thread = PyEval_SaveThread();
    is_added = is_added && mrc_fit_sample_add_dataset(sample, &from.dataset, &error);
    PyEval_RestoreThread(thread);
    return mrckin_source_close(&from, is_added ? Py_NewRef(Py_None) : mrckin_raise(&error));
}

static PyObject *share_at(const void *all, size_t i)
{
    const mrc_mass_fit *fit = all;
    return PyFloat_FromDouble(mrc_fit_sample_yield(&fit->backgrounds[i]) /
                              mrc_fit_sample_yield(&fit->data));
}

static PyObject *bin_at(const void *all, size_t i)
{
    const mrc_fit_picture *picture = all;
    return Py_BuildValue("dddddd", mrc_histogram_edge(&picture->data, i),
                         mrc_histogram_edge(&picture->data, i + 1), picture->data.weight[i],
                         picture->data.weight_squared[i], picture->signal.weight[i],
                         picture->background.weight[i]);
}

static PyObject *picture_at(const void *all, size_t i)
{
    const mrc_fit_picture *picture = &((const mrc_mass_fit *)all)->pictures[i];
    return mrckin_list_of(picture->data.bin_count, bin_at, picture);
}

static PyObject *run_fit(PyObject *module, PyObject *capsule)
{
    (void)module;
    mrc_mass_fit *fit = PyCapsule_GetPointer(capsule, fit_name);
    if (fit == NULL) {
        return NULL;
    }
    mrc_fit found = {0};
    mrc_error error;
    PyThreadState *thread = PyEval_SaveThread();
    const bool is_fitted = mrc_mass_fit_run(fit, &found, &error);
    PyEval_RestoreThread(thread);
    return is_fitted ? Py_BuildValue("(ddddddn)NN", found.mass, found.error, found.data_error,
                                     found.template_error, found.chi_squared,
                                     found.degrees_of_freedom, (Py_ssize_t)fit->events_fitted,
                                     mrckin_list_of(fit->background_count, share_at, fit),
                                     mrckin_list_of(fit->variable_count, picture_at, fit))
                     : mrckin_raise(&error);
}

bool mrckin_add_mass_fit(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"open_fit", open_fit, METH_VARARGS, NULL},
        {"add_to_fit", add_to_fit, METH_VARARGS, NULL},
        {"fit", run_fit, METH_O, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
