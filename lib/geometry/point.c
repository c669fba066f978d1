#include "disc_masses.h"
#include "no_point.h"

#include <mrc/point.h>

static mrc_decay decay_in_lab(const mrc_frame *frame, const mrc_decay *decay)
{
    return (mrc_decay){
        .invisible_a = mrc_frame_to_lab(*frame, decay->invisible_a),
        .invisible_b = mrc_frame_to_lab(*frame, decay->invisible_b),
        .parent_a = mrc_frame_to_lab(*frame, decay->parent_a),
        .parent_b = mrc_frame_to_lab(*frame, decay->parent_b),
    };
}

mrc_point mrc_point_on_disc(mrc_frame frame, mrc_disc disc, double phi, double r)
{
    if (disc.status != MRC_OK) {
        return no_point(disc.status);
    }
    if (!isfinite(phi) || !is_size(r)) {
        return no_point(MRC_INVALID_ARGUMENT);
    }
    if (difference_of_squares(r, disc.oa) > disc.rounding) {
        return no_point(MRC_OUTSIDE_DISC);
    }

    const double along = r * cos(phi);
    const double aside = r * sin(phi);
    const mrc_vec3 from_o =
        mrc_vec3_add(mrc_vec3_scale(along, disc.towards_b), mrc_vec3_scale(aside, disc.sideways));
    const mrc_vec3 i = mrc_vec3_add(disc.o, from_o);

    // The vertex is the momentum of I_a, and I_b has the rest of what is missing.
    const mrc_vec4 invisible_a = mrc_vec4_make(disc.energy_a, i);
    const mrc_vec4 invisible_b = mrc_vec4_sub(frame.missing, invisible_a);
    const mrc_decay decay = {
        .invisible_a = invisible_a,
        .invisible_b = invisible_b,
        .parent_a = mrc_vec4_add(frame.visible_a, invisible_a),
        .parent_b = mrc_vec4_add(frame.visible_b, invisible_b),
    };

    return (mrc_point){
        .status = MRC_OK,
        .phi = phi,
        .r = r,
        .i = i,
        .m_rc = parent_mass_at(&disc, hypot(along - disc.oc, aside)),
        .m_lsp = invisible_mass_at(&disc, r),
        .pair_frame = decay,
        .lab = decay_in_lab(&frame, &decay),
    };
}
