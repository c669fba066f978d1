#include "events/select/pdg.h"
#include "events/select/sides.h"

#include <mrc/frame.h>
#include <stdlib.h>

/* The thrust axis is climbed to from every choice of signs for the hardest particles. That is exact
 * up to this many; an exact search beyond would take a time cubic in their number. */
enum { most_seeds = 7, most_steps = 100 };

/* In an event far larger than a lepton collider makes, the hardest few say little about the axis.
 */
enum { crowded = 256, seeds_if_crowded = 2 };

static int harder_first(const void *left, const void *right)
{
    const mrc_seen *a = left;
    const mrc_seen *b = right;
    const double excess =
        mrc_vec3_dot(a->at_rest, a->at_rest) - mrc_vec3_dot(b->at_rest, b->at_rest);
    if (excess > 0 || excess < 0) {
        return excess > 0 ? -1 : 1;
    }
    return a->index < b->index ? -1 : 1;
}

static mrc_vec3 add_or_subtract(mrc_vec3 sum, mrc_vec3 p, bool add)
{
    return add ? mrc_vec3_add(sum, p) : mrc_vec3_sub(sum, p);
}

/* The forward momenta minus the backward ones make a better axis, until nothing changes sides. The
 * length of the result is Σ|p·axis|. */
static mrc_vec3 climb(const mrc_seen *seen, size_t count, mrc_vec3 axis)
{
    double length = 0;
    for (int step = 0; step < most_steps; step++) {
        mrc_vec3 sum = {0, 0, 0};
        for (size_t i = 0; i < count; i++) {
            sum = add_or_subtract(sum, seen[i].at_rest, mrc_vec3_dot(seen[i].at_rest, axis) > 0);
        }
        axis = sum;
        if (mrc_vec3_length(sum) <= length) {
            break;
        }
        length = mrc_vec3_length(sum);
    }
    return axis;
}

static mrc_vec3 thrust_axis(mrc_seen *seen, size_t count)
{
    qsort(seen, count, sizeof *seen, harder_first);
    const size_t usual_seeds = count < most_seeds ? count : most_seeds;
    const size_t seeds = count > crowded ? seeds_if_crowded : usual_seeds;
    mrc_vec3 best = {0, 0, 0};
    for (unsigned signs = 0; signs < 1U << (seeds - 1); signs++) {
        mrc_vec3 start = {0, 0, 0};
        for (size_t i = 0; i < seeds; i++) {
            start = add_or_subtract(start, seen[i].at_rest, (signs >> i & 1U) == 0);
        }
        const mrc_vec3 axis = climb(seen, count, start);
        best = mrc_vec3_length(axis) > mrc_vec3_length(best) ? axis : best;
    }
    return best;
}

mrc_verdict mrc_sides_from_hemispheres(mrc_seen *seen, size_t count, mrc_vec4 collision)
{
    if (count < 2) {
        return MRC_EMPTY_SIDE;
    }
    const mrc_frame frame = mrc_frame_from_event((mrc_event){.missing = collision});
    for (size_t i = 0; i < count; i++) {
        const mrc_vec4 p = seen[i].p;
        seen[i].at_rest =
            mrc_vec4_momentum(frame.status == MRC_OK ? mrc_frame_from_lab(frame, p) : p);
    }
    const mrc_vec3 axis = thrust_axis(seen, count);

    size_t forward_count = 0;
    int64_t forward_charge_excess = 0;
    double forward_energy_excess = 0;
    for (size_t i = 0; i < count; i++) {
        const int sign = mrc_vec3_dot(seen[i].at_rest, axis) > 0 ? 1 : -1;
        forward_count += sign > 0 ? 1 : 0;
        forward_charge_excess += (int64_t)sign * mrc_pdg_three_charge(seen[i].pdg);
        forward_energy_excess += sign * seen[i].p.e;
    }
    if (forward_count == 0 || forward_count == count) {
        return MRC_EMPTY_SIDE;
    }

    const bool a_is_forward =
        forward_charge_excess != 0 ? forward_charge_excess < 0 : forward_energy_excess > 0;
    for (size_t i = 0; i < count; i++) {
        const bool is_forward = mrc_vec3_dot(seen[i].at_rest, axis) > 0;
        seen[i].side = is_forward == a_is_forward ? MRC_SIDE_A : MRC_SIDE_B;
    }
    return MRC_SELECTED;
}
