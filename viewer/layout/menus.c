/* The rows of each menu and dialog. */
#include "data/presets.h"
#include "layout/contents.h"
#include "panels/panel.h"
#include "simulate/physics/model.h"
#include "state/challenges.h"

static widget *add_item(flow *rows, action what, int argument, const char *label, const char *hint)
{
    widget_row line = flow_row(rows, rows->state->page.is_presenting ? 24 : 27);
    return row_add(&line, 0, WIDGET_ITEM, what, argument, label, hint);
}

void fill_samples(flow *rows)
{
    const view *state = rows->state;
    add_item(rows, DO_BROWSE, FILE_WANTED_SAMPLE, "Open a file …",
             "LHE, HepMC or CSV, also with gzip (I).");
    add_item(rows, DO_FORM, 0, "Change the selection …",
             "Which particles are the two V, the beams, and a CSV file's columns.");
    for (size_t i = 0; i < state->samples.file_count; i++) {
        const sample *file = state->samples.files[i];
        widget *item = add_item(rows, DO_FILE, (int)i, file->title, file->path);
        item->is_on = file == state->events;
        item->is_literal = true;
    }
    for (size_t i = 0; i < preset_count; i++) {
        add_item(rows, DO_PRESET, (int)i, preset_title(i), "")->is_on =
            state->events->path == NULL && state->events->preset == i;
    }
}

void fill_variables(flow *rows)
{
    const bool is_second = rows->state->overlay.kind == OVERLAY_AGAINST;
    for (variable each = 0; each < variable_count; each++) {
        add_item(rows, is_second ? DO_AGAINST : DO_VARIABLE, (int)each,
                 mrc_phrase_of("%s,  %s", variable_symbol(each), variable_meaning(each)).text,
                 variable_name(each))
            ->is_on = rows->state->counts.shown[is_second ? 1 : 0].which == each;
    }
}

void fill_panels(flow *rows)
{
    const view *state = rows->state;
    for (part each = 0; each < panel_count; each++) {
        add_item(rows, DO_PANEL, (int)each, panel_of(each)->title, panel_of(each)->hint)->is_on =
            view_shows(state, each);
    }
    add_item(rows, DO_THEME, 0, "Dark theme", "Light or dark (L).")->is_on = state->page.is_dark;
    add_item(rows, DO_FULL_SCREEN, 0, "Full screen", "(F)")->is_on = state->wants.full_screen;
}

void fill_challenges(flow *rows)
{
    const challenge now = rows->state->task.challenge;
    for (challenge each = 1; each <= challenge_count; each++) {
        add_item(rows, DO_CHALLENGE, (int)each, challenge_title(each), "")->is_on = now == each;
    }
    if (now != CHALLENGE_NONE) {
        add_item(rows, DO_CHALLENGE, CHALLENGE_NONE, challenge_title(CHALLENGE_NONE), "");
    }
}

void fill_export(flow *rows)
{
    static const char of_picture[] = "The picture, or the panel that is enlarged.";
    const bool in_browser = rows->state->page.in_browser;
    add_item(rows, DO_EXPORT, EXPORT_PNG, "PNG image", of_picture);
    add_item(rows, DO_EXPORT, EXPORT_SVG, "SVG drawing", of_picture);
    if (!in_browser) {
        add_item(rows, DO_EXPORT, EXPORT_PDF, "PDF page", of_picture);
    }
    add_item(rows, DO_EXPORT, EXPORT_EVENT, "This event, as CSV", "mrc and the viewer read it.");
    add_item(rows, DO_EXPORT, EXPORT_CUTS, "The cuts, as a region", "For mrc search --regions.");
    add_item(rows, DO_LINK, 0, in_browser ? "Copy a link to this view" : "Copy this view's command",
             "It opens what you see now.");
}

void fill_main(flow *rows)
{
    const view *state = rows->state;
    add_item(rows, DO_OVERLAY, OVERLAY_SAMPLES, "Samples …", "");
    add_item(rows, DO_OVERLAY, OVERLAY_PANELS, "Panels …", "");
    add_item(rows, DO_EVENT, +1, "Next event", "");
    add_item(rows, DO_EVENT, -1, "Previous event", "");
    add_item(rows, DO_OVERLAY, OVERLAY_GO_TO, "Go to an event …", "");
    add_item(rows, DO_TAB, TAB_POINT, "Sliders and bounds", "");
    add_item(rows, DO_TAB, TAB_EVENT, "Your own event", "");
    add_item(rows, DO_THROW, 0, "Throw a decay", "");
    add_item(rows, DO_TAB, TAB_CUTS, "Cuts", "");
    add_item(rows, DO_STEP_MODE, 0, "Step by step", "")->is_on = state->motion.step > 0;
    add_item(rows, DO_PILE_UP, 0, "Pile-up", "")->is_on = state->pile.size > 0;
    add_item(rows, DO_TRUTH, 0, "True *I*", "")->is_on = state->shows_truth;
    add_item(rows, DO_OVERLAY, OVERLAY_CHALLENGES, "Challenges …", "");
    add_item(rows, DO_OVERLAY, OVERLAY_EXPORT, state->page.in_browser ? "Save or link …" : "Save …",
             "");
    add_item(rows, DO_PRESENT, 0, state->page.is_presenting ? "End the lecture" : "Present", "");
    if (state->events->warning_count > 0) {
        add_item(rows, DO_OVERLAY, OVERLAY_WARNINGS, "Warnings", "");
    }
    add_item(rows, DO_OVERLAY, OVERLAY_HELP, "Help", "");
}

