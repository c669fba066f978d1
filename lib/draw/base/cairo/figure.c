#include "draw/base/figure.h"

#include "draw/base/cairo/surface.h"
#include "support/array.h"
#include "support/output_file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

/* So fine that fitting glyphs to it does not show at any zoom. */
static const double vector_grid = 16;

static bool ends_in(const char *path, const char *ending)
{
    return mrc_path_ending(path, ending) != NULL;
}

const char *mrc_figure_ending(const char *path)
{
    // PNG and PDF are compressed already.
    static const char *const endings[] = {".png", ".svg", ".svg.gz", ".pdf"};
    const char *found = NULL;
    for (size_t i = 0; i < MRC_COUNT(endings) && found == NULL; i++) {
        found = mrc_path_ending(path, endings[i]);
    }
    return found;
}

bool mrc_figure_knows_format(const char *path)
{
    return mrc_figure_ending(path) != NULL;
}

/* A failed write stays marked on the stream, and the commit reports its cause. */
static cairo_status_t write_bytes(void *stream, const unsigned char *bytes, unsigned length)
{
    (void)fwrite(bytes, 1, length, stream);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *new_surface(const mrc_figure *figure, double scale, const char *path,
                                    FILE *stream)
{
    const double width = round(scale * figure->width);
    const double height = round(scale * figure->height);
    if (ends_in(path, ".svg") || ends_in(path, ".svg.gz")) {
        return cairo_svg_surface_create_for_stream(write_bytes, stream, width, height);
    }
    if (ends_in(path, ".pdf")) {
        return cairo_pdf_surface_create_for_stream(write_bytes, stream, width, height);
    }
    return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)width, (int)height);
}

static cairo_status_t render(const mrc_figure *figure, const char *path, FILE *stream,
                             mrc_faults *faults)
{
    const bool is_png = ends_in(path, ".png");
    const double scale = is_png || figure->scales_vectors ? figure->pixels_per_unit : 1;
    cairo_surface_t *surface = new_surface(figure, scale, path, stream);
    mrc_surface page = {cairo_create(surface)};
    mrc_canvas canvas = {
        .surface = &page,
        .typesetter = mrc_typesetter_new(is_png ? figure->pixels_per_unit : vector_grid),
        .theme = figure->theme,
        .bounds = {0, 0, figure->width, figure->height},
    };
    cairo_scale(page.cairo, scale, scale);
    mrc_clear(&canvas, figure->theme->paper);
    figure->draw(&canvas, canvas.bounds, figure->subject);
    if (faults != NULL) {
        *faults = canvas.faults;
    }

    cairo_status_t status =
        canvas.typesetter != NULL ? cairo_status(page.cairo) : CAIRO_STATUS_NO_MEMORY;
    cairo_destroy(page.cairo);
    if (status == CAIRO_STATUS_SUCCESS && is_png) {
        status = cairo_surface_write_to_png_stream(surface, write_bytes, stream);
    }
    cairo_surface_finish(surface);
    status = status == CAIRO_STATUS_SUCCESS ? cairo_surface_status(surface) : status;
    cairo_surface_destroy(surface);
    mrc_typesetter_free(canvas.typesetter);
    return status;
}

bool mrc_figure_write(const mrc_figure *figure, const char *path, mrc_faults *faults,
                      mrc_error *error)
{
    if (path == NULL || !mrc_figure_knows_format(path)) {
        return mrc_error_set(error, path != NULL ? path : "picture", 0,
                             "[setting] a picture's name must end in .png, .svg or .pdf");
    }
    mrc_output_file file;
    if (!mrc_output_file_open(&file, path, error)) {
        return false;
    }
    const cairo_status_t status = render(figure, path, file.stream, faults);
    if (status != CAIRO_STATUS_SUCCESS) {
        mrc_output_file_discard(&file);
        return mrc_error_set(error, path, 0, "[system] cannot draw: %s",
                             cairo_status_to_string(status));
    }
    return mrc_output_file_commit(&file, error);
}
