#include "disc_masses.h"

#include <mrc/masses.h>

mrc_masses mrc_masses_from_disc(mrc_disc disc)
{
    if (disc.status != MRC_OK) {
        return (mrc_masses){disc.status, NAN, NAN, disc.m_lsp_max, NAN, NAN};
    }

    // The nearer I comes to C, the slower and heavier the parent is.
    const double at_a = parent_mass_at(&disc, disc.oc + disc.oa);
    const double at_b = parent_mass_at(&disc, disc.oc - disc.oa);
    const double at_c = parent_mass_at(&disc, 0);
    const double heaviest = disc.oc <= disc.oa ? at_c : at_b;

    return (mrc_masses){
        .status = MRC_OK,
        .m_rc_min = at_a,
        .m_rc_max = heaviest,
        .m_lsp_max = disc.m_lsp_max,
        .delta_m_max = heaviest - disc.m_lsp_max,
        .m_ring_max = at_b,
    };
}
