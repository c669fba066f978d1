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
    background->dataset.options.role = MRC_ROLE_BACKGROUND;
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

static mrc_identity normalised_identity(const sample *layer)
{
    mrc_identity identity = layer->dataset.identity;
    identity.cross_section = mrc_dataset_cross_section(&layer->dataset);
    return identity;
}

static bool check_layer(const sample *signal, size_t layer, mrc_reporter reporter, mrc_error *error)
{
    const mrc_dataset *dataset = &stack_layer(signal, layer)->dataset;
    for (size_t i = 0; i < dataset->run_count; i++) {
        if (!mrc_run_check(dataset, &dataset->runs[i], reporter, error)) {
            return false;
        }
    }
    const mrc_identity own = normalised_identity(stack_layer(signal, layer));
    unsigned told = 0;
    for (size_t earlier = 0; earlier < layer; earlier++) {
        const mrc_identity other = normalised_identity(stack_layer(signal, earlier));
        if (!mrc_identity_check_pair(&other, &own, reporter, &told, error)) {
            return false;
        }
    }
    return true;
}

bool stack_check(const sample *signal, size_t layer, mrc_error *error)
{
    return check_layer(signal, layer, (mrc_reporter){0}, error);
}

void stack_warn_of(const sample *signal, const sample *loaded)
{
    for (size_t layer = 0; signal->luminosity > 0 && layer < stack_depth(signal); layer++) {
        if (stack_layer(signal, layer) == loaded) {
            check_layer(signal, layer, mrc_reporter_of(&loaded->dataset.sample), NULL);
        }
    }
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
