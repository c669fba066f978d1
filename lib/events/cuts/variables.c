#include "events/cuts/variables.h"

#include "support/array.h"

#include <strings.h>

typedef enum single {
    M_RC_MIN,
    M_RC_MAX,
    M_LSP_MAX,
    DELTA_M_MAX,
    M_RING_MAX,
    M_RECOIL,
    M_VV,
    DELTA_R,
    DELTA_PHI,
    DELTA_ETA,
    PT_JET,
    SQRT_S,
    WEIGHT,
    single_count
} single;
static const mrc_variable singles[single_count] = {
    [M_RC_MIN] = {"m_rc_min", MRC_GEV, .possible = {0, INFINITY}},
    [M_RC_MAX] = {"m_rc_max", MRC_GEV, .possible = {0, INFINITY}},
    [M_LSP_MAX] = {"m_lsp_max", MRC_GEV, .possible = {0, INFINITY}},
    [DELTA_M_MAX] = {"delta_m_max", MRC_GEV, .possible = {0, INFINITY}},
    [M_RING_MAX] = {"m_ring_max", MRC_GEV, .possible = {0, INFINITY}},
    [M_RECOIL] = {"m_recoil", MRC_GEV, .possible = {0, INFINITY}},
    [M_VV] = {"m_vv", MRC_GEV, .possible = {0, INFINITY}},
    [DELTA_R] = {"delta_r", MRC_RADIANS, .possible = {0, INFINITY}},
    [DELTA_PHI] = {"delta_phi", MRC_RADIANS, .possible = {0, M_PI}},
    [DELTA_ETA] = {"delta_eta", MRC_RATIO, .possible = {0, INFINITY}},
    [PT_JET] = {"pt_jet", MRC_GEV, .possible = {0, INFINITY}, MRC_EXACT_AT_0},
    [SQRT_S] = {"sqrt_s", MRC_GEV, .possible = {0, INFINITY}},
    [WEIGHT] = {"weight", MRC_UNSTATED, .possible = {-INFINITY, INFINITY}, MRC_EXACT_EVERYWHERE},
};

/* Each of these is a variable for each of the systems. */
typedef enum quantity { E, P, PT, PX, PY, PZ, ETA, PHI, COS_THETA, M, quantity_count } quantity;
static const mrc_variable quantities[quantity_count] = {
    [E] = {"e", MRC_GEV, .possible = {0, INFINITY}},
    [P] = {"p", MRC_GEV, .possible = {0, INFINITY}},
    [PT] = {"pt", MRC_GEV, .possible = {0, INFINITY}},
    [PX] = {"px", MRC_GEV, .possible = {-INFINITY, INFINITY}},
    [PY] = {"py", MRC_GEV, .possible = {-INFINITY, INFINITY}},
    [PZ] = {"pz", MRC_GEV, .possible = {-INFINITY, INFINITY}},
    [ETA] = {"eta", MRC_RATIO, .possible = {-INFINITY, INFINITY}},
    [PHI] = {"phi", MRC_RADIANS, .possible = {-M_PI, M_PI}},
    [COS_THETA] = {"cos_theta", MRC_RATIO, .possible = {-1, 1}},
    [M] = {"m", MRC_GEV, .possible = {-INFINITY, INFINITY}},
};

enum { OF_A, OF_B, OF_R, OF_MISS, OF_VV, system_count };
static const char *const systems[system_count] = {"a", "b", "r", "miss", "vv"};

const int mrc_variable_count = single_count + system_count * quantity_count;

const char mrc_variable_names[] =
    "m_rc_min, m_rc_max, m_lsp_max, delta_m_max, m_ring_max, m_recoil, m_vv, delta_r, delta_phi, "
    "delta_eta, pt_jet, sqrt_s, weight; e_a, p_a, pt_a, px_a, py_a, pz_a, eta_a, phi_a, "
    "cos_theta_a, m_a, and the same with b, r, miss or vv for a";

mrc_variable mrc_variable_at(int variable)
{
    if (variable < single_count) {
        return singles[variable];
    }
    const int what = (variable - single_count) % quantity_count;
    const int whose = (variable - single_count) / quantity_count;
    mrc_variable row = quantities[what];
    char *end = row.name + strlen(row.name);
    *end = '_';
    memcpy(end + 1, systems[whose], strlen(systems[whose]) + 1);
    if (whose == OF_R) {
        row.exact = MRC_EXACT_AT_0; // An event may have no R.
    } else if (whose == OF_MISS && what == E) {
        row.possible.low = -INFINITY; // A detector may see more than the beams brought.
    }
    return row;
}

