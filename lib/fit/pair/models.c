#include "fit/pair/models.h"

#include "fit/pair/start.h"
#include "simulate/process.h"
#include "support/array.h"

#include <gsl/gsl_cdf.h>
#include <string.h>

/* Right events look this wrong about once in a thousand times, by each measure. */
static const double least_p_value = 1e-3, most_tension = 3.1;

static double p_value_of(const mrc_pair_fit *fit)
{
    return gsl_cdf_chisq_Q(fit->chi_squared, fit->degrees_of_freedom);
}

/* χ², and what a negative m_I² adds to it. */
static double misfit_of(const mrc_pair_minimum *minimum)
{
    const mrc_pair_fit *fit = &minimum->fit;
    const double below_0 = fmin(fit->m_invisible_squared, 0) / fit->m_invisible_squared_error;
    return minimum->has_settled ? fit->chi_squared + below_0 * below_0 : INFINITY;
}

static bool describes(const mrc_pair_minimum *minimum, double least)
{
    const mrc_pair_fit *fit = &minimum->fit;
    return minimum->has_settled && p_value_of(fit) > least &&
           fit->m_invisible_squared > -4 * fit->m_invisible_squared_error;
}

/* So far from the events that no wider error could make up for it. */
static bool is_hopeless(const mrc_pair_data *data, const mrc_pair_minimum *minimum)
{
    return !describes(minimum, least_p_value) &&
           misfit_of(minimum) > 4 * minimum->fit.degrees_of_freedom +
                                    0.05 * mrc_pair_effective_events(&data->sample);
}

static bool agrees(const mrc_pair_minimum *minimum)
{
    return describes(minimum, least_p_value) && minimum->tension < most_tension;
}

static bool refine_if_near(const mrc_pair_data *data, mrc_pair_minimum *minimum, mrc_error *error)
{
    return is_hopeless(data, minimum) || mrc_pair_refine(data, minimum, error);
}

static double excess_of(const mrc_pair_minimum *minimum)
{
    return misfit_of(minimum) - minimum->fit.degrees_of_freedom;
}

static bool minimise(const mrc_pair_data *data, mrc_pair_minimum *minimum, mrc_error *error)
{
    return mrc_pair_approach(data, minimum, error) && refine_if_near(data, minimum, error);
}

/* A later model must be clearly better, since the simpler ones come first. */
static void keep_better(mrc_pair_minimum *best, const mrc_pair_minimum *tried, double margin)
{
    if (excess_of(tried) + margin < excess_of(best)) {
        *best = *tried;
    }
}

typedef struct radiation {
    bool from_beams, at_angles, from_leptons;
} radiation;

static radiation radiation_of(const mrc_process *process)
{
    return (radiation){mrc_beams_radiate(process), process->has_radiation_angles,
                       process->has_final_radiation};
}

enum { most_kinds = 5 };

/* The best of these kinds of radiation, each with the resolution that suits it. */
static bool try_radiation(const mrc_pair_data *data, mrc_pair_minimum start, const radiation *kinds,
                          size_t count, mrc_pair_minimum *best, mrc_error *error)
{
    // The first, small simulations are too noisy to choose between models that come this close.
    const double close = 15;
    start.fits_resolution = true;
    start.has_settled = false;
    mrc_pair_minimum tried[most_kinds];
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        tried[i] = start;
        tried[i].process.has_radiation = kinds[i].from_beams;
        tried[i].process.has_radiation_angles = kinds[i].at_angles;
        tried[i].process.has_final_radiation = kinds[i].from_leptons;
        if (!mrc_pair_approach(data, &tried[i], error)) {
            return false;
        }
        least = fmin(least, excess_of(&tried[i]));
    }
    *best = start;
    for (size_t i = 0; i < count; i++) {
        if (excess_of(&tried[i]) < least + close) {
            if (!refine_if_near(data, &tried[i], error)) {
                return false;
            }
            keep_better(best, &tried[i], 2);
        }
    }
    return true;
}

