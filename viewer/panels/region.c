/* The masses that the event allows, or the pile-up of those of many. */
#include "draw/event/region.h"
#include "panels/panel.h"

static void paint(mrc_canvas *canvas, mrc_box box, const view *state, panel_layer layer)
{
    (layer == MARKS ? mrc_draw_region_marks : mrc_draw_region)(canvas, box, &state->scene,
                                                               view_pile(state));
}

static void add_buttons(widget_row *heading)
{
    if (heading->state->pile.size > 0) {
        panel_button(heading, 54, 0, "Zoom", "Close in on where the regions end.")->is_on =
            !heading->state->pile.is_whole;
    }
}

static void toggle_zoom(view *state, int argument)
{
    (void)argument;
    state->pile.is_whole = !state->pile.is_whole;
}

/* Goes to the solution for the masses under the pointer, or for the nearest that the event allows.
 */
static void drag(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_construction *steps = &state->scene.steps;
    const mrc_axes axes = mrc_region_axes_in(picture, &state->scene, view_pile(state));
    const mrc_xy wanted = mrc_axes_from_page(&axes, to);
    const double m_invisible = mrc_clamp(wanted.x, state->prior, steps->disc.m_lsp_max);
    const mrc_mass_range range = mrc_region_slice(steps->disc, m_invisible);
    const mrc_solutions both = mrc_solutions_for_masses(
        steps->frame, steps->disc, mrc_clamp(wanted.y, range.m_parent_min, range.m_parent_max),
        m_invisible);
    if (both.status == MRC_OK) {
        const mrc_point *same_side = &both.point[state->phi > M_PI ? 1 : 0];
        view_set_point(state, same_side->phi, same_side->r);
    }
}

static mrc_phrase hint_at(const view *state, mrc_box picture, mrc_xy at)
{
    const mrc_axes axes = mrc_region_axes_in(picture, &state->scene, view_pile(state));
    if (view_pile(state) == NULL || !mrc_box_contains(axes.area, at)) {
        return (mrc_phrase){""};
    }
    const mrc_xy masses = mrc_axes_from_page(&axes, at);
    const int decimals = mrc_decimals_for(axes.y.high, 4);
    return mrc_phrase_of("The pointer is on an invisible of %s GeV and a parent of %s GeV.",
                         mrc_fixed(masses.x, decimals).text, mrc_fixed(masses.y, decimals).text);
}

const panel_type region_panel = {
    .title = "Allowed masses",
    .hint = "The pairs of masses that this event allows. Drag to find the I that has them.",
    .relative_width = 1,
    .export_size = {420, 360},
    .paint = paint,
    .follows = {[BACKDROP] = FOLLOWS_DISC | FOLLOWS_PILE, [MARKS] = FOLLOWS_I},
    .flags = "pile-up",
    .add_buttons = add_buttons,
    .act = toggle_zoom,
    .drag = drag,
    .hint_at = hint_at,
};
