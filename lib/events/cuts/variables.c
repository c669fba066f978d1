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
static const char *const singles[single_count] = {
    "m_rc_min", "m_rc_max",  "m_lsp_max", "delta_m_max", "m_ring_max", "m_recoil", "m_vv",
    "delta_r",  "delta_phi", "delta_eta", "pt_jet",      "sqrt_s",     "weight"};

typedef enum quantity { E, P, PT, PX, PY, PZ, ETA, PHI, COS_THETA, M, quantity_count } quantity;
static const char *const quantities[quantity_count] = {"e",  "p",   "pt",  "px",        "py",
                                                       "pz", "eta", "phi", "cos_theta", "m"};
static const char *const systems[] = {"a", "b", "r", "miss", "vv"};

const char mrc_variable_names[] =
    "m_rc_min, m_rc_max, m_lsp_max, delta_m_max, m_ring_max, m_recoil, m_vv, delta_r, delta_phi, "
    "delta_eta, pt_jet, sqrt_s, weight; e_a, p_a, pt_a, px_a, py_a, pz_a, eta_a, phi_a, "
    "cos_theta_a, m_a, and the same with b, r, miss or vv for a";

static int place_among(const char *name, size_t length, const char *const *names, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (strlen(names[i]) == length && strncasecmp(name, names[i], length) == 0) {
            return (int)i;
        }
    }
    return -1;
}

int mrc_variable_find(const char *name, size_t length)
{
    const int found = place_among(name, length, singles, single_count);
    size_t ending = length;
    while (ending > 0 && name[ending - 1] != '_') {
        ending--;
    }
    if (found >= 0 || ending == 0) {
        return found;
    }
    const int what = place_among(name, ending - 1, quantities, quantity_count);
    const int whose = place_among(name + ending, length - ending, systems, MRC_COUNT(systems));
    return what >= 0 && whose >= 0 ? single_count + whose * quantity_count + what : -1;
}

bool mrc_variable_takes_prior(int variable)
{
    return variable <= M_RING_MAX;
}

bool mrc_variable_is_in_gev(int variable)
{
    if (variable < single_count) {
        return variable <= M_VV || variable == PT_JET || variable == SQRT_S;
    }
    const int what = (variable - single_count) % quantity_count;
    return what < ETA || what == M;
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
