#include "arithmetic.h"
#include "validity.h"

#include <mrc/event.h>
#include <mrc/triangles.h>

mrc_value mrc_event_m_vv(mrc_event event)
{
    const mrc_status status = status_of_visibles(&event);
    if (status != MRC_OK) {
        return (mrc_value){status, NAN};
    }
    const mrc_vec4 both = mrc_vec4_add(event.visible_a, event.visible_b);
    return (mrc_value){MRC_OK, root_or_zero(mrc_vec4_mass_squared(both))};
}

mrc_value mrc_event_m_recoil(mrc_event event)
{
    // Judged in the PP frame, as the blue plane is, so that every event with a disc has this mass.
    const mrc_frame frame = mrc_frame_from_event(event);
    if (frame.status != MRC_OK) {
        return (mrc_value){frame.status, NAN};
    }
    const mrc_triangles triangles = mrc_triangles_from_frame(frame);
    if (is_spacelike_missing(&triangles)) {
        return (mrc_value){MRC_SPACELIKE_MISSING, NAN};
    }
    return (mrc_value){MRC_OK, root_or_zero(mrc_vec4_mass_squared(frame.missing))};
}
