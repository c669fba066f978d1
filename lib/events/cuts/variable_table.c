/* The one table of variables. Cuts, tables, plots, the viewer, Python and the manual all read it,
 * so a new variable is a function here and a row at the end of mrc_event_rows. */
#include "events/cuts/variables.h"

#include "support/array.h"
#include "support/symbols.h"

#include <mrc/frame.h>

/* Defines a function of the event, which need not use both of its parameters. */
#define VARIABLE(name)                                                                             \
    static double name(mrc_subject *subject, __attribute__((unused)) const double given[2])

static double e_of(mrc_vec4 p)
{
    return p.e;
}

static double p_of(mrc_vec4 p)
{
    return mrc_vec3_length(mrc_vec4_momentum(p));
}

static double pt_of(mrc_vec4 p)
{
    return sqrt(p.px * p.px + p.py * p.py);
}

static double px_of(mrc_vec4 p)
{
    return p.px;
}

static double py_of(mrc_vec4 p)
{
    return p.py;
}

static double pz_of(mrc_vec4 p)
{
    return p.pz;
}

static double eta_of(mrc_vec4 p)
{
    return asinh(p.pz / pt_of(p));
}

static double phi_of(mrc_vec4 p)
{
    return pt_of(p) > 0 ? atan2(p.py, p.px) : NAN;
}

static double cos_theta_of(mrc_vec4 p)
{
    return p.pz / p_of(p);
}

/* A negative mass stands for a negative square, as in ROOT. */
static double m_of(mrc_vec4 p)
{
    return copysign(sqrt(fabs(mrc_vec4_mass_squared(p))), mrc_vec4_mass_squared(p));
}

VARIABLE(m_rc_min)
{
    return mrc_subject_masses(subject, given)->m_rc_min;
}

VARIABLE(m_rc_max)
{
    return mrc_subject_masses(subject, given)->m_rc_max;
}

VARIABLE(m_lsp_max)
{
    return mrc_subject_masses(subject, given)->m_lsp_max;
}

VARIABLE(delta_m_max)
{
    return mrc_subject_masses(subject, given)->delta_m_max;
}

VARIABLE(m_ring_max)
{
    return mrc_subject_masses(subject, given)->m_ring_max;
}

VARIABLE(m_recoil)
{
    return mrc_event_m_recoil(subject->entry->event).value;
}

VARIABLE(m_vv)
{
    return mrc_event_m_vv(subject->entry->event).value;
}

VARIABLE(delta_phi)
{
    const mrc_event *event = &subject->entry->event;
    return fabs(remainder(phi_of(event->visible_a) - phi_of(event->visible_b), 2 * M_PI));
}

VARIABLE(delta_eta)
{
    const mrc_event *event = &subject->entry->event;
    return fabs(eta_of(event->visible_a) - eta_of(event->visible_b));
}

VARIABLE(delta_r)
{
    return hypot(delta_eta(subject, given), delta_phi(subject, given));
}

VARIABLE(pt_jet)
{
    return subject->entry->has_jets ? subject->entry->pt_jet : pt_of(subject->entry->recoil);
}

VARIABLE(sqrt_s)
{
    const mrc_event *event = &subject->entry->event;
    return m_of(mrc_vec4_add(mrc_vec4_add(event->visible_a, event->visible_b),
                             mrc_vec4_add(event->missing, subject->entry->recoil)));
}

VARIABLE(weight)
{
    return subject->entry->weight;
}

VARIABLE(m_pair)
{
    return mrc_frame_from_event(subject->entry->event).pair_energy;
}

/* Tovey, arXiv:0802.2879: m_CT² = (E_Ta + E_Tb)² − |p_Ta − p_Tb|², where E_T² = m² + p_T². */
VARIABLE(m_ct)
{
    const mrc_vec4 a = subject->entry->event.visible_a, b = subject->entry->event.visible_b;
    const double e_t = hypot(fmax(m_of(a), 0), pt_of(a)) + hypot(fmax(m_of(b), 0), pt_of(b));
    const double p_t = hypot(a.px - b.px, a.py - b.py);
    // Only rounding can make the square negative.
    return e_t < p_t ? 0 : sqrt((e_t - p_t) * (e_t + p_t));
}

// clang-format off
#define FROM_0 {0, INFINITY}
#define ANY {-INFINITY, INFINITY}