/* What the fit was told, and then each other kind that the events' photons allow. */
static size_t list_radiation(const mrc_process *process, bool has_recoil, radiation *kinds)
{
    const radiation told = radiation_of(process);
    const radiation unseen[] = {{false, false, told.from_leptons},
                                {true, false, told.from_leptons}};
    const radiation seen[most_kinds - 1] = {
        {false, false, true}, {true, false, true}, {true, true, false}, {true, true, true}};
    size_t count = 0;
    kinds[count++] = told;
    for (size_t i = 0; i < (has_recoil ? MRC_COUNT(seen) : MRC_COUNT(unseen)); i++) {
        const radiation *kind = has_recoil ? &seen[i] : &unseen[i];
        if (memcmp(kind, &told, sizeof told) != 0 &&
            (!kind->from_leptons || mrc_pair_has_leptons(process))) {
            kinds[count++] = *kind;
        }
    }
    return count;
}

/* Tries the kinds of radiation, and then a width. */
static bool find_better(const mrc_pair_data *data, const mrc_pair_minimum *start, bool has_recoil,
                        mrc_pair_minimum *best, mrc_error *error)
{
    const bool has_leptons = mrc_pair_has_leptons(&start->process);
    radiation kinds[most_kinds];
    if (!try_radiation(data, *start, kinds, list_radiation(&start->process, has_recoil, kinds),
                       best, error)) {
        return false;
    }
    if (describes(best, 10 * least_p_value) || !has_leptons) {
        return true;
    }
    mrc_pair_minimum other = best->has_settled ? *best : *start;
    other.process.kind =
        other.process.kind == MRC_PROCESS_PAIR ? MRC_PROCESS_SMUON : MRC_PROCESS_PAIR;
    other.process.m_visible = 0;
    // The beams' radiation may only have stood in for the width.
    const radiation found = radiation_of(&other.process);
    const radiation again[] = {{false, false, found.from_leptons}, found};
    if (!try_radiation(data, other, again, found.from_beams ? 2 : 1, &other, error)) {
        return false;
    }
    keep_better(best, &other, 10);
    return true;
}

/* Goes back to the resolution that was told, or to none, unless the events show another. */
static bool settle_resolution(const mrc_pair_data *data, double told, mrc_pair_minimum *best,
                              mrc_error *error)
{
    const double square = best->resolution_squared, margin = 2 * best->resolution_squared_error;
    const bool is_as_told = fabs(square - told * told) < margin;
    if (is_hopeless(data, best) || (!is_as_told && square > margin)) {
        best->process.resolution = sqrt(fmax(square, 0));
        return true;
    }
    best->process.resolution = is_as_told ? told : 0;
    mrc_pair_minimum fixed = *best;
    fixed.fits_resolution = false;
    const bool has_run = minimise(data, &fixed, error);
    if (has_run && !is_hopeless(data, &fixed)) {
        *best = fixed;
    }
    return has_run;
}

/* The spin sets how fast the rate rises with the energy, and so how much the collisions of less
 * energy count. Slow parents may fit as well with either spin, but at other masses. */
static bool check_spin(const mrc_pair_data *data, const mrc_pair_minimum *best,
                       mrc_reporter reporter, mrc_error *error)
{
    const double most_shift = 2.5, margin = 9;
    const mrc_process *process = &best->process;
    if (process->kind != MRC_PROCESS_PAIR || process->parent_is_fermion ||
        !(process->beam_spread > 0 || mrc_beams_radiate(process))) {
        return true;
    }
    mrc_pair_minimum other = *best;
    other.process.parent_is_fermion = true;
    if (!minimise(data, &other, error)) {
        return false;
    }
    const double shift = other.fit.m_parent - best->fit.m_parent;
    if (excess_of(&other) < excess_of(best) + margin &&
        fabs(shift) > most_shift * best->fit.m_parent_error) {
        mrc_warn(reporter,
                 "[model] the result is for parents of spin 0, but spin 1/2 fits too, and would "
                 "move m_P by %+.2g GeV, or %.0f errors; for fermions give {spin=1/2}",
                 shift, fabs(shift) / best->fit.m_parent_error);
    }
    return true;
}

typedef struct settings {
    char text[96];
} settings;

static settings settings_of(const mrc_process *process)
{
    const char *beams = process->has_radiation ? " {isr}" : "";
    settings found;
    snprintf(found.text, sizeof found.text, "%s{resolution=%.2g}%s%s",
             process->kind == MRC_PROCESS_SMUON ? "{model=smuon} " : "", process->resolution,
             process->has_radiation_angles ? " {isr_angles}" : beams,
             process->has_final_radiation ? " {fsr}" : "");
    return found;
}

