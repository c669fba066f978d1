#include "disc_masses.h"
#include "no_point.h"

#include <mrc/solutions.h>

static mrc_solutions no_solutions(mrc_status status)
{
    return (mrc_solutions){status, {no_point(status), no_point(status)}, false};
}

mrc_solutions mrc_solutions_for_masses(mrc_frame frame, mrc_disc disc, double m_parent,
                                       double m_invisible)
{
    // m_I puts I on a circle about O.
    const mrc_value radius = radius_for_invisible_mass(&disc, m_invisible);
    if (radius.status != MRC_OK) {
        return no_solutions(radius.status);
    }
    if (!is_size(m_parent)) {
        return no_solutions(MRC_INVALID_ARGUMENT);
    }
    const double r = radius.value;

    // m_P puts it on a circle about C. The law of cosines in the triangle OCI then gives φ.
    const double ci_squared =
        difference_of_squares(disc.half_energy, disc.pc) - m_parent * m_parent;
    const double cosine_term = disc.oc * disc.oc + r * r - ci_squared;

    // It is r² that is known to within rounding, and near O that leaves r far less certain.
    const double largest_r = sqrt(r * r + disc.rounding);
    if (fabs(cosine_term) > 2 * disc.oc * largest_r + disc.rounding) {
        return no_solutions(MRC_OUTSIDE_DISC);
    }

    // With C or I on O, every φ is as good as any other.
    const double largest_term = 2 * disc.oc * r;
    const bool any_phi = largest_term <= disc.rounding;
    const double cos_phi = any_phi ? 0 : clamp(cosine_term / largest_term, -1, 1);
    const double phi = acos(cos_phi);

    // In a ball, turning a solution about the line OP gives another, unless it lies on that line.
    const bool off_centre = r * r > disc.rounding;
    return (mrc_solutions){
        .status = MRC_OK,
        .point = {mrc_point_on_disc(frame, disc, phi, r), mrc_point_on_disc(frame, disc, -phi, r)},
        .is_circle = off_centre && (any_phi || (disc.is_ball && fabs(cos_phi) < 1)),
    };
}
