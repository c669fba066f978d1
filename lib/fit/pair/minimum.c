/* Gauss–Newton steps. The bins, the steps and the differences that give the slopes all follow from
 * the decay at hand, since its scale runs from MeV to tens of GeV over the plane of the masses. */
#include "fit/pair/minimum.h"

#include "fit/pair/step.h"
#include "geometry/arithmetic.h"
#include "simulate/process.h"

/* One unit of a parameter moves the edge by this share of the finest bin. */
static const double unit_in_bins = 0.25;

/* One comparison of the data with the simulation. */
typedef struct iteration {
    const mrc_pair_data *data;
    mrc_process process;
    mrc_pair_decay decay;
    double width, efficiency;
    bool is_sharp;
    /* Of V's energy in P's frame, of m_P, and of the resolution's square. Unlike the two masses,
     * the first two are not almost the same thing when the gap is small. */
    double units[mrc_by_radiation];
    mrc_pair_comparison comparison;
    mrc_pair_sample simulated;
    mrc_error *error;
} iteration;

static void choose_units(iteration *now)
{
    const mrc_pair_decay *decay = &now->decay;
    const double shift = unit_in_bins * now->width / decay->m_parent, most = 0.1;
    const double rapidity = fmin(shift / decay->momentum, most * decay->beta);
    now->units[mrc_by_energy] = fmin(shift, most * (decay->energy - now->process.m_visible));
    now->units[mrc_by_speed] = decay->m_parent * decay->beta * rapidity;
    now->units[mrc_by_resolution] =
        fmax(pow(3 * shift / decay->energy, 2), 2 * most * pow(now->process.resolution, 2));
}

static double invisible_squared(double m_parent, double m_visible, double energy)
{
    return m_parent * (m_parent - 2 * energy) + m_visible * m_visible;
}

/* Returns whether the move is possible. If not, the process goes as far as it can. */
static bool move_process(const iteration *now, const double move[mrc_pair_parameters],
                         mrc_process *process)
{
    *process = now->process;
    const double m_v = process->m_visible, h = now->decay.gamma * process->m_parent;
    const double m = process->m_parent, kinetic = now->decay.energy - m_v;
    const double wanted[] = {kinetic + move[mrc_by_energy] * now->units[mrc_by_energy],
                             m + move[mrc_by_speed] * now->units[mrc_by_speed],
                             pow(process->resolution, 2) +
                                 move[mrc_by_resolution] * now->units[mrc_by_resolution]};
    process->m_parent = clamp(wanted[mrc_by_speed], (m + m_v) / 2, h - (h - m) / 3);
    const double square = invisible_squared(
        process->m_parent, m_v, m_v + clamp(wanted[mrc_by_energy], kinetic / 2, 2 * kinetic));
    process->m_invisible = root_or_zero(square);
    // A far poorer resolution would pass off any decay as one to two bodies.
    process->resolution =
        fmin(root_or_zero(wanted[mrc_by_resolution]), fmax(0.1, process->resolution));
    if (move[mrc_by_radiation] != 0) {
        process->has_radiation = !mrc_beams_radiate(process);
        process->has_radiation_angles = false;
    }
    return square >= 0 && wanted[mrc_by_resolution] >= 0;
}

static size_t trials_for(const iteration *now, double events)
{
    const double most_trials = 1e7;
    return (size_t)fmin(events / now->efficiency, most_trials);
}

static bool simulate(iteration *now, const mrc_process *process, mrc_pair_trials trials,
                     bool with_products, mrc_edge_histogram *histogram)
{
    enum { most_at_once = 1 << 17 };
    *histogram = (mrc_edge_histogram){0};
    for (size_t done = 0; done < trials.count; done += most_at_once) {
        const size_t left = trials.count - done;
        const mrc_pair_trials part = {trials.seed, trials.first + done,
                                      left < most_at_once ? left : most_at_once};
        if (!mrc_pair_simulate(&now->simulated, now->data->acceptance, process, part, now->error)) {
            return false;
        }
        mrc_edge_fill(histogram, &now->simulated, &now->decay, now->width, with_products);
    }
    return true;
}

/* From one unit up to `base`, or to one unit down if that is asked for and possible. */
static bool find_slopes(iteration *now, size_t parameter, mrc_pair_trials trials,
                        const mrc_edge_histogram *base, bool is_central)
{
    // Lower energy and a heavier P both make I heavier, which is always possible.
    const double up = parameter == mrc_by_energy ? -1 : 1;
    double move[mrc_pair_parameters] = {0};
    mrc_process process;
    mrc_edge_histogram high, low = *base;
    move[parameter] = up;
    move_process(now, move, &process);
    bool has_run = simulate(now, &process, trials, false, &high);
    move[parameter] = -up;
    is_central = is_central && move_process(now, move, &process);
    has_run = has_run && (!is_central || simulate(now, &process, trials, false, &low));
    for (size_t j = 0; j < mrc_edge_cells; j++) {
        now->comparison.slopes[parameter][j] =
            (high.sum[j] / high.weight - low.sum[j] / low.weight) / (is_central ? 2 * up : up);
    }
    return has_run;
}

