/* Searches, histograms, the cut optimiser and the pile-up. */
#include "analysis/search/yields.h"
#include "source.h"

#include <mrc/construction.h>
#include <mrc/histogram.h>
#include <mrc/optimiser.h>
#include <mrc/pile_up.h>

static PyObject *as_tuple(mrc_count count)
{
    return Py_BuildValue("ddd", count.events, count.weight, count.weight_squared);
}

static const char regions_name[] = "mrckin regions";

static void free_regions(PyObject *capsule)
{
    mrc_regions_free(PyCapsule_GetPointer(capsule, regions_name));
}

static PyObject *name_at(const void *regions, size_t i)
{
    return PyBytes_FromString(mrc_regions_name(regions, i));
}

static PyObject *label_at(const void *regions, size_t i)
{
    return PyBytes_FromString(mrc_regions_cut_label(regions, i));
}

/* The text is the regions' own, or else the path of their file. */
static PyObject *open_regions(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *text = NULL;
    int is_path = 0;
    if (!PyArg_ParseTuple(arguments, "yp", &text, &is_path)) {
        return NULL;
    }
    mrc_error error;
    PyThreadState *thread = PyEval_SaveThread();
    mrc_regions *regions =
        is_path ? mrc_regions_read(text, &error) : mrc_regions_parse(text, "regions", &error);
    PyEval_RestoreThread(thread);
    if (regions == NULL) {
        return mrckin_raise(&error);
    }
    PyObject *capsule = PyCapsule_New(regions, regions_name, free_regions);
    if (capsule == NULL) {
        mrc_regions_free(regions);
        return NULL;
    }
    return Py_BuildValue("NNNidN", capsule, mrckin_list_of(regions->count, name_at, regions),
                         mrckin_list_of(regions->preselection_count, label_at, regions),
                         (int)regions->visible, regions->systematic,
                         PyBool_FromLong(regions->needs_jets));
}

static PyObject *yield_at(const void *yields, size_t i)
{
    return as_tuple(((const mrc_yields *)yields)->counts[i]);
}

/* Returns every line of the yields, and the identity. */
static PyObject *count_regions(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *capsule = NULL, *given = NULL;
    if (!PyArg_ParseTuple(arguments, "OO", &capsule, &given)) {
        return NULL;
    }
    const mrc_regions *regions = PyCapsule_GetPointer(capsule, regions_name);
    if (regions == NULL) {
        return NULL;
    }
    mrckin_source from;
    mrc_yields *yields = mrc_yields_new(regions);
    mrc_error error = {.line = 0};
    bool is_counted = mrckin_source_of(given, &from);
    PyThreadState *thread = PyEval_SaveThread();
    is_counted = is_counted && mrc_yields_count_dataset(yields, &from.dataset, &error);
    PyEval_RestoreThread(thread);
    PyObject *result = is_counted && yields != NULL ? mrckin_list_of(yields->size, yield_at, yields)
                                                    : mrckin_raise(&error);
    mrc_yields_free(yields);
    return mrckin_source_close(&from, result);
}

static PyObject *bin_at(const void *histogram, size_t i)
{
    const mrc_count bin = mrc_histogram_bin(histogram, i);
    return Py_BuildValue("dddd", mrc_histogram_edge(histogram, i), bin.events, bin.weight,
                         bin.weight_squared);
}

/* Returns each bin's lower edge and counts, and then the last edge with all that lay outside. */
static PyObject *fill_histogram(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *given = NULL;
    const char *text = NULL;
    double low = 0, high = 0;
    Py_ssize_t bins = 0;
    if (!PyArg_ParseTuple(arguments, "Oyn(dd)", &given, &text, &bins, &low, &high)) {
        return NULL;
    }
    mrckin_source from;
    mrc_histogram *histogram = mrc_histogram_new(low, high, (size_t)bins);
    mrc_error error = {.message = "a histogram needs 1 to 1000 bins, and a finite, rising range"};
    bool is_filled = mrckin_source_of(given, &from) && histogram != NULL;
    PyThreadState *thread = PyEval_SaveThread();
    is_filled = is_filled && mrc_histogram_fill_dataset(histogram, text, &from.dataset, &error);
    PyEval_RestoreThread(thread);
    PyObject *result =
        is_filled ? mrckin_list_of((size_t)bins + 1, bin_at, histogram) : mrckin_raise(&error);
    mrc_histogram_free(histogram);
    return mrckin_source_close(&from, result);
}

static void count_for_optimiser(mrc_optimiser *optimiser, mrckin_table table, bool is_signal)
{
    for (size_t i = 0; i < table.count; i++) {
        const mrc_entry entry = mrckin_load(table, i);
        mrc_optimiser_count(optimiser, &entry, entry.weight, is_signal);
    }
}

