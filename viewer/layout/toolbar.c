/* The buttons of the bars, of the card and of the panels' headings. */
#include "layout/contents.h"
#include "panels/panel.h"
#include "state/challenges.h"
#include "state/steps.h"

static widget_row row_in(const view *state, layout *places, part owner, mrc_box room)
{
    return (widget_row){state, places, owner, room, .from_right = true};
}

static void add_menu_button(widget_row *line)
{
    row_button(line, 30, DO_OVERLAY, OVERLAY_MAIN, "", "Everything else.");
}

static void add_modes(widget_row *line)
{
    const view *state = line->state;
    row_button(line, 32, DO_OVERLAY, OVERLAY_HELP, "?",
               "What the pictures show, and all the keys (?).");
    row_button(line, 72, DO_PRESENT, 0, "Present",
               "Large type for a lecture, with the answers hidden (Y or F5). Esc comes back.");
    row_button(line, 70, DO_OVERLAY, OVERLAY_EXPORT, "Save",
               "Save the picture, the event or the cuts (E).");
    row_button(line, 70, DO_OVERLAY, OVERLAY_PANELS, "View", "Add and remove panels.");
    row_button(line, 112, DO_OVERLAY, OVERLAY_CHALLENGES, "Challenges",
               "Three tasks that check themselves (J).")
        ->is_on = state->task.challenge != CHALLENGE_NONE;
    row_button(line, 62, DO_TRUTH, 0, "True *I*",
               "Mark what really happened, if the file records it (T).")
        ->is_on = state->shows_truth;
    row_button(line, 66, DO_PILE_UP, 0, "Pile-up",
               "Lay the allowed regions of more and more events over each other (U).")
        ->is_on = state->pile.size > 0;
    row_button(line, 104, DO_STEP_MODE, 0, "Step by step",
               "Build the picture up, one step at a time (S).")
        ->is_on = state->motion.step > 0;
}

static void add_toolbar(const view *state, layout *places)
{
    widget_row line =
        row_in(state, places, PART_TOOLBAR, mrc_box_inset(places->parts[PART_TOOLBAR], 8, 8));
    (state->page.is_compact ? add_menu_button : add_modes)(&line);
    line.from_right = false;
    const double arrow = 32;
    const double for_event = line.room.width > 480 ? 190 : 0;
    const double for_sample =
        line.room.width - for_event - 2 * arrow - (for_event > 0 ? 4 : 2) * widget_gap;
    row_button(&line, fmin(for_sample, 330), DO_OVERLAY, OVERLAY_SAMPLES, view_title(state),
               "Choose a sample (M), open a file (I), or drop one on the window.")
        ->is_literal = true;
    row_button(&line, arrow, DO_EVENT, -1, "", "The previous event that passes (P).");
    if (for_event > 0) {
        widget *name =
            row_button(&line, for_event, DO_OVERLAY, OVERLAY_GO_TO, view_event_name(state).text,
                       "Go to an event: just type its number.");
        name->is_literal = true;
    }
    row_button(&line, arrow, DO_EVENT, +1, "", "The next event that passes (N).");
}

static void add_status(const view *state, layout *places)
{
    const size_t count = state->events->warning_count;
    widget_row line = row_in(state, places, PART_STATUS, places->parts[PART_STATUS]);
    if (count > 0) {
        row_button(&line, 120, DO_OVERLAY, OVERLAY_WARNINGS,
                   mrc_phrase_of("%zu warning%s", count, count == 1 ? "" : "s").text,
                   "Read the warnings about this sample (W).")
            ->is_on = true;
    }
    places->insides[PART_STATUS] = line.room;
}

static void add_strip(const view *state, layout *places)
{
    mrc_box *inside = &places->insides[PART_STRIP];
    *inside = mrc_box_inset(*inside, 6, 0);
    widget_row line =
        row_in(state, places, PART_STRIP, mrc_box_inset(*inside, 0, inside->height / 2 - 12));
    if (places->parts[PART_TOOLBAR].width == 0) {
        add_menu_button(&line);
    }
    if (view_hides_answers(state) && state->task.challenge == CHALLENGE_NONE) {
        row_button(&line, 58, DO_CONFIRM, 0, "Reveal", "Show the answers (Enter).");
    }
    inside->width = line.room.width;
}

