#include "export.h"

#include "draw/base/figure.h"
#include "paint/parts.h"
#include "paint/pictures.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static const double usual_pixels_per_unit = 2;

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
        paint_picture(canvas, page, &shown->state, shown->panel);
        paint_picture_marks(canvas, page, &shown->state, shown->panel);
    }
}

bool export_view(const view *state, part panel, mrc_xy size, const char *path, mrc_faults *faults,
                 mrc_error *error)
{
    // The type keeps its size relative to these pages, which suit a slide or a paper's column.
    static const mrc_xy pages[panel_count] = {
        {640, 480}, {480, 440}, {640, 300}, {420, 360}, {480, 320}};
    const mrc_xy page = panel != PART_NONE ? pages[panel] : (mrc_xy){1280, 800};
    if (size.x == 0) {
        const size_t length = strlen(path);
        const double zoom =
            length > 4 && strcasecmp(path + length - 4, ".png") == 0 ? usual_pixels_per_unit : 1;
        size = (mrc_xy){zoom * page.x, zoom * page.y};
    }
    subject *shown = malloc(sizeof *shown);
    if (shown == NULL) {
        return mrc_error_set(error, path, 0, "out of memory");
    }
    shown->state = *state;
    shown->panel = panel;
    shown->state.is_still = true;
    shown->state.overlay = OVERLAY_NONE;
    const double scale = panel != PART_NONE ? fmin(size.x / page.x, size.y / page.y)
                                            : view_resize(&shown->state, size.x, size.y);
    const mrc_figure figure = {size.x / scale, size.y / scale, scale, view_theme(state),
                               draw,           shown,          true};
    const bool is_written = mrc_figure_write(&figure, path, faults, error);
    free(shown);
    return is_written;
}

void export_on_request(view *state)
{
    const char *extension = state->export_extension;
    if (extension == NULL) {
        return;
    }
    state->export_extension = NULL;
    mrc_phrase name = mrc_phrase_of("mrc-event-%zu.%s", state->index + 1, extension);
    for (int copy = 2; access(name.text, F_OK) == 0; copy++) {
        name = mrc_phrase_of("mrc-event-%zu-%d.%s", state->index + 1, copy, extension);
    }
    mrc_error error;
    if (export_view(state, state->enlarged, (mrc_xy){0, 0}, name.text, NULL, &error)) {
        char *path = realpath(name.text, NULL);
        state->remark = mrc_phrase_of("Saved as %s", path != NULL ? path : name.text);
        free(path);
    } else {
        view_say(state, "%s", error.message);
    }
}
