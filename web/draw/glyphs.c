/* Text, which the browser shapes. */
#include "web/draw/surface.h"

#include <stdlib.h>
#include <string.h>

struct mrc_glyphs {
    mrc_face face;
    char text[];
};

/* The page has one for all. */
mrc_shaper *mrc_shaper_new(void)
{
    return NULL;
}

void mrc_shaper_free(mrc_shaper *shaper)
{
    (void)shaper;
}

mrc_glyphs *mrc_glyphs_new(mrc_shaper *shaper, mrc_face face, const char *text, mrc_reach *reach)
{
    (void)shaper;
    const size_t size = strlen(text) + 1;
    mrc_glyphs *glyphs = malloc(sizeof *glyphs + size);
    if (glyphs != NULL) {
        glyphs->face = face;
        memcpy(glyphs->text, text, size);
        double measured[4];
        page_measure_text(text, face.size, face.is_bold, face.is_variable, measured);
        *reach = (mrc_reach){measured[0], measured[1], measured[2], measured[3]};
    }
    return glyphs;
}

void mrc_glyphs_free(mrc_glyphs *glyphs)
{
    free(glyphs);
}

void mrc_glyphs_show(const mrc_glyphs *glyphs, mrc_surface *surface, mrc_xy origin, double scale,
                     mrc_colour colour)
{
    page_show_text(surface->handle, glyphs->text, glyphs->face.size, glyphs->face.is_bold,
                   glyphs->face.is_variable, origin.x, origin.y, scale, page_colour_of(colour));
    mrc_backend_drop_path(surface);
}
