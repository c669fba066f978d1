/* The note that explains the symbol under the pointer, or says why a field's text was refused. */
#ifndef MRC_VIEWER_PAINT_TOOLTIP_H
#define MRC_VIEWER_PAINT_TOOLTIP_H

#include "widgets/text.h"

enum { most_symbols = 80 };

/* Where the symbols of one layer stand. */
typedef struct symbol_map {
    mrc_canvas *canvas;
    struct {
        mrc_box box;
        const char *meaning;
    } spots[most_symbols];
    size_t count;
} symbol_map;

/* Empties the map, and fills it from all that the canvas draws next. */
void symbols_listen(symbol_map *map, mrc_canvas *canvas);

typedef struct tooltip {
    const char *text; /* NULL for none. */
    mrc_box beside;
    bool is_error;
} tooltip;

/* `maps` holds two for each part: its backdrop's and its marks'. */
tooltip tooltip_of(const view *state, const layout *places, const symbol_map *maps);

void paint_tooltip(mrc_canvas *canvas, const view *state, tooltip note);

#endif
