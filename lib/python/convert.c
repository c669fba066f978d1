#include "convert.h"

enum {
    row_of_weight,
    row_of_momenta,
    row_of_jet = row_of_momenta + 16,
    row_of_codes,
    row_of_verdict = row_of_codes + 2,
    row_of_cuts,
    row_of_number,
    row_count
};

/* The view can go at once, since the arguments keep the array, which only our Python code knows. */
static bool array_of(PyObject *object, const char *format, void **items, size_t *count)
{
    Py_buffer view;
    if (PyObject_GetBuffer(object, &view, PyBUF_C_CONTIGUOUS | PyBUF_WRITABLE | PyBUF_FORMAT) !=
        0) {
        return false;
    }
    const bool fits = strcmp(view.format, format) == 0;
    *items = view.buf;
    *count = (size_t)(view.len / view.itemsize);
    PyBuffer_Release(&view);
    if (!fits) {
        PyErr_Format(PyExc_TypeError, "the array does not have the format %s", format);
    }
    return fits;
}

int mrckin_to_doubles(PyObject *object, void *target)
{
    mrckin_doubles *doubles = target;
    void *items = NULL;
    const bool fits = array_of(object, "d", &items, &doubles->count);
    doubles->at = items;
    return fits;
}

int mrckin_to_table(PyObject *object, void *target)
{
    mrckin_doubles all = {0};
    if (!mrckin_to_doubles(object, &all)) {
        return false;
    }
    if (PyObject_Length(object) != row_count) {
        PyErr_Format(PyExc_ValueError, "a table of events has %d rows", row_count);
        return false;
    }
    *(mrckin_table *)target = (mrckin_table){all.at, all.count / row_count};
    return true;
}

void mrckin_store(mrckin_table table, size_t place, const mrc_entry *entry)
{
    const bool has_pair = entry->verdict == MRC_SELECTED || entry->verdict == MRC_FAILED_CUT;
    double values[row_count] = {
        [row_of_weight] = entry->weight,
        [row_of_jet] = entry->has_jets && entry->verdict == MRC_SELECTED ? entry->pt_jet : NAN,
        [row_of_codes] = has_pair ? entry->pdg[0] : 0,
        [row_of_codes + 1] = has_pair ? entry->pdg[1] : 0,
        [row_of_verdict] = entry->verdict,
        [row_of_cuts] = (double)entry->cuts_passed,
        [row_of_number] = (double)entry->number,
    };
    const mrc_vec4 momenta[] = {entry->event.visible_a, entry->event.visible_b,
                                entry->event.missing, entry->recoil};
    memcpy(values + row_of_momenta, momenta, sizeof momenta);
    for (size_t k = 0; k < row_count; k++) {
        table.at[k * table.count + place] = values[k];
    }
}

mrc_entry mrckin_load(mrckin_table table, size_t place)
{
    double values[row_count];
    for (size_t k = 0; k < row_count; k++) {
        values[k] = table.at[k * table.count + place];
    }
    mrc_vec4 momenta[4];
    memcpy(momenta, values + row_of_momenta, sizeof momenta);
    return (mrc_entry){
        .number = (uint64_t)fmax(values[row_of_number], 0),
        .weight = values[row_of_weight],
        .verdict = (mrc_verdict)values[row_of_verdict],
        .event = {momenta[0], momenta[1], momenta[2]},
        .recoil = momenta[3],
        .cuts_passed = (size_t)values[row_of_cuts],
        .pdg = {(int)values[row_of_codes], (int)values[row_of_codes + 1]},
        .has_jets = !isnan(values[row_of_jet]),
        .pt_jet = values[row_of_jet],
    };
}

bool mrckin_texts_of(PyObject *tuple, const char **texts, size_t most, size_t *count)
{
    if (!PyTuple_Check(tuple) || (size_t)PyTuple_Size(tuple) > most) {
        PyErr_Format(PyExc_ValueError, "at most %zu texts can be given", most);
        return false;
    }
    *count = (size_t)PyTuple_Size(tuple);
    for (size_t i = 0; i < *count; i++) {
        if (!PyArg_Parse(PyTuple_GetItem(tuple, (Py_ssize_t)i), "y", &texts[i])) {
            return false;
        }
    }
    return true;
}

