/* What the plots of the sample's variables share: axes, legend, yields and the edges of cuts. */
#ifndef MRC_VIEWER_PLOTS_H
#define MRC_VIEWER_PLOTS_H

#include "draw/plots/axes.h"
#include "panels/panel.h"

/* The three lines above the axes have no height if they are left out. */
typedef struct plot {
    mrc_box yields, legend, caption;
    mrc_axes axes;
    size_t cut_axes; /* How many axes take cuts. */
    mrc_box passing; /* The part of the area that they let through. */
} plot;

plot plot_in(mrc_box picture, const view *state, part panel);

/* An edge is twice its axis plus its side. One that cuts nothing waits at the end of its axis. */
mrc_xy plot_handle(const plot *of, int edge);

/* A press beside the edges picks an event. */
drag_kind plot_grab(view *state, mrc_box picture, mrc_xy at);
void plot_drag(view *state, mrc_box picture, mrc_xy to);

void plot_add_menu(widget_row *line, overlay menu, int menus_to_come, const char *hint);

/* In one bin, the sum of the backgrounds from this layer to the last. */
double plot_stacked(const view *state, size_t from_layer, size_t bin);

/* All round what `paint_inside` puts in the axes: the counts, or the mark of the present event. */
void plot_paint(mrc_canvas *canvas, mrc_box box, const view *state, part panel, panel_layer layer,
                void (*paint_inside)(mrc_canvas *, const view *, const mrc_axes *));

/* The name may be a user's text. The swatch cuts its room off the left of the line. */
const char *layer_name(const view *state, size_t layer);
mrc_colour layer_colour(const view *state, size_t layer);
void paint_swatch(mrc_canvas *canvas, const view *state, mrc_box *line, size_t layer);

#endif
