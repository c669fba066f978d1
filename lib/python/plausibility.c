/* The command's warnings for events that are in arrays, for mrckin/_plausibility.py. */
#include "convert.h"
#include "events/formats/csv/number.h"
#include "events/select/balance.h"
#include "geometry/validity.h"
#include "support/array.h"

/* The columns are those of V_a and V_b, then of p_miss or else of the beams and R. */
enum { columns_with_missing = 12, columns_with_beams = 16 };

typedef struct columns {
    Py_buffer views[columns_with_beams];
    size_t count;
    Py_ssize_t length;
} columns;

static void release(columns *all)
{
    while (all->count > 0) {
        PyBuffer_Release(&all->views[--all->count]);
    }
}

/* From a tuple of equally long arrays of float64, with any strides. Release it in any case. */
static bool acquire(columns *all, PyObject *tuple)
{
    const Py_ssize_t wanted = PyTuple_Size(tuple);
    bool fits = wanted > 0 && wanted <= columns_with_beams && wanted % 4 == 0;
    for (Py_ssize_t k = 0; fits && k < wanted; k++) {
        Py_buffer *view = &all->views[k];
        if (PyObject_GetBuffer(PyTuple_GetItem(tuple, k), view, PyBUF_RECORDS_RO) != 0) {
            return false;
        }
        all->count++;
        fits = view->ndim == 1 && strcmp(view->format, "d") == 0 &&
               view->shape[0] == all->views[0].shape[0];
        all->length = fits ? view->shape[0] : 0;
    }
    if (!fits) {
        PyErr_SetString(PyExc_TypeError, "the columns are not those of four-momenta");
    }
    return fits;
}

static double number_at(const Py_buffer *view, Py_ssize_t row)
{
    return *(const double *)((const char *)view->buf + row * view->strides[0]);
}

/* Zero for columns that were not given. */
static mrc_vec4 vector_at(const columns *all, size_t first, Py_ssize_t row)
{
    const Py_buffer *v = all->views + first;
    return first < all->count ? (mrc_vec4){number_at(v, row), number_at(v + 1, row),
                                           number_at(v + 2, row), number_at(v + 3, row)}
                              : (mrc_vec4){0};
}

typedef struct judge {
    mrc_selector selector;
    mrc_input input;
    mrc_record record;
    mrc_balance balance;
} judge;

/* A lone 999 may be a true number, at a collider of some TeV. */
static bool warns_of_filler(mrc_input *input, const char *name, mrc_vec4 p, double most_energy)
{
    if (is_physical(p) && p.e <= most_energy) {
        return false;
    }
    const double values[] = {p.e, p.px, p.py, p.pz};
    for (size_t i = 0; i < MRC_COUNT(values); i++) {
        if (mrc_csv_is_filler(values[i])) {
            mrc_input_warn(input, mrc_topic_filler, 0,
                           "%s has the value %g, which looks like a filler; leave such events "
                           "out, or in recoil such particles",
                           name, values[i]);
            return true;
        }
    }
    return false;
}

/* As if it were the row of a table. A NaN marks an event that was not selected. */
static void note_row(judge *work, const columns *all, Py_ssize_t row)
{
    mrc_record *record = &work->record;
    mrc_record_begin(record, &work->input);
    mrc_systems *systems = &record->systems;
    systems->known = true;
    systems->has_missing = all->count == columns_with_missing;
    const mrc_vec4 third = vector_at(all, 8, row);
    systems->event = (mrc_event){vector_at(all, 0, row), vector_at(all, 4, row), third};
    systems->recoil = vector_at(all, 12, row);
    record->beams = (mrc_beams){.known = !systems->has_missing, .sum = third};
    const double most = systems->has_missing ? INFINITY : third.e;
    if (warns_of_filler(&work->input, "a", systems->event.visible_a, most) ||
        warns_of_filler(&work->input, "b", systems->event.visible_b, most) ||
        warns_of_filler(&work->input, systems->has_missing ? "missing" : "recoil",
                        systems->has_missing ? third : systems->recoil, most)) {
        return;
    }
    const mrc_vec4 r = systems->recoil;
    if (isnan(r.e + r.px + r.py + r.pz) && is_finite_vec4(systems->event.visible_a)) {
        mrc_input_warn(&work->input, mrc_topic_unreadable, 0,
                       "recoil lacks a part of its four-momentum in some events, which have the "
                       "status NOT_FINITE");
    }
    // A p_miss that is massless throughout is wrong, even if one event is tried many times over.
    if (systems->has_missing) {
        work->balance.last_visible_energy = NAN;
    }
    mrc_entry entry;
    if (is_finite_vec4(systems->event.visible_a) && is_finite_vec4(systems->event.visible_b) &&
        mrc_selector_apply(&work->selector, &work->input, record, &entry)) {
        mrc_balance_note(&work->balance, &work->input, record, &work->selector);
    }
}

