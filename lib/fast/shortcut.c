#include "shortcut.h"

#include "../geometry/arithmetic.h"

#include <mrc/construction.h>

/* The prior may decide whether the steps are needed, but m_LSP^max must not depend on it, even in
 * its last digit. */
static mrc_masses by_steps(const mrc_event *event, double m_invisible, double m_lsp_max)
{
    mrc_masses masses = mrc_construction_from_event(*event, m_invisible).masses;
    if (!isnan(masses.m_lsp_max) && !isnan(m_lsp_max)) {
        masses.m_lsp_max = m_lsp_max;
        masses.delta_m_max = masses.m_rc_max - m_lsp_max;
    }
    return masses;
}

mrc_masses mrc_masses_from_event(mrc_event event, double m_invisible)
{
    if (!is_size(m_invisible)) {
        return by_steps(&event, m_invisible, NAN);
    }
    const shortcut found = roots_of(squares_of(products_of(&event), m_invisible));
    if (found.status == undecided) {
        return by_steps(&event, m_invisible, found.m_lsp_max);
    }
    return (mrc_masses){
        .status = (mrc_status)found.status,
        .m_rc_min = found.m_rc_min,
        .m_rc_max = found.m_rc_max,
        .m_lsp_max = found.m_lsp_max,
        .delta_m_max = found.delta_m_max,
        .m_ring_max = found.m_ring_max,
    };
}

mrc_masses mrc_masses_from_event_unequal(mrc_event event, double m_invisible_a,
                                         double m_invisible_b)
{
    return m_invisible_a == m_invisible_b
               ? mrc_masses_from_event(event, m_invisible_a)
               : mrc_construction_from_event_unequal(event, m_invisible_a, m_invisible_b).masses;
}
