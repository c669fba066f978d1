#include "disc_masses.h"

#include <mrc/region.h>

mrc_mass_pair mrc_region_edge(mrc_disc disc, double along)
{
    if (disc.status != MRC_OK) {
        return (mrc_mass_pair){disc.status, NAN, NAN};
    }
    if (!(fabs(along) <= 1)) {
        return (mrc_mass_pair){MRC_INVALID_ARGUMENT, NAN, NAN};
    }
    const double from_o = along * disc.oa;
    return (mrc_mass_pair){
        .status = MRC_OK,
        .m_invisible = invisible_mass_at(&disc, fabs(from_o)),
        .m_parent = parent_mass_at(&disc, disc.oc - from_o),
    };
}

mrc_mass_range mrc_region_slice(mrc_disc disc, double m_invisible)
{
    const mrc_value radius = radius_for_invisible_mass(&disc, m_invisible);
    if (radius.status != MRC_OK) {
        return (mrc_mass_range){radius.status, NAN, NAN};
    }
    return (mrc_mass_range){
        .status = MRC_OK,
        .m_parent_min = parent_mass_at(&disc, disc.oc + radius.value),
        .m_parent_max = parent_mass_at(&disc, disc.oc - radius.value),
    };
}
