/* The readers' selection for particles that are in arrays, for mrckin/_root.py. */
#include "convert.h"
#include "events/select/selector.h"

/* A particle's row is E, px, py, pz and its PDG code. An event's is its particles and its weight.
 */
enum { particle_width = 5, event_width = 2 };

typedef struct job {
    mrc_selector selector;
    mrc_input input; /* For its messages, in which an event's number stands for the line. */
    mrc_record record;
} job;

static bool select_all(job *work, mrckin_doubles particles, const double *events, uint64_t first,
                       mrckin_table table)
{
    const double *row = particles.at, *end = row + particles.count;
    for (size_t i = 0; i < table.count && !work->input.failed; i++, events += event_width) {
        work->input.line_number = first + i;
        mrc_record_begin(&work->record, &work->input);
        mrc_record_set_weights(&work->record, &work->input, events[1], events[1]);
        for (size_t k = 0; k < (size_t)events[0] && end - row >= particle_width; k++) {
            const mrc_particle particle = {
                .p = {row[0], row[1], row[2], row[3]}, .pdg = (int)row[4], .is_final = true};
            mrc_record_add_particle(&work->record, &work->input, particle);
            row += particle_width;
        }
        // A detector that sees nothing is no fault of the file, as a generator's empty event is.
        if (work->record.particle_count == 0) {
            mrc_record_add_particle(&work->record, &work->input,
                                    (mrc_particle){.pdg = 12, .is_final = true});
        }
        mrc_entry entry;
        if (mrc_selector_apply(&work->selector, &work->input, &work->record, &entry)) {
            entry.number = first + i;
            mrckin_store(table, i, &entry);
        }
    }
    return !work->input.failed;
}

static PyObject *select_particles(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *name = NULL;
    mrckin_selection choice;
    mrckin_doubles particles, events;
    unsigned long long first = 0;
    mrckin_table table;
    PyObject *heard = NULL;
    if (!PyArg_ParseTuple(arguments, "yO&O&O&KO&O!", &name, mrckin_to_selection, &choice,
                          mrckin_to_doubles, &particles, mrckin_to_doubles, &events, &first,
                          mrckin_to_table, &table, &PyList_Type, &heard)) {
        return NULL;
    }
    if (events.count != event_width * table.count) {
        return PyErr_Format(PyExc_IndexError, "the events do not fit in the table");
    }
    job *work = calloc(1, sizeof *work);
    if (work == NULL) {
        return PyErr_NoMemory();
    }
    work->input.name = name;
    choice.selection.finds_jets = true;
    mrc_error *error = &work->input.error;
    PyThreadState *thread = PyEval_SaveThread();
    const bool is_done = mrc_selector_init(&work->selector, choice.selection, name, error) &&
                         mrc_selector_check_cuts(&work->selector, NULL, name, error) &&
                         select_all(work, particles, events.at, first, table);
    PyEval_RestoreThread(thread);
    for (size_t i = 0; i < work->input.warning_count; i++) {
        mrckin_listen(work->input.warnings[i].message, true, heard);
    }
    PyObject *result = is_done ? Py_NewRef(Py_None) : mrckin_raise(error);
    mrc_selector_free(&work->selector);
    mrc_record_free(&work->record);
    free(work);
    return result;
}

bool mrckin_add_particles(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"select_particles", select_particles, METH_VARARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
