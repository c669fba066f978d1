#include "units.h"

#include <math.h>
#include <mrc/cross_section.h>
#include <stdbool.h>

mrc_electroweak mrc_electroweak_default(void)
{
    return (mrc_electroweak){
        .alpha = 1 / 127.9, .sin2_theta_w = 0.2312, .m_z = 91.1876, .width_z = 2.4952};
}

static bool is_positive(double value)
{
    return isfinite(value) && value > 0;
}

static bool is_valid(const mrc_electroweak *electroweak)
{
    return is_positive(electroweak->alpha) && is_positive(electroweak->m_z) &&
           is_positive(electroweak->width_z) && is_positive(electroweak->sin2_theta_w) &&
           electroweak->sin2_theta_w < 1;
}

mrc_value mrc_cross_section_smuon_pair(mrc_electroweak electroweak, double sqrt_s, double m_smuon)
{
    if (!is_valid(&electroweak) || !is_positive(sqrt_s * sqrt_s) || sqrt_s < 0 ||
        !isfinite(m_smuon) || m_smuon < 0) {
        return (mrc_value){MRC_INVALID_ARGUMENT, NAN};
    }
    const double s = sqrt_s * sqrt_s;
    const double beta_squared = 1 - 4 * m_smuon * m_smuon / s;
    if (beta_squared <= 0) {
        return (mrc_value){MRC_OK, 0};
    }

    // The Z propagator and couplings, relative to the photon's.
    const double sin2 = electroweak.sin2_theta_w;
    const double off_shell = s - electroweak.m_z * electroweak.m_z;
    const double distance_from_pole = hypot(off_shell, electroweak.width_z * electroweak.m_z);
    const double z_over_photon = s / distance_from_pole / (sin2 * (1 - sin2));

    const double interference =
        pow(0.5 - 2 * sin2, 2) / 2 * z_over_photon * off_shell / distance_from_pole;
    const double z_alone = pow((0.125 - sin2 / 2 + sin2 * sin2) * z_over_photon, 2);

    // Two scalars are made in a P wave, hence β³.
    const double e_squared = 4 * M_PI * electroweak.alpha;
    const double photon_alone = e_squared * e_squared * pow(beta_squared, 1.5) / (24 * M_PI * s);
    return (mrc_value){MRC_OK,
                       photon_alone * (1 + interference + z_alone) * mrc_fb_per_inverse_gev2};
}