/* The row whose R most exceeds the momentum that its energy allows, or -1 if none does. */
static Py_ssize_t least_physical_recoil(const columns *all)
{
    Py_ssize_t found = -1;
    double worst = 0;
    for (Py_ssize_t row = 0; row < all->length; row++) {
        const mrc_vec4 p = vector_at(all, 12, row);
        const double most = largest_momentum_over_energy * p.e;
        const double excess = p.px * p.px + p.py * p.py + p.pz * p.pz - most * fabs(most);
        if (excess > worst && isfinite(excess)) {
            worst = excess;
            found = row;
        }
    }
    return found;
}

/* Judges `stretch` rows from each multiple of `step` on, and appends the warnings to a list. */
static PyObject *judge_rows(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *tuple = NULL, *heard = NULL;
    Py_ssize_t stretch = 0, step = 0;
    if (!PyArg_ParseTuple(arguments, "O!nnO!", &PyTuple_Type, &tuple, &stretch, &step, &PyList_Type,
                          &heard)) {
        return NULL;
    }
    judge *work = calloc(1, sizeof *work);
    if (work == NULL) {
        return PyErr_NoMemory();
    }
    work->input.is_of_arrays = true;
    columns all = {0};
    mrc_error error = {0};
    const bool is_ready = acquire(&all, tuple) &&
                          mrc_selector_init(&work->selector, mrc_selection_default(), "", &error);
    if (is_ready) {
        PyThreadState *thread = PyEval_SaveThread();
        for (Py_ssize_t first = 0; first < all.length && step > 0; first += step) {
            for (Py_ssize_t row = first; row < all.length && row - first < stretch; row++) {
                note_row(work, &all, row);
            }
        }
        // One impossible R is enough, so none may be skipped.
        const bool skips_recoils =
            all.count == columns_with_beams && all.views[12].strides[0] != 0 && step > stretch;
        const Py_ssize_t worst = skips_recoils ? least_physical_recoil(&all) : -1;
        if (worst >= 0) {
            note_row(work, &all, worst);
        }
        mrc_balance_conclude(&work->balance, &work->input);
        PyEval_RestoreThread(thread);
    }
    for (size_t i = 0; i < work->input.warning_count; i++) {
        mrckin_listen(work->input.warnings[i].message, true, heard);
    }
    release(&all);
    mrc_selector_free(&work->selector);
    free(work);
    return is_ready ? Py_NewRef(Py_None) : mrckin_raise(&error);
}

static void copy_counts(mrckin_doubles from, uint64_t *counts, size_t size)
{
    for (size_t i = 0; i < from.count && i < size; i++) {
        counts[i] = (uint64_t)from.at[i];
    }
}

static PyObject *explain_outcome(PyObject *module, PyObject *arguments)
{
    (void)module;
    mrckin_doubles by_verdict, by_status;
    if (!PyArg_ParseTuple(arguments, "O&O&", mrckin_to_doubles, &by_verdict, mrckin_to_doubles,
                          &by_status)) {
        return NULL;
    }
    uint64_t verdicts[MRC_REJECTED_EARLIER + 1] = {0}, statuses[MRC_INVALID_ARGUMENT + 1] = {0};
    copy_counts(by_verdict, verdicts, MRC_COUNT(verdicts));
    copy_counts(by_status, statuses, MRC_COUNT(statuses));
    mrc_error cause, advice;
    return mrc_explain_no_masses(verdicts, MRC_COUNT(verdicts), statuses, MRC_COUNT(statuses),
                                 &cause, &advice)
               ? Py_BuildValue("NN", mrckin_message(&cause), mrckin_message(&advice))
               : Py_NewRef(Py_None);
}

bool mrckin_add_plausibility(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"judge_rows", judge_rows, METH_VARARGS, NULL},
        {"explain_outcome", explain_outcome, METH_VARARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
