#include "simulate/sampling/map.h"

#include <math.h>

mrc_map mrc_map_flat(double low, double high)
{
    return (mrc_map){MRC_MAP_FLAT, low, high, .start = low, .span = high - low};
}

mrc_map mrc_map_resonance(double low, double high, double mass, double width)
{
    const double centre = mass * mass;
    const double half_width = mass * width;
    const double start = atan((low - centre) / half_width);
    const double end = atan((high - centre) / half_width);
    return (mrc_map){MRC_MAP_PEAK, low, high, centre, half_width, start, end - start};
}

mrc_map mrc_map_pole(double low, double high, double pole)
{
    return (mrc_map){
        MRC_MAP_POLE, low, high, pole, 0, log(low - pole), log((high - pole) / (low - pole))};
}

double mrc_map_draw(const mrc_map *map, double uniform)
{
    const double integral = map->start + uniform * map->span;
    if (map->shape == MRC_MAP_PEAK) {
        return map->centre + map->half_width * tan(integral);
    }
    return map->shape == MRC_MAP_POLE ? map->centre + exp(integral) : integral;
}
