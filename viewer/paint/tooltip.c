#include "paint/tooltip.h"

#include "layout/layout.h"
#include "paint/glossary.h"

#include <string.h>

static double width_up_to(mrc_canvas *canvas, mrc_font font, const char *text, const char *end)
{
    return end > text
               ? mrc_text_width(canvas, font, mrc_phrase_of("%.*s", (int)(end - text), text).text)
               : 0;
}

static void note_symbols(void *listener, mrc_font font, mrc_box box, const char *text)
{
    symbol_map *map = listener;
    if (font.literal || strpbrk(text, "*@") == NULL) {
        return;
    }
    const bool is_upright = box.width != mrc_text_width(map->canvas, font, text);
    for (symbol found = symbol_in(text); found.start != NULL && map->count < most_symbols;
         found = symbol_in(found.end)) {
        mrc_box spot = box;
        if (!is_upright) {
            const double left = width_up_to(map->canvas, font, text, found.start);
            spot.x += left;
            spot.width =
                (*found.end != '\0' ? width_up_to(map->canvas, font, text, found.end) : box.width) -
                left;
        }
        map->spots[map->count].box = spot;
        map->spots[map->count++].meaning = found.meaning;
    }
}

void symbols_listen(symbol_map *map, mrc_canvas *canvas)
{
    map->canvas = canvas;
    map->count = 0;
    canvas->on_text = note_symbols;
    canvas->listener = map;
}

tooltip tooltip_of(const view *state, const layout *places, const symbol_map *maps)
{
    const typing *typed = &state->typing;
    for (const widget *each = places->widgets; each < widgets_end(places); each++) {
        if (each->kind == WIDGET_FIELD && (field)each->argument == typed->focus &&
            *typed->error.message != '\0') {
            return (tooltip){typed->error.message, each->box, true};
        }
    }
    tooltip found = {0};
    const part under = layout_part_at(places, state->pointer);
    const widget *pointed_at = layout_widget_at(places, state->pointer);
    // It would cover a menu's other items, or give the answer away.
    if (under == PART_NONE || state->held.kind != DRAG_NONE || view_hides_answers(state) ||
        (pointed_at != NULL && pointed_at->kind == WIDGET_ITEM)) {
        return found;
    }
    double nearest = INFINITY;
    for (const symbol_map *map = &maps[2 * (size_t)under]; map < &maps[2 * (size_t)under + 2];
         map++) {
        for (size_t i = 0; i < map->count; i++) {
            const mrc_box box = map->spots[i].box;
            const double distance = mrc_xy_distance(state->pointer, mrc_box_at(box, 0.5, 0.5));
            if (mrc_box_contains(mrc_box_inset(box, -4, -4), state->pointer) &&
                distance < nearest) {
                nearest = distance;
                found = (tooltip){map->spots[i].meaning, box, false};
            }
        }
    }
    return found;
}

void paint_tooltip(mrc_canvas *canvas, const view *state, tooltip note)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_style style = {{.size = usual_size(state), .literal = true}, theme->paper};
    const mrc_box page =
        mrc_box_inset((mrc_box){0, 0, state->page.size.x, state->page.size.y}, 4, 4);
    mrc_box box = {.width = fmin(320, mrc_text_width(canvas, style.font, note.text) + 21)};
    box.height =
        fmin(page.height, mrc_paragraph_height(canvas, style.font, box.width - 20, note.text) + 12);
    box.x = mrc_clamp(note.beside.x - 10, page.x, mrc_box_right(page) - box.width);
    box.y = mrc_box_bottom(note.beside) + (note.is_error ? 4 : 18);
    if (mrc_box_bottom(box) > mrc_box_bottom(page)) {
        box.y = fmax(page.y, note.beside.y - 8 - box.height);
    }
    mrc_canvas_begin(canvas, box);
    mrc_draw_box(canvas, box, 5, note.is_error ? theme->visible : theme->ink);
    paint_fitted_paragraph(canvas, style, mrc_box_inset(box, 10, 5.9), note.text);
}
