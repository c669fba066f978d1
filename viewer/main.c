#include "data/advice.h"
#include "draw/base/figure.h"
#include "export.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "start.h"
#include "state/loading.h"
#include "state/samples.h"
#include "state/words.h"
#include "window.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* With no window to show it in, what the viewer has to say is an error or a warning. */
static cli_exit load_all(view *state)
{
    mrc_error error;
    if (!state->flags.has_fallen_back) {
        view_work(state, INFINITY);
    }
    if (state->events->has_failed || state->overlay.kind == OVERLAY_MESSAGE) {
        return cli_bad_input("%s", state->events->has_failed
                                       ? view_worded(&state->events->error).message
                                       : state->overlay.message.message);
    }
    if (!view_can_weigh(state, &error)) {
        return cli_fail(&error);
    }
    for (const char *line = state->events->warnings; line != NULL && *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        fprintf(stderr, "mrc-view: warning: %.*s\n", (int)length, line);
        line += length + strspn(line + length, "\n");
    }
    if (*state->remark.text != '\0') {
        fprintf(stderr, "mrc-view: warning: %s\n", state->remark.text);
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
        if (cli_is_one_of(given->command.operands, given->command.operand_count, path) ||
            cli_is_one_of(given->backgrounds.paths, given->backgrounds.count, path)) {
            outcome = cli_bad_usage(&given->command, "the export would replace the input %s", path);
        } else if (!export_view(state, state->panels.enlarged, given->size, path, NULL, &error)) {
            outcome = cli_fail(&error);
        }
        view_animate(state, seconds_per_sweep / fmax((double)given->frames, 1));
    }
    free(path);
    return outcome;
}

static cli_exit stand_in_for_window(view *state)
{
    const mrc_masses *masses = &state->scene.steps.masses;
    printf("There is no display, so here is %s.\n", view_event_name(state).text);
    if (masses->status == MRC_OK) {
        printf("m_RC^min = %.7g GeV\nm_RC^max = %.7g GeV\nm_LSP^max = %.7g GeV\n", masses->m_rc_min,
               masses->m_rc_max, masses->m_lsp_max);
    } else {
        puts(mrc_scene_why_no_disc(&state->scene).text);
    }
    const yields left = view_yields(state);
    for (size_t i = 0; state->events->luminosity > 0 && i < left.count; i++) {
        printf("%s = %s\n", plain_text(left.names[i]).text, plain_text(left.values[i].text).text);
    }
    state->remark = (mrc_phrase){""};
    state->wants.export_extension = "png";
    export_on_request(state);
    if (*state->remark.text == '\0') {
        return cli_bad_input("%s", state->overlay.message.message);
    }
    puts(state->remark.text);
    return cli_flush_stdout();
}

static cli_exit open_window(view *state, const options *given)
{
    if (state->flags.has_fallen_back) {
        fprintf(stderr, "mrc-view: error: %s\n", state->overlay.message.message);
    }
    mrc_error error;
    if (!window_run(state, given->size, &error)) {
        return cli_fail(&error);
    }
    return state->flags.has_fallen_back ? CLI_BAD_INPUT : CLI_SUCCESS;
}

static cli_exit show(view *state, const options *given, bool has_window)
{
    if (has_window) {
        return open_window(state, given);
    }
    const cli_exit outcome = load_all(state);
    if (outcome != CLI_GO_ON) {
        return outcome;
    }
    return given->export_path != NULL ? export_frames(state, given) : stand_in_for_window(state);
}

int main(int argc, char **argv)
{
    cli_survive_size_limit();
    static options given;
    cli_exit outcome = options_parse(&given, argc, argv);
    if (outcome == CLI_GO_ON && given.export_path != NULL &&
        !mrc_figure_knows_format(given.export_path)) {
        outcome =
            cli_bad_usage(&given.command, "the name after --export must end in .png, .svg or .pdf");
    }
    if (outcome == CLI_GO_ON) {
        const bool has_window = given.export_path == NULL && window_has_display();
        if (!has_window) {
            view_advise_in_flags();
        }
        view *state = view_start(&given);
        outcome = state != NULL ? show(state, &given, has_window) : cli_bad_input("out of memory");
        view_free(state);
    }
    return outcome;
}
