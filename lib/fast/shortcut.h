/* The masses straight from Lorentz products, with no boost; docs/construction.md has the formulas.
 *
 * They lose digits near a degenerate case, and know nothing of the steps' allowance for rounding.
 * So they answer only for an event that is well clear of every boundary, and leave any other to the
 * steps. */
#ifndef MRC_FAST_SHORTCUT_H
#define MRC_FAST_SHORTCUT_H

#include "lanes.h"

#include <mrc/event.h>
#include <string.h>

enum { undecided = UINT8_MAX };

/* Of a = V_a, b = V_b and q = a + b + p_miss. */
typedef struct products {
    lanes s, qa, qb, aa, bb, ab; /* s is q · q. */
    lanes energy_a, energy_b, energy_q;
} products;

/* The squares of the masses; NaN where there is none. */
typedef struct squares {
    lanes status; /* An mrc_status, or `undecided`. */
    lanes rc_min, rc_max, lsp_max, ring_max;
} squares;

typedef struct shortcut {
    lanes status;
    lanes m_rc_min, m_rc_max, m_lsp_max, delta_m_max, m_ring_max;
} shortcut;

/* The caller checks the prior. */
LANE_FUNCTION squares squares_of(products p, double m_invisible)
{
    const lanes s = p.s, qa = p.qa, qb = p.qb, aa = p.aa, bb = p.bb;
    const lanes qv = qa + qb, qa_qb = qa * qb, vv = (aa + bb) + 2 * p.ab;
    const lanes recoil_squared = (s - 2 * qv) + vv;

    // In the PP frame, `base` is s |p_miss|², and `overlap` is positive if neither sphere lies
    // inside the other.
    const lanes base = qv * qv - s * vv;
    const lanes overlap = 4 * qa_qb - s * vv;
    const lanes height = (qb - bb) - (qa - aa);
    const lanes s_dot = qa_qb - s * p.ab;

    // From here on each square is `scale` times too large, so that no root waits for a division.
    const lanes scale = s * base, h_squared = 0.25 * s;
    const lanes lsp_squared = recoil_squared * h_squared * overlap;
    const lanes oa_squared = lsp_squared - m_invisible * m_invisible * s * base;
    const lanes oc_squared = (qa * qa - s * aa) * (qb * qb - s * bb) - s_dot * s_dot;

    // m_RC² with I at C, A and B. With C outside the disc, the sign takes it out of the running.
    const lanes at_c = s * h_squared * (base - height * height);
    const lanes on_rim = at_c - (oc_squared + oa_squared);
    const lanes swing = root(4 * oc_squared * oa_squared);
    const lanes at_a = on_rim - swing, at_b = on_rim + swing;
    const lanes heaviest = larger(with_sign_of(at_c, oa_squared - oc_squared), at_b);

    const lanes inverse = 1 / scale;
    const squares found = {every(MRC_OK), at_a * inverse, heaviest * inverse, lsp_squared * inverse,
                           at_b * inverse};

    // A difference is trusted while it is this share of its terms, and so has ten good digits.
    // Rounding grows with the lab energies, which a boost makes larger than E_PP.
    const double clear = 1e-6;
    const lanes size = larger(p.energy_q, p.energy_a + p.energy_b);
    const lanes margin = clear * size * size;
    const lanes angle_margin = margin * qa_qb;
    const lanes spare_energy = 0.5 * s - larger(qa, qb);

    // Sixteenth powers of the energies must fit in a double, and each |p_V| be below 1.01 E_V.
    const lane_mask is_sound = (p.energy_q > 1e-9) AND(size < 1e15) AND(s > 100 * margin)
        AND(smaller(p.energy_a, p.energy_b) > 0) AND(aa > -0.02 * p.energy_a * p.energy_a)
            AND(bb > -0.02 * p.energy_b * p.energy_b);
    const lane_mask has_energy = is_sound AND(spare_energy > margin);
    const lane_mask has_plane = has_energy AND(recoil_squared > margin)
        AND(smaller(qa, qb) > margin) AND(scale > 100 * margin * (qv * qv));
    const lane_mask has_disc = has_plane AND(s * overlap > angle_margin);
    const lane_mask is_ok = has_disc AND(oa_squared > clear * lsp_squared)
        AND(s * oc_squared > angle_margin * qa_qb) AND(at_a > 1e-3 * margin * scale);
    if (__builtin_expect(all(is_ok), true)) {
        return found;
    }

    // NOLINTNEXTLINE(misc-redundant-expression): only NaN differs from itself.
    lanes status = choose(s != s, every(MRC_NOT_FINITE), every(undecided));
    status =
        choose(is_sound AND(spare_energy < -margin), every(MRC_NEGATIVE_INVISIBLE_ENERGY), status);
    status = choose(has_energy AND(recoil_squared < -margin), every(MRC_SPACELIKE_MISSING), status);
    status =
        choose(has_plane AND(s * overlap < -angle_margin), every(MRC_SPHERES_DO_NOT_MEET), status);
    status = choose(has_disc AND(oa_squared < -margin * scale), every(MRC_PRIOR_TOO_HEAVY), status);

    const lanes none = every(NAN);
    return (squares){
        .status = choose(is_ok, found.status, status),
        .rc_min = choose(is_ok, found.rc_min, none),
        .rc_max = choose(is_ok, found.rc_max, none),
        .lsp_max = choose(has_disc, found.lsp_max, none),
        .ring_max = choose(is_ok, found.ring_max, none),
    };
}

LANE_FUNCTION shortcut roots_of(squares found)
{
    const lanes m_rc_max = root(found.rc_max), m_lsp_max = root(found.lsp_max);
    return (shortcut){found.status, root(found.rc_min),   m_rc_max,
                      m_lsp_max,    m_rc_max - m_lsp_max, root(found.ring_max)};
}

#if LANE_COUNT == 1

/* One event has no neighbours to share a vector with, but its components go two at a time. */
typedef double two __attribute__((vector_size(2 * sizeof(double))));

typedef struct halves {
    two e_px, py_pz;
} halves;

static inline halves halves_of(const mrc_vec4 *v)
{
    halves both;
    memcpy(&both, v, sizeof both);
    return both;
}

static inline halves flipped(halves v)
{
    typedef int64_t bits __attribute__((vector_size(sizeof(two))));
    return (halves){v.e_px, (two)((bits)v.py_pz ^ (bits){INT64_MIN, 0})};
}

static inline two terms(halves u, halves v)
{
    return u.e_px * v.e_px + u.py_pz * v.py_pz;
}

static inline two sums(two first, two second)
{
    return (two){first[0], second[0]} - (two){first[1], second[1]};
}

LANE_FUNCTION products products_of(const mrc_event *event)
{
    const halves a = halves_of(&event->visible_a), b = halves_of(&event->visible_b);
    const halves missing = halves_of(&event->missing);
    const halves q = {a.e_px + b.e_px + missing.e_px, a.py_pz + b.py_pz + missing.py_pz};
    const two qa_qb = sums(terms(flipped(a), q), terms(flipped(b), q)),
              aa_bb = sums(terms(flipped(a), a), terms(flipped(b), b));
    const two s_ab = sums(terms(flipped(q), q), terms(flipped(a), b));
    return (products){s_ab[0], qa_qb[0],  qa_qb[1],  aa_bb[0], aa_bb[1],
                      s_ab[1], a.e_px[0], b.e_px[0], q.e_px[0]};
}

#endif

#endif
