/* The three tabs beside the panels. */
#include "layout/contents.h"
#include "state/drags.h"

static void add_slider(flow *rows, slider which, const char *label, const char *hint)
{
    widget_row line = flow_row(rows, 45);
    row_add(&line, 0, WIDGET_SLIDER, DO_SLIDE, (int)which, label, hint);
}

static void add_point_buttons(flow *rows)
{
    static const char *const jumps[][2] = {
        {"*O*", "Put I on the centre (O)."},
        {"*A*", "Put I on the point farthest from C (A)."},
        {"*B*", "Put I on the point of the rim nearest to C (B)."},
        {"*C*", "Put I on the point of the plane nearest to P (C)."}};
    const view *state = rows->state;
    widget_row line = flow_controls(rows);
    const double quarter = row_share(&line, 4);
    for (int i = 0; i < 4; i++) {
        row_button(&line, quarter, DO_JUMP, "OABC"[i], jumps[i][0], jumps[i][1]);
    }
    line = flow_controls(rows);
    row_button(&line, row_share(&line, 2), DO_SWEEP, SWEEP_PHI, "Sweep *φ*",
               "Send I round and round (space bar).")
        ->is_on = state->motion.sweep == SWEEP_PHI;
    row_button(&line, 0, DO_SWEEP, SWEEP_R, "Sweep *r*", "Send I in and out (R).")->is_on =
        state->motion.sweep == SWEEP_R;
}

static void add_bounds(flow *rows)
{
    flow_text(rows, heading_height + 5 * 26 + 4, WIDGET_BOUNDS, "This event's bounds (GeV)");
}

static void add_truth(flow *rows)
{
    if (rows->state->shows_truth) {
        flow_text(rows, heading_height + 2 * 24, WIDGET_TRUTH, "True masses (GeV)");
    }
}

static void add_prior(flow *rows)
{
    add_slider(rows, SLIDER_PRIOR, "prior " MRC_M_I,
               "The least mass that the invisible may have. It shrinks the disc (+ and −).");
}

static void fill_point(flow *rows)
{
    const view *state = rows->state;
    add_slider(rows, SLIDER_PHI, "angle *φ*", "Turn I about O (comma and full stop).");
    add_slider(rows, SLIDER_R, "radius *r*", "Move I in and out (up and down arrow keys).");
    if (!state->page.is_export) {
        add_point_buttons(rows);
    }
    if (!state->page.is_compact) {
        flow_text(rows, 70, WIDGET_MASSES, "");
        add_bounds(rows);
    }
    add_prior(rows);
    add_slider(rows, SLIDER_PILE, "pile-up", "How many events' regions are laid over each other.");
    if (state->page.is_compact) {
        add_bounds(rows);
    }
    flow_text(rows, heading_height + 2 * 24, WIDGET_LENGTHS, "Lengths (GeV)");
    add_truth(rows);
}

static void add_object(flow *rows, object which, const char *name)
{
    static const char *const hints[] = {"The momentum across the beams, sideways, in GeV.",
                                        "The momentum across the beams, upwards, in GeV.",
                                        "The momentum along the beams, in GeV.",
                                        "The mass in GeV. The energy follows from the four."};
    widget_row line = flow_controls(rows);
    row_text(&line, 18, WIDGET_LABEL, name);
    for (int i = 0; i < 4; i++) {
        row_field(&line, row_share(&line, 4 - i), FIELD_OBJECT + 4 * (int)which + i, "", hints[i]);
        line.room.x -= i < 3 ? 3 : 0;
        line.room.width += i < 3 ? 3 : 0;
    }
}

static void add_throw(flow *rows)
{
    flow_keep(rows, 96);
    flow_text(rows, heading_height, WIDGET_HEADING, "Or throw a decay");
    widget_row line = flow_controls(rows);
    row_text(&line, 24, WIDGET_LABEL, "*m*_{P}");
    row_field(&line, 52, FIELD_M_PARENT, "", "The true mass of the parents, in GeV.");
    row_text(&line, 20, WIDGET_LABEL, MRC_M_I);
    row_field(&line, 52, FIELD_M_INVISIBLE, "", "The true mass of the invisibles, in GeV.");
    row_button(&line, 0, DO_THROW, 0, "Throw",
               "A new decay with these masses, in random directions (D).");
}

