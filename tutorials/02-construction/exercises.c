/* The exercises of lesson 2. Replace each NAN, then try them with: ./run check 2 */
#include "checks/exercises.h"

/* 2.1 ★ Return E_PP, the pair's energy in its own rest frame. The event is seen from a frame in
 * which the pair moves, and has the four-momenta visible_a, visible_b and missing.
 * mrc_vec4_add() adds two. */
double pair_energy(mrc_event event)
{
    return NAN;
}

/* 2.2 ★★ Return the point C. P is triangles.p, and the plane has the unit vector plane.normal
 * and the distance x = plane.offset. mrc_vec3_add(a, b), mrc_vec3_dot(a, b) and
 * mrc_vec3_scale(factor, v) will help. */
mrc_vec3 foot_of_p(mrc_triangles triangles, mrc_plane plane)
{
    return (mrc_vec3){NAN, NAN, NAN};
}

/* 2.3 ★★★ Return m_RC^max from h and the lengths PC, OC and OA, wherever C lies. */
double heaviest_parent(double h, double pc, double oc, double oa)
{
    return NAN;
}
