/* The disc, face on. */
#include "draw/event/disc.h"
#include "draw/event/disc_view.h"
#include "panels/panel.h"
#include "support/array.h"

static void paint(mrc_canvas *canvas, mrc_box box, const view *state, panel_layer layer)
{
    (layer == MARKS ? mrc_draw_disc_marks : mrc_draw_disc)(canvas, box, &state->scene);
}

static void drag(view *state, mrc_box picture, mrc_xy to)
{
    const mrc_disc *disc = &state->scene.steps.disc;
    const mrc_disc_view seen = mrc_disc_view_in(picture, &state->scene);
    double phi = mrc_xy_angle(seen.o, to);
    double r = fmin(mrc_xy_distance(seen.o, to) / seen.units_per_gev, disc->oa);

    // O, A, B and C attract I, so that a hand can reach the bounds exactly.
    const mrc_xy reached = mrc_disc_view_to_page(&seen, phi, r);
    const double named[][2] = {
        {state->phi, 0}, {M_PI, disc->oa}, {0, disc->oa}, {0, fmin(disc->oc, disc->oa)}};
    double nearest = 7; /* In units of the page. */
    for (size_t i = 0; i < MRC_COUNT(named); i++) {
        const double distance =
            mrc_xy_distance(reached, mrc_disc_view_to_page(&seen, named[i][0], named[i][1]));
        if (distance < nearest) {
            nearest = distance;
            phi = named[i][0];
            r = named[i][1];
        }
    }
    view_set_point(state, phi, r);
}

static double truth_note_height(const view *state, mrc_box panel)
{
    const bool has_note = state->shows_truth && view_has_truth(state) && panel.height > 300 &&
                          !state->page.is_presenting && !view_hides_answers(state);
    return has_note ? (panel.width > 460 ? 58 : 74) : 0;
}

static void paint_truth_note(mrc_canvas *canvas, mrc_box box, const view *state)
{
    const mrc_scene *scene = &state->scene;
    const mrc_phrase verdict =
        mrc_true_event_verdict(&scene->truth, &scene->steps, mrc_scene_decimals(scene));
    char text[2 * sizeof verdict];
    snprintf(text, sizeof text, "%s%s",
             view_draft(state)->is_own ? "The star is the true *I*. "
                                       : "Widths and lost photons can lift the true *I* off the "
                                         "disc; the star is its shadow. ",
             verdict.text);
    box = mrc_box_inset(box, 12, 2);
    mrc_draw_star(canvas, (mrc_xy){box.x + 6, box.y + 9}, 6, canvas->theme->truth);
    mrc_box_cut_left(&box, 20);
    paint_fitted_paragraph(canvas, mrc_style_of(mrc_small, canvas->theme->ink), box, text);
}

const panel_type disc_panel = {
    .title = "The disc, face on",
    .hint = "Drag I. Every point of the disc is a complete event that fits what was measured.",
    .relative_width = 1,
    .export_size = {480, 440},
    .paint = paint,
    .follows = {[BACKDROP] = FOLLOWS_DISC, [MARKS] = FOLLOWS_I},
    .drag = drag,
    .note_height = truth_note_height,
    .paint_note = paint_truth_note,
};
