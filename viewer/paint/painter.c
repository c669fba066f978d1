#include "paint/painter.h"

#include "paint/changes.h"
#include "paint/parts.h"
#include "paint/tooltip.h"

#include <stdlib.h>

/* A part's marks may spill this far onto the desk. */
static const double spill = 2;

struct painter {
    mrc_surface *backdrops, *image;
    mrc_canvas canvas;
    mrc_claims claims[PART_NONE]; /* As each backdrop left them. */
    symbol_map symbols[2 * PART_NONE];
    tooltip note;
    last_frame last;
};

painter *painter_new(int width, int height, double scale)
{
    painter *self = calloc(1, sizeof *self);
    if (self == NULL) {
        return NULL;
    }
    self->backdrops = mrc_surface_new(width, height, scale);
    self->image = mrc_surface_new(width, height, scale);
    self->canvas.typesetter = mrc_typesetter_new(scale);
    if (self->backdrops == NULL || self->image == NULL) {
        painter_free(self);
        return NULL;
    }
    return self;
}

void painter_free(painter *self)
{
    if (self != NULL) {
        mrc_typesetter_free(self->canvas.typesetter);
        mrc_surface_free(self->backdrops);
        mrc_surface_free(self->image);
        free(self);
    }
}

mrc_surface *painter_image(const painter *self)
{
    return self->image;
}

static void use(painter *self, mrc_surface *surface, mrc_box box)
{
    self->canvas.surface = surface;
    mrc_surface_hurry(surface, self->last.state.dragging.is_hurried);
    mrc_save_and_clip(&self->canvas, mrc_box_inset(box, -spill, -spill));
}

static void paint_part(painter *self, const view *state, const layout *places, part which,
                       layers stale)
{
    if ((stale & BACKDROP_OF(which)) != 0) {
        use(self, self->backdrops, places->parts[which]);
        mrc_clear(&self->canvas, self->canvas.theme->desk);
        symbols_listen(&self->symbols[2 * (size_t)which], &self->canvas);
        paint_part_backdrop(&self->canvas, state, places, which);
        mrc_restore(&self->canvas);
        self->claims[which] = self->canvas.claims;
    }
    use(self, self->image, places->parts[which]);
    mrc_surface_copy(self->image, self->backdrops);
    self->canvas.claims = self->claims[which];
    symbols_listen(&self->symbols[2 * (size_t)which + 1], &self->canvas);
    paint_part_marks(&self->canvas, state, places, which);
    mrc_restore(&self->canvas);
}

const char *painter_tooltip(const painter *self)
{
    return self->note.text;
}

bool painter_paint(painter *self, const view *state)
{
    layout places;
    layout_of(state, &places);
    const layers stale = stale_layers(&self->last, state, &places);
    const tooltip note = tooltip_of(state, &places, self->symbols);
    bool has_changed = note.text != self->note.text || note.beside.x != self->note.beside.x ||
                       note.beside.y != self->note.beside.y;
    for (part each = 0; each < PART_NONE; each++) {
        has_changed = has_changed || (places.parts[each].width > 0 && (stale & BOTH_OF(each)) != 0);
    }
    if (!has_changed) {
        return false;
    }

    // An overlay or a tooltip lies across the parts, so with one the image is put together afresh.
    const bool has_overlay = places.parts[PART_OVERLAY].width > 0;
    const bool starts_afresh = has_overlay || self->note.text != NULL || stale == ALL_LAYERS;
    self->canvas.theme = view_theme(state);
    self->canvas.surface = self->image;
    if (starts_afresh) {
        mrc_clear(&self->canvas, self->canvas.theme->desk);
    }
    for (part each = 0; each < PART_OVERLAY; each++) {
        if (places.parts[each].width > 0 && (starts_afresh || (stale & BOTH_OF(each)) != 0)) {
            paint_part(self, state, &places, each, stale);
        }
    }
    if (has_overlay) {
        symbols_listen(&self->symbols[2 * (size_t)PART_OVERLAY], &self->canvas);
        paint_part_backdrop(&self->canvas, state, &places, PART_OVERLAY);
        paint_part_marks(&self->canvas, state, &places, PART_OVERLAY);
    }
    self->canvas.on_text = NULL;
    self->note = tooltip_of(state, &places, self->symbols);
    if (self->note.text != NULL) {
        paint_tooltip(&self->canvas, state, self->note);
    }
    return true;
}
