/* The parts of mrckin._core. Each adds its functions to the module, or sets an exception. */
#ifndef MRC_PYTHON_MODULE_H
#define MRC_PYTHON_MODULE_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stdbool.h>

bool mrckin_add_ufuncs(PyObject *module);
bool mrckin_add_formulas(PyObject *module);
bool mrckin_add_reader(PyObject *module);
bool mrckin_add_particles(PyObject *module);
bool mrckin_add_plausibility(PyObject *module);
bool mrckin_add_columns(PyObject *module);
bool mrckin_add_events(PyObject *module);
bool mrckin_add_counting(PyObject *module);
bool mrckin_add_simulation(PyObject *module);
bool mrckin_add_fits(PyObject *module);
bool mrckin_add_mass_fit(PyObject *module);

#endif