static void fill_event(flow *rows)
{
    static const char *const columns[] = {"*p*_{x}", "*p*_{y}", "*p*_{z}", "*m*"};
    const view *state = rows->state;
    widget_row line = flow_row(rows, 24);
    row_text(&line, 24, WIDGET_LABEL, "GeV");
    for (int i = 0; i < 4; i++) {
        row_text(&line, row_share(&line, 4 - i), WIDGET_LABEL, columns[i]);
    }
    add_object(rows, OBJECT_A, "*V*_{a}");
    add_object(rows, OBJECT_B, "*V*_{b}");
    add_object(rows, OBJECT_RECOIL, "*R*");
    line = flow_controls(rows);
    row_text(&line, 18, WIDGET_LABEL, "√*s*");
    row_field(&line, 74, FIELD_SQRT_S, "", "The energy of the collision, in GeV.");
    row_button(&line, 0, DO_PHOTON, 0, state->scene.recoil.e > 0 ? "Remove *R*" : "Add a photon",
               "R is what the pair recoils against.");
    flow_text(rows, 52, WIDGET_ENERGIES, "");
    if (!state->page.is_export) {
        line = flow_controls(rows);
        row_button(&line, row_share(&line, 2), DO_UNDO, -1, "Undo",
                   "Take the last change back (Ctrl+Z).");
        row_button(&line, 0, DO_UNDO, +1, "Redo", "Make it again (Ctrl+Y).");
        line = flow_controls(rows);
        row_button(&line, row_share(&line, 2), DO_EXPORT, EXPORT_EVENT, "Save as CSV",
                   "Write this event to a file that mrc and the viewer read.");
        row_button(&line, 0, DO_REVERT, 0, "Start again", "Back to the sample's event.");
    }
    add_throw(rows);
    add_bounds(rows);
    add_truth(rows);
}

static void add_cuts(flow *rows)
{
    const cut_list *cuts = &rows->state->events->cuts;
    flow_text(rows, heading_height, WIDGET_HEADING, "Cuts");
    for (int slot = 0; slot < new_slot; slot++) {
        if (cuts->slots[slot].test != NULL) {
            widget_row line = flow_controls(rows);
            line.from_right = true;
            row_button(&line, 24, DO_REMOVE_CUT, slot, "×", "Remove this cut.");
            row_field(&line, 0, FIELD_CUT + slot, "", cuts->slots[slot].test->text);
        }
    }
    if (!rows->state->page.is_export) {
        widget_row line = flow_controls(rows);
        row_field(&line, 0, FIELD_NEW_CUT, "type one, as m_vv < 80",
                  "Any comparison of the variables. Or drag a handle in the histogram.");
    }
}

static void add_layers(flow *rows)
{
    const sample *signal = rows->state->events;
    flow_text(rows, heading_height, WIDGET_HEADING, "Cross sections (fb)");
    for (size_t i = 0; i < stack_depth(signal); i++) {
        widget_row line = flow_controls(rows);
        line.from_right = true;
        if (i > 0) {
            row_button(&line, 24, DO_REMOVE_LAYER, (int)i, "×", "Remove this background.");
        } else if (!rows->state->page.is_export) {
            mrc_box_cut_right(&line.room, 24 + widget_gap);
        }
        row_field(&line, 68, FIELD_CROSS_SECTION + (int)i, "type it",
                  "The cross section in fb. Leave it empty for the file's own.");
        row_add(&line, 0, WIDGET_LAYER, DO_NOTHING, (int)i, "", "");
    }
    widget_row line = flow_controls(rows);
    row_button(&line, 0, DO_BROWSE, FILE_WANTED_BACKGROUND, "Add a background …",
               "Stack the events of another file under these.");
}

static void fill_cuts(flow *rows)
{
    if (!rows->state->page.is_compact) {
        flow_text(rows, 86, WIDGET_YIELDS, "");
    }
    add_cuts(rows);
    add_layers(rows);
    widget_row line = flow_controls(rows);
    line.from_right = true;
    row_field(&line, 68, FIELD_LUMINOSITY, "none",
              "How much data there are. The events expected are this times a cross section.");
    row_text(&line, 0, WIDGET_NOTE, "luminosity (fb^{−1})");
    line = flow_controls(rows);
    line.from_right = true;
    row_field(&line, 68, FIELD_SYSTEMATIC, "", "How far the background's size is uncertain.");
    row_text(&line, 0, WIDGET_NOTE, "uncertainty of *b* (%)");
    add_prior(rows);
}

void layout_add_sidebar(const view *state, layout *places)
{
    static const struct {
        const char *name, *hint;
        flow_filler *fill;
    } tabs[tab_count] = {
        {"Point", "The unknown point I, and this event's bounds.", fill_point},
        {"Event", "Type an event of your own, or throw a decay (X).", fill_event},
        {"Cuts", "Cuts, backgrounds and what is left of each (K).", fill_cuts},
    };
    if (places->parts[PART_SIDEBAR].width == 0) {
        return;
    }
    mrc_box room = mrc_box_inset(places->parts[PART_SIDEBAR], 12, 3);
    widget_row line = {state, places, PART_SIDEBAR,
                       .room = mrc_box_inset(mrc_box_cut_top(&room, 36), 0, 5)};
    if (state->page.is_compact) {
        line.from_right = true;
        row_button(&line, 24, DO_TAB, (int)state->sidebar.tab, "×", "Close this (Esc).");
        line.from_right = false;
    }
    for (tab each = 0; each < tab_count; each++) {
        row_button(&line, row_share(&line, (int)(tab_count - each)), DO_TAB, (int)each,
                   tabs[each].name, tabs[each].hint)
            ->is_on = state->sidebar.tab == each;
    }
    flow_fill((flow){state, places, PART_SIDEBAR, room, room.width > 500 ? 2 : 1,
                     .page = state->sidebar.page},
              tabs[state->sidebar.tab].fill, DO_SIDEBAR_PAGE);
}
