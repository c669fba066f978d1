#include "module.h"

#include <mrc/selection.h>
#include <mrc/status.h>

static PyObject *status_message(PyObject *module, PyObject *arguments)
{
    (void)module;
    unsigned char status = 0;
    return PyArg_ParseTuple(arguments, "b", &status)
               ? PyUnicode_FromString(mrc_status_message((mrc_status)status))
               : NULL;
}

static PyObject *verdict_message(PyObject *module, PyObject *arguments)
{
    (void)module;
    unsigned char verdict = 0;
    return PyArg_ParseTuple(arguments, "b", &verdict)
               ? PyUnicode_FromString(mrc_verdict_message((mrc_verdict)verdict))
               : NULL;
}

static PyMethodDef functions[] = {
    {"status_message", status_message, METH_VARARGS, NULL},
    {"verdict_message", verdict_message, METH_VARARGS, NULL},
    {0},
};

static PyModuleDef definition = {
    .m_base = PyModuleDef_HEAD_INIT,
    .m_name = "mrckin._core",
    .m_size = -1,
    .m_methods = functions,
};

static bool (*const parts[])(PyObject *) = {
    mrckin_add_ufuncs,       mrckin_add_formulas,   mrckin_add_reader,
    mrckin_add_particles,    mrckin_add_events,     mrckin_add_counting,
    mrckin_add_plausibility, mrckin_add_simulation, mrckin_add_columns,
#if MRCKIN_HAS_FITS
    mrckin_add_fits,         mrckin_add_mass_fit,
#endif
};

PyMODINIT_FUNC PyInit__core(void);
PyMODINIT_FUNC PyInit__core(void)
{
    PyObject *module = PyModule_Create(&definition);
    bool is_whole =
        module != NULL && PyModule_AddStringConstant(module, "version", MRC_VERSION) == 0;
    for (size_t i = 0; is_whole && i < sizeof parts / sizeof *parts; i++) {
        is_whole = parts[i](module);
    }
    if (!is_whole) {
        Py_CLEAR(module);
    }
    return module;
}