static int place_among(const char *name, size_t length, const mrc_variable *rows, int count)
{
    for (int i = 0; i < count; i++) {
        if (strlen(rows[i].name) == length && strncasecmp(name, rows[i].name, length) == 0) {
            return i;
        }
    }
    return -1;
}

int mrc_variable_find(const char *name, size_t length)
{
    const int found = place_among(name, length, singles, single_count);
    for (int whose = 0; found < 0 && whose < system_count; whose++) {
        const size_t ending = strlen(systems[whose]);
        if (length > ending && name[length - ending - 1] == '_' &&
            strncasecmp(name + length - ending, systems[whose], ending) == 0) {
            const int what = place_among(name, length - ending - 1, quantities, quantity_count);
            return what >= 0 ? single_count + whose * quantity_count + what : -1;
        }
    }
    return found;
}

bool mrc_variable_takes_prior(int variable)
{
    return variable <= M_RING_MAX;
}

bool mrc_variable_needs_jets(int variable)
{
    return variable == PT_JET;
}

static double quantity_of(quantity what, mrc_vec4 p)
{
    const double pt = sqrt(p.px * p.px + p.py * p.py);
    switch (what) {
    case P:
        return mrc_vec3_length(mrc_vec4_momentum(p));
    case ETA:
        return asinh(p.pz / pt);
    case PHI:
        return pt > 0 ? atan2(p.py, p.px) : NAN;
    case COS_THETA:
        return p.pz / mrc_vec3_length(mrc_vec4_momentum(p));
    case M:
        // A negative mass stands for a negative square, as in ROOT.
        return copysign(sqrt(fabs(mrc_vec4_mass_squared(p))), mrc_vec4_mass_squared(p));
    default:
        return (const double[]){[E] = p.e, [PT] = pt, [PX] = p.px, [PY] = p.py, [PZ] = p.pz}[what];
    }
}

static double mass_of(single which, const double prior[2], mrc_subject *subject)
{
    if (!subject->has_masses || prior[0] != subject->masses_prior[0] ||
        prior[1] != subject->masses_prior[1]) {
        subject->masses = mrc_masses_from_event_unequal(subject->entry->event, prior[0], prior[1]);
        memcpy(subject->masses_prior, prior, sizeof subject->masses_prior);
        subject->has_masses = true;
    }
    const mrc_masses *m = &subject->masses;
    return (const double[]){m->m_rc_min, m->m_rc_max, m->m_lsp_max, m->delta_m_max,
                            m->m_ring_max}[which];
}

static double difference_in(quantity what, const mrc_event *event)
{
    const double difference =
        quantity_of(what, event->visible_a) - quantity_of(what, event->visible_b);
    return fabs(what == PHI ? remainder(difference, 2 * M_PI) : difference);
}

double mrc_variable_of(int variable, const double prior[2], mrc_subject *subject)
{
    const mrc_entry *entry = subject->entry;
    const mrc_event *event = &entry->event;
    const mrc_vec4 pair = mrc_vec4_add(event->visible_a, event->visible_b);
    if (variable >= single_count) {
        const mrc_vec4 momenta[] = {event->visible_a, event->visible_b, entry->recoil,
                                    event->missing, pair};
        const int place = variable - single_count;
        return quantity_of((quantity)(place % quantity_count), momenta[place / quantity_count]);
    }
    switch ((single)variable) {
    case M_RECOIL:
        return mrc_event_m_recoil(*event).value;
    case M_VV:
        return mrc_event_m_vv(*event).value;
    case DELTA_R:
        return hypot(difference_in(ETA, event), difference_in(PHI, event));
    case DELTA_PHI:
        return difference_in(PHI, event);
    case DELTA_ETA:
        return difference_in(ETA, event);
    case PT_JET:
        return entry->has_jets ? entry->pt_jet : quantity_of(PT, entry->recoil);
    case SQRT_S:
        return quantity_of(M, mrc_vec4_add(pair, mrc_vec4_add(event->missing, entry->recoil)));
    case WEIGHT:
        return entry->weight;
    default:
        return mass_of((single)variable, prior, subject);
    }
}