/* Each choice is (variable, thresholds). Fills in the best of each, and returns the significance.
 */
static PyObject *optimise(PyObject *module, PyObject *arguments)
{
    (void)module;
    enum { most_choices = 64 };
    mrckin_table signal, background;
    PyObject *given = NULL;
    int statistic = 0;
    double systematic = 0;
    mrckin_doubles best;
    if (!PyArg_ParseTuple(arguments, "O&O&O!idO&", mrckin_to_table, &signal, mrckin_to_table,
                          &background, &PyTuple_Type, &given, &statistic, &systematic,
                          mrckin_to_doubles, &best)) {
        return NULL;
    }
    if (best.count > most_choices || best.count != (size_t)PyTuple_Size(given)) {
        return PyErr_Format(PyExc_ValueError, "at most %d variables can be tried", most_choices);
    }
    mrc_cut_choice choices[most_choices] = {{0}};
    for (size_t i = 0; i < best.count; i++) {
        mrckin_doubles thresholds;
        if (!PyArg_ParseTuple(PyTuple_GetItem(given, (Py_ssize_t)i), "yO&", &choices[i].variable,
                              mrckin_to_doubles, &thresholds)) {
            return NULL;
        }
        choices[i].thresholds = thresholds.at;
        choices[i].count = thresholds.count;
    }
    mrc_error error;
    mrc_optimiser *optimiser = mrc_optimiser_new(choices, best.count, &error);
    if (optimiser == NULL) {
        return mrckin_raise(&error);
    }
    PyThreadState *thread = PyEval_SaveThread();
    count_for_optimiser(optimiser, signal, true);
    count_for_optimiser(optimiser, background, false);
    const double significance =
        mrc_optimiser_best(optimiser, (mrc_statistic)statistic, systematic, best.count, best.at);
    PyEval_RestoreThread(thread);
    mrc_optimiser_free(optimiser);
    return PyFloat_FromDouble(significance);
}

/* Fills in the share at each m_I and m_P, and returns the tip and how many events were piled. */
static PyObject *pile_up(PyObject *module, PyObject *arguments)
{
    (void)module;
    mrckin_table table;
    double high[2];
    mrckin_doubles m_invisible, m_parent, shares;
    if (!PyArg_ParseTuple(arguments, "O&(dd)O&O&O&", mrckin_to_table, &table, &high[0], &high[1],
                          mrckin_to_doubles, &m_invisible, mrckin_to_doubles, &m_parent,
                          mrckin_to_doubles, &shares)) {
        return NULL;
    }
    if (shares.count != m_invisible.count * m_parent.count) {
        return PyErr_Format(PyExc_IndexError, "the shares do not fit the grid");
    }
    mrc_pile_up *pile = mrc_pile_up_new(high[0], high[1]);
    if (pile == NULL) {
        return PyErr_Format(PyExc_ValueError, "both upper masses must be finite and above 0");
    }
    PyThreadState *thread = PyEval_SaveThread();
    Py_ssize_t piled = 0;
    for (size_t i = 0; i < table.count; i++) {
        const mrc_entry entry = mrckin_load(table, i);
        const mrc_disc disc = mrc_construction_from_event(entry.event, 0).disc;
        piled += entry.verdict == MRC_SELECTED && mrc_pile_up_add(pile, &disc);
    }
    for (size_t i = 0; i < m_invisible.count; i++) {
        for (size_t k = 0; k < m_parent.count; k++) {
            shares.at[i * m_parent.count + k] =
                mrc_pile_up_share(pile, m_invisible.at[i], m_parent.at[k]);
        }
    }
    const mrc_mass_pair tip = mrc_pile_up_tip(pile);
    PyEval_RestoreThread(thread);
    mrc_pile_up_free(pile);
    return Py_BuildValue("ddn", tip.m_invisible, tip.m_parent, piled);
}

bool mrckin_add_counting(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"open_regions", open_regions, METH_VARARGS, NULL},
        {"count_regions", count_regions, METH_VARARGS, NULL},
        {"fill_histogram", fill_histogram, METH_VARARGS, NULL},
        {"optimise", optimise, METH_VARARGS, NULL},
        {"pile_up", pile_up, METH_VARARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0 && mrckin_add_datasets(module) &&
           PyModule_AddStringConstant(module, "paper_regions", mrc_regions_of_paper()) == 0 &&
           PyModule_AddIntConstant(module, "line_of_pairs", mrc_line_of_pairs) == 0 &&
           PyModule_AddIntConstant(module, "line_of_preselection", mrc_line_of_preselection) == 0;
}
