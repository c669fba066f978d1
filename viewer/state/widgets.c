/* The buttons, sliders and menus, and what each does. */
#include "state/layout.h"

#include "data/presets.h"

#include <string.h>

static const double spacing = 6;
static const double menu_row = 30;

enum { format_count = 3 };

/* Lays widgets along one line. */
typedef struct row {
    layout *places;
    part owner;
    mrc_box room;
    bool from_right;
    bool is_still;
} row;

static widget *add(row *line, double width, action what, int argument, const char *label,
                   const char *hint)
{
    const mrc_box box = line->from_right ? mrc_box_cut_right(&line->room, width)
                                         : mrc_box_cut_left(&line->room, width);
    (line->from_right ? mrc_box_cut_right : mrc_box_cut_left)(&line->room, spacing);
    layout *places = line->places;
    widget *added = &places->widgets[places->widget_count];
    *added = (widget){line->owner, box, what, argument, mrc_phrase_of("%s", label), hint, false};
    const bool is_shown = places->parts[line->owner].width > 0 &&
                          (!line->is_still || what == DO_SLIDE || what == DO_STEP);
    places->widget_count += is_shown ? 1 : 0;
    return added;
}

static void add_toolbar(const view *state, layout *places)
{
    row line = {places, PART_TOOLBAR, mrc_box_inset(places->parts[PART_TOOLBAR], 8, 8), false,
                state->is_still};
    add(&line, 330, DO_OVERLAY, OVERLAY_SAMPLES, "",
        "Choose a sample (M), or drop an LHE, HepMC or CSV file on the window.");
    add(&line, 36, DO_EVENT, -1, "", "The previous selected event (P).");
    add(&line, 230, DO_OVERLAY, OVERLAY_GO_TO,
        mrc_phrase_of("event %zu of %zu", state->index + 1, state->events->count).text,
        "Go to an event: just type its number.");
    add(&line, 36, DO_EVENT, +1, "", "The next selected event (N).");

    line.from_right = true;
    add(&line, 36, DO_OVERLAY, OVERLAY_HELP, "?", "What the pictures show, and all the keys (?).");
    add(&line, 64, DO_THEME, 0, state->is_dark ? "Light" : "Dark", "Change the theme (L).");
    add(&line, 92, DO_OVERLAY, OVERLAY_EXPORT, "Export",
        "Save the picture, or the enlarged panel, in the present folder (E).");
    add(&line, 76, DO_TRUTH, 0, "True *I*",
        "Mark what really happened, if the file records it (T).")
        ->is_on = state->shows_truth;
    add(&line, 76, DO_PILE_UP, 0, "Pile-up",
        "Lay the allowed regions of more and more events over each other (U).")
        ->is_on = state->pile_size > 0;
    add(&line, 116, DO_STEP_MODE, 0, "Step by step",
        "Build the picture up, one step at a time (S).")
        ->is_on = state->step > 0;
}

static void add_status(const view *state, layout *places)
{
    const size_t count = state->events->warning_count;
    row line = {places, PART_STATUS, places->parts[PART_STATUS], true, state->is_still};
    if (count > 0) {
        add(&line, 120, DO_OVERLAY, OVERLAY_WARNINGS,
            mrc_phrase_of("%zu warning%s", count, count == 1 ? "" : "s").text,
            "Read the warnings about this sample (W).")
            ->is_on = true;
    }
}

static void add_panel_buttons(const view *state, layout *places, part panel)
{
    mrc_box box = places->parts[panel];
    row line = {places, panel, mrc_box_inset(mrc_box_cut_top(&box, panel_heading), 5, 4), true,
                state->is_still};
    add(&line, 26, DO_ENLARGE, (int)panel, "", "Enlarge this panel, or shrink it again (Z).")
        ->is_on = state->enlarged == panel;
    if (panel == PART_HISTOGRAM) {
        add(&line, 92, DO_OVERLAY, OVERLAY_VARIABLES, "Variable",
            "Choose what the histogram shows (H).");
    }
    static const char *const names[viewpoint_count] = {"Oblique", "Face on", "Above", "Side"};
    for (int i = viewpoint_count - 1; panel == PART_SPACE && i >= 0; i--) {
        add(&line, i == viewpoint_count - 1 ? 48 : 66, DO_VIEWPOINT, i, names[i],
            "Look from a set direction (V).")
            ->is_on = state->viewpoint == i;
    }
}

static void add_steps(const view *state, layout *places)
{
    static const char *const names[step_count] = {"Lab frame",  "Boost", "Triangles", "Spheres",
                                                  "Blue plane", "Disc",  "Masses"};
    mrc_box box = mrc_box_inset(places->parts[PART_CARD], 10, 8);
    row line = {places, PART_CARD, mrc_box_cut_top(&box, 28), false, state->is_still};
    const double width = (box.width + spacing) / step_count - spacing;
    for (int i = 1; i <= step_count; i++) {
        add(&line, width, DO_STEP, i, mrc_phrase_of("%d  %s", i, names[i - 1]).text,
            "The left and right arrow keys go through the steps.")
            ->is_on = state->step == i;
    }
}

