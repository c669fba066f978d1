#include "web/draw/surface.h"

#include <stdlib.h>

mrc_surface *mrc_surface_new(int width, int height, double scale)
{
    mrc_surface *surface = malloc(sizeof *surface);
    const page_handle handle = surface != NULL ? page_new_surface(width, height, scale, false) : 0;
    if (handle == 0) {
        free(surface);
        return NULL;
    }
    *surface = (mrc_surface){.handle = handle, .pixels_per_unit = scale};
    return surface;
}

void mrc_surface_free(mrc_surface *surface)
{
    if (surface != NULL) {
        page_free_surface(surface->handle);
        free(surface);
    }
}

void mrc_surface_copy(mrc_surface *to, const mrc_surface *from)
{
    page_copy_surface(to->handle, from->handle);
}

/* A canvas has only one quality. */
void mrc_surface_hurry(mrc_surface *surface, bool is_hurried)
{
    (void)surface;
    (void)is_hurried;
}