static void warn_of_change(const mrc_process *told, const mrc_process *used, mrc_reporter reporter)
{
    const settings given = settings_of(told), found = settings_of(used);
    if (strcmp(given.text, found.text) != 0) {
        mrc_warn(reporter,
                 "[model] the events contradict %-s, which would bias the masses; they are more "
                 "like %-s, so the result is for that; but a wrong {beam_spread} or "
                 "{crossing_angle} can look the same",
                 given.text, found.text);
    }
}

static const char assumptions[] =
    "the fit is for two equal parents below the beams' energy that each decay isotropically to V "
    "and one invisible, with no background; if these are such, check the beams, and declare with "
    "{cut} any cut that was made";

/* Fails unless the masses mean something, and widens their errors if the fit is poor. */
static bool judge(const mrc_pair_data *data, mrc_pair_minimum *minimum, mrc_reporter reporter,
                  mrc_error *error)
{
    mrc_pair_fit *fit = &minimum->fit;
    const char *name = mrc_pair_fit_name;
    if (is_hopeless(data, minimum)) {
        return mrc_error_set(
            error, name, 0,
            "[model] no masses describe these events, whatever the resolution and the "
            "radiation: %-s",
            assumptions);
    }
    const double misfit = misfit_of(minimum);
    if (!describes(minimum, least_p_value)) {
        const double factor = sqrt(misfit / fit->degrees_of_freedom);
        fit->m_parent_error *= factor;
        fit->m_invisible_squared_error *= factor;
        mrc_warn(
            reporter,
            "[model] the simulation does not describe these events (chi-squared %.0f for %.0f), so "
            "the errors are widened %.1f times, and the masses may be off by more: %-s%s",
            misfit, fit->degrees_of_freedom, factor, assumptions,
            minimum->process.kind == MRC_PROCESS_SMUON
                ? "; a generator that cuts off the tails of the width, as MadGraph does, has this "
                  "effect too"
                : "");
    }
    const double half_energy = mrc_process_sqrt_s(&minimum->process) / 2;
    if (!(fit->m_parent + 2 * fit->m_parent_error < half_energy)) {
        return mrc_error_set(
            error, name, 0,
            "[statistics] the parents are too slow for these events to tell m_P from the "
            "beams' energy, %.6g GeV; that takes more events, a finer resolution "
            "or a higher energy",
            half_energy);
    }
    return fit->m_parent_error < 0.2 * fit->m_parent ||
           mrc_error_set(
               error, name, 0,
               "[statistics] these events hardly tell m_P: it is %.2g +- %.2g GeV, too rough for "
               "that error to hold; give more events",
               fit->m_parent, fit->m_parent_error);
}

/* Replaces `best` by a model that suits the events, if they contradict the one in `start`. */
static bool check_model(const mrc_pair_data *data, mrc_pair_minimum start, bool has_recoil,
                        mrc_pair_minimum *best, mrc_error *error)
{
    // The wide bins of a small sample hide radiation that is enough to bias it. The very smallest
    // have too few events for finer ones.
    const double events = mrc_pair_effective_events(&data->sample);
    if (agrees(best)) {
        if (events < 120 || events > 700) {
            return true;
        }
        start = *best;
        start.is_sharp = true;
        mrc_pair_minimum sharp = start;
        if (!minimise(data, &sharp, error)) {
            return false;
        }
        if (!sharp.has_settled || agrees(&sharp)) {
            return true;
        }
    }
    mrc_pair_minimum better;
    if (!find_better(data, &start, has_recoil, &better, error)) {
        return false;
    }
    better.is_sharp = false;
    if ((start.is_sharp && !minimise(data, &better, error)) ||
        !settle_resolution(data, start.process.resolution, &better, error)) {
        return false;
    }
    if (!start.is_sharp || describes(&better, least_p_value)) {
        *best = better;
    }
    return true;
}

bool mrc_pair_fit_models(const mrc_pair_data *data, mrc_process told, bool has_recoil,
                         mrc_reporter reporter, mrc_pair_fit *fit, mrc_error *error)
{
    mrc_pair_minimum start = {told, .fits_resolution = false};
    if (!mrc_pair_start(&data->sample, data->acceptance, &start.process, data->seed,
                        &start.efficiency, error)) {
        return false;
    }
    mrc_pair_minimum best = start;
    if (!minimise(data, &best, error) || !check_model(data, start, has_recoil, &best, error) ||
        !judge(data, &best, reporter, error) || !check_spin(data, &best, reporter, error)) {
        return false;
    }
    warn_of_change(&told, &best.process, reporter);
    *fit = best.fit;
    return true;
}
