/* The exercises of lesson 2. Replace each NAN, then try them with: ./run check 2 */
#include "checks/exercises.h"

/* 2.1 ★ Return E_PP for an event seen from any frame. */
double pair_energy(mrc_event event)
{
    return NAN;
}

/* 2.2 ★★ Return the point C. */
mrc_vec3 foot_of_p(mrc_triangles triangles, mrc_plane plane)
{
    return (mrc_vec3){NAN, NAN, NAN};
}

/* 2.3 ★★★ Return m_RC^max from these lengths, wherever C lies. */
double heaviest_parent(double h, double pc, double oc, double oa)
{
    return NAN;
}
