/* The methods of Events, for mrckin/_events.py. */
#include "convert.h"
#include "support/number.h"
#include "support/output_file.h"

#include <mrc/cuts.h>
#include <mrc/masses.h>

static PyObject *evaluate(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *text = NULL;
    int is_cut = 0;
    mrckin_table table;
    mrckin_doubles values;
    if (!PyArg_ParseTuple(arguments, "ypO&O&", &text, &is_cut, mrckin_to_table, &table,
                          mrckin_to_doubles, &values)) {
        return NULL;
    }
    mrc_error error;
    mrc_expression *expression = (is_cut ? mrc_cut_parse : mrc_variable_parse)(text, NULL, &error);
    if (expression == NULL) {
        return mrckin_raise(&error);
    }
    PyThreadState *thread = PyEval_SaveThread();
    for (size_t i = 0; i < table.count && i < values.count; i++) {
        const mrc_entry entry = mrckin_load(table, i);
        values.at[i] =
            entry.verdict == MRC_SELECTED ? mrc_expression_value(expression, &entry) : NAN;
    }
    PyEval_RestoreThread(thread);
    mrc_expression_free(expression);
    Py_RETURN_NONE;
}

/* The slip of the cut at this place among the texts, or None. */
static PyObject *cut_warning(PyObject *module, PyObject *arguments)
{
    (void)module;
    PyObject *given = NULL;
    Py_ssize_t index = 0;
    const char *cuts[MRC_MOST_CUTS];
    size_t count = 0;
    if (!PyArg_ParseTuple(arguments, "O!n", &PyTuple_Type, &given, &index) ||
        !mrckin_texts_of(given, cuts, MRC_MOST_CUTS, &count)) {
        return NULL;
    }
    mrc_error warning;
    return Py_BuildValue(
        "y", mrc_cut_warning(cuts, count, (size_t)index, &warning) ? warning.message : NULL);
}

static const char header[] =
    "event,weight,status,m_rc_min,m_rc_max,m_lsp_max,delta_m_max,m_ring_max,m_recoil,m_vv,"
    "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,r_e,r_px,r_py,r_pz,miss_e,miss_px,miss_py,miss_pz,"
    "a_pdg,b_pdg\n";
enum { cells_after_status = 25 };

static char *put_cells(char *end, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        *end++ = ',';
        end += isnan(values[i]) ? 0 : mrc_number_format(values[i], end);
    }
    return end;
}

static char *put_selected(char *end, const mrc_entry *entry)
{
    const mrc_event *event = &entry->event;
    const mrc_masses m = mrc_masses_from_event_unequal(*event, 0, 0);
    end = stpcpy(end, mrc_status_name(m.status));
    end = put_cells(end,
                    (double[]){m.m_rc_min, m.m_rc_max, m.m_lsp_max, m.delta_m_max, m.m_ring_max,
                               mrc_event_m_recoil(*event).value, mrc_event_m_vv(*event).value},
                    7);
    const mrc_vec4 momenta[] = {event->visible_a, event->visible_b, entry->recoil, event->missing};
    for (const mrc_vec4 *p = momenta; p < momenta + 4; p++) {
        end = put_cells(end, (double[]){p->e, p->px, p->py, p->pz}, 4);
    }
    for (size_t side = 0; side < 2; side++) {
        end = put_cells(end, (double[]){entry->pdg[side] != 0 ? (double)entry->pdg[side] : NAN}, 1);
    }
    return end;
}

static void write_row(FILE *stream, const mrc_entry *entry)
{
    // No status is longer than a number.
    char row[(4 + cells_after_status) * (mrc_number_size + 1)];
    char *end = put_cells(row + mrc_count_format(entry->number, row), &entry->weight, 1);
    *end++ = ',';
    if (entry->verdict == MRC_SELECTED) {
        end = put_selected(end, entry);
    } else {
        // This is the one status by which a reader knows a rejected event.
        end = stpcpy(end, "not-selected");
        memset(end, ',', cells_after_status);
        end += cells_after_status;
    }
    *end++ = '\n';
    fwrite(row, 1, (size_t)(end - row), stream);
}

static bool write_table(const char *path, mrckin_table table, mrc_error *error)
{
    enum { rows_between_looks = 65536 };
    mrc_output_file file;
    if (!mrc_output_file_open(&file, path, error)) {
        return false;
    }
    fputs(header, file.stream);
    for (size_t i = 0; i < table.count && !ferror(file.stream); i++) {
        const mrc_entry entry = mrckin_load(table, i);
        write_row(file.stream, &entry);
        if ((i + 1) % rows_between_looks == 0 && mrckin_is_interrupted()) {
            mrc_output_file_discard(&file);
            return false;
        }
    }
    return mrc_output_file_commit(&file, error);
}

static PyObject *write_csv(PyObject *module, PyObject *arguments)
{
    (void)module;
    const char *path = NULL;
    mrckin_table table;
    if (!PyArg_ParseTuple(arguments, "yO&", &path, mrckin_to_table, &table)) {
        return NULL;
    }
    mrc_error error = {0};
    PyThreadState *thread = PyEval_SaveThread();
    const bool is_written = write_table(path, table, &error);
    PyEval_RestoreThread(thread);
    return is_written ? Py_NewRef(Py_None) : mrckin_raise(&error);
}

bool mrckin_add_events(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"evaluate", evaluate, METH_VARARGS, NULL},
        {"cut_warning", cut_warning, METH_VARARGS, NULL},
        {"write_csv", write_csv, METH_VARARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
