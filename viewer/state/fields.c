#include "state/fields.h"

#include "data/advice.h"
#include "state/cutting.h"
#include "state/editing.h"
#include "state/samples.h"
#include "state/sums.h"
#include "support/number.h"

#include <string.h>

/* NaN for an empty field. */
static double number_in(const view *state, field which)
{
    const sample *signal = state->events;
    const draft own = view_draft_to_change(state);
    if (which < FIELD_SQRT_S) {
        const object of = (object)((which - FIELD_OBJECT) / 4);
        const mrc_vec4 p = own.objects[of];
        return (double[]){p.px, p.py, p.pz, draft_mass(&own, of)}[(which - FIELD_OBJECT) % 4];
    }
    switch (which) {
    case FIELD_SQRT_S:
        return sqrt(mrc_vec4_mass_squared(own.total));
    case FIELD_M_PARENT:
    case FIELD_M_INVISIBLE:
        return state->edits.thrown_masses[which - FIELD_M_PARENT];
    case FIELD_LUMINOSITY:
        return signal->luminosity > 0 ? signal->luminosity : NAN;
    case FIELD_SYSTEMATIC:
        return 100 * signal->systematic;
    default:
        return mrc_dataset_cross_section(
            &stack_layer(signal, which - FIELD_CROSS_SECTION)->dataset);
    }
}

static void write_number(const view *state, field which, char text[longest_text])
{
    double value = number_in(state, which);
    double size = fabs(value) / 100;
    if (which < FIELD_SQRT_S) {
        size = number_in(state, FIELD_SQRT_S) / 10;
    }
    if (!isnan(value)) {
        const int decimals = mrc_decimals_for(size, which < FIELD_SQRT_S ? 4 : 3);
        value = round(value * pow(10, decimals)) / pow(10, decimals);
        snprintf(text, longest_text, which < FIELD_SQRT_S ? "%.4g" : "%.6g", value + 0);
    }
}

void field_text(const view *state, field which, char text[longest_text])
{
    *text = '\0';
    if (which >= FIELD_SETTING) {
        choice_text(&state->overlay.form, (setting)(which - FIELD_SETTING), text);
    } else if (which < FIELD_CUT) {
        write_number(state, which, text);
    } else if (which < FIELD_NEW_CUT && state->events->cuts.slots[which - FIELD_CUT].test != NULL) {
        snprintf(text, longest_text, "%s", state->events->cuts.slots[which - FIELD_CUT].test->text);
    }
}

void view_focus(view *state, field which)
{
    state->typing = (typing){which, .is_untouched = true};
    field_text(state, which, state->typing.text);
    state->typing.caret = strlen(state->typing.text);
}

static void set_in_draft(view *state, field which, double value)
{
    draft own = view_draft_to_change(state);
    const object of = (object)((which - FIELD_OBJECT) / 4);
    const size_t component = (which - FIELD_OBJECT) % 4;
    if (which == FIELD_SQRT_S) {
        draft_set_sqrt_s(&own, value);
    } else if (component == 3) {
        draft_set_mass(&own, of, value);
    } else {
        double p[] = {own.objects[of].px, own.objects[of].py, own.objects[of].pz};
        p[component] = value;
        draft_set_momentum(&own, of, (mrc_vec3){p[0], p[1], p[2]});
    }
    view_take_draft(state, own);
}

static void set_in_stack(view *state, field which, double value)
{
    sample *signal = state->events;
    if (which == FIELD_LUMINOSITY) {
        signal->luminosity = value == 0 && signal->background_count > 0 ? usual_luminosity : value;
    } else if (which == FIELD_SYSTEMATIC) {
        signal->systematic = value / 100;
    } else if (which == FIELD_CROSS_SECTION) {
        signal->dataset.sample.cross_section = value;
    } else {
        signal->backgrounds[which - FIELD_CROSS_SECTION - 1]->dataset.sample.cross_section = value;
    }
    view_stack_changed(state);
}

