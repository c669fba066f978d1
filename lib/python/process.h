/* The options of a simulated process, as simulate() and the fits take them. */
#ifndef MRC_PYTHON_PROCESS_H
#define MRC_PYTHON_PROCESS_H

#include "convert.h"

#include <mrc/simulate.h>

/* Changes the fields that the dict `options` names, or sets an exception. */
bool mrckin_change_process(mrc_process *process, PyObject *options);

#endif
