/* The simulation, for mrckin/_simulation.py. */
#include "process.h"
#include "source.h"

#include "dataset/origin.h"

#if MRCKIN_CAN_PAUSE_THREADS
#include <omp.h>
#endif

typedef struct request {
    mrc_process process;
    mrc_sampling sampling;
} request;

/* From (kind, options, count, seed, is_weighted). */
static int to_request(PyObject *object, void *target)
{
    request *asked = target;
    int kind = 0, is_weighted = 0;
    PyObject *options = NULL;
    unsigned long long count = 0, seed = 0;
    if (!PyArg_ParseTuple(object, "iO!KKp", &kind, &PyDict_Type, &options, &count, &seed,
                          &is_weighted)) {
        return false;
    }
    *asked = (request){mrc_process_default((mrc_process_kind)kind), mrc_sampling_default(count)};
    asked->sampling.seed = seed;
    asked->sampling.is_weighted = is_weighted != 0;
    return mrckin_change_process(&asked->process, options);
}

static bool fill(mrc_simulation *simulation, mrckin_table table, size_t *count, mrc_error *error)
{
    enum { events_between_looks = 1024 };
    mrc_entry entry;
    mrc_read read = MRC_READ_END;
    while (*count < table.count &&
           (read = mrc_simulation_next(simulation, &entry, error)) == MRC_READ_EVENT) {
        mrckin_store(table, (*count)++, &entry);
        if (*count % events_between_looks == 0 && mrckin_is_interrupted()) {
            return false;
        }
    }
    return read != MRC_READ_ERROR;
}

/* Returns how many events it put in the table, and their run. */
static PyObject *simulate(PyObject *module, PyObject *arguments)
{
    (void)module;
    request asked;
    mrckin_selection choice;
    mrckin_table table;
    if (!PyArg_ParseTuple(arguments, "O&O&O&", to_request, &asked, mrckin_to_selection, &choice,
                          mrckin_to_table, &table)) {
        return NULL;
    }
    choice.selection.finds_jets = true;
    mrc_error error = {0};
    size_t count = 0;
    PyThreadState *thread = PyEval_SaveThread();
    mrc_simulation *simulation =
        mrc_simulation_open(asked.process, choice.selection, asked.sampling, &error);
    const bool is_done = simulation != NULL && fill(simulation, table, &count, &error);
    mrc_simulation_close(simulation);
    PyEval_RestoreThread(thread);
    return is_done
               ? Py_BuildValue("nN", (Py_ssize_t)count,
                               mrckin_origin_tuple(mrc_origin_of(&asked.process, asked.sampling)))
               : mrckin_raise(&error);
}

static PyObject *simulate_to_file(PyObject *module, PyObject *arguments)
{
    (void)module;
    request asked;
    const char *path = NULL;
    if (!PyArg_ParseTuple(arguments, "O&y", to_request, &asked, &path)) {
        return NULL;
    }
    mrc_error error;
    PyThreadState *thread = PyEval_SaveThread();
    const bool is_written = mrc_simulate_to_file(asked.process, asked.sampling, path, &error);
    PyEval_RestoreThread(thread);
    return is_written ? Py_NewRef(Py_None) : mrckin_raise(&error);
}

/* GCC's OpenMP keeps its threads, and a forked child would wait for ever for those that it did not
 * inherit. This ends them; the next parallel loop starts new ones. */
static PyObject *end_idle_threads(PyObject *module, PyObject *nothing)
{
    (void)module, (void)nothing;
#if MRCKIN_CAN_PAUSE_THREADS
    omp_pause_resource_all(omp_pause_soft);
#endif
    Py_RETURN_NONE;
}

bool mrckin_add_simulation(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"simulate", simulate, METH_VARARGS, NULL},
        {"simulate_to_file", simulate_to_file, METH_VARARGS, NULL},
        {"end_idle_threads", end_idle_threads, METH_NOARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
