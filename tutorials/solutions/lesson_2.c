/* Worked solutions to lesson 2. */
#include "checks/exercises.h"

/* 2.1 E_PP is an invariant mass, so no boost is needed to find it. */
double pair_energy(mrc_event event)
{
    return sqrt(mrc_vec4_mass_squared(
        mrc_vec4_add(mrc_vec4_add(event.visible_a, event.visible_b), event.missing)));
}

/* 2.2 Slide P along the normal until its component there is the plane's offset. */
mrc_vec3 foot_of_p(mrc_triangles triangles, mrc_plane plane)
{
    const double short_by = plane.offset - mrc_vec3_dot(triangles.p, plane.normal);
    return mrc_vec3_add(triangles.p, mrc_vec3_scale(short_by, plane.normal));
}

/* 2.3 I comes as near to C as the disc allows: all the way, or to within OC − OA. */
double heaviest_parent(double h, double pc, double oc, double oa)
{
    const double ci = fmax(oc - oa, 0);
    return sqrt(h * h - pc * pc - ci * ci);
}