static void add_slider(row *line, mrc_box *room, slider which, const char *label, const char *hint)
{
    line->room = mrc_box_cut_top(room, 44);
    add(line, room->width, DO_SLIDE, (int)which, label, hint);
    mrc_box_cut_top(room, 2);
}

static void add_sidebar(const view *state, layout *places)
{
    static const char *const jumps[][2] = {
        {"*O*", "The centre, where the invisible is heaviest (O)."},
        {"*A*", "The point farthest from P, where the parent is lightest (A)."},
        {"*B*", "The point of the rim nearest to P, which gives the ring bound (B)."},
        {"*C*", "The point of the plane nearest to P, where the parent is heaviest (C)."}};
    mrc_box room = mrc_box_inset(places->parts[PART_SIDEBAR], 12, 0);
    row line = {places, PART_SIDEBAR, .is_still = state->is_still};
    places->point_heading = mrc_box_cut_top(&room, panel_heading);
    add_slider(&line, &room, SLIDER_PHI, "angle *φ*", "Turn I about O (comma and full stop).");
    add_slider(&line, &room, SLIDER_R, "radius *r*", "Move I in and out (up and down arrow keys).");
    if (!state->is_still) {
        line.room = mrc_box_inset(mrc_box_cut_top(&room, 34), 0, 3);
        for (int i = 0; i < 4; i++) {
            add(&line, (room.width + spacing) / 4 - spacing, DO_JUMP, "OABC"[i], jumps[i][0],
                jumps[i][1]);
        }
        line.room = mrc_box_inset(mrc_box_cut_top(&room, 34), 0, 3);
        const double half = (room.width - spacing) / 2;
        add(&line, half, DO_SWEEP, SWEEP_PHI, "Sweep *φ*", "Send I round and round (space bar).")
            ->is_on = state->sweep == SWEEP_PHI;
        add(&line, half, DO_SWEEP, SWEEP_R, "Sweep *r*", "Send I in and out (R).")->is_on =
            state->sweep == SWEEP_R;
    }
    places->readouts = mrc_box_cut_top(&room, 74);
    places->bounds = mrc_box_cut_top(&room, panel_heading + 5 * 28 + 6);
    add_slider(&line, &room, SLIDER_PRIOR, "prior " MRC_M_I,
               "The least mass that the invisible may have. It shrinks the disc (+ and −).");
    add_slider(&line, &room, SLIDER_PILE, "pile-up",
               "How many events' regions are laid over each other.");
    places->lengths = mrc_box_cut_top(&room, panel_heading + 2 * 24 + 4);
    places->truth = mrc_box_cut_top(&room, panel_heading + 2 * 24);
}

/* The user's files come first. */
static void add_sample(const view *state, row *line, size_t place)
{
    if (place < state->file_count) {
        const sample *file = state->files[place];
        add(line, line->room.width, DO_FILE, (int)place, "", file->path)->is_on =
            file == state->events;
        return;
    }
    const size_t preset = place - state->file_count;
    add(line, line->room.width, DO_PRESET, (int)preset, preset_title(preset), "")->is_on =
        state->events->path == NULL && strcmp(state->events->title, preset_title(preset)) == 0;
}

/* A menu hangs from the button that opens it. Without that button it hangs from the toolbar. */
static void add_menu(const view *state, layout *places, int count, double width)
{
    static const char *const formats[format_count] = {"PNG image", "SVG drawing", "PDF page"};
    mrc_box button = places->parts[PART_TOOLBAR];
    for (size_t i = 0; i < places->widget_count; i++) {
        const widget *each = &places->widgets[i];
        button = each->action == DO_OVERLAY && each->argument == (int)state->overlay ? each->box
                                                                                     : button;
    }
    const double height = count * menu_row + 2 * spacing;
    const double below = mrc_box_bottom(button) + 4;
    mrc_box room = places->parts[PART_OVERLAY] = (mrc_box){
        button.x, below + height < state->size.y ? below : button.y - 4 - height, width, height};
    room = mrc_box_inset(room, spacing, spacing);
    for (int i = 0; i < count; i++) {
        row line = {places, PART_OVERLAY, mrc_box_cut_top(&room, menu_row), false, false};
        if (state->overlay == OVERLAY_SAMPLES) {
            add_sample(state, &line, (size_t)i);
        } else if (state->overlay == OVERLAY_VARIABLES) {
            add(&line, room.width, DO_VARIABLE, i, variable_symbol((variable)i), "")->is_on =
                (int)state->tally.which == i;
        } else {
            add(&line, room.width, DO_EXPORT, i, formats[i % format_count], "");
        }
    }
}

void layout_add_widgets(const view *state, layout *places)
{
    places->widget_count = 0;
    add_toolbar(state, places);
    for (part panel = PART_SPACE; panel < panel_count; panel++) {
        add_panel_buttons(state, places, panel);
    }
    add_steps(state, places);
    add_status(state, places);
    add_sidebar(state, places);
    if (state->overlay == OVERLAY_SAMPLES) {
        add_menu(state, places, (int)state->file_count + preset_count, 330);
    } else if (state->overlay == OVERLAY_VARIABLES) {
        add_menu(state, places, variable_count, 92);
    } else if (state->overlay == OVERLAY_EXPORT) {
        add_menu(state, places, format_count, 140);
    }
}
