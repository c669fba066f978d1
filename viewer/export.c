#include "export.h"

#include "draw/base/figure.h"
#include "link.h"
#include "paint/parts.h"
#include "panels/panel.h"
#include "support/output_file.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct subject {
    view state;
    part panel;
} subject;

static void draw(mrc_canvas *canvas, mrc_box page, const void *context)
{
    const subject *shown = context;
    if (shown->panel == PART_NONE) {
        paint_everything(canvas, &shown->state);
    } else {
        page = mrc_box_inset(page, 8, 8);
        panel_of(shown->panel)->paint(canvas, page, &shown->state, BACKDROP);
        panel_of(shown->panel)->paint(canvas, page, &shown->state, MARKS);
    }
}

static mrc_xy page_for(const view *state, part panel)
{
    // The type keeps its size relative to the page.
    if (panel != PART_NONE) {
        return panel_of(panel)->export_size;
    }
    if (state->page.is_presenting) {
        return (mrc_xy){960, 540};
    }
    return state->page.is_bare ? (mrc_xy){660, 480} : (mrc_xy){1280, 800};
}

/* With a width of 0 the size is `zoom` times a suitable page. The subject is for free(). */
static mrc_figure figure_of(const view *state, part panel, mrc_xy size, double zoom)
{
    // Those two pages are made to be looked at whole.
    panel = state->page.is_presenting || state->page.is_bare ? PART_NONE : panel;
    const mrc_xy page = page_for(state, panel);
    const double density = size.x == 0 && state->page.is_bare ? zoom : 0;
    size = size.x == 0 ? (mrc_xy){zoom * page.x, zoom * page.y} : size;
    subject *shown = malloc(sizeof *shown);
    if (shown == NULL) {
        return (mrc_figure){0};
    }
    shown->state = *state;
    shown->panel = panel;
    shown->state.page.is_export = true;
    shown->state.overlay.kind = OVERLAY_NONE;
    shown->state.typing.focus = FIELD_NONE;
    shown->state.remark = (mrc_phrase){""};
    shown->state.task.tip = 0;
    const double whole = view_resize_dense(&shown->state, size.x, size.y, density);
    const double scale = panel != PART_NONE ? fmin(size.x / page.x, size.y / page.y) : whole;
    return (mrc_figure){size.x / scale, size.y / scale, scale, view_theme(state),
                        draw,           shown,          true};
}

static mrc_phrase saved_name(const view *state, const char *extension)
{
    if (strcmp(extension, "txt") == 0) {
        return mrc_phrase_of("mrc-cuts");
    }
    return view_draft(state)->is_own ? mrc_phrase_of("mrc-own-event")
                                     : mrc_phrase_of("mrc-event-%zu", state->at.index + 1);
}

bool export_view(const view *state, part panel, mrc_xy size, const char *path, mrc_faults *faults,
                 mrc_error *error)
{
    const mrc_figure figure =
        figure_of(state, panel, size, mrc_path_ending(path, ".png") != NULL ? 2 : 1);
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
    const char *extension = state->wants.export_extension;
    if (extension == NULL) {
        return;
    }
    state->wants.export_extension = NULL;
    const mrc_phrase stem = saved_name(state, extension);
    mrc_phrase name = mrc_phrase_of("%s.%s", stem.text, extension);
    for (int copy = 2; access(name.text, F_OK) == 0; copy++) {
        name = mrc_phrase_of("%s-%d.%s", stem.text, copy, extension);
    }
    mrc_error error;
    if (mrc_figure_knows_format(name.text)
            ? export_view(state, state->panels.enlarged, (mrc_xy){0, 0}, name.text, NULL, &error)
            : export_text(state, extension, name.text, &error)) {
        char *path = realpath(name.text, NULL);
        state->remark = mrc_phrase_of("Saved as %s", path != NULL ? path : name.text);
        free(path);
    } else {
        view_say(state, "%s", error.message);
    }
}
