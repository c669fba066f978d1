#include "data/presets.h"
#include "draw/base/figure.h"
#include "export.h"
#include "options.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "state/loading.h"
#include "state/samples.h"
#include "state/sums.h"
#include "window.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* What the user did not choose stays as it suits the preset. */
static mrc_selection selection_for_preset(const options *given)
{
    mrc_selection selection = given->choice.selection;
    if (!cli_was_given(&given->command, "visible") && !cli_was_given(&given->command, "parent")) {
        const mrc_selection suitable = preset_selection((size_t)given->preset);
        selection.visible = suitable.visible;
        selection.parent_pdg = suitable.parent_pdg;
    }
    return selection;
}

static bool open_events(view *state, const options *given)
{
    state->has_selection_flags = given->has_own_selection;
    state->flagged_preset = given->file != NULL ? preset_count : (size_t)given->preset;
    state->preset_selection = selection_for_preset(given);
    mrc_error error;
    sample *events = given->file != NULL
                         ? sample_open(given->file, state->selection, &error)
                         : preset_open(state->flagged_preset, state->preset_selection, &error);
    if (events != NULL) {
        // The event to open with should have a disc under the prior.
        events->bookmark.prior = given->prior;
    }
    return view_show(state, events, (size_t)given->event, &error);
}

static void apply(view *state, const options *given)
{
    state->shows_truth = given->truth;
    state->step = (int)given->step;
    state->enlarged = (part)given->panel.chosen;
    state->is_dark = given->theme.chosen == 1;
    view_set_viewpoint(state, given->viewpoint.chosen);
    view_set_variable(state, (variable)given->variable.chosen);
    view_set_pile_size(state, (double)given->pile_up);
    view_rebuild_scene(state);
    view_set_point(state,
                   isnan(given->phi_in_degrees) ? state->phi
                                                : fmod(given->phi_in_degrees, 360) * M_PI / 180,
                   isnan(given->r) ? state->r : given->r);
}

/* With no window to show it in, what the viewer has to say is an error or a warning. */
static cli_exit load_all(view *state, const options *given)
{
    view_work(state, INFINITY);
    if (state->events->has_failed || given->event > state->events->count) {
        return cli_bad_input("%s", state->events->has_failed ? state->events->error.message
                                                             : state->message.message);
    }
    for (const char *line = state->events->warnings; line != NULL && *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        fprintf(stderr, "mrc-view: warning: %.*s\n", (int)length, line);
        line += length + strspn(line + length, "\n");
    }
    apply(state, given);
    view_work(state, INFINITY);
    if (given->r > state->r && state->scene.point.status == MRC_OK) {
        fprintf(stderr,
                "mrc-view: warning: --r is beyond the rim, so I is put on it, at %.7g GeV\n",
                state->r);
    }
    return CLI_GO_ON;
}

static cli_exit export_frames(view *state, const options *given)
{
    const char *extension = mrc_figure_ending(given->export_path);
    const size_t room = strlen(given->export_path) + sizeof "-0000";
    char *path = malloc(room);
    cli_exit outcome = path != NULL ? CLI_SUCCESS : cli_bad_input("out of memory");
    view_start_sweep(state, given->sweep.chosen == 0 ? SWEEP_PHI : SWEEP_R);
    for (uint64_t frame = 1;
         path != NULL && outcome == CLI_SUCCESS && (frame == 1 || frame <= given->frames);
         frame++) {
        const mrc_phrase number =
            given->frames > 0 ? mrc_phrase_of("-%04" PRIu64, frame) : (mrc_phrase){""};
        snprintf(path, room, "%.*s%s%s", (int)(extension - given->export_path), given->export_path,
                 number.text, extension);
        mrc_error error;
        if (cli_is_one_of(given->command.operands, given->command.operand_count, path)) {
            outcome = cli_bad_usage(&given->command, "the export would replace the input %s", path);
        } else if (!export_view(state, state->enlarged, given->size, path, NULL, &error)) {
            outcome = cli_bad_input("%s", error.message);
        }
        view_animate(state, seconds_per_sweep / fmax((double)given->frames, 1));
    }
    free(path);
    return outcome;
}

static cli_exit stand_in_for_window(view *state)
{
    const mrc_masses *masses = &state->scene.steps.masses;
    printf("There is no display, so here is event %zu of %zu.\n", state->index + 1,
           state->events->count);
    if (masses->status == MRC_OK) {
        printf("m_RC^min = %.7g GeV\nm_RC^max = %.7g GeV\nm_LSP^max = %.7g GeV\n", masses->m_rc_min,
               masses->m_rc_max, masses->m_lsp_max);
    } else {
        puts(mrc_scene_why_no_disc(&state->scene).text);
    }
    state->export_extension = "png";
    export_on_request(state);
    if (*state->remark.text == '\0') {
        return cli_bad_input("%s", state->message.message);
    }
    puts(state->remark.text);
    return cli_flush_stdout();
}

static cli_exit open_window(view *state, const options *given, bool has_events)
{
    mrc_error error;
    if (!has_events) {
        fprintf(stderr, "mrc-view: error: %s\n", state->message.message);
        if (!view_show(state, preset_open(0, preset_selection(0), &error), 0, &error)) {
            return CLI_BAD_INPUT;
        }
    }
    // --r is in GeV, so it is for the event that was asked for and no other.
    while (state->seeks_event && !isnan(given->r) && view_work(state, 0)) {
    }
    apply(state, given);
    if (!window_run(state, given->size, &error)) {
        return cli_bad_input("%s", error.message);
    }
    return has_events ? CLI_SUCCESS : CLI_BAD_INPUT;
}

static cli_exit start(view *state, const options *given)
{
    const bool has_events = open_events(state, given);
    if (given->export_path == NULL && window_has_display()) {
        return open_window(state, given, has_events);
    }
    const cli_exit outcome =
        has_events ? load_all(state, given) : cli_bad_input("%s", state->message.message);
    if (outcome != CLI_GO_ON) {
        return outcome;
    }
    if (given->export_path != NULL) {
        return export_frames(state, given);
    }
    return stand_in_for_window(state);
}

int main(int argc, char **argv)
{
    cli_survive_size_limit();
    static options given;
    cli_exit outcome = options_parse(&given, argc, argv);
    if (outcome == CLI_GO_ON) {
        view *state = view_new(given.choice.selection);
        outcome = state != NULL ? start(state, &given) : cli_bad_input("out of memory");
        view_free(state);
    }
    return outcome;
}
