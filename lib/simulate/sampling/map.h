/* Densities of one variable that can be drawn from exactly, shaped like propagators. */
#ifndef MRC_SIMULATE_MAP_H
#define MRC_SIMULATE_MAP_H

typedef struct mrc_map {
    enum { MRC_MAP_FLAT, MRC_MAP_PEAK, MRC_MAP_POLE } shape;
    double low, high;
    double centre, half_width;
    double start, span; /* Of the shape's integral. */
} mrc_map;

mrc_map mrc_map_flat(double low, double high);

/* A Breit–Wigner peak in the squared mass. */
mrc_map mrc_map_resonance(double low, double high, double mass, double width);

/* 1 / (x − pole), for a pole below the range. */
mrc_map mrc_map_pole(double low, double high, double pole);

double mrc_map_draw(const mrc_map *map, double uniform);

static inline double mrc_map_density(const mrc_map *map, double x)
{
    // Rounding may carry a value that was drawn at an end just past it.
    const double slack = 1e-13 * map->high;
    if (x < map->low - slack || x > map->high + slack) {
        return 0;
    }
    const double offset = x - map->centre;
    if (map->shape == MRC_MAP_PEAK) {
        return map->half_width /
               ((offset * offset + map->half_width * map->half_width) * map->span);
    }
    return 1 / (map->shape == MRC_MAP_POLE ? offset * map->span : map->span);
}

#endif