static void fill_data(iteration *now)
{
    now->comparison.data = (mrc_edge_histogram){0};
    mrc_edge_fill(&now->comparison.data, &now->data->sample, &now->decay, now->width, true);
}

static void describe(const iteration *now, const mrc_pair_step *step, mrc_pair_minimum *minimum)
{
    const double *unit = now->units;
    const double m = now->decay.m_parent + step->move[mrc_by_speed] * unit[mrc_by_speed];
    const double energy = now->decay.energy + step->move[mrc_by_energy] * unit[mrc_by_energy];
    const double square = invisible_squared(m, now->process.m_visible, energy);
    const double slopes[] = {-2 * m * unit[mrc_by_energy], 2 * (m - energy) * unit[mrc_by_speed]};
    double with_square[2];
    for (size_t i = 0; i < 2; i++) {
        with_square[i] = step->covariance[i][0] * slopes[0] + step->covariance[i][1] * slopes[1];
    }
    const double speed_error = sqrt(step->covariance[mrc_by_speed][mrc_by_speed]);
    const double square_error = sqrt(slopes[0] * with_square[0] + slopes[1] * with_square[1]);
    minimum->fit = (mrc_pair_fit){
        .m_parent = m,
        .m_parent_error = speed_error * unit[mrc_by_speed],
        .m_invisible_squared = square,
        .m_invisible_squared_error = square_error,
        .correlation = with_square[mrc_by_speed] / (speed_error * square_error),
        .chi_squared = step->chi_squared,
        .degrees_of_freedom = step->degrees_of_freedom,
    };
    minimum->resolution_squared =
        pow(now->process.resolution, 2) + step->move[mrc_by_resolution] * unit[mrc_by_resolution];
    minimum->resolution_squared_error =
        sqrt(step->covariance[mrc_by_resolution][mrc_by_resolution]) * unit[mrc_by_resolution];
}

/* Of a step, in finest bins. */
typedef struct lengths {
    double move; /* NaN if there is no solution. */
    double error;
} lengths;

/* The simulation is linear only within a part of a bin, so a step misses by about twice its square.
 * That must be less than this share of the error. */
static bool is_short(lengths step, double share)
{
    return 2 * step.move * step.move < share * step.error;
}

/* Solves, and moves the process. A move of more than a bin or so is cut short. */
static lengths take_step(const iteration *now, bool fits_resolution, mrc_pair_minimum *minimum)
{
    const double longest = 1.5;
    mrc_pair_step step;
    if (!mrc_pair_step_from(&now->comparison, fits_resolution ? mrc_by_resolution : 0, &step)) {
        return (lengths){NAN, NAN};
    }
    describe(now, &step, minimum);
    const double length = unit_in_bins * hypot(step.move[mrc_by_energy], step.move[mrc_by_speed]);
    const double excess = fmax(1, length / longest);
    step.move[mrc_by_energy] /= excess;
    step.move[mrc_by_speed] /= excess;
    step.move[mrc_by_resolution] = fmin(step.move[mrc_by_resolution] / excess, 5);
    mrc_process *next = &minimum->process;
    move_process(now, step.move, next);
    const double moved[] = {(mrc_pair_decay_of(next).energy - now->decay.energy) /
                                now->units[mrc_by_energy],
                            (next->m_parent - now->decay.m_parent) / now->units[mrc_by_speed],
                            difference_of_squares(next->resolution, now->process.resolution) /
                                now->units[mrc_by_resolution]};
    const double made = unit_in_bins * hypot(hypot(moved[0], moved[1]), moved[2]);
    return (lengths){
        excess > 1 ? longest : made,
        unit_in_bins * sqrt(step.covariance[0][0] + step.covariance[1][1] + step.covariance[2][2])};
}

static iteration iteration_at(const mrc_pair_data *data, const mrc_pair_minimum *minimum,
                              mrc_error *error)
{
    return (iteration){data,           minimum->process,    mrc_pair_decay_of(&minimum->process),
                       minimum->width, minimum->efficiency, minimum->is_sharp,
                       .error = error};
}

/* Bins that a handful of events decide would give errors that are far from Gaussian. */
static double share_in_finest(double events, bool is_sharp)
{
    return clamp((is_sharp ? 2.5 : 7) / sqrt(events), 0.2, 0.7);
}