/* Returns NULL, or what the text should have been. An empty one is 0. */
static const char *set_number(view *state, field which, const char *text)
{
    const double largest = 1e9;
    text += strspn(text, " ");
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    double value = 0;
    if ((length > 0 && !mrc_number_parse(text, length, &value)) || !(fabs(value) <= largest)) {
        return "a number of at most 1e9, such as 42.5";
    }
    const bool is_momentum = which < FIELD_SQRT_S && (which - FIELD_OBJECT) % 4 < 3;
    if (which == FIELD_SQRT_S && value < 1 / largest) {
        return "a number above 0";
    }
    if (value < 0 && !is_momentum) {
        return "a number of 0 or more";
    }
    if (which <= FIELD_SQRT_S) {
        set_in_draft(state, which, value);
    } else if (which <= FIELD_M_INVISIBLE) {
        state->edits.thrown_masses[which - FIELD_M_PARENT] = value;
    } else {
        set_in_stack(state, which, value);
    }
    return NULL;
}

static bool change(cut_list *cuts, size_t slot, const char *text, mrc_error *error)
{
    if (*text != '\0') {
        return cuts_put(cuts, slot, text, error);
    }
    if (slot < new_slot) {
        cuts_remove(cuts, slot);
    }
    return true;
}

bool view_put_cut(view *state, size_t slot, const char *text, mrc_error *error)
{
    sample *events = state->events;
    text += strspn(text, " ");
    cut_list wanted = {.prior = events->cuts.prior};
    if (!change(&wanted, 0, text, error)) {
        return false;
    }
    const mrc_expression *test = wanted.slots[0].test;
    const bool may_name_column = events->path != NULL && test != NULL && test->with_columns != NULL;
    const bool needs_reader = wanted.slots[0].names_column || may_name_column ||
                              (slot < new_slot && events->cuts.slots[slot].names_column) ||
                              (cuts_need_jets(&wanted) && !events->has_jets);
    cuts_clear(&wanted);
    if (!needs_reader) {
        const bool is_put = change(&events->cuts, slot, text, error);
        view_stack_changed(state);
        view_keep_to_passing(state);
        return is_put;
    }
    bool is_made = true;
    for (size_t i = 0; i <= new_slot && is_made; i++) {
        const mrc_expression *old = i < new_slot ? events->cuts.slots[i].test : NULL;
        const char *kept = old != NULL ? old->text : "";
        is_made = change(&wanted, new_slot, i == slot ? text : kept, error);
    }
    is_made = is_made && view_read_again(state, &events->chosen, &wanted, error);
    cuts_clear(&wanted);
    return is_made;
}

bool view_commit(view *state)
{
    typing *typed = &state->typing;
    const field which = typed->focus;
    if (which == FIELD_NONE || which == FIELD_PATH) {
        return true;
    }
    // What a field shows is rounded, so leaving it as it is must change nothing.
    char old[longest_text];
    field_text(state, which, old);
    const char *wanted = NULL;
    mrc_error mistake;
    if (strcmp(old, typed->text) == 0) {
        typed->focus = FIELD_NONE;
    } else if (which >= FIELD_SETTING) {
        wanted = choice_set(&state->overlay.form, (setting)(which - FIELD_SETTING), typed->text);
    } else if (which < FIELD_CUT) {
        wanted = set_number(state, which, typed->text);
    } else if (!view_put_cut(state, which - FIELD_CUT, typed->text, &typed->error)) {
        typed->error = view_worded(&typed->error);
        return false;
    } else if (cuts_warning(&state->events->cuts, typed->text + strspn(typed->text, " "), new_slot,
                            &mistake)) {
        view_say(state, "%s", view_worded(&mistake).message);
    }
    if (wanted != NULL) {
        snprintf(typed->error.message, sizeof typed->error.message, "This needs %s.", wanted);
        return false;
    }
    typed->focus = FIELD_NONE;
    return true;
}
