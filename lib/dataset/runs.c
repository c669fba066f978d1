#include "dataset/runs.h"

#include <inttypes.h>
#include <math.h>
#include <mrc/masses.h>
#include <stdlib.h>

/* Estimates of one cross section from short runs can differ by this much. */
static const double largest_disagreement = 0.25;

/* Beam spread, or a rounded energy, stays below this share. */
static const double largest_energy_gap = 0.005;

mrc_run_name mrc_run_name_of(const mrc_sample_run *run)
{
    mrc_run_name name;
    snprintf(name.text, sizeof name.text,
             run->is_part_of_file ? "%.360s from line %" PRIu64 : "%.360s", run->path,
             run->first_line);
    return name;
}

bool mrc_is_unusable(const mrc_entry *entry)
{
    if (entry->verdict != MRC_SELECTED) {
        return entry->verdict >= MRC_EMPTY_EVENT && entry->verdict <= MRC_UNREADABLE_WEIGHT;
    }
    const mrc_status status = mrc_masses_from_event(entry->event, 0).status;
    return status == MRC_NOT_FINITE || status == MRC_UNPHYSICAL_VISIBLE;
}

/* Some writers open a new listing for every event, with a running estimate of the cross section.
 * To normalise each by itself would throw the weights away. */
bool mrc_run_ends_before(const mrc_sample_run *run, const mrc_record *record)
{
    const double wildest_estimate = 3;
    if (run->events == 0 || record->run == run->number) {
        return false;
    }
    const double ratio = record->cross_section / run->cross_section;
    const bool is_another_process =
        ratio > 0 && isfinite(ratio) && (ratio > wildest_estimate || ratio < 1 / wildest_estimate);
    const double sqrt_s = sqrt(mrc_vec4_mass_squared(record->beams.sum));
    const bool is_another_energy =
        record->beams.known && !mrc_energies_agree(run->sqrt_s, (mrc_energy_range){sqrt_s, sqrt_s});
    return run->events_of_number > 1 || is_another_process || is_another_energy;
}

static mrc_vec4 beams_of(const mrc_entry *entry, const mrc_record *record,
                         const mrc_selector *selector)
{
    const mrc_event *event = &entry->event;
    if (record == NULL) {
        return mrc_vec4_add(mrc_vec4_add(event->visible_a, event->visible_b),
                            mrc_vec4_add(event->missing, entry->recoil));
    }
    const bool is_from_row = record->systems.has_missing && !record->beams.known;
    return is_from_row ? mrc_vec4_add(selector->final_state.visible, event->missing)
                       : selector->beams;
}

void mrc_run_add(mrc_sample_run *run, const mrc_entry *entry, const mrc_record *record,
                 const mrc_selector *selector)
{
    run->events++;
    run->weight += entry->weight;
    run->weight_squared += entry->weight * entry->weight;
    run->empty_weight += entry->verdict == MRC_EMPTY_EVENT ? entry->weight : 0;
    if (entry->verdict == MRC_SELECTED) {
        run->flavours |= 1U << (llabs(entry->pdg[0]) + llabs(entry->pdg[1])) % 32;
    }
    mrc_energy_range_widen(&run->sqrt_s,
                           sqrt(mrc_vec4_mass_squared(beams_of(entry, record, selector))));
    if (record == NULL) {
        return;
    }
    run->first_line = run->events == 1 ? record->line : run->first_line;
    run->events_of_number = record->run == run->number ? run->events_of_number + 1 : 1;
    run->number = record->run;
    run->origin = record->origin;
    run->nominal_weight += record->nominal_weight;
    run->nominal_weight_squared += record->nominal_weight * record->nominal_weight;
    // A HepMC file improves its estimate as it goes, so the last one counts.
    run->cross_section = record->cross_section > 0 ? record->cross_section : run->cross_section;
    run->weights_are_pb = record->weights_are_pb;
    run->is_table = record->systems.known;
    run->has_recoil_columns = record->systems.has_recoil_columns;
}

/* The standard has the mean weight be the cross section; MadGraph can make it their sum. */
double mrc_run_rival_cross_section(const mrc_sample_run *run)
{
    const double fb_per_pb = 1000, least_gap = 0.05, most_errors = 4;
    const double sum = fb_per_pb * run->nominal_weight, mean = sum / run->events;
    if (!run->weights_are_pb || !(sum > 0) || run->cross_section == 0) {
        return 0;
    }
    const double relative_variance =
        run->nominal_weight_squared / (run->nominal_weight * run->nominal_weight) - 1 / run->events;
    const double tolerance = least_gap + most_errors * sqrt(fmax(0, relative_variance));
    const bool agrees = fabs(run->cross_section / mean - 1) < tolerance ||
                        fabs(run->cross_section / sum - 1) < tolerance;
    return agrees ? 0 : mean;
}

bool mrc_cross_sections_agree(double a, double b)
{
    return fmax(a, b) <= (1 + largest_disagreement) * fmin(a, b);
}

bool mrc_cross_sections_are_alike(double a, double b, double events)
{
    const double tolerance = fmin(0.02 + 4 / sqrt(events), largest_disagreement);
    return fmax(a, b) <= (1 + tolerance) * fmin(a, b);
}

void mrc_energy_range_widen(mrc_energy_range *range, double sqrt_s)
{
    if (sqrt_s > 0 && isfinite(sqrt_s)) {
        range->low = range->low > 0 && range->low < sqrt_s ? range->low : sqrt_s;
        range->high = range->high > sqrt_s ? range->high : sqrt_s;
    }
}

bool mrc_energies_agree(mrc_energy_range a, mrc_energy_range b)
{
    return a.high == 0 || b.high == 0 ||
           fmax(a.low, b.low) <= (1 + largest_energy_gap) * fmin(a.high, b.high);
}

mrc_energy_text mrc_energy_range_text(mrc_energy_range range)
{
    const double rounding = 1e-4;
    mrc_energy_text words = {"unknown"};
    if (range.high > (1 + rounding) * range.low) {
        snprintf(words.text, sizeof words.text, "%.5g to %.5g GeV", range.low, range.high);
    } else if (range.high > 0) {
        snprintf(words.text, sizeof words.text, "%.5g GeV", range.high);
    }
    return words;
}

bool mrc_refuse_energies(const char *name, mrc_energy_range sqrt_s, const char *other_name,
                         mrc_energy_range other, mrc_error *error)
{
    return mrc_error_set(error, other_name, 0,
                         "[beams] samples that are added or compared need one energy, and %s is at "
                         "sqrt(s) = %s but %s is at %s",
                         name, mrc_energy_range_text(sqrt_s).text, other_name,
                         mrc_energy_range_text(other).text);
}