static int bytes_or_none(PyObject *object, void *target)
{
    return object == Py_None || PyArg_Parse(object, "y", target);
}

int mrckin_to_selection(PyObject *object, void *target)
{
    mrckin_selection *choice = target;
    mrc_selection *selection = &choice->selection;
    *selection = mrc_selection_default();
    int visible = 0, missing = 0, head_on = 0;
    PyObject *parents = NULL, *invisible = NULL, *cuts = NULL;
    void *parent_codes = NULL, *invisible_codes = NULL;
    size_t parent_count = 0;
    if (!PyArg_ParseTuple(object, "iidd(dd)dpOOO&O&O", &visible, &missing, &selection->eta_max,
                          &selection->sqrt_s, &selection->beam_energy[0],
                          &selection->beam_energy[1], &selection->crossing_angle, &head_on,
                          &parents, &invisible, bytes_or_none, &selection->weight_name,
                          bytes_or_none, &selection->columns, &cuts) ||
        !array_of(parents, "i", &parent_codes, &parent_count) ||
        !array_of(invisible, "i", &invisible_codes, &selection->invisible_count) ||
        !mrckin_texts_of(cuts, choice->cuts, MRC_MOST_CUTS, &selection->cut_count)) {
        return false;
    }
    selection->visible = (mrc_visible)visible;
    selection->missing = (mrc_missing)missing;
    selection->head_on = head_on != 0;
    if (parent_count > 0) {
        const int *codes = parent_codes;
        selection->parent_pdg = codes[0];
        selection->more_parent_pdg = codes + 1;
        selection->more_parent_count = parent_count - 1;
    }
    selection->invisible_pdg = invisible_codes;
    selection->cuts = choice->cuts;
    return true;
}

PyObject *mrckin_list_of(size_t count, PyObject *(*item_at)(const void *, size_t), const void *all)
{
    PyObject *list = PyList_New((Py_ssize_t)count);
    for (size_t i = 0; list != NULL && i < count; i++) {
        PyObject *item = item_at(all, i);
        if (item == NULL || PyList_SetItem(list, (Py_ssize_t)i, item) != 0) {
            Py_CLEAR(list);
        }
    }
    return list;
}

static PyObject *advice_at(const void *all, size_t i)
{
    const mrc_advice *advice = (const mrc_advice *)all + i;
    return Py_BuildValue("sy#nn", advice->setting, advice->value, (Py_ssize_t)advice->value_length,
                         (Py_ssize_t)advice->start, (Py_ssize_t)advice->end);
}

PyObject *mrckin_message(const mrc_error *error)
{
    const mrc_diagnostic found = mrc_diagnose(error);
    return Py_BuildValue("ysiKN", error->message, found.code_name, (int)found.severity,
                         (unsigned long long)error->line,
                         mrckin_list_of(found.advice_count, advice_at, found.advice));
}

PyObject *mrckin_raise(const mrc_error *error)
{
    PyObject *details = PyErr_Occurred() == NULL ? mrckin_message(error) : NULL;
    if (details != NULL) {
        PyErr_SetObject(PyExc_ValueError, details);
        Py_DECREF(details);
    }
    return NULL;
}

void mrckin_listen(const char *message, bool is_warning, void *context)
{
    (void)is_warning;
    const PyGILState_STATE state = PyGILState_Ensure();
    if (PyErr_Occurred() == NULL) {
        PyObject *item = mrckin_message(mrc_error_of(message));
        if (item == NULL || PyList_Append(context, item) != 0) {
            PyErr_WriteUnraisable(NULL);
        }
        Py_XDECREF(item);
    }
    PyGILState_Release(state);
}

bool mrckin_is_interrupted(void)
{
    const PyGILState_STATE state = PyGILState_Ensure();
    const bool is_interrupted = PyErr_CheckSignals() != 0;
    PyGILState_Release(state);
    return is_interrupted;
}
