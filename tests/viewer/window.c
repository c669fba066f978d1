/* The real window, under Xvfb. Its title repeats the readouts. */
#include "viewer/views.h"

static const char script[] =
    "mrc-view --preset by-hand --size 1440x900 & viewer=$!\n"
    "trap 'kill $viewer 2>/dev/null' EXIT\n"
    "await() { for _ in $(seq 600); do eval \"$1\" && return; sleep 0.1; done;"
    "  echo \"never: $1\"; xdotool getwindowname $window; exit 1; }\n"
    "shows() { await \"xdotool getwindowname $window | grep -F '$1'\"; }\n"
    "drag() { xdotool mousemove --window $window $1 $2 mousedown 1"
    "  mousemove --window $window $3 $4 mouseup 1; }\n"
    "await 'window=$(xdotool search --onlyvisible --name m_RC)'\n"
    "xdotool windowfocus --sync $window\n"
    "drag $1 $2 $3 $4; shows 'm_RC = 55.60 GeV'\n"
    "drag $3 $4 $5 $6; shows 'm_LSP = 79.60 GeV'\n"
    "xdotool key c; shows 'm_RC = 117.58 GeV'\n"
    "xdotool key e Down Down Return; await 'test -s mrc-event-1.svg'\n"
    "xdotool key q; wait $viewer\n";

TEST(dragging_i_to_a_shows_m_rc_min_and_to_o_shows_m_lsp_max)
{
    if (shell("command -v xvfb-run && command -v xdotool").status != 0) {
        ck_assert_msg(getenv("CI") == NULL, "Xvfb or xdotool is missing");
        return;
    }
    view *state = view_of_preset("by-hand");
    const double scale = view_resize(state, 1440, 900);
    const mrc_xy points[] = {on_disc(state, state->phi, state->r),
                             on_disc(state, M_PI, state->scene.steps.disc.oa),
                             on_disc(state, 0, 0)};
    const char *pixels = "";
    for (size_t i = 0; i < MRC_COUNT(points); i++) {
        pixels = text_of("%s %.0f %.0f", pixels, scale * points[i].x, scale * points[i].y);
    }
    write_file("drive", script);
    const outcome run =
        shell("SDL_VIDEODRIVER=x11 SDL_RENDER_DRIVER=software SDL_FRAMEBUFFER_ACCELERATION=0 "
              "xvfb-run -a -s '-screen 0 1600x1000x24 -noreset' sh drive %s",
              pixels);
    ck_assert_msg(run.status == 0, "%.900s%.2000s", run.out, run.err);
    ck_assert_uint_eq(count_in(run.out, "mrc-view: event 1"), 3);
}