const mrc_variable_row mrc_event_rows[] = {
    {"m_rc_min", m_rc_min, MRC_M_RC_MIN, MRC_GEV, FROM_0,
     "the least that the parent can weigh in this event",
     "lightest parent", MRC_TAKES_PRIOR, .is_column = true},
    {"m_rc_max", m_rc_max, MRC_M_RC_MAX, MRC_GEV, FROM_0,
     "the most that the parent can weigh in this event",
     "heaviest parent", MRC_TAKES_PRIOR, .is_column = true},
    {"m_lsp_max", m_lsp_max, MRC_M_LSP_MAX, MRC_GEV, FROM_0,
     "the most that the invisible can weigh in this event",
     "heaviest invisible", MRC_TAKES_PRIOR, .is_column = true},
    {"delta_m_max", delta_m_max, MRC_DELTA_M_MAX, MRC_GEV, FROM_0,
     "the heaviest parent's mass minus the heaviest invisible's",
     "gap of the heaviest", MRC_TAKES_PRIOR, .is_column = true},
    {"m_ring_max", m_ring_max, MRC_M_RING, MRC_GEV, FROM_0,
     "the most that the parent can weigh if the invisible's mass is exactly the prior",
     "ring bound", MRC_TAKES_PRIOR, .is_column = true},
    {"m_recoil", m_recoil, "*m*_{recoil}", MRC_GEV, FROM_0,
     "the mass of all that is missing, taken together",
     "missing mass", .is_column = true},
    {"m_vv", m_vv, "*m*_{VV}", MRC_GEV, FROM_0,
     "the mass of the two V, taken together",
     "visible pair's mass", .is_column = true},
    {"delta_r", delta_r, "Δ*R*_{VV}", MRC_RADIANS, FROM_0,
     "how far apart the directions of the two V are, in azimuth and pseudorapidity",
     .brief = "distance apart"},
    {"delta_phi", delta_phi, "Δ*φ*_{VV}", MRC_RADIANS, {0, M_PI},
     "the angle between the two V, as seen along the beams",
     .brief = "azimuth apart"},
    {"delta_eta", delta_eta, "Δ*η*_{VV}", MRC_RATIO, FROM_0,
     .meaning = "how far apart the two V are in pseudorapidity"},
    {"pt_jet", pt_jet, "*p*_{T,jet}", MRC_GEV, FROM_0,
     "the transverse momentum of the hardest jet in R, or 0",
     .exact = MRC_EXACT_AT_0, .needs_jets = true},
    {"sqrt_s", sqrt_s, "√*s*", MRC_GEV, FROM_0,
     .meaning = "the energy of the collision"},
    {"weight", weight, "*w*", MRC_UNSTATED, ANY,
     "the event's weight, as the file has it",
     .exact = MRC_EXACT_EVERYWHERE},
    {"m_pair", m_pair, "*m*_{PP}", MRC_GEV, FROM_0,
     "the mass of the two parents together, which is the mass that recoils against R",
     .brief = "parents together"},
    {"m_ct", m_ct, "*m*_{CT}", MRC_GEV, FROM_0,
     "the contransverse mass of the two V",
     .brief = "contransverse mass"},
};

const mrc_variable_row mrc_momentum_rows[] = {
    {"e", NULL, "*E*_{", MRC_GEV, FROM_0, "the energy",
     "energy", .of_momentum = e_of, .says_v = true},
    {"p", NULL, "*p*_{", MRC_GEV, FROM_0, "the size of the momentum",
     .of_momentum = p_of, .says_v = true},
    {"pt", NULL, "*p*_{T,", MRC_GEV, FROM_0, "the transverse momentum",
     "across the beams", .of_momentum = pt_of},
    {"px", NULL, "*p*_{x,", MRC_GEV, ANY, "the x component", .of_momentum = px_of},
    {"py", NULL, "*p*_{y,", MRC_GEV, ANY, "the y component", .of_momentum = py_of},
    {"pz", NULL, "*p*_{z,", MRC_GEV, ANY, "the z component", .of_momentum = pz_of},
    {"eta", NULL, "*η*_{", MRC_RATIO, ANY, "the pseudorapidity", .of_momentum = eta_of},
    {"phi", NULL, "*φ*_{", MRC_RADIANS, {-M_PI, M_PI}, "the azimuth", .of_momentum = phi_of},
    {"cos_theta", NULL, "cos *θ*_{", MRC_RATIO, {-1, 1}, "the cosine of the polar angle",
     "angle to the beam", .of_momentum = cos_theta_of},
    {"m", NULL, "*m*_{", MRC_GEV, ANY, "the mass", .of_momentum = m_of, .says_v = true},
};
// clang-format on

const int mrc_event_row_count = MRC_COUNT(mrc_event_rows);
const int mrc_momentum_row_count = MRC_COUNT(mrc_momentum_rows);
