/* NumPy's loops over mrc_masses_from_columns(). NumPy runs them without the GIL. */
#include "module.h"

#define NPY_NO_DEPRECATED_API NPY_1_23_API_VERSION
#include <fenv.h>
#include <mrc/mrc.h>
#include <numpy/ndarraytypes.h>
#include <numpy/ufuncobject.h>

/* A block of events that is gathered into columns stays in the processor's cache. */
enum { block_size = 256, event_columns = 12, most_inputs = 18, mass_columns = 5 };
enum { outputs = 1 + mass_columns };

/* The inputs are V_a, V_b, then p_miss or else the beams and R, then one prior or two. */
typedef struct layout {
    size_t components, priors;
} layout;

typedef struct block {
    size_t count;
    const double *in[most_inputs];
    uint8_t *status;
    double *mass[mass_columns];
} block;

/* The padding keeps the columns from contending for the same lines of the cache. */
enum { padded_size = block_size + 8 };
typedef struct scratch {
    _Alignas(64) double in[most_inputs][padded_size];
    double missing[4][padded_size];
    double mass[mass_columns][padded_size];
    uint8_t status[block_size];
} scratch;

/* The sum is in the order of mrc_event_from_beams(), so that both round alike. */
static void subtract(size_t count, const double *const *first, double *restrict missing)
{
    const double *a = first[0], *b = first[4], *beams = first[8], *recoil = first[12];
    for (size_t i = 0; i < count; i++) {
        missing[i] = beams[i] - ((a[i] + b[i]) + recoil[i]);
    }
}

static mrc_vec4 vector_at(const double *const *in, size_t i)
{
    return (mrc_vec4){in[0][i], in[1][i], in[2][i], in[3][i]};
}

static void solve_together(const block *part, double m_invisible)
{
    const double *const *in = part->in;
    double *const *out = part->mass;
    const mrc_event_columns events = {
        {in[0], in[1], in[2], in[3]}, {in[4], in[5], in[6], in[7]}, {in[8], in[9], in[10], in[11]}};
    mrc_masses_from_columns(
        part->count, events, m_invisible,
        (mrc_mass_columns){part->status, out[0], out[1], out[2], out[3], out[4]});
}

static void solve_one_by_one(const block *part, const double *prior_a, const double *prior_b)
{
    for (size_t i = 0; i < part->count; i++) {
        const mrc_event event = {vector_at(part->in, i), vector_at(part->in + 4, i),
                                 vector_at(part->in + 8, i)};
        const mrc_masses found = mrc_masses_from_event_unequal(event, prior_a[i], prior_b[i]);
        part->status[i] = (uint8_t)found.status;
        part->mass[0][i] = found.m_rc_min;
        part->mass[1][i] = found.m_rc_max;
        part->mass[2][i] = found.m_lsp_max;
        part->mass[3][i] = found.delta_m_max;
        part->mass[4][i] = found.m_ring_max;
    }
}

static bool all_equal(size_t count, const double *values, double first)
{
    size_t i = 0;
    while (i < count && values[i] == first) {
        i++;
    }
    return i == count;
}

static void gather(size_t count, const char *source, npy_intp step, double *column)
{
    for (size_t i = 0; i < count; i++, source += step) {
        column[i] = *(const double *)source;
    }
}

static void scatter(size_t count, const void *column, size_t size, char *target, npy_intp step)
{
    for (size_t i = 0; column != target && i < count; i++) {
        memcpy(target + (npy_intp)i * step, (const char *)column + i * size, size);
    }
}

/* Columns that lie packed are used where they are, and the others by way of `room`. */
static block block_at(char *const *arrays, const npy_intp *steps, size_t inputs, npy_intp first,
                      size_t count, scratch *room)
{
    block part = {.count = count};
    for (size_t k = 0; k < inputs; k++) {
        const char *source = arrays[k] + first * steps[k];
        const bool is_packed = steps[k] == sizeof(double);
        if (!is_packed && (steps[k] != 0 || first == 0)) {
            gather(count, source, steps[k], room->in[k]);
        }
        part.in[k] = is_packed ? (const double *)source : room->in[k];
    }
    part.status = steps[inputs] == 1 ? (uint8_t *)arrays[inputs] + first : room->status;
    for (size_t k = 0; k < mass_columns; k++) {
        const size_t place = inputs + 1 + k;
        part.mass[k] =
            steps[place] == sizeof(double) ? (double *)arrays[place] + first : room->mass[k];
    }
    return part;
}

