/* How long the viewer takes to paint a frame, to open a file and to cut it: bench-viewer [FILE] */
#include "draw/event/disc_view.h"
#include "draw/event/lab_view.h"
#include "input/input.h"
#include "layout/layout.h"
#include "paint/painter.h"
#include "panels/plot.h"
#include "start.h"
#include "state/loading.h"
#include "state/panels.h"
#include "state/samples.h"
#include "support/clock.h"

#include <gsl/gsl_sort_double.h>
#include <sys/resource.h>
#include <time.h>

enum { width = 1440, height = 900, frames = 400 };

/* The processor's time, so that other programs do not count. */
static double seconds_used(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Takes hold at `start`, and wanders about in `box`. Each frame's counting is finished. */
static void time_drag(const char *name, view *state, painter *screen, mrc_xy start, mrc_box box)
{
    double seconds[frames];
    view_press(state, start);
    for (int i = 0; i < frames; i++) {
        const double began = seconds_used();
        view_move(state, mrc_box_at(box, 0.5 + 0.5 * cos(0.09 * i), 0.5 + 0.5 * sin(0.07 * i)));
        view_work(state, INFINITY);
        painter_paint(screen, state);
        seconds[i] = seconds_used() - began;
    }
    const bool was_held = state->held.kind != DRAG_NONE && state->scene.point.status == MRC_OK;
    view_release(state);
    gsl_sort(seconds, 1, frames);
    printf("  %-26s %5.1f ms a frame (median), %5.1f (95th percentile)%s\n", name,
           1000 * seconds[frames / 2], 1000 * seconds[frames * 95 / 100],
           was_held ? "" : "; but it lost its hold or its disc");
}

static void time_cut(view *state, painter *screen)
{
    layout places;
    layout_of(state, &places);
    const plot seen = plot_in(places.insides[PART_HISTOGRAM], state, PART_HISTOGRAM);
    time_drag("dragging a cut", state, screen, plot_handle(&seen, 0),
              mrc_box_inset(seen.axes.area, 20, 20));
}

static void time_drags(view *state, painter *screen)
{
    layout places;
    layout_of(state, &places);
    const mrc_xy o = mrc_disc_view_in(places.insides[PART_DISC], &state->scene).o;
    time_drag("dragging I", state, screen, o, (mrc_box){o.x - 90, o.y - 90, 180, 180});
    const mrc_box turned =
        places.insides[view_shows(state, PART_SPACE) ? PART_SPACE : PART_COLLISION];
    time_drag("orbiting", state, screen, mrc_box_at(turned, 0.02, 0.02),
              mrc_box_inset(turned, 20, 100));
    for (size_t i = 0; i < places.widget_count; i++) {
        if (places.widgets[i].action == DO_SLIDE && places.widgets[i].argument == SLIDER_PRIOR) {
            const mrc_box track = slider_track(&places.widgets[i]);
            time_drag("dragging the prior", state, screen, mrc_box_at(track, 0, 0), track);
        }
    }
    view_set_prior(state, 0);
    state->cameras[PART_COLLISION] = mrc_camera_beside_beams();
    view_open_tab(state, TAB_EVENT);
    const mrc_lab_view seen = mrc_lab_view_in(places.insides[PART_COLLISION], &state->scene,
                                              state->cameras[PART_COLLISION]);
    const mrc_xy tip = mrc_lab_view_tip(&seen, state->scene.event.visible_a);
    time_drag("dragging V_a", state, screen, tip, (mrc_box){tip.x, tip.y, 30, 30});
    if (view_shows(state, PART_HISTOGRAM)) {
        time_cut(state, screen);
    }
}

static void time_loading(view *state, painter *screen, double start)
{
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
    view_do(state, DO_TAB, TAB_CUTS);
    time_cut(state, screen);
}

static bool time_view(const char *link, const char *path)
{
    static options given;
    const double start = mrc_seconds();
    view *state = options_from_link(&given, link, NULL) ? view_start(&given) : NULL;
    painter *screen =
        state != NULL ? painter_new(width, height, view_resize(state, width, height)) : NULL;
    const bool is_open = screen != NULL && (path == NULL || view_open_file(state, path));
    if (!is_open) {
        fprintf(stderr, "bench-viewer: %s\n",
                screen != NULL ? state->overlay.message.message : "out of memory");
    } else if (path != NULL) {
        time_loading(state, screen, start);
    } else {
        printf("%s\n", link);
        view_work(state, INFINITY);
        time_drags(state, screen);
    }
    painter_free(screen);
    view_free(state);
    return is_open;
}

int main(int argc, char **argv)
{
    const bool has_run =
        argc > 1 ? time_view("preset=by-hand", argv[1])
                 : time_view("preset=ww", NULL) && time_view("preset=ww&panels=all", NULL);
    return has_run ? 0 : 1;
}
