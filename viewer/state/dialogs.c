#include "state/dialogs.h"

#include "data/advice.h"
#include "simulate/physics/model.h"
#include "state/samples.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

void view_list_folder(view *state)
{
    state->overlay.page = 0;
    folder_list(&state->overlay.listing, state->typing.text);
}

static void enter_folder(view *state, const char *path)
{
    char *whole = realpath(path, NULL);
    state->typing = (typing){.focus = FIELD_PATH};
    if (whole != NULL) {
        snprintf(state->typing.text, longest_text, "%s/", strcmp(whole, "/") == 0 ? "" : whole);
    }
    free(whole);
    state->typing.caret = strlen(state->typing.text);
    view_list_folder(state);
}

void view_browse(view *state, file_wanted purpose)
{
    if (state->page.in_browser) {
        state->wants.file_chooser = purpose;
        return;
    }
    const char *path = state->events->path;
    const char *slash = path != NULL ? strrchr(path, '/') : NULL;
    char start[longest_text];
    snprintf(start, sizeof start, "%.*s.", slash != NULL ? (int)(slash + 1 - path) : 0,
             slash != NULL ? path : "");
    state->overlay.kind = OVERLAY_FILES;
    state->overlay.browses_for = purpose;
    enter_folder(state, start);
}

void view_complete_path(view *state, size_t index)
{
    char *text = state->typing.text;
    const char *slash = strrchr(text, '/');
    const size_t kept = slash != NULL ? (size_t)(slash + 1 - text) : 0;
    snprintf(text + kept, longest_text - kept, "%s", state->overlay.listing.names[index]);
    state->typing.caret = strlen(text);
    view_list_folder(state);
}

void view_follow_path(view *state)
{
    struct stat about;
    if (stat(state->typing.text, &about) != 0 && state->overlay.listing.count == 1) {
        view_complete_path(state, 0);
    }
    char path[longest_text];
    snprintf(path, sizeof path, "%s", state->typing.text);
    // Standard input would make the window wait for a terminal.
    if (stat(path, &about) != 0 || strcmp(path, "-") == 0) {
        snprintf(state->typing.error.message, sizeof state->typing.error.message,
                 "There is no file of that name.");
    } else if (S_ISDIR(about.st_mode)) {
        enter_folder(state, path);
    } else if (state->overlay.browses_for == FILE_WANTED_BACKGROUND) {
        view_add_background(state, path, 0);
    } else {
        view_open_file(state, path);
    }
}

void view_open_form(view *state, bool is_for_refused)
{
    state->overlay.is_for_refused = is_for_refused && state->samples.refused_path != NULL;
    state->overlay.form =
        state->overlay.is_for_refused ? state->flags.chosen : state->events->chosen;
    state->overlay.kind = OVERLAY_SELECTION;
    state->overlay.page = 0;
}

void view_choose_visible(view *state, mrc_visible kind)
{
    mrc_selection *plain = &state->overlay.form.plain;
    plain->visible = kind;
    plain->parent_pdg = kind == MRC_VISIBLE_PARENTS ? MRC_TAU : 0;
    plain->more_parent_count = 0;
}

void view_apply_form(view *state)
{
    if (state->overlay.is_for_refused || state->events->path != NULL) {
        state->flags.chosen = state->overlay.form;
    }
    mrc_error error;
    if (state->overlay.is_for_refused) {
        char path[longest_text];
        snprintf(path, sizeof path, "%s", state->samples.refused_path);
        view_open_file(state, path);
    } else if (!view_read_again(state, &state->overlay.form, &state->events->cuts, &error)) {
        view_say(state, "%s", view_worded(&error).message);
    }
}