static bool is_packed_with_one_prior(char *const *arrays, const npy_intp *steps, layout shape)
{
    const size_t inputs = shape.components + shape.priors;
    bool fits = shape.components == event_columns &&
                *(const double *)arrays[event_columns] == *(const double *)arrays[inputs - 1];
    for (size_t k = 0; k < inputs + outputs; k++) {
        const bool is_double_column = k < event_columns || k > inputs;
        fits = fits && steps[k] == (is_double_column ? (npy_intp)sizeof(double) : k == inputs);
    }
    return fits;
}

static void solve_in_blocks(char *const *arrays, npy_intp total, const npy_intp *steps,
                            layout shape, scratch *room)
{
    const size_t inputs = shape.components + shape.priors;
    for (npy_intp first = 0; first < total; first += block_size) {
        const size_t count = total - first < block_size ? (size_t)(total - first) : block_size;
        block part = block_at(arrays, steps, inputs, first, count, room);
        for (size_t k = 0; shape.components > event_columns && k < 4; k++) {
            subtract(count, part.in + k, room->missing[k]);
            part.in[8 + k] = room->missing[k];
        }

        const double *prior_a = part.in[shape.components], *prior_b = part.in[inputs - 1];
        if (all_equal(steps[shape.components] == 0 ? 1 : count, prior_a, prior_a[0]) &&
            all_equal(steps[inputs - 1] == 0 ? 1 : count, prior_b, prior_a[0])) {
            solve_together(&part, prior_a[0]);
        } else {
            solve_one_by_one(&part, prior_a, prior_b);
        }

        scatter(count, part.status, 1, arrays[inputs] + first * steps[inputs], steps[inputs]);
        for (size_t k = 0, place = inputs + 1; k < mass_columns; k++, place++) {
            scatter(count, part.mass[k], sizeof(double), arrays[place] + first * steps[place],
                    steps[place]);
        }
    }
}

static void loop(char **arrays, const npy_intp *dimensions, const npy_intp *steps, void *data)
{
    const layout shape = *(const layout *)data;
    scratch room;
    if (dimensions[0] > 0 && is_packed_with_one_prior(arrays, steps, shape)) {
        // Only the prior needs gathering, and one value of it is enough.
        block all = block_at(arrays, steps, shape.components + shape.priors, 0, 1, &room);
        all.count = (size_t)dimensions[0];
        solve_together(&all, all.in[event_columns][0]);
    } else {
        solve_in_blocks(arrays, dimensions[0], steps, shape, &room);
    }
    // The status tells of an event without a solution; NumPy need not warn of its NaN as well.
    feclearexcept(FE_ALL_EXCEPT);
}

#define FOUR_DOUBLES NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE, NPY_DOUBLE
/* Each ufunc's types are a tail of these. */
static const char types[most_inputs + outputs] = {FOUR_DOUBLES, FOUR_DOUBLES, FOUR_DOUBLES,
                                                  FOUR_DOUBLES, NPY_DOUBLE,   NPY_DOUBLE,
                                                  NPY_UINT8,    FOUR_DOUBLES, NPY_DOUBLE};

#define RESULTS "Returns status, m_rc_min, m_rc_max, m_lsp_max, delta_m_max and m_ring_max."

/* NumPy keeps pointers into this. */
static struct {
    const char *name, *doc;
    layout shape;
    void *data;
} ufuncs[] = {
    {"masses",
     "The masses from E, px, py and pz of V_a, of V_b and of p_miss, and the prior m_invisible, "
     "in GeV.\n\n" RESULTS,
     {event_columns, 1},
     NULL},
    {"masses_unequal",
     "The masses from E, px, py and pz of V_a, of V_b and of p_miss, and the masses of I_a and "
     "I_b, in GeV.\n\n" RESULTS,
     {event_columns, 2},
     NULL},
    {"masses_from_beams",
     "The masses from E, px, py and pz of V_a, of V_b, of the beams and of the recoil system, and "
     "the masses of I_a and I_b, in GeV.\n\n" RESULTS,
     {event_columns + 4, 2},
     NULL},
};

bool mrckin_add_ufuncs(PyObject *module)
{
    static PyUFuncGenericFunction loops[] = {loop};
    bool is_added = _import_umath() == 0;
    for (size_t i = 0; is_added && i < sizeof ufuncs / sizeof *ufuncs; i++) {
        const size_t inputs = ufuncs[i].shape.components + ufuncs[i].shape.priors;
        ufuncs[i].data = &ufuncs[i].shape;
        PyObject *ufunc = PyUFunc_FromFuncAndData(
            loops, &ufuncs[i].data, types + (most_inputs - inputs), 1, (int)inputs, outputs,
            PyUFunc_None, ufuncs[i].name, ufuncs[i].doc, 0);
        is_added = PyModule_AddObjectRef(module, ufuncs[i].name, ufunc) == 0;
        Py_XDECREF(ufunc);
    }
    return is_added;
}
