#include "paint/painter.h"

#include "paint/changes.h"
#include "paint/parts.h"

#include <stdlib.h>

/* A part's marks may spill this far onto the desk. */
static const double spill = 2;

struct painter {
    cairo_surface_t *backdrops, *image;
    cairo_t *on_backdrops, *on_image;
    mrc_canvas canvas;
    mrc_claims claims[PART_NONE]; /* As each backdrop left them. */
    last_frame last;
};

static cairo_t *new_cairo(cairo_surface_t *surface, double scale)
{
    cairo_t *cairo = cairo_create(surface);
    cairo_scale(cairo, scale, scale);
    return cairo;
}

painter *painter_new(int width, int height, double scale)
{
    painter *self = calloc(1, sizeof *self);
    if (self == NULL) {
        return NULL;
    }
    self->backdrops = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    self->image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    self->on_backdrops = new_cairo(self->backdrops, scale);
    self->on_image = new_cairo(self->image, scale);
    self->canvas.typesetter = mrc_typesetter_new(scale);
    if (cairo_status(self->on_backdrops) != CAIRO_STATUS_SUCCESS ||
        cairo_status(self->on_image) != CAIRO_STATUS_SUCCESS) {
        painter_free(self);
        return NULL;
    }
    return self;
}

void painter_free(painter *self)
{
    if (self != NULL) {
        mrc_typesetter_free(self->canvas.typesetter);
        cairo_destroy(self->on_backdrops);
        cairo_destroy(self->on_image);
        cairo_surface_destroy(self->backdrops);
        cairo_surface_destroy(self->image);
        free(self);
    }
}

cairo_surface_t *painter_image(const painter *self)
{
    return self->image;
}

static void use(painter *self, cairo_t *cairo, mrc_box box)
{
    self->canvas.cairo = cairo;
    mrc_save_and_clip(&self->canvas, mrc_box_inset(box, -spill, -spill));
}

static void copy_backdrops(painter *self)
{
    cairo_save(self->on_image);
    cairo_identity_matrix(self->on_image);
    cairo_set_operator(self->on_image, CAIRO_OPERATOR_SOURCE);
    cairo_set_source_surface(self->on_image, self->backdrops, 0, 0);
    cairo_paint(self->on_image);
    cairo_restore(self->on_image);
}

static void clear(painter *self)
{
    mrc_set_colour(&self->canvas, self->canvas.theme->desk);
    cairo_paint(self->canvas.cairo);
}

static void paint_part(painter *self, const view *state, const layout *places, part which,
                       layers stale)
{
    if ((stale & BACKDROP_OF(which)) != 0) {
        use(self, self->on_backdrops, places->parts[which]);
        clear(self);
        paint_backdrop(&self->canvas, state, places, which);
        cairo_restore(self->on_backdrops);
        self->claims[which] = self->canvas.claims;
    }
    use(self, self->on_image, places->parts[which]);
    copy_backdrops(self);
    self->canvas.claims = self->claims[which];
    paint_marks(&self->canvas, state, places, which);
    cairo_restore(self->on_image);
}

bool painter_paint(painter *self, const view *state)
{
    layout places;
    layout_of(state, &places);
    const layers stale = stale_layers(&self->last, state, &places);
    bool has_changed = false;
    for (part each = PART_SPACE; each < PART_NONE; each++) {
        has_changed = has_changed || (places.parts[each].width > 0 && (stale & BOTH_OF(each)) != 0);
    }
    if (!has_changed) {
        return false;
    }

    // An overlay lies across the others, so with one open the image is put together afresh.
    const bool has_overlay = places.parts[PART_OVERLAY].width > 0;
    const bool starts_afresh = has_overlay || stale == ALL_LAYERS;
    self->canvas.theme = view_theme(state);
    self->canvas.cairo = self->on_image;
    if (starts_afresh) {
        clear(self);
    }
    for (part each = PART_SPACE; each < PART_OVERLAY; each++) {
        if (places.parts[each].width > 0 && (starts_afresh || (stale & BOTH_OF(each)) != 0)) {
            paint_part(self, state, &places, each, stale);
        }
    }
    if (has_overlay) {
        paint_backdrop(&self->canvas, state, &places, PART_OVERLAY);
        paint_marks(&self->canvas, state, &places, PART_OVERLAY);
    }
    cairo_surface_flush(self->image);
    return true;
}
