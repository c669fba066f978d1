#include "export.h"

#include "link.h"
#include "still.h"
#include "support/output_file.h"

#include <stdlib.h>
#include <unistd.h>

bool export_view(const view *state, part panel, mrc_xy size, const char *path, mrc_faults *faults,
                 mrc_error *error)
{
    const mrc_figure figure =
        view_still(state, panel, size, mrc_path_ending(path, ".png") != NULL ? 2 : 1);
    const bool is_written = figure.subject != NULL ? mrc_figure_write(&figure, path, faults, error)
                                                   : mrc_error_set(error, path, 0, "out of memory");
    free((void *)figure.subject);
    return is_written;
}

static bool export_text(const view *state, const char *extension, const char *path,
                        mrc_error *error)
{
    char *text = view_saved_text(state, extension);
    if (text == NULL) {
        return mrc_error_set(error, path, 0, "out of memory");
    }
    mrc_output_file file;
    const bool is_open = mrc_output_file_open(&file, path, error);
    if (is_open) {
        (void)fputs(text, file.stream);
    }
    free(text);
    return is_open && mrc_output_file_commit(&file, error);
}

void export_on_request(view *state)
{
    const char *extension = state->export_extension;
    if (extension == NULL) {
        return;
    }
    state->export_extension = NULL;
    const mrc_phrase stem = view_saved_name(state, extension);
    mrc_phrase name = mrc_phrase_of("%s.%s", stem.text, extension);
    for (int copy = 2; access(name.text, F_OK) == 0; copy++) {
        name = mrc_phrase_of("%s-%d.%s", stem.text, copy, extension);
    }
    mrc_error error;
    if (mrc_figure_knows_format(name.text)
            ? export_view(state, state->enlarged, (mrc_xy){0, 0}, name.text, NULL, &error)
            : export_text(state, extension, name.text, &error)) {
        char *path = realpath(name.text, NULL);
        state->remark = mrc_phrase_of("Saved as %s", path != NULL ? path : name.text);
        free(path);
    } else {
        view_say(state, "%s", error.message);
    }
}
