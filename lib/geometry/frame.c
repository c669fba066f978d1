#include "arithmetic.h"
#include "boost.h"
#include "validity.h"

#include <float.h>
#include <mrc/frame.h>

/* A few dozen operations, each good to half a unit in the last place, lie between the caller's
 * numbers and the spheres. */
static const double relative_rounding = 64 * DBL_EPSILON;

static mrc_frame no_frame(mrc_status status)
{
    return (mrc_frame){status, no_vec4, NAN, no_vec4, no_vec4, no_vec4, NAN};
}

mrc_frame mrc_frame_from_event(mrc_event event)
{
    const mrc_status status =
        is_finite_vec4(event.missing) ? status_of_visibles(&event) : MRC_NOT_FINITE;
    if (status != MRC_OK) {
        return no_frame(status);
    }

    const mrc_vec4 pair =
        mrc_vec4_add(mrc_vec4_add(event.visible_a, event.visible_b), event.missing);
    const double mass = root_or_zero(mrc_vec4_mass_squared(pair));
    if (pair.e <= 0 || mass == 0) {
        return no_frame(MRC_NO_REST_FRAME);
    }

    // The boost magnifies the rounding of the lab momenta by γ, and may leave nothing else.
    const double rounding = relative_rounding * pair.e * (pair.e / mass);
    if (rounding >= mass) {
        return no_frame(MRC_NO_REST_FRAME);
    }

    return (mrc_frame){
        .status = MRC_OK,
        .pair_lab = pair,
        .pair_energy = mass,
        .visible_a = boost_to_rest(pair, mass, event.visible_a),
        .visible_b = boost_to_rest(pair, mass, event.visible_b),
        .missing = boost_to_rest(pair, mass, event.missing),
        .rounding = rounding,
    };
}

mrc_vec4 mrc_frame_from_lab(mrc_frame frame, mrc_vec4 lab)
{
    return boost_to_rest(frame.pair_lab, frame.pair_energy, lab);
}

mrc_vec4 mrc_frame_to_lab(mrc_frame frame, mrc_vec4 in_pair_frame)
{
    return boost_from_rest(frame.pair_lab, frame.pair_energy, in_pair_frame);
}
