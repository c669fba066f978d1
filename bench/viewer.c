/* How long the viewer takes to paint a frame and to open a file: bench-viewer [FILE] */
#include "data/presets.h"
#include "draw/event/disc_view.h"
#include "paint/painter.h"
#include "state/input.h"
#include "state/layout.h"
#include "state/loading.h"
#include "state/samples.h"
#include "support/clock.h"

#include <gsl/gsl_statistics_double.h>
#include <sys/resource.h>

enum { width = 1440, height = 900, frames = 400 };

/* Drags round an ellipse in `box`, from its right end. */
static void time_drag(const char *name, view *state, painter *screen, mrc_box box)
{
    double seconds[frames];
    view_press(state, mrc_box_at(box, 1, 0.5));
    for (int i = 0; i < frames; i++) {
        const double start = mrc_seconds();
        view_move(state, mrc_box_at(box, 0.5 + 0.5 * cos(0.09 * i), 0.5 + 0.5 * sin(0.07 * i)));
        view_work(state, 0.004);
        painter_paint(screen, state);
        seconds[i] = mrc_seconds() - start;
    }
    view_release(state);
    printf("%-28s %6.1f ms a frame (median)\n", name, 1000 * gsl_stats_median(seconds, 1, frames));
}

static void time_drags(view *state, painter *screen)
{
    layout places;
    layout_of(state, &places);
    const mrc_xy o = mrc_disc_view_in(layout_picture(&places, PART_DISC), &state->scene).o;
    time_drag("dragging I", state, screen, (mrc_box){o.x - 90, o.y - 90, 180, 180});
    time_drag("orbiting", state, screen,
              mrc_box_inset(layout_picture(&places, PART_SPACE), 20, 150));
    for (size_t i = 0; i < places.widget_count; i++) {
        if (places.widgets[i].action == DO_SLIDE && places.widgets[i].argument == SLIDER_PRIOR) {
            time_drag("dragging the prior", state, screen, slider_track(&places.widgets[i]));
        }
    }
}

int main(int argc, char **argv)
{
    const double start = mrc_seconds();
    mrc_error error;
    view *state = view_new(mrc_selection_default());
    painter *screen =
        state != NULL ? painter_new(width, height, view_resize(state, width, height)) : NULL;
    const bool is_open =
        screen != NULL &&
        (argc > 1 ? view_open_file(state, argv[1])
                  : view_show(state, preset_open(0, preset_selection(0), &error), 0, &error));
    if (!is_open) {
        fprintf(stderr, "bench-viewer: %s\n",
                screen != NULL ? state->message.message : "out of memory");
    } else if (argc > 1) {
        view_work(state, 0.03);
        painter_paint(screen, state);
        printf("%-28s %6.2f s\n", "first event painted", mrc_seconds() - start);
        while (view_work(state, 0.03)) {
            painter_paint(screen, state);
        }
        struct rusage usage;
        getrusage(RUSAGE_SELF, &usage);
        printf("all %-9zu events loaded  %6.1f s, in %ld MB\n", state->events->count,
               mrc_seconds() - start, usage.ru_maxrss / 1000);
    } else {
        view_work(state, INFINITY);
        time_drags(state, screen);
    }
    painter_free(screen);
    view_free(state);
    return is_open ? 0 : 1;
}
