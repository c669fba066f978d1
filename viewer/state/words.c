#include "state/words.h"

#include <string.h>

mrc_phrase in_gev(const view *state, double value)
{
    return mrc_fixed(value, mrc_scene_decimals(&state->scene));
}

mrc_phrase answer_in_gev(const view *state, double value)
{
    return view_hides_answers(state) ? mrc_phrase_of("?") : in_gev(state, value);
}

bool view_can_weigh(const view *state, mrc_error *error)
{
    const sample *signal = state->events;
    for (size_t layer = 0; signal->luminosity > 0 && layer < stack_depth(signal); layer++) {
        if (!stack_layer(signal, layer)->is_loading && !stack_check(signal, layer, error)) {
            return false;
        }
    }
    return true;
}

static mrc_phrase with_error(yield sum, bool has_room)
{
    const int decimals = sum.weight != 0 ? (int)fmin(mrc_decimals_for(fabs(sum.weight), 3), 6) : 0;
    return has_room ? mrc_phrase_of("%s ± %s", mrc_fixed(sum.weight, decimals).text,
                                    mrc_fixed(sqrt(sum.weight_squared), decimals).text)
                    : mrc_fixed(sum.weight, decimals);
}

yields view_yields(const view *state)
{
    const sample *signal = state->events;
    const event_counts *counts = &state->counts;
    if (signal->luminosity == 0) {
        return (yields){
            1, {"events that pass"}, {mrc_phrase_of("%zu", counts->sums.passing[0].events)}};
    }
    yields made = {signal->background_count > 0 ? 3 : 1,
                   {"*s*", "*b*", "*Z*_{A}"},
                   {with_error(counts->sums.passing[0], !state->page.is_compact),
                    with_error(counts_background(counts), !state->page.is_compact),
                    with_error((yield){.weight = counts_significance(counts, signal)}, false)}};
    // Half a sample would give a wrong number.
    for (size_t i = 0; i < made.count && (stack_is_loading(signal) || !view_can_weigh(state, NULL));
         i++) {
        made.values[i] = mrc_phrase_of(stack_is_loading(signal) ? "…" : "–");
    }
    return made;
}

mrc_phrase word_in(const char *choices, int index)
{
    for (; index > 0 && strchr(choices, '|') != NULL; index--) {
        choices = strchr(choices, '|') + 1;
    }
    return mrc_phrase_of("%.*s", (int)strcspn(choices, "|"), choices);
}

mrc_phrase plain_text(const char *markup)
{
    mrc_phrase plain = {""};
    for (size_t length = 0; *markup != '\0' && length + 1 < sizeof plain.text; markup++) {
        if (strchr("*@{}", *markup) == NULL) {
            plain.text[length++] = (char)(*markup == '~' ? ' ' : *markup);
        }
    }
    return plain;
}

const char *message_text(const view *state)
{
    if (state->overlay.kind == OVERLAY_MESSAGE) {
        return state->overlay.message.message;
    }
    return state->events->warning_count > 0 ? state->events->warnings
                                            : "There are no warnings about this sample.";
}
