#include "simulate/sampling/phase_space.h"

#include "geometry/boost.h"

mrc_split mrc_split_of(mrc_set first, mrc_set second, mrc_map mass)
{
    return (mrc_split){first, second, mass, mrc_map_flat(0, 2), MRC_ELECTRON_BEAM};
}

mrc_split mrc_split_towards(mrc_split split, int beam, double spread)
{
    split.angle = mrc_map_pole(0, 2, -spread);
    split.beam = beam;
    return split;
}

/* The momentum and the squared mass of each set of particles. */
typedef struct systems {
    mrc_vec4 p[mrc_set_count];
    double s[mrc_set_count];
} systems;

static mrc_set set_known_masses(systems *all, const mrc_hard *hard)
{
    for (size_t i = 0; i < hard->count; i++) {
        all->s[1U << i] = hard->mass[i] * hard->mass[i];
    }
    const mrc_set everything = (1U << hard->count) - 1;
    all->s[everything] = hard->s;
    return everything;
}

bool mrc_channel_draw(const mrc_channel *channel, const double *uniforms, mrc_hard *hard)
{
    systems all;
    all.p[set_known_masses(&all, hard)] = mrc_vec4_add(hard->beam[0], hard->beam[1]);
    for (size_t i = 1; i + 1 < hard->count; i++) {
        const mrc_split *split = &channel->splits[i];
        all.s[split->first | split->second] = mrc_map_draw(&split->mass, *uniforms++);
    }

    for (size_t i = 0; i + 1 < hard->count; i++) {
        const mrc_split *split = &channel->splits[i];
        const mrc_vec4 whole = all.p[split->first | split->second];
        const double s = all.s[split->first | split->second];
        if (!(sqrt(all.s[split->first]) + sqrt(all.s[split->second]) < sqrt(s))) {
            return false;
        }
        const mrc_vec4 axis = split->angle.shape == MRC_MAP_FLAT
                                  ? hard->beam[0]
                                  : boost_to_rest(whole, sqrt(s), hard->beam[split->beam]);
        const double angle = mrc_map_draw(&split->angle, *uniforms++);
        all.p[split->first] =
            mrc_split_off(whole, s, all.s[split->first], all.s[split->second],
                          mrc_direction_at(mrc_vec4_momentum(axis), angle, *uniforms++));
        all.p[split->second] = mrc_vec4_sub(whole, all.p[split->first]);
    }
    for (size_t i = 0; i < hard->count; i++) {
        hard->p[i] = all.p[1U << i];
    }
    return true;
}

/* Two-body phase space is √λ / (8π s) · d(cos θ) / 2. */
static double density_of_angle(const mrc_split *split, const systems *all, const mrc_hard *hard)
{
    const mrc_set both = split->first | split->second;
    const double s = all->s[both];
    const double root = mrc_root_of_kallen(s, all->s[split->first], all->s[split->second]);
    if (split->angle.shape == MRC_MAP_FLAT) {
        return 8 * M_PI * s / root;
    }
    // The beam's share in `first` gives the angle without a boost.
    const mrc_vec4 beam = hard->beam[split->beam];
    const double share = mrc_dot(all->p[split->first], beam) / mrc_dot(all->p[both], beam);
    const double at_zero_angle = s + all->s[split->first] - all->s[split->second] - root;
    const double angle = (2 * s * share - at_zero_angle) / root;
    const double within_range = angle < 0 ? 0 : angle;
    return 16 * M_PI * s / root * mrc_map_density(&split->angle, angle > 2 ? 2 : within_range);
}

void mrc_channel_densities(const mrc_channel *channels, size_t count, const mrc_hard *hard,
                           double *densities)
{
    systems all;
    all.p[0] = (mrc_vec4){0};
    for (size_t i = 0; i < hard->count; i++) {
        for (mrc_set earlier = 0; earlier < 1U << i; earlier++) {
            const mrc_vec4 sum = mrc_vec4_add(all.p[earlier], hard->p[i]);
            all.p[earlier | 1U << i] = sum;
            all.s[earlier | 1U << i] = mrc_dot(sum, sum);
        }
    }
    set_known_masses(&all, hard);

    for (size_t k = 0; k < count; k++) {
        densities[k] = density_of_angle(&channels[k].splits[0], &all, hard);
        for (size_t i = 1; i + 1 < hard->count; i++) {
            const mrc_split *split = &channels[k].splits[i];
            const double s = all.s[split->first | split->second];
            densities[k] *=
                2 * M_PI * mrc_map_density(&split->mass, s) * density_of_angle(split, &all, hard);
        }
    }
}
