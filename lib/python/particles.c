/* The readers' selection and checks for particles that are in arrays, for mrckin/_root.py. */
#include "convert.h"
#include "events/select/balance.h"

/* A particle's row is E, px, py, pz, its PDG code and whether it is final. A link's is the places
 * of a mother and her daughter in their event. An event's is how many of each it has, and its
 * weight. */
enum { particle_width = 6, link_width = 2, event_width = 3 };

static const char capsule_name[] = "mrckin selector";

typedef struct job {
    char *name;
    mrc_selector selector;
    mrc_input input; /* For its messages, in which an event's number stands for the line. */
    mrc_record record;
    mrc_balance balance;
} job;

static void free_job(job *work)
{
    mrc_selector_free(&work->selector);
    mrc_record_free(&work->record);
    free(work->name);
    free(work);
}

static void close_selector(PyObject *capsule)
{
    free_job(PyCapsule_GetPointer(capsule, capsule_name));
}

static PyObject *open_selector(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *name = NULL;
    mrckin_selection choice;
    if (!PyArg_ParseTuple(arguments, "yO&", &name, mrckin_to_selection, &choice)) {
        return NULL;
    }
    job *work = calloc(1, sizeof *work);
    if (work == NULL || (work->name = strdup(name)) == NULL) {
        free(work);
        return PyErr_NoMemory();
    }
    work->input.name = work->name;
    choice.selection.finds_jets = true;
    mrc_error error;
    PyObject *capsule = mrc_selector_init(&work->selector, choice.selection, work->name, &error) &&
                                mrc_selector_check_cuts(&work->selector, NULL, work->name, &error)
                            ? PyCapsule_New(work, capsule_name, close_selector)
                            : mrckin_raise(&error);
    if (capsule == NULL) {
        free_job(work);
    }
    return capsule;
}

/* NULL if too few numbers are left. */
static const double *take_row(mrckin_doubles *rows, size_t width)
{
    if (rows->count < width) {
        return NULL;
    }
    rows->count -= width;
    rows->at += width;
    return rows->at - width;
}

static void fill_record(job *work, const double *event, mrckin_doubles *particles,
                        mrckin_doubles *links)
{
    mrc_record *record = &work->record;
    mrc_record_begin(record, &work->input);
    mrc_record_set_weights(record, &work->input, event[2], event[2]);
    const double *row = NULL;
    for (size_t k = 0; k < (size_t)event[0] && (row = take_row(particles, particle_width)); k++) {
        const mrc_particle particle = {
            .p = {row[0], row[1], row[2], row[3]}, .pdg = (int)row[4], .is_final = row[5] != 0};
        mrc_record_add_particle(record, &work->input, particle);
    }
    for (size_t k = 0; k < (size_t)event[1] && (row = take_row(links, link_width)); k++) {
        if (fmin(row[0], row[1]) >= 0 && fmax(row[0], row[1]) < (double)record->particle_count) {
            mrc_record_add_link(record, &work->input, (int)row[0] + 1, (int)row[1] + 1);
        }
    }
    // A detector that sees nothing is no fault of the file, as a generator's empty event is.
    if (record->particle_count == 0) {
        mrc_record_add_particle(record, &work->input, (mrc_particle){.pdg = 12, .is_final = true});
    }
}

static PyObject *select_particles(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *capsule = NULL;
    mrckin_doubles particles, links, events;
    mrckin_table table;
    if (!PyArg_ParseTuple(arguments, "OO&O&O&O&", &capsule, mrckin_to_doubles, &particles,
                          mrckin_to_doubles, &links, mrckin_to_doubles, &events, mrckin_to_table,
                          &table)) {
        return NULL;
    }
    job *work = PyCapsule_GetPointer(capsule, capsule_name);
    if (work == NULL) {
        return NULL;
    }
    if (events.count != event_width * table.count) {
        return PyErr_Format(PyExc_IndexError, "the events do not fit in the table");
    }
    mrc_input *input = &work->input;
    PyThreadState *thread = PyEval_SaveThread();
    for (size_t i = 0; i < table.count && !input->failed; i++) {
        input->line_number++;
        fill_record(work, events.at + event_width * i, &particles, &links);
        mrc_entry entry;
        if (mrc_selector_apply(&work->selector, input, &work->record, &entry)) {
            mrc_balance_note(&work->balance, input, &work->record, &work->selector);
            entry.number = input->line_number;
            mrckin_store(table, i, &entry);
        }
    }
    PyEval_RestoreThread(thread);
    return input->failed ? mrckin_raise(&input->error) : Py_NewRef(Py_None);
}

static PyObject *warning_at(const void *warnings, size_t i)
{
    return mrckin_message((const mrc_error *)warnings + i);
}

static PyObject *conclude_selector(PyObject *module, PyObject *capsule)
{
    (void)module;
    job *work = PyCapsule_GetPointer(capsule, capsule_name);
    if (work == NULL) {
        return NULL;
    }
    mrc_balance_conclude(&work->balance, &work->input);
    return mrckin_list_of(work->input.warning_count, warning_at, work->input.warnings);
}

bool mrckin_add_particles(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"open_selector", open_selector, METH_VARARGS, NULL},
        {"select_particles", select_particles, METH_VARARGS, NULL},
        {"conclude_selector", conclude_selector, METH_O, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
