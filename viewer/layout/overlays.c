/* Where the open menu, dialog or message stands. */
#include "layout/contents.h"
#include "state/words.h"

static const double margin = 6;

static mrc_box page_of(const view *state)
{
    return mrc_box_inset((mrc_box){0, 0, state->page.size.x, state->page.size.y}, margin, margin);
}

static mrc_box centred(const view *state, double width, double height)
{
    const mrc_box page = page_of(state);
    return mrc_box_inset(page, fmax(0, page.width - width) / 2, fmax(0, page.height - height) / 2);
}

/* Returns its inside. */
static mrc_box open_box(const view *state, layout *places, double width, double height)
{
    places->parts[PART_OVERLAY] = centred(state, width, height);
    return state->page.is_compact ? mrc_box_inset(places->parts[PART_OVERLAY], 12, 6)
                                  : mrc_box_inset(places->parts[PART_OVERLAY], 26, 16);
}

static flow flow_in(const view *state, layout *places, mrc_box area, double least_width)
{
    return (flow){state,
                  places,
                  PART_OVERLAY,
                  area,
                  (size_t)fmax(1, area.width / least_width),
                  .page = state->overlay.page};
}

/* A menu hangs from the button that opens it, as far as the page allows. */
static void add_menu(const view *state, layout *places, flow_filler *fill, double width)
{
    const mrc_box page = page_of(state);
    mrc_box button = {page.x, page.y - 4, 0, 0};
    for (const widget *each = places->widgets; each < widgets_end(places); each++) {
        const bool opens =
            each->argument == (int)state->overlay.kind || each->argument == OVERLAY_MAIN;
        const bool is_better =
            button.width == 0 || mrc_box_contains(each->box, state->overlay.origin);
        button = each->action == DO_OVERLAY && opens && is_better ? each->box : button;
    }
    const double whole = flow_height(flow_in(state, places, page, width), fill);
    const double highest = page.height - 2 * margin;
    const double columns = fmax(1, fmin(ceil(whole / highest), floor(page.width / (width + 20))));
    mrc_box box = {.width = fmin(page.width, columns * (width + 20) - 20 + 2 * margin),
                   .height = fmin(highest, whole / columns + (columns > 1 ? 27 : 0)) + 2 * margin};
    box.x = fmin(button.x, mrc_box_right(page) - box.width);
    box.y = fmin(mrc_box_bottom(button) + 4, mrc_box_bottom(page) - box.height);
    places->parts[PART_OVERLAY] = box;
    flow_fill(flow_in(state, places, mrc_box_inset(box, margin, margin), width), fill,
              DO_OVERLAY_PAGE);
}

static widget_row bottom_row(const view *state, layout *places, mrc_box *inside)
{
    return (widget_row){state, places, PART_OVERLAY,
                        mrc_box_inset(mrc_box_cut_bottom(inside, 36), 0, 4), .from_right = true};
}

static void add_message(const view *state, layout *places)
{
    const double height = 116 + 25 * flow_lines(message_text(state), 600);
    const bool is_long = height > state->page.size.y - 100;
    mrc_box inside =
        open_box(state, places, is_long ? 1120 : 860,
                 state->page.is_compact ? 2 * height : fmin(height, state->page.size.y - 100));
    widget_row line = bottom_row(state, places, &inside);
    const bool is_of_warnings = state->overlay.kind == OVERLAY_WARNINGS;
    row_button(&line, 80, DO_BACK, 0, "Go on", is_of_warnings ? "W brings this back." : "")->is_on =
        true;
    if (is_of_warnings || state->samples.refused_path != NULL) {
        row_button(&line, 190, DO_FORM, is_of_warnings ? 0 : 1, "Change the selection …",
                   "Which particles are the two V, the beams, and a CSV file's columns.");
    }
    places->insides[PART_OVERLAY] = inside;
}

static widget_row heading_row(const view *state, layout *places, mrc_box *inside)
{
    widget_row line = {state, places, PART_OVERLAY,
                       mrc_box_inset(mrc_box_cut_top(inside, 34), 0, 4), .from_right = true};
    row_button(&line, 70, DO_BACK, 0, "Cancel", "(Esc)");
    return line;
}

static void add_files(const view *state, layout *places)
{
    mrc_box inside = open_box(state, places, 900, 600);
    widget_row line = heading_row(state, places, &inside);
    row_text(&line, 0, WIDGET_HEADING,
             state->overlay.browses_for == FILE_WANTED_BACKGROUND ? "Add a background"
                                                                  : "Open a file");
    line.room = mrc_box_inset(mrc_box_cut_top(&inside, 36), 0, 4);
    row_field(&line, 0, FIELD_PATH, "",
              "Type part of a name to find it, or a whole path; then Enter.");
    flow_fill(flow_in(state, places, inside, 270), fill_files, DO_OVERLAY_PAGE);
}

static void add_selection(const view *state, layout *places)
{
    mrc_box inside = open_box(state, places, 480, 450);
    widget_row line = heading_row(state, places, &inside);
    row_button(&line, 70, DO_APPLY_FORM, 0, "Apply", "Read the events again (Enter).")->is_on =
        true;
    row_text(&line, 0, WIDGET_HEADING, "The selection");
    flow_fill(flow_in(state, places, inside, 400), fill_selection, DO_OVERLAY_PAGE);
}

void layout_add_overlay(const view *state, layout *places)
{
    static const struct {
        flow_filler *fill;
        double width;
    } menus[] = {[OVERLAY_SAMPLES] = {fill_samples, 256},
                 [OVERLAY_VARIABLES] = {fill_variables, 230},
                 [OVERLAY_AGAINST] = {fill_variables, 230},
                 [OVERLAY_PANELS] = {fill_panels, 220},
                 [OVERLAY_CHALLENGES] = {fill_challenges, 200},
                 [OVERLAY_EXPORT] = {fill_export, 210},
                 [OVERLAY_MAIN] = {fill_main, 160}};
    switch (state->overlay.kind) {
    case OVERLAY_NONE:
        break;
    case OVERLAY_HELP:
        flow_fill(flow_in(state, places, open_box(state, places, 980, 760), 440), fill_help,
                  DO_OVERLAY_PAGE);
        break;
    case OVERLAY_GO_TO:
        places->insides[PART_OVERLAY] = open_box(state, places, 420, 110);
        break;
    case OVERLAY_MESSAGE:
    case OVERLAY_WARNINGS:
        add_message(state, places);
        break;
    case OVERLAY_FILES:
        add_files(state, places);
        break;
    case OVERLAY_SELECTION:
        add_selection(state, places);
        break;
    default:
        add_menu(state, places, menus[state->overlay.kind].fill,
                 menus[state->overlay.kind].width * (state->page.is_presenting ? 1 : 1.08));
    }
}
