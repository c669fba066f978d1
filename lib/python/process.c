#include "process.h"

#include "simulate/process.h"

typedef struct field {
    const char *name;
    double *number;
    unsigned *set;
    bool *flag;
} field;

static bool change(const field *to, PyObject *value)
{
    const double number = PyFloat_AsDouble(value);
    if (to->number != NULL) {
        *to->number = number;
    } else if (to->flag != NULL) {
        *to->flag = number != 0;
    } else if (PyErr_Occurred() == NULL) {
        *to->set = (unsigned)PyLong_AsUnsignedLong(value);
    }
    return PyErr_Occurred() == NULL;
}

bool mrckin_change_process(mrc_process *process, PyObject *options)
{
    unsigned higgs = process->higgs;
    double sqrt_s = mrc_process_sqrt_s(process);
    const double old_angle = process->crossing_angle;
    const field fields[] = {
        {"sqrt_s", .number = &sqrt_s},
        {"forward", .number = &process->beam_energy[0]},
        {"backward", .number = &process->beam_energy[1]},
        {"crossing_angle", .number = &process->crossing_angle},
        {"isr", .flag = &process->has_radiation},
        {"isr_angles", .flag = &process->has_radiation_angles},
        {"fsr", .flag = &process->has_final_radiation},
        {"beam_spread", .number = &process->beam_spread},
        {"resolution", .number = &process->resolution},
        {"m_parent", .number = &process->m_parent},
        {"m_invisible", .number = &process->m_invisible},
        {"m_visible", .number = &process->m_visible},
        {"smuons", .set = &process->smuons},
        {"radiated_smuon", .flag = &process->muon_radiates_smuon},
        {"spin", .flag = &process->parent_is_fermion},
        {"final", .set = &process->finals},
        {"ww_only", .flag = &process->has_only_ww},
        {"neutrinos", .set = &process->neutrinos},
        {"m_w", .number = &process->model.m_w},
        {"width_w", .number = &process->model.width_w},
        {"min_m_ll", .number = &process->min_m_ll},
        {"min_delta_r", .number = &process->min_delta_r},
        {"max_electron_eta", .number = &process->max_electron_eta},
        {"tau_decay", .set = &process->tau_decays},
        {"m_tau", .number = &process->model.m_tau},
        {"higgs", .set = &higgs},
    };
    Py_ssize_t used = 0;
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        PyObject *value = PyDict_GetItemString(options, fields[i].name);
        if (value != NULL && !change(&fields[i], value)) {
            return false;
        }
        used += value != NULL;
    }
    process->higgs = (mrc_higgs_state)higgs;
    if (PyDict_GetItemString(options, "forward") == NULL &&
        (PyDict_GetItemString(options, "sqrt_s") != NULL || process->crossing_angle != old_angle)) {
        mrc_process_set_sqrt_s(process, sqrt_s);
    }
    if (used != PyDict_Size(options)) {
        PyErr_SetObject(PyExc_KeyError, options);
        return false;
    }
    return true;
}
