/* The leading-logarithm structure function of the electron, with soft photons summed to all orders:
 *
 *     D(y) = b y^(b − 1) (1 + 3b/4) − b (1 − y/2),    b = (α/π) (ln(s/m_e²) − 1),
 *
 * where y is the share of the energy that is lost. */
#include "simulate/physics/radiation.h"

mrc_radiation mrc_radiation_at(const mrc_model *model, double sqrt_s, double return_share)
{
    const double lowest = pow(fmin(2 * model->m_tau / sqrt_s, 0.5), 2);
    return (mrc_radiation){
        .exponent = mrc_alpha_of_real_photons / M_PI * (2 * log(sqrt_s / mrc_m_electron) - 1),
        .return_share = return_share,
        .to_z = mrc_map_resonance(lowest, 1, model->electroweak.m_z / sqrt_s,
                                  model->electroweak.width_z / sqrt_s),
        .to_photon = mrc_map_pole(lowest, 1, 0),
    };
}

double mrc_radiate(const mrc_radiation *radiation, mrc_random *random, double lost[2])
{
    const double b = radiation->exponent;
    for (size_t beam = 0; beam < 2; beam++) {
        lost[beam] = pow(mrc_uniform(random), 1 / b);
    }
    if (mrc_uniform(random) < radiation->return_share) {
        const size_t beam = mrc_uniform(random) < 0.5 ? 0 : 1;
        const mrc_map *aim = mrc_uniform(random) < 0.5 ? &radiation->to_z : &radiation->to_photon;
        lost[beam] = 1 - mrc_map_draw(aim, mrc_uniform(random)) / (1 - lost[1 - beam]);
        if (!(lost[beam] > 0)) {
            return 0;
        }
    }

    // Both D and the density of the trials are divided by b y^(b − 1), which has no bound.
    const double kept = (1 - lost[0]) * (1 - lost[1]);
    const double aimed =
        (mrc_map_density(&radiation->to_z, kept) + mrc_map_density(&radiation->to_photon, kept)) /
        4;
    double structure = 1;
    double density = 1 - radiation->return_share;
    for (size_t beam = 0; beam < 2; beam++) {
        const double hardness = pow(lost[beam], 1 - b);
        structure *= 1 + 0.75 * b - (1 - lost[beam] / 2) * hardness;
        density += radiation->return_share * aimed * (1 - lost[1 - beam]) * hardness / b;
    }
    return structure / density;
}