/* Sets the width, to no less than it is, and says whether that is the finest. */
static bool compare_roughly(iteration *now, bool fits_resolution, bool *is_finest)
{
    const double events = mrc_pair_effective_events(&now->data->sample);
    const double wanted = clamp(events / 2, 1500, 10000);
    const mrc_pair_trials trials = {now->data->seed, 0, trials_for(now, wanted) / 1024 * 1024};
    double finest = 0;
    if (!mrc_pair_simulate(&now->simulated, now->data->acceptance, &now->process, trials,
                           now->error)) {
        return false;
    }
    if (!mrc_pair_nearest(&now->simulated, &now->decay, share_in_finest(events, now->is_sharp),
                          &finest)) {
        return mrc_error_set(now->error, mrc_pair_fit_name, 0, "[system] out of memory");
    }
    now->efficiency =
        fmax(mrc_pair_effective_events(&now->simulated) / (double)trials.count, 0.001);
    *is_finest = finest >= now->width;
    now->width = fmax(now->width, finest);
    choose_units(now);
    fill_data(now);
    mrc_edge_histogram *model = &now->comparison.model;
    mrc_edge_fill(model, &now->simulated, &now->decay, now->width, true);
    return find_slopes(now, mrc_by_energy, trials, model, false) &&
           find_slopes(now, mrc_by_speed, trials, model, false) &&
           (!fits_resolution || find_slopes(now, mrc_by_resolution, trials, model, false));
}

bool mrc_pair_approach(const mrc_pair_data *data, mrc_pair_minimum *minimum, mrc_error *error)
{
    enum { most_iterations = 16 };
    double coarseness = 0.2; // The least width, as a share of the depth.
    minimum->has_settled = false;
    for (int i = 0; i < most_iterations && !minimum->has_settled; i++) {
        iteration now = iteration_at(data, minimum, error);
        const double depth = mrc_pair_depth(&now.decay);
        now.width = coarseness * depth;
        bool is_finest = false;
        // Far from the masses, a poor resolution would explain anything.
        const bool fits_resolution = minimum->fits_resolution && i >= 2;
        const bool has_run = compare_roughly(&now, fits_resolution, &is_finest);
        free(now.simulated.events);
        if (!has_run) {
            return false;
        }
        const lengths step = take_step(&now, fits_resolution, minimum);
        if (isnan(step.move)) {
            break;
        }
        minimum->width = now.width;
        minimum->efficiency = now.efficiency;
        minimum->has_settled =
            is_finest && is_short(step, 0.5) && fits_resolution == minimum->fits_resolution;
        // Away from the minimum the steps fall short, so the bins narrow only after a very short
        // one.
        coarseness = fmin(now.width / depth * clamp(5 * step.move, 0.25, 1.5), 0.5);
    }
    return true;
}

static bool compare_fully(iteration *now)
{
    const double per_event = 10, for_slopes = 8000;
    const double events =
        fmax(per_event * mrc_pair_effective_events(&now->data->sample), for_slopes);
    const mrc_pair_trials for_model = {now->data->seed, 0, trials_for(now, events)};
    // Other trials, so that the noise of a slope has nothing in common with that of a residual.
    const mrc_pair_trials trials = {now->data->seed, for_model.count, trials_for(now, for_slopes)};
    choose_units(now);
    fill_data(now);
    mrc_edge_histogram base;
    bool has_run = simulate(now, &now->process, for_model, true, &now->comparison.model) &&
                   simulate(now, &now->process, trials, false, &base);
    for (size_t i = 0; has_run && i < mrc_pair_parameters; i++) {
        has_run = find_slopes(now, i, trials, &base, i < mrc_by_resolution);
    }
    return has_run;
}

/* By how many standard deviations the data move this parameter if it is freed. */
static double tension_of(const iteration *now, size_t parameter, mrc_pair_step *step)
{
    if (!mrc_pair_step_from(&now->comparison, parameter, step)) {
        return 0;
    }
    // A move that leads away from anything possible is chance.
    const double move = step->move[parameter];
    const bool is_possible =
        move > 0 || (parameter == mrc_by_resolution && now->process.resolution > 0);
    return is_possible ? fabs(move) / sqrt(step->covariance[parameter][parameter]) : 0;
}

/* A fault of the model that is too slight to be sure of can still bias the masses by about as many
 * standard deviations as it shows. So on a mere hint the result allows for it. */
static void check_model(const iteration *now, mrc_pair_minimum *minimum)
{
    const double hint = 2.3;
    minimum->tension = 0;
    for (size_t i = mrc_by_resolution; !minimum->fits_resolution && i < mrc_pair_parameters; i++) {
        mrc_pair_step step;
        const double tension = tension_of(now, i, &step);
        if (tension > fmax(hint, minimum->tension)) {
            describe(now, &step, minimum);
        }
        minimum->tension = fmax(minimum->tension, tension);
    }
}

bool mrc_pair_refine(const mrc_pair_data *data, mrc_pair_minimum *minimum, mrc_error *error)
{
    enum { most_iterations = 5 };
    minimum->has_settled = false;
    for (int i = 0; i < most_iterations && !minimum->has_settled; i++) {
        iteration now = iteration_at(data, minimum, error);
        const bool has_run = compare_fully(&now);
        free(now.simulated.events);
        if (!has_run) {
            return false;
        }
        const lengths step = take_step(&now, minimum->fits_resolution, minimum);
        if (isnan(step.move)) {
            break;
        }
        minimum->has_settled = is_short(step, 0.15);
        check_model(&now, minimum);
    }
    return true;
}
