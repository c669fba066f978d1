/* The parts of mrckin._core. Each adds its functions to the module, or sets an exception. */
#ifndef MRC_PYTHON_MODULE_H
#define MRC_PYTHON_MODULE_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stdbool.h>

bool mrckin_add_ufuncs(PyObject *module);
bool mrckin_add_reader(PyObject *module);

#endif
