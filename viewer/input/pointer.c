#include "input/input.h"
#include "layout/layout.h"
#include "panels/panel.h"
#include "state/fields.h"

/* Returns false if the slider is not there any more. */
static bool drag_slider(view *state, const layout *places, mrc_xy to)
{
    for (const widget *each = places->widgets; each < widgets_end(places); each++) {
        if (each->action == DO_SLIDE && each->argument == state->held.which) {
            const mrc_box track = slider_track(each);
            slider_move(state, (slider)each->argument, (to.x - track.x) / track.width);
            return true;
        }
    }
    return false;
}

static void drag_in_panel(view *state, mrc_box picture, mrc_xy from, mrc_xy to)
{
    const double units_per_radian = 140;
    if (state->held.kind == DRAG_ORBIT) {
        turn_further(
            &state->cameras[state->held.panel],
            (turning){(from.x - to.x) / units_per_radian, (to.y - from.y) / units_per_radian, 1});
    } else if (state->held.kind != DRAG_I || state->scene.steps.disc.status == MRC_OK) {
        panel_of(state->held.panel)->drag(state, picture, to);
    }
}

void view_move(view *state, mrc_xy to)
{
    const mrc_xy from = state->pointer;
    state->pointer = to;
    if (state->held.kind == DRAG_NONE) {
        return;
    }
    layout places;
    layout_of(state, &places);
    // A key may have taken away what is held.
    if (state->held.kind == DRAG_SLIDER ? !drag_slider(state, &places, to)
                                        : places.parts[state->held.panel].width == 0) {
        view_release(state);
    } else if (state->held.kind != DRAG_SLIDER) {
        drag_in_panel(state, places.insides[state->held.panel], from, to);
    }
}

/* Text that is refused holds the first click elsewhere up, and is dropped by the second. */
static bool leave_field(view *state, const widget *pressed)
{
    const bool stays = pressed != NULL && pressed->action == DO_FIELD &&
                       (field)pressed->argument == state->typing.focus;
    if (stays) {
        state->typing.is_untouched = false;
    } else if (*state->typing.error.message != '\0' && state->typing.focus != FIELD_PATH) {
        state->typing.focus = FIELD_NONE;
    }
    return stays || view_commit(state);
}

void view_press(view *state, mrc_xy at)
{
    view_release(state);
    state->pointer = at;
    layout places;
    layout_of(state, &places);
    const widget *pressed = layout_widget_at(&places, at);
    const part under = layout_part_at(&places, at);
    const bool is_in_dialog = under == PART_OVERLAY && (state->overlay.kind == OVERLAY_FILES ||
                                                        state->overlay.kind == OVERLAY_SELECTION);
    if (!leave_field(state, pressed) || (is_in_dialog && pressed == NULL)) {
        return;
    }
    view_do(state, pressed != NULL ? pressed->action : DO_NOTHING,
            pressed != NULL ? pressed->argument : 0);
    if (pressed != NULL && pressed->action == DO_SLIDE) {
        state->held = (drag_state){DRAG_SLIDER, PART_SIDEBAR, pressed->argument, .from = at};
    } else if (pressed == NULL && under < panel_count &&
               mrc_box_contains(places.insides[under], at)) {
        const panel_type *type = panel_of(under);
        state->held = (drag_state){type->drag != NULL ? DRAG_I : DRAG_NONE, under, .from = at};
        if (type->grab != NULL) {
            state->held.kind = type->grab(state, places.insides[under], at);
        }
    }
    const bool holds_i = state->held.kind == DRAG_SLIDER ? state->held.which <= SLIDER_R
                                                         : state->held.kind == DRAG_I;
    state->motion.sweep = holds_i ? SWEEP_NONE : state->motion.sweep;
    state->dragging.is_hurried =
        state->held.kind == DRAG_OBJECT ||
        (state->held.kind == DRAG_SLIDER && state->held.which == SLIDER_PRIOR);
    view_restage(state);
    view_move(state, at);
}

bool view_turn_page(view *state, const layout *places, part owner, bool goes_on)
{
    // Back comes just before More.
    for (const widget *back = places->widgets; back + 1 < widgets_end(places); back++) {
        if (back->owner == owner &&
            (back->action == DO_OVERLAY_PAGE || back->action == DO_SIDEBAR_PAGE)) {
            view_do(state, back->action, back[goes_on ? 1 : 0].argument);
            return true;
        }
    }
    return false;
}

void view_scroll(view *state, double notches)
{
    layout places;
    layout_of(state, &places);
    const part under = layout_part_at(&places, state->pointer);
    if (part_turns(under)) {
        turn_further(&state->cameras[under], (turning){.zoom = pow(1.15, notches)});
    } else if (state->typing.focus == FIELD_NONE || state->typing.focus == FIELD_PATH) {
        view_turn_page(state, &places, under, notches <= 0);
    }
}