static void add_challenge_buttons(widget_row *line)
{
    const view *state = line->state;
    const challenge now = state->task.challenge;
    row_button(line, 46, DO_CHALLENGE, CHALLENGE_NONE, "End", "Back to the sample (Esc).");
    if (now != CHALLENGE_REFUTE) {
        row_button(line, 70, DO_CHALLENGE, (int)now, "Another", "The same task on another event.");
    }
    if (state->task.is_solved) {
        row_button(line, 54, DO_CONFIRM, 0, "Next", "The next challenge (Enter).")->is_on = true;
    } else if (now == CHALLENGE_W_PAIR) {
        row_button(line, 44, DO_ANSWER, ANSWER_NO, "No", "It could not be a W pair.")->is_on = true;
        row_button(line, 44, DO_ANSWER, ANSWER_YES, "Yes", "It could be a W pair.")->is_on = true;
    } else {
        row_button(line, 60, DO_ANSWER, ANSWER_CHECK, "Check", "Is this it? (Enter)")->is_on = true;
    }
}

static void add_banner(const view *state, layout *places)
{
    mrc_box *inside = &places->insides[PART_BANNER];
    *inside = mrc_box_inset(*inside, state->page.is_compact ? 8 : 12, 2);
    const bool has_own_row =
        state->page.is_compact && state->task.challenge != CHALLENGE_NONE && inside->width < 504;
    widget_row line = row_in(state, places, PART_BANNER,
                             has_own_row ? mrc_box_inset(mrc_box_cut_bottom(inside, 32), 0, 3)
                                         : mrc_box_inset(*inside, 0, inside->height / 2 - 13));
    if (state->task.challenge != CHALLENGE_NONE) {
        add_challenge_buttons(&line);
    } else {
        row_button(&line, 26, DO_END_TIPS, 0, "×", "No more tips.");
    }
    inside->width = has_own_row ? inside->width : line.room.width;
}

static void add_panel_buttons(const view *state, layout *places, part panel)
{
    mrc_box *title = &places->titles[panel];
    *title = mrc_box_inset(*title, 5, 0);
    widget_row line =
        row_in(state, places, panel, mrc_box_inset(*title, 0, state->page.is_compact ? 2 : 4));
    line.is_hidden = title->height < 20;
    if (!state->page.is_presenting && !state->page.is_bare) {
        row_button(&line, 26, DO_ENLARGE, (int)panel, "",
                   "Enlarge this panel, or shrink it again (Z).")
            ->is_on = state->panels.enlarged == panel;
    }
    if (panel_of(panel)->add_buttons != NULL) {
        panel_of(panel)->add_buttons(&line);
    }
    title->width = line.room.width;
}

static void add_steps(const view *state, layout *places)
{
    static const char hint[] = "The left and right arrow keys go through the steps.";
    mrc_box *inside = &places->insides[PART_CARD];
    *inside = state->page.is_compact ? mrc_box_inset(*inside, 7, 4) : mrc_box_inset(*inside, 10, 8);
    if (state->page.is_compact) {
        widget_row line = row_in(state, places, PART_CARD, mrc_box_cut_top(inside, 24));
        if (places->parts[PART_TOOLBAR].width == 0) {
            add_menu_button(&line);
        }
        row_button(&line, 24, DO_ADVANCE, +1, "", hint);
        row_button(&line, 24, DO_ADVANCE, -1, "", hint);
        row_text(&line, 0, WIDGET_HEADING,
                 state->motion.step > 0 ? mrc_phrase_of("%d %s", state->motion.step,
                                                        step_texts[state->motion.step - 1].name)
                                              .text
                                        : "");
        return;
    }
    widget_row line = {state, places, PART_CARD, .room = mrc_box_cut_top(inside, 28)};
    const double width = row_share(&line, step_count);
    for (int i = 1; i <= step_count; i++) {
        row_button(&line, width, DO_STEP, i,
                   mrc_phrase_of("%d  %s", i, step_texts[i - 1].name).text, hint)
            ->is_on = state->motion.step == i;
    }
}

void layout_add_bars(const view *state, layout *places)
{
    add_toolbar(state, places);
    for (part panel = 0; panel < panel_count; panel++) {
        add_panel_buttons(state, places, panel);
    }
    add_banner(state, places);
    add_steps(state, places);
    add_strip(state, places);
    add_status(state, places);
}
