#include "data/stack.h"

bool stack_add(sample *signal, sample *background, mrc_error *error)
{
    if (signal->background_count == most_backgrounds) {
        mrc_error_set(error, background->title, 0, "the viewer stacks at most %d backgrounds",
                      most_backgrounds);
        sample_free(background);
        return false;
    }
    signal->backgrounds[signal->background_count++] = background;
    signal->luminosity = signal->luminosity > 0 ? signal->luminosity : usual_luminosity;
    return true;
}

void stack_remove(sample *signal, size_t layer)
{
    sample_free(signal->backgrounds[layer - 1]);
    signal->background_count--;
    for (size_t i = layer - 1; i < signal->background_count; i++) {
        signal->backgrounds[i] = signal->backgrounds[i + 1];
    }
}

sample *stack_loading(sample *signal)
{
    for (size_t i = 0; !signal->is_loading && i < signal->background_count; i++) {
        if (signal->backgrounds[i]->is_loading) {
            return signal->backgrounds[i];
        }
    }
    return signal->is_loading ? signal : NULL;
}

bool stack_is_loading(const sample *signal)
{
    bool is_loading = false;
    for (size_t layer = 0; layer < stack_depth(signal); layer++) {
        is_loading = is_loading || stack_layer(signal, layer)->is_loading;
    }
    return is_loading;
}

size_t stack_event_count(const sample *signal)
{
    size_t count = 0;
    for (size_t layer = 0; layer < stack_depth(signal); layer++) {
        count += stack_layer(signal, layer)->count;
    }
    return count;
}

static double run_cross_section(const sample *layer, const mrc_file_run *run)
{
    const double known = layer->cross_section > 0 ? layer->cross_section : run->cross_section;
    return known > 0 ? known : NAN;
}

double layer_cross_section(const sample *layer)
{
    double sum = layer->run_count > 0 ? 0 : NAN;
    for (const mrc_file_run *run = layer->runs; run < layer->runs + layer->run_count; run++) {
        sum += run_cross_section(layer, run) * run->events / (double)layer->count;
    }
    return layer->cross_section > 0 ? layer->cross_section : sum;
}

double layer_scale(const sample *layer, const mrc_file_run *run, double luminosity)
{
    const double share = run->events / (double)layer->count;
    return run->weight > 0 ? luminosity * run_cross_section(layer, run) * share / run->weight : NAN;
}

bool stack_check(const sample *signal, size_t layer, mrc_error *error)
{
    const sample *events = stack_layer(signal, layer);
    const mrc_energy_range energy = signal->runs[0].sqrt_s;
    for (const mrc_file_run *run = events->runs; run < events->runs + events->run_count; run++) {
        if (isnan(run_cross_section(events, run))) {
            return mrc_error_set(error, events->title, 0,
                                 "the file has no cross section, or only a placeholder; type one "
                                 "under Cuts, or give %s",
                                 layer == 0 ? "--cross-section FB" : "--background FILE:FB");
        }
        if (!(run->weight > 0) || !isfinite(run->weight_squared)) {
            return mrc_error_set(error, events->title, 0,
                                 "the weights add up to %g, which cannot be normalised",
                                 run->weight);
        }
        if (!mrc_energies_agree(energy, run->sqrt_s)) {
            return mrc_error_set(
                error, events->title, 0, "it is at sqrt(s) = %s, but the signal at %s",
                mrc_energy_range_text(run->sqrt_s).text, mrc_energy_range_text(energy).text);
        }
        if (events->cross_section == 0 &&
            !mrc_cross_sections_agree(events->runs[0].cross_section, run->cross_section)) {
            return mrc_error_set(error, events->title, run->first_line,
                                 "a run of %g fb follows one of %g fb, so they are not of one "
                                 "process; give them as separate files",
                                 run->cross_section, events->runs[0].cross_section);
        }
    }
    return true;
}

bool stack_passes(const sample *signal, stack_place at)
{
    const mrc_entry entry = stored_entry(sample_at(stack_layer(signal, at.layer), at.index));
    return entry.verdict == MRC_SELECTED && cuts_first_failed(&signal->cuts, &entry) == NULL;
}

bool stack_move(const sample *signal, stack_place *at, int direction)
{
    // Stepping back from 0 wraps round to beyond the end.
    stack_place next = {at->layer, at->index + (size_t)direction};
    while (next.layer < stack_depth(signal)) {
        if (next.index >= stack_layer(signal, next.layer)->count) {
            next.layer += (size_t)direction;
            const bool is_from_end = direction < 0 && next.layer < stack_depth(signal);
            next.index = is_from_end ? stack_layer(signal, next.layer)->count - 1 : 0;
        } else if (stack_passes(signal, next)) {
            *at = next;
            return true;
        } else {
            next.index += (size_t)direction;
        }
    }
    return false;
}
