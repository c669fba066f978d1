/* Buttons, sliders, fields and the text among them. */
#include "paint/contents.h"
#include "panels/plot.h"
#include "state/drags.h"
#include "support/array.h"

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

static void paint_knob(mrc_canvas *canvas, const view *state, const widget *which)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_phrase values[slider_count] = {
        mrc_phrase_of("%s°", mrc_fixed(state->phi * 180 / M_PI, 0).text),
        mrc_phrase_of("%s GeV",
                      in_gev(state, state->scene.point.status == MRC_OK ? state->r : NAN).text),
        mrc_phrase_of("%s GeV", in_gev(state, state->prior).text),
        state->pile.size > 0 ? mrc_phrase_of("%u event%s", state->pile.map.event_count,
                                             state->pile.map.event_count == 1 ? "" : "s")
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

/* Returns whether the button has a picture in place of a label. */
static bool paint_icon(mrc_canvas *canvas, const widget *which, mrc_colour colour)
{
    const mrc_xy centre = mrc_box_at(which->box, 0.5, 0.5);
    if (*which->label.text != '\0' || which->is_literal) {
        return false;
    }
    if (which->action == DO_ENLARGE) {
        paint_corners(canvas, centre, which->is_on, colour);
    } else if (which->action == DO_OVERLAY) {
        for (int line = -1; line <= 1; line++) {
            mrc_draw_box(canvas, (mrc_box){centre.x - 7, centre.y + 5 * line - 0.8, 14, 1.6}, 0.8,
                         colour);
        }
    } else {
        const double angle = which->argument > 0 ? 0 : M_PI;
        paint_chevron(canvas, mrc_xy_polar(centre, 3, angle), angle, 8, colour);
    }
    return true;
}

static void paint_button(mrc_canvas *canvas, const view *state, const widget *which)
{
    const mrc_theme *theme = canvas->theme;
    const bool is_item = which->kind == WIDGET_ITEM;
    const mrc_colour lit = which->owner == PART_STATUS ? theme->visible : theme->plane;
    if (which->is_on || !is_item) {
        mrc_draw_box(canvas, mrc_box_inset(which->box, 0, is_item ? 1 : 0), 5,
                     which->is_on ? lit : mrc_mix(theme->paper, theme->grid, 0.6));
    }
    mrc_style style = mrc_style_of(which->owner < panel_count ? mrc_small : usual_size(state),
                                   which->is_on ? theme->paper : theme->ink);
    if (paint_icon(canvas, which, style.colour)) {
        return;
    }
    mrc_box inside = mrc_box_inset(which->box, 8, 0);
    const bool opens_menu =
        !is_item && which->action == DO_OVERLAY && which->argument >= OVERLAY_SAMPLES;
    if (opens_menu) {
        paint_chevron(
            canvas, mrc_xy_polar(mrc_box_at(mrc_box_cut_right(&inside, 14), 0.7, 0.5), 2, -M_PI_2),
            -M_PI_2, 6, style.colour);
    }
    const bool names_sample = which->is_literal && (opens_menu || which->action == DO_FILE);
    const double align = is_item || names_sample ? mrc_left : mrc_centre;
    style.font.bold = names_sample;
    if (which->is_literal) {
        mrc_text_fitted(canvas, style, inside, align, which->label.text);
    } else {
        mrc_text(canvas, style, mrc_box_at(inside, align, 0.5), align, which->label.text);
    }
}

static void paint_colours(mrc_canvas *canvas, mrc_box line)
{
    const mrc_theme *theme = canvas->theme;
    const struct {
        const char *name;
        mrc_colour colour;
    } colours[] = {{"visible", theme->visible},
                   {"invisible", theme->invisible},
                   {"parent", theme->parent},
                   {"disc", theme->plane}};
    for (size_t i = 0; i < MRC_COUNT(colours); i++) {
        mrc_draw_dot(canvas, mrc_box_at(mrc_box_cut_left(&line, 17), 0.35, 0.5), 6,
                     colours[i].colour);
        paint_if_room(canvas, mrc_style_of(mrc_small, colours[i].colour), &line, 14,
                      colours[i].name);
    }
}

static void paint_layer(mrc_canvas *canvas, const view *state, const widget *which)
{
    const size_t layer = (size_t)which->argument;
    mrc_box box = which->box;
    paint_swatch(canvas, state, &box, layer);
    mrc_text_fitted(canvas, mrc_style_of(mrc_small, canvas->theme->ink), box, mrc_left,
                    layer_name(state, layer));
}

void paint_widget(mrc_canvas *canvas, const view *state, const widget *which)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_style style = mrc_style_of(usual_size(state), theme->ink);
    const char *label = which->label.text;
    switch (which->kind) {
    case WIDGET_BUTTON:
    case WIDGET_ITEM:
        paint_button(canvas, state, which);
        break;
    case WIDGET_SLIDER:
        paint_slider(canvas, which);
        break;
    case WIDGET_FIELD:
        paint_field_frame(canvas, state, which);
        break;
    case WIDGET_LABEL:
        mrc_text(canvas, mrc_style_of(mrc_small, theme->ink), mrc_box_at(which->box, 0.5, 0.5),
                 mrc_centre, label);
        break;
    case WIDGET_HEADING:
        mrc_text(canvas, mrc_bold(style.font.size, theme->ink), mrc_box_at(which->box, 0, 0.55),
                 mrc_left, label);
        break;
    case WIDGET_NOTE:
        paint_centred_paragraph(canvas, style, which->box, label);
        break;
    case WIDGET_KEY:
        mrc_text(canvas, mrc_bold(mrc_small, theme->plane), mrc_box_at(which->box, 0, 0.5),
                 mrc_left, label);
        mrc_text(canvas, mrc_style_of(mrc_small, theme->ink),
                 (mrc_xy){which->box.x + 90, mrc_box_at(which->box, 0, 0.5).y}, mrc_left,
                 which->hint);
        break;
    case WIDGET_LAYER:
        paint_layer(canvas, state, which);
        break;
    case WIDGET_COLOURS:
        paint_colours(canvas, which->box);
        break;
    default:
        paint_readout_names(canvas, state, which);
    }
}

void paint_widget_marks(mrc_canvas *canvas, const view *state, const widget *which)
{
    if (which->kind == WIDGET_SLIDER) {
        paint_knob(canvas, state, which);
    } else if (which->kind == WIDGET_FIELD) {
        paint_field_text(canvas, state, which);
    } else if (which->kind >= WIDGET_MASSES) {
        paint_readout_values(canvas, state, which);
    }
}