void fill_files(flow *rows)
{
    const folder *listing = &rows->state->overlay.listing;
    for (size_t i = 0; i < listing->count; i++) {
        add_item(rows, DO_NAME, (int)i, listing->names[i], "")->is_literal = true;
    }
    if (listing->count == 0) {
        flow_note(rows, "Nothing here has that name.");
    }
}

static void add_setting(flow *rows, setting which, const char *label, const char *placeholder,
                        const char *hint)
{
    widget_row line = flow_controls(rows);
    row_text(&line, 0.45 * line.room.width, WIDGET_NOTE, label);
    row_field(&line, 0, FIELD_SETTING + (int)which, placeholder, hint);
}

static void add_visibles(flow *rows)
{
    static const char *const kinds[][2] = {{"leptons", "Two electrons or muons, in any mix."},
                                           {"muons", "Two muons; electrons join R."},
                                           {"electrons", "Two electrons; muons join R."},
                                           {"e and μ", "One electron and one muon."},
                                           {"hemispheres", "All that is visible, split in two."},
                                           {"tau decays", "What is visible of each of two taus."}};
    _Static_assert(MRC_VISIBLE_PARENTS == 5, "in the order of mrc_visible");
    const mrc_selection *plain = &rows->state->overlay.form.plain;
    flow_text(rows, 28, WIDGET_NOTE, "*V*_{a} and *V*_{b} are");
    widget_row line = {0};
    for (int i = 0; i <= MRC_VISIBLE_PARENTS; i++) {
        line = i % 3 == 0 ? flow_controls(rows) : line;
        row_button(&line, row_share(&line, 3 - i % 3), DO_VISIBLE, i, kinds[i][0], kinds[i][1])
            ->is_on =
            (int)plain->visible == i && (i < MRC_VISIBLE_PARENTS || plain->parent_pdg == MRC_TAU);
    }
}

void fill_selection(flow *rows)
{
    add_visibles(rows);
    add_setting(rows, SETTING_PARENT, "or the decays of", "a PDG code",
                "The visible descendants of two such parents.");
    add_setting(rows, SETTING_INVISIBLE, "more invisibles", "PDG codes",
                "Besides neutrinos, sneutrinos, 1000022 and 1000039.");
    add_setting(rows, SETTING_ETA_MAX, "seen below |η| of", "3",
                "With inf, the detector sees everything.");
    add_setting(rows, SETTING_SQRT_S, "√*s* (GeV)", "the file's",
                "The collision's invariant mass.");
    add_setting(rows, SETTING_BEAMS, "or beams (GeV)", "as 7:4",
                "Energies in the lab, towards +z and towards −z.");
    add_setting(rows, SETTING_CROSSING_ANGLE, "crossing (mrad)", "the file's",
                "The beams' full angle, in the x-z plane. Only for events that "
                "were made with it.");
    widget_row line = flow_controls(rows);
    const mrc_missing missing = rows->state->overlay.form.plain.missing;
    row_text(&line, 0.45 * line.room.width, WIDGET_NOTE, "*p*_{miss} from the");
    row_button(&line, row_share(&line, 2), DO_MISSING, MRC_MISSING_BEAMS, "beams",
               "The beams minus all that is visible.")
        ->is_on = missing == MRC_MISSING_BEAMS;
    row_button(&line, 0, DO_MISSING, MRC_MISSING_TRUTH, "truth",
               "The sum of the invisible particles.")
        ->is_on = missing == MRC_MISSING_TRUTH;
    add_setting(rows, SETTING_WEIGHT, "weight", "the nominal one", "Its name, or its column.");
    add_setting(rows, SETTING_COLUMNS, "CSV columns", "as a=mu1,b=mu2",
                "Which columns hold what, such as a_e=Energy1; a=mu1 takes mu1_px and its like.");
}
