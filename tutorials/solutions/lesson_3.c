/* Worked solutions to lesson 3. */
#include "checks/exercises.h"

/* 3.1 m_LSP² = (m_LSP^max)² − r², solved for r. */
double radius_for(mrc_disc disc, double m_invisible)
{
    return sqrt(disc.m_lsp_max * disc.m_lsp_max - m_invisible * m_invisible);
}

/* 3.2 m_P fixes CI and m_I fixes OI. With OC, that is all three sides of a triangle. */
double angle_for(mrc_disc disc, double m_parent, double m_invisible)
{
    const double r = radius_for(disc, m_invisible);
    const double ci_squared =
        disc.half_energy * disc.half_energy - disc.pc * disc.pc - m_parent * m_parent;
    return acos((disc.oc * disc.oc + r * r - ci_squared) / (2 * disc.oc * r));
}

/* 3.3 The two vectors PI have the same length, and their tips are 2 r sin φ apart. */
double angle_between_solutions(mrc_disc disc, double m_parent, double m_invisible)
{
    const double half_gap =
        radius_for(disc, m_invisible) * sin(angle_for(disc, m_parent, m_invisible));
    return 2 * asin(half_gap / sqrt(disc.half_energy * disc.half_energy - m_parent * m_parent));
}
