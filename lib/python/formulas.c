/* The functions that turn a row of numbers into another, for mrckin/_rows.py. They are not ufuncs,
 * since those cannot have this many results. mrckin/_geometry.py has the order of the results. */
#include "convert.h"

#include <mrc/cross_section.h>
#include <mrc/mrc.h>
#include <mrc/search.h>

/* The inputs of an event's geometry. Unless it has beams, p_miss stands in their place. */
typedef struct inputs {
    mrc_vec4 a, b, beams, recoil;
    double has_beams;
    double prior[2];
    double asked[2];
} inputs;
enum { event_inputs = sizeof(inputs) / sizeof(double) };

#define XYZ(v) (v).x, (v).y, (v).z
#define EXYZ(v) (v).e, (v).px, (v).py, (v).pz
#define DECAY(d)                                                                                   \
    EXYZ((d).invisible_a), EXYZ((d).invisible_b), EXYZ((d).parent_a), EXYZ((d).parent_b)

static inputs inputs_of(const double *row)
{
    inputs given;
    memcpy(&given, row, sizeof given);
    return given;
}

static mrc_event event_of(const inputs *given)
{
    return given->has_beams != 0
               ? mrc_event_from_beams(given->beams, given->a, given->b, given->recoil)
               : (mrc_event){given->a, given->b, given->beams};
}

static mrc_construction steps_for_prior(const inputs *given)
{
    return mrc_construction_from_event_unequal(event_of(given), given->prior[0], given->prior[1]);
}

/* Where the masses are exact, only their difference shapes the disc. */
static mrc_construction steps_for_exact_masses(const inputs *given)
{
    return given->prior[0] == given->prior[1] ? mrc_construction_from_event(event_of(given), 0)
                                              : steps_for_prior(given);
}

enum { construction_outputs = 65, point_outputs = 40 };

static void construction(const double *in, double *out)
{
    const inputs given = inputs_of(in);
    const mrc_construction steps = steps_for_prior(&given);
    const mrc_frame *f = &steps.frame;
    const mrc_triangles *t = &steps.triangles;
    const mrc_plane *p = &steps.plane;
    const mrc_disc *d = &steps.disc;
    const mrc_masses *m = &steps.masses;
    // clang-format off
    const double values[] = {
        f->status, EXYZ(f->pair_lab), f->pair_energy, EXYZ(f->visible_a), EXYZ(f->visible_b),
            EXYZ(f->missing),
        t->status, XYZ(t->missing), XYZ(t->p), t->half_energy, t->energy_a, t->energy_b,
            t->sphere_a.radius, t->sphere_b.radius,
        p->status, XYZ(p->normal), p->offset, p->circle_radius, p->is_ball,
        d->status, XYZ(d->o), XYZ(d->a), XYZ(d->b), XYZ(d->c), d->pc, d->oc, d->oa,
            XYZ(d->towards_b), XYZ(d->sideways),
        m->status, m->m_rc_min, m->m_rc_max, m->m_lsp_max, m->delta_m_max, m->m_ring_max};
    // clang-format on
    _Static_assert(sizeof values == construction_outputs * sizeof *out, "one row");
    memcpy(out, values, sizeof values);
}

static void put_point(const mrc_point *p, double *out)
{
    const double values[] = {
        p->status, p->phi, p->r, XYZ(p->i), p->m_rc, p->m_lsp, DECAY(p->pair_frame), DECAY(p->lab)};
    _Static_assert(sizeof values == point_outputs * sizeof *out, "one row");
    memcpy(out, values, sizeof values);
}

static void point(const double *in, double *out)
{
    const inputs given = inputs_of(in);
    const mrc_construction steps = steps_for_prior(&given);
    const mrc_point found =
        mrc_point_on_disc(steps.frame, steps.disc, given.asked[0], given.asked[1]);
    put_point(&found, out);
}

