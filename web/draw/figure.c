/* A browser makes no PDF. The files land in Emscripten's memory, and the page hands them over. */
#include "draw/base/figure.h"

#include "support/error.h"
#include "support/output_file.h"
#include "web/draw/surface.h"

/* So fine that fitting glyphs to it does not show at any zoom. */
static const double vector_grid = 16;

const char *mrc_figure_ending(const char *path)
{
    const char *png = mrc_path_ending(path, ".png");
    return png != NULL ? png : mrc_path_ending(path, ".svg");
}

bool mrc_figure_knows_format(const char *path)
{
    return mrc_figure_ending(path) != NULL;
}

bool mrc_figure_write(const mrc_figure *figure, const char *path, mrc_faults *faults,
                      mrc_error *error)
{
    if (!mrc_figure_knows_format(path)) {
        return mrc_error_set(error, path, 0, "a browser saves pictures as PNG or SVG");
    }
    const bool is_svg = mrc_path_ending(path, ".svg") != NULL;
    const double scale = !is_svg || figure->scales_vectors ? figure->pixels_per_unit : 1;
    mrc_surface sheet = {
        .handle = page_new_surface((int)lround(scale * figure->width),
                                   (int)lround(scale * figure->height), scale, is_svg),
        .pixels_per_unit = is_svg ? 0 : scale,
    };
    mrc_canvas canvas = {
        .surface = &sheet,
        .typesetter = mrc_typesetter_new(is_svg ? vector_grid : scale),
        .theme = figure->theme,
        .bounds = {0, 0, figure->width, figure->height},
    };
    bool is_written = sheet.handle != 0 && canvas.typesetter != NULL;
    if (is_written) {
        mrc_clear(&canvas, figure->theme->paper);
        figure->draw(&canvas, canvas.bounds, figure->subject);
        is_written = page_write_surface(sheet.handle, path);
    }
    if (faults != NULL) {
        *faults = canvas.faults;
    }
    page_free_surface(sheet.handle);
    mrc_typesetter_free(canvas.typesetter);
    return is_written || mrc_error_set(error, path, 0, "the browser cannot make this picture");
}
