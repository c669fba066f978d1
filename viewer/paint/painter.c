#include "paint/painter.h"

#include "paint/parts.h"

#include <stdlib.h>
#include <string.h>

/* A part's marks may spill this far onto the desk. */
static const double spill = 2;

/* A digest of all that a layer's looks depend on. */
typedef uint64_t digest;

struct painter {
    cairo_surface_t *backdrops, *image;
    cairo_t *on_backdrops, *on_image;
    mrc_canvas canvas;
    digest arrangement;
    struct {
        digest backdrop, marks;
        mrc_claims claims; /* As the backdrop left them. */
    } parts[PART_NONE];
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

/* One round of FNV-1a, on a whole word. The shift lets its high bits count too. */
static digest with_word(digest sum, uint64_t word)
{
    return ((sum ^ sum >> 32) ^ word) * 0x100000001b3;
}

static digest with_numbers(digest sum, const double *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        uint64_t bits = 0;
        memcpy(&bits, &numbers[i], sizeof bits);
        sum = with_word(sum, bits);
    }
    return sum;
}

#define WITH_NUMBERS(sum, ...)                                                                     \
    with_numbers(sum, (double[]){__VA_ARGS__}, sizeof((double[]){__VA_ARGS__}) / sizeof(double))

static digest with_text(digest sum, const char *text)
{
    for (; *text != '\0'; text++) {
        sum = with_word(sum, (unsigned char)*text);
    }
    return with_word(sum, 0);
}

static digest backdrop_digest(digest sum, const view *state, const layout *places, part which)
{
    for (size_t i = 0; i < places->widget_count; i++) {
        const widget *each = &places->widgets[i];
        sum = each->owner == which ? with_text(WITH_NUMBERS(sum, each->is_on), each->label.text)
                                   : sum;
    }
    const double scene = (double)state->scene_version;
    const mrc_pile_up *pile = &state->pile;
    switch (which) {
    case PART_SPACE:
        return WITH_NUMBERS(sum, scene, state->step, state->camera.azimuth, state->camera.elevation,
                            state->camera.zoom);
    case PART_REGION:
        return WITH_NUMBERS(sum, scene, state->pile_size > 0, pile->event_count,
                            pile->m_invisible_high, pile->m_parent_high);
    case PART_HISTOGRAM:
        return WITH_NUMBERS(sum, scene, state->variable, state->reach, (double)state->tally.counted,
                            (double)state->tally.histogram.bin_count);
    case PART_CARD:
        return WITH_NUMBERS(sum, scene, state->step);
    case PART_TOOLBAR:
        return with_text(sum, state->events->title);
    case PART_STATUS:
        return with_text(WITH_NUMBERS(sum, mrc_reader_progress(state->events->reader),
                                      state->events->reader != NULL),
                         status_text(state, places).text);
    case PART_OVERLAY:
        return with_text(WITH_NUMBERS(sum, state->overlay, (double)state->typed_number,
                                      (double)state->events->count),
                         state->message.message);
    default:
        return WITH_NUMBERS(sum, scene);
    }
}

static digest marks_digest(digest sum, const view *state, const layout *places, part which)
{
    const widget *pointed_at = layout_widget_at(places, state->pointer);
    if (pointed_at != NULL && pointed_at->owner == which) {
        sum = WITH_NUMBERS(sum, pointed_at->box.x, pointed_at->box.y);
    }
    if (which == PART_SIDEBAR) {
        sum = WITH_NUMBERS(sum, state->pile.event_count, slider_position(state, SLIDER_PILE));
    }
    return which < PART_HISTOGRAM || which == PART_SIDEBAR ? WITH_NUMBERS(sum, state->phi, state->r)
                                                           : sum;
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
                       digest backdrop)
{
    if (self->parts[which].backdrop != backdrop) {
        use(self, self->on_backdrops, places->parts[which]);
        clear(self);
        paint_backdrop(&self->canvas, state, places, which);
        cairo_restore(self->on_backdrops);
        self->parts[which].backdrop = backdrop;
        self->parts[which].claims = self->canvas.claims;
    }
    use(self, self->on_image, places->parts[which]);
    copy_backdrops(self);
    self->canvas.claims = self->parts[which].claims;
    paint_marks(&self->canvas, state, places, which);
    cairo_restore(self->on_image);
}

bool painter_paint(painter *self, const view *state)
{
    layout places;
    layout_of(state, &places);
    self->canvas.theme = view_theme(state);
    digest arrangement = with_word(0xcbf29ce484222325, state->is_dark);
    for (part each = PART_SPACE; each < PART_NONE; each++) {
        const mrc_box box = places.parts[each];
        arrangement = WITH_NUMBERS(arrangement, box.x, box.y, box.width, box.height);
    }

    digest backdrops[PART_NONE];
    bool is_stale[PART_NONE];
    bool has_changed = false;
    for (part each = PART_SPACE; each < PART_NONE; each++) {
        backdrops[each] = backdrop_digest(arrangement, state, &places, each);
        const digest marks = marks_digest(backdrops[each], state, &places, each);
        is_stale[each] = places.parts[each].width > 0 && marks != self->parts[each].marks;
        has_changed = has_changed || is_stale[each];
        self->parts[each].marks = marks;
    }

    // An overlay lies across the others, so with one open any change repaints all.
    const bool has_overlay = places.parts[PART_OVERLAY].width > 0;
    const bool is_all_stale = arrangement != self->arrangement || (has_overlay && has_changed);
    self->arrangement = arrangement;
    self->canvas.cairo = self->on_image;
    if (is_all_stale) {
        clear(self);
    }
    for (part each = PART_SPACE; each < PART_OVERLAY; each++) {
        if (places.parts[each].width > 0 && (is_all_stale || is_stale[each])) {
            paint_part(self, state, &places, each, backdrops[each]);
        }
    }
    if (has_overlay && is_all_stale) {
        paint_backdrop(&self->canvas, state, &places, PART_OVERLAY);
        paint_marks(&self->canvas, state, &places, PART_OVERLAY);
    }
    cairo_surface_flush(self->image);
    return has_changed;
}
