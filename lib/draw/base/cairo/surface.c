#include "draw/base/cairo/surface.h"

#include <stdlib.h>

mrc_surface *mrc_surface_new(int width, int height, double scale)
{
    mrc_surface *surface = malloc(sizeof *surface);
    if (surface == NULL) {
        return NULL;
    }
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    surface->cairo = cairo_create(image);
    cairo_surface_destroy(image);
    cairo_scale(surface->cairo, scale, scale);
    if (!mrc_surface_is_sound(surface)) {
        mrc_surface_free(surface);
        return NULL;
    }
    return surface;
}

void mrc_surface_free(mrc_surface *surface)
{
    if (surface != NULL) {
        cairo_destroy(surface->cairo);
        free(surface);
    }
}

void mrc_surface_copy(mrc_surface *to, const mrc_surface *from)
{
    cairo_save(to->cairo);
    cairo_identity_matrix(to->cairo);
    cairo_set_operator(to->cairo, CAIRO_OPERATOR_SOURCE);
    cairo_set_source_surface(to->cairo, cairo_get_target(from->cairo), 0, 0);
    cairo_paint(to->cairo);
    cairo_restore(to->cairo);
}

void mrc_surface_hurry(mrc_surface *surface, bool is_hurried)
{
    cairo_set_antialias(surface->cairo,
                        is_hurried ? CAIRO_ANTIALIAS_FAST : CAIRO_ANTIALIAS_DEFAULT);
    cairo_set_tolerance(surface->cairo, is_hurried ? 0.3 : 0.1);
}

bool mrc_surface_is_sound(const mrc_surface *surface)
{
    return cairo_status(surface->cairo) == CAIRO_STATUS_SUCCESS;
}

mrc_pixels mrc_surface_pixels(const mrc_surface *surface)
{
    cairo_surface_t *image = cairo_get_target(surface->cairo);
    cairo_surface_flush(image);
    return (mrc_pixels){cairo_image_surface_get_data(image), cairo_image_surface_get_stride(image)};
}
