/* How a place on the disc and the two masses determine each other. */
#ifndef MRC_GEOMETRY_DISC_MASSES_H
#define MRC_GEOMETRY_DISC_MASSES_H

#include "arithmetic.h"

#include <mrc/disc.h>

/* m_RC for I at the distance ci from C. It is the mass of V + I, so its square is not negative. */
static inline double parent_mass_at(const mrc_disc *disc, double ci)
{
    return root_or_zero(difference_of_squares(disc->half_energy, disc->pc) - ci * ci);
}

/* m_LSP for I at the distance r from O. Counting from the rim gives exactly the prior there. */
static inline double invisible_mass_at(const mrc_disc *disc, double r)
{
    const double prior = disc->m_invisible;
    return root_or_zero(prior * prior + difference_of_squares(disc->oa, r));
}

/* The radius of the circle about O on which m_LSP has this value. */
static inline mrc_value radius_for_invisible_mass(const mrc_disc *disc, double m_invisible)
{
    if (disc->status != MRC_OK) {
        return (mrc_value){disc->status, NAN};
    }
    if (!is_size(m_invisible)) {
        return (mrc_value){MRC_INVALID_ARGUMENT, NAN};
    }
    const double r_squared = difference_of_squares(disc->m_lsp_max, m_invisible);
    if (r_squared < -disc->rounding || r_squared > disc->oa * disc->oa + disc->rounding) {
        return (mrc_value){MRC_OUTSIDE_DISC, NAN};
    }
    return (mrc_value){MRC_OK, fmin(root_or_zero(r_squared), disc->oa)};
}

#endif
