/* Both masses put P on a cone about each V, and the event has a solution if the two cones meet.
 * Events crowd at the edge where the cones just touch, as the points of a circle do at the ends of
 * its shadow. So it is those events that measure the masses. */
#include "fit/pair/edge.h"

#include "geometry/arithmetic.h"
#include "simulate/process.h"

mrc_pair_decay mrc_pair_decay_of(const mrc_process *process)
{
    const double m = process->m_parent, half_energy = mrc_process_sqrt_s(process) / 2;
    const double energy =
        (difference_of_squares(m, process->m_invisible) + pow(process->m_visible, 2)) / (2 * m);
    return (mrc_pair_decay){
        .m_parent = m,
        .m_invisible_squared = pow(process->m_invisible, 2),
        .energy = energy,
        .momentum = root_or_zero(difference_of_squares(energy, process->m_visible)),
        .gamma = half_energy / m,
        .beta = root_or_zero(difference_of_squares(half_energy, m)) / half_energy,
    };
}

double mrc_pair_depth(const mrc_pair_decay *decay)
{
    return decay->m_parent * decay->momentum * fmin(decay->beta, decay->momentum / decay->energy);
}

typedef struct edge_place {
    double distance; /* Positive inside. */
    double shifts[2]; /* Of the edge, from about −1 to 1: with the decay's energy, and P's speed. */
} edge_place;

/* Where an event's region is thinner than `blur`, the direction of its edge fades out. */
static edge_place place_of(const mrc_pair_event *event, const mrc_pair_decay *decay, double blur)
{
    // The masses fix P·V, and so the part of P's momentum along p_Va, and along −p_Vb.
    const double m = decay->m_parent, h = event->half_energy;
    double along[2], cos_decay[2], curvature = 0;
    for (size_t i = 0; i < 2; i++) {
        const double e = event->energy[i], p = event->momentum[i];
        const double product =
            (m * m - decay->m_invisible_squared + difference_of_squares(e, p)) / 2;
        along[i] = (h * e - product) / p;
        cos_decay[i] =
            clamp((e / decay->gamma - product / m) / (decay->beta * decay->momentum), -1, 1);
        curvature += 1 / (p * p);
    }
    // The square of what is left of P's momentum across both visibles, times sin² of their angle.
    const double bend = event->acollinearity, gap = along[0] - along[1];
    const double room = difference_of_squares(h, m) * bend * (2 - bend) - gap * gap -
                        2 * along[0] * along[1] * bend;
    const double slopes[] = {2 * (gap + along[1] * bend) / event->momentum[0],
                             2 * (along[0] * bend - gap) / event->momentum[1]};
    // Dividing by the gradient gives a distance. The curvature keeps it finite in the middle.
    const double least = curvature * blur * blur;
    const double steepness = sqrt(slopes[0] * slopes[0] + slopes[1] * slopes[1] +
                                  4 * curvature * sqrt(room * room + least * least));
    if (!(steepness > 0)) {
        return (edge_place){0};
    }
    return (edge_place){room / steepness,
                        {(slopes[0] + slopes[1]) / steepness,
                         (slopes[0] * cos_decay[0] + slopes[1] * cos_decay[1]) / steepness}};
}

static double size_of_distance(const mrc_pair_event *event, const void *decay)
{
    return fabs(place_of(event, decay, 0).distance);
}

bool mrc_pair_nearest(const mrc_pair_sample *sample, const mrc_pair_decay *decay, double share,
                      double *distance)
{
    return mrc_pair_quantiles(sample, size_of_distance, decay, &share, 1, distance);
}

/* An event reaches four neighbouring bins. */
enum { reach = 4, cells_reached = reach * mrc_edge_fillings };

/* Shares the event out by cubic B-splines, and returns the first cell that it reaches. */
static size_t share_out(edge_place place, double width, double contents[cells_reached])
{
    const double spacing = 1.3, last = mrc_edge_bins - reach + 1;
    const double position =
        clamp(last / 2 + asinh(place.distance / width) / spacing, 0, last - 1e-9);
    const size_t first = (size_t)position;
    const double t = position - (double)first, u = 1 - t;
    const double shares[reach] = {u * u * u / 6, 2.0 / 3 - t * t * (1 - t / 2),
                                  2.0 / 3 - u * u * (1 - u / 2), t * t * t / 6};
    for (size_t i = 0; i < reach; i++) {
        contents[mrc_edge_fillings * i] = shares[i];
        contents[mrc_edge_fillings * i + 1] = shares[i] * place.shifts[0];
        contents[mrc_edge_fillings * i + 2] = shares[i] * place.shifts[1];
    }
    return mrc_edge_fillings * first;
}

void mrc_edge_fill(mrc_edge_histogram *histogram, const mrc_pair_sample *sample,
                   const mrc_pair_decay *decay, double width, bool with_products)
{
    for (size_t i = 0; i < sample->count; i++) {
        const double w = sample->events[i].weight;
        double x[cells_reached];
        const size_t first = share_out(place_of(&sample->events[i], decay, width), width, x);
        histogram->events++;
        histogram->weight += w;
        histogram->weight_squared += w * w;
        for (size_t j = 0; j < cells_reached; j++) {
            histogram->sum[first + j] += w * x[j];
            histogram->sum_by_square[first + j] += w * w * x[j];
            for (size_t k = 0; with_products && k < cells_reached; k++) {
                histogram->plain_products[first + j][first + k] += w * x[j] * x[k];
                histogram->products[first + j][first + k] += w * w * x[j] * x[k];
            }
        }
    }
}
