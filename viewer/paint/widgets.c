#include "paint/widgets.h"

#include "paint/lettering.h"

/* A V that points along `angle`. */
static void paint_chevron(mrc_canvas *canvas, mrc_xy tip, double angle, double size,
                          mrc_colour colour)
{
    const mrc_xy points[] = {mrc_xy_polar(tip, -size, angle - M_PI_4), tip,
                             mrc_xy_polar(tip, -size, angle + M_PI_4)};
    mrc_path_points(canvas, points, 3);
    mrc_stroke(canvas, (mrc_pen){colour, 1.6, MRC_SOLID});
}

static void paint_corners(mrc_canvas *canvas, mrc_xy centre, bool point_inwards, mrc_colour colour)
{
    for (int side = 0; side < 2; side++) {
        const double outwards = M_PI_4 + side * M_PI;
        paint_chevron(canvas, mrc_xy_polar(centre, point_inwards ? 2 : 8, outwards),
                      outwards + (point_inwards ? M_PI : 0), 6, colour);
    }
}

static void paint_slider(mrc_canvas *canvas, const widget *which)
{
    mrc_text(canvas, mrc_style_of(mrc_small + 1, canvas->theme->ink),
             (mrc_xy){which->box.x, which->box.y + 12}, mrc_left, which->label.text);
    mrc_draw_box(canvas, mrc_box_inset(slider_track(which), -2, -2), 2, canvas->theme->grid);
}

void paint_knob(mrc_canvas *canvas, const view *state, const widget *which)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_phrase values[slider_count] = {
        mrc_phrase_of("%s°", mrc_fixed(state->phi * 180 / M_PI, 0).text),
        mrc_phrase_of("%s GeV",
                      in_gev(state, state->scene.point.status == MRC_OK ? state->r : NAN).text),
        mrc_phrase_of("%s GeV", in_gev(state, state->prior).text),
        state->pile_size > 0 ? mrc_phrase_of("%u event%s", state->pile.event_count,
                                             state->pile.event_count == 1 ? "" : "s")
                             : mrc_phrase_of("off"),
    };
    mrc_text(canvas, mrc_style_of(mrc_small + 1, theme->ink),
             (mrc_xy){mrc_box_right(which->box), which->box.y + 12}, mrc_right,
             values[which->argument].text);
    mrc_box filled = slider_track(which);
    filled.width *= slider_position(state, (slider)which->argument);
    mrc_draw_box(canvas, mrc_box_inset(filled, -2, -2), 2, theme->plane);
    mrc_draw_dot(canvas, mrc_box_at(filled, 1, 0), 7, theme->plane);
}

void paint_widget(mrc_canvas *canvas, const view *state, const widget *which)
{
    const mrc_theme *theme = canvas->theme;
    if (which->action == DO_SLIDE) {
        paint_slider(canvas, which);
        return;
    }
    const bool is_in_menu = which->owner == PART_OVERLAY;
    const mrc_colour lit = which->owner == PART_STATUS ? theme->visible : theme->plane;
    if (which->is_on || !is_in_menu) {
        mrc_draw_box(canvas, which->box, 5,
                     which->is_on ? lit : mrc_mix(theme->paper, theme->grid, 0.6));
    }
    const mrc_style style = mrc_style_of(which->owner < panel_count ? mrc_small : mrc_small + 1,
                                         which->is_on ? theme->paper : theme->ink);
    mrc_box inside = mrc_box_inset(which->box, 10, 0);
    const bool opens_menu = which->action == DO_OVERLAY && which->argument >= OVERLAY_SAMPLES;
    if (opens_menu) {
        paint_chevron(
            canvas, mrc_xy_polar(mrc_box_at(mrc_box_cut_right(&inside, 14), 0.7, 0.5), 2, -M_PI_2),
            -M_PI_2, 6, style.colour);
    }

    const mrc_xy centre = mrc_box_at(inside, 0.5, 0.5);
    if (which->action == DO_EVENT) {
        const double angle = which->argument > 0 ? 0 : M_PI;
        paint_chevron(canvas, mrc_xy_polar(centre, 3, angle), angle, 8, style.colour);
    } else if (which->action == DO_ENLARGE) {
        paint_corners(canvas, centre, which->is_on, style.colour);
    } else if (opens_menu && which->argument == OVERLAY_SAMPLES) {
        mrc_text_fitted(canvas, mrc_bold(mrc_small + 1, style.colour), inside, mrc_left,
                        state->events->title);
    } else if (which->action == DO_FILE) {
        mrc_text_fitted(canvas, mrc_bold(mrc_small + 1, style.colour), inside, mrc_left,
                        state->files[which->argument]->title);
    } else {
        const double align = is_in_menu ? mrc_left : mrc_centre;
        mrc_text(canvas, style, mrc_box_at(inside, align, 0.5), align, which->label.text);
    }
}