static void solutions(const double *in, double *out)
{
    const inputs given = inputs_of(in);
    const mrc_construction steps = steps_for_exact_masses(&given);
    const mrc_solutions found = mrc_solutions_for_masses(steps.frame, steps.disc, given.asked[0],
                                                         fmin(given.prior[0], given.prior[1]));
    out[0] = found.status;
    put_point(&found.point[0], out + 1);
    put_point(&found.point[1], out + 1 + point_outputs);
    out[1 + 2 * point_outputs] = found.is_circle;
}

static void region(const double *in, double *out)
{
    const inputs given = inputs_of(in);
    const mrc_mass_range range =
        mrc_region_slice(steps_for_exact_masses(&given).disc, fmin(given.prior[0], given.prior[1]));
    out[0] = range.status;
    out[1] = range.m_parent_min;
    out[2] = range.m_parent_max;
}

static void m_recoil(const double *in, double *out)
{
    const inputs given = inputs_of(in);
    *out = mrc_event_m_recoil(event_of(&given)).value;
}

static void m_vv(const double *in, double *out)
{
    const mrc_event event = {.visible_a = {in[0], in[1], in[2], in[3]},
                             .visible_b = {in[4], in[5], in[6], in[7]}};
    *out = mrc_event_m_vv(event).value;
}

static void significance(const double *in, double *out)
{
    *out = mrc_search_significance((mrc_statistic)in[0], in[1], in[2], in[3]);
}

static void smuon_cross_section(const double *in, double *out)
{
    *out = mrc_cross_section_smuon_pair(mrc_electroweak_default(), in[1], in[0]).value;
}

typedef struct formula {
    const char *name;
    size_t inputs, outputs;
    void (*work_out)(const double *in, double *out);
} formula;

static const formula formulas[] = {
    {"construction", event_inputs, construction_outputs, construction},
    {"point", event_inputs, point_outputs, point},
    {"solutions", event_inputs, 2 * point_outputs + 2, solutions},
    {"region", event_inputs, 3, region},
    {"m_recoil", event_inputs, 1, m_recoil},
    {"m_vv", 8, 1, m_vv},
    {"significance", 4, 1, significance},
    {"smuon_cross_section", 2, 1, smuon_cross_section},
};

static int to_formula(PyObject *name, void *target)
{
    for (size_t i = 0; PyUnicode_Check(name) && i < sizeof formulas / sizeof *formulas; i++) {
        if (PyUnicode_CompareWithASCIIString(name, formulas[i].name) == 0) {
            *(formula *)target = formulas[i];
            return true;
        }
    }
    PyErr_SetObject(PyExc_KeyError, name);
    return false;
}

static PyObject *output_count(PyObject *module, PyObject *name)
{
    (void)module;
    formula chosen;
    return to_formula(name, &chosen) ? PyLong_FromSize_t(chosen.outputs) : NULL;
}

static PyObject *work_out(PyObject *module, PyObject *arguments)
{
    (void)module;
    formula chosen;
    mrckin_doubles in, out;
    if (!PyArg_ParseTuple(arguments, "O&O&O&", to_formula, &chosen, mrckin_to_doubles, &in,
                          mrckin_to_doubles, &out)) {
        return NULL;
    }
    const size_t count = out.count / chosen.outputs;
    if (in.count != count * chosen.inputs) {
        return PyErr_Format(PyExc_IndexError, "%s takes rows of %zu", chosen.name, chosen.inputs);
    }
    PyThreadState *thread = PyEval_SaveThread();
    for (size_t i = 0; i < count; i++) {
        chosen.work_out(in.at + i * chosen.inputs, out.at + i * chosen.outputs);
    }
    PyEval_RestoreThread(thread);
    Py_RETURN_NONE;
}

bool mrckin_add_formulas(PyObject *module)
{
    static PyMethodDef functions[] = {
        {"output_count", output_count, METH_O, NULL},
        {"work_out", work_out, METH_VARARGS, NULL},
        {0},
    };
    return PyModule_AddFunctions(module, functions) == 0;
}
