/* The real window, under Xvfb. Its title repeats the readouts. */
#include "viewer/views.h"

/* The server keeps its screen in a file, so a screenshot is a copy of that. `settle` waits for two
 * in a row that agree, and `answers` for the viewer to have handled all input so far. */
static const char preamble[] =
    "mrc-view --preset by-hand --size 1440x900 & viewer=$!\n"
    "trap 'kill $viewer 2>/dev/null' EXIT\n"
    "await() { for _ in $(seq 600); do eval \"$1\" && return; sleep 0.1; done;"
    "  echo \"never: $1, after $last\"; xdotool getwindowname $window; exit 1; }\n"
    "shows() { await \"xdotool getwindowname $window | grep -F '$1'\"; }\n"
    "point() { xdotool mousemove --window $window $1 $2; }\n"
    "drag() { point $1 $2; xdotool mousedown 1; point $3 $4; xdotool mouseup 1; }\n"
    "answers() { xdotool key o; shows 'm_LSP = 79.60'; xdotool key a; shows 'm_RC = 55.60'; }\n"
    "settle() { await \"cp Xvfb_screen0 $1; sleep 0.2; cmp -s Xvfb_screen0 $1\"; }\n"
    "differs() { await '! cmp -s Xvfb_screen0 home'; }\n"
    "is_home() { await 'cmp -s Xvfb_screen0 home'; }\n"
    "await 'window=$(xdotool search --onlyvisible --name m_RC)'\n"
    "xdotool windowfocus --sync $window\n";

/* Check cannot skip a test, so these have a program of their own, and meson takes its status of 77
 * as skipped. In CI they must run, and fail. */
__attribute__((constructor)) static void skip_without_xvfb(void)
{
    // NOLINTNEXTLINE(cert-env33-c): shell() works only inside a test.
    if (getenv("CI") == NULL && system("command -v xvfb-run && command -v xdotool") != 0) {
        puts("skipped: Xvfb or xdotool is missing");
        exit(77);
    }
}

/* Returns its output. */
static const char *drive(const char *script, const char *arguments)
{
    write_file("drive", text_of("%s%sxdotool key q; wait $viewer\n", preamble, script));
    const outcome run =
        shell("SDL_VIDEODRIVER=x11 SDL_RENDER_DRIVER=software SDL_FRAMEBUFFER_ACCELERATION=0 "
              "xvfb-run -a -s '-screen 0 1600x1000x24 -noreset -nocursor -fbdir .' sh drive %s",
              arguments);
    ck_assert_msg(run.status == 0, "%.900s%.2000s", run.out, run.err);
    return run.out;
}

TEST(dragging_i_to_a_shows_m_rc_min_and_to_o_shows_m_lsp_max)
{
    view *state = view_of_link("preset=by-hand");
    const double scale = view_resize(state, 1440, 900);
    const mrc_xy points[] = {on_disc(state, state->phi, state->r),
                             on_disc(state, M_PI, state->scene.steps.disc.oa),
                             on_disc(state, 0, 0)};
    const char *pixels = "";
    for (size_t i = 0; i < MRC_COUNT(points); i++) {
        pixels = text_of("%s %.0f %.0f", pixels, scale * points[i].x, scale * points[i].y);
    }
    const char *out = drive("drag $1 $2 $3 $4; shows 'm_RC = 55.60 GeV'\n"
                            "drag $3 $4 $5 $6; shows 'm_LSP = 79.60 GeV'\n"
                            "xdotool key c; shows 'm_RC = 117.58 GeV'\n"
                            "xdotool key e Down Down Return; await 'test -s mrc-event-1.svg'\n",
                            pixels);
    EXPECT(count_in(out, "mrc-view: event 1") == 3);
}

TEST(every_round_trip_brings_the_same_screenshot_back)
{
    drive("point 300 110; answers; settle home\n"
          "for last in s z l t u m e w j y question; do\n"
          "  xdotool key $last; differs; xdotool key $last; is_home\n"
          "done\n"
          "last=steps; xdotool key s; differs; xdotool key Right Right Right Right Right z\n"
          "settle away; xdotool key Escape Escape; is_home\n"
          "last=resize; xdotool windowsize --sync $window 1000 700; differs\n"
          "xdotool windowsize --sync $window 1440 900; point 300 110; is_home\n",
          "");
}

/* That the server repeats keys at all is shown by a held full stop, which turns I away from A. */
TEST(a_held_toggle_does_not_flicker)
{
    drive("point 300 110; answers; settle home\n"
          "last=period; xdotool keydown period; await 'xdotool getwindowname $window | grep \"m_RC "
          "= [7-9]\"'; xdotool keyup period\n"
          "answers; is_home\n"
          "for last in l s; do\n"
          "  xdotool keydown $last; differs; settle away\n"
          "  for _ in $(seq 25); do sleep 0.03; cmp Xvfb_screen0 away || exit 1; done\n"
          "  xdotool keyup $last key $last; is_home\n"
          "done\n",
          "");
}

/* Sets the server's screensaver to 1 s, and succeeds if it starts within 20. */
static const char saver_starts[] =
    "import ctypes as c, sys, time\n"
    "x, saver = c.CDLL('libX11.so.6'), c.CDLL('libXss.so.1')\n"
    "x.XOpenDisplay.restype = x.XDefaultRootWindow.restype = c.c_void_p\n"
    "display = c.c_void_p(x.XOpenDisplay(None))\n"
    "root, info = c.c_void_p(x.XDefaultRootWindow(display)), (c.c_long * 8)()\n"
    "x.XSetScreenSaver(display, 1, 0, 1, 1)\n"
    "for _ in range(200):\n"
    "    time.sleep(0.1)\n"
    "    saver.XScreenSaverQueryInfo(display, root, info)\n"
    "    if c.c_int.from_buffer(info, c.sizeof(c.c_long)).value == 1:  # state is ScreenSaverOn\n"
    "        sys.exit(0)\n"
    "sys.exit('the screensaver was held off')\n";

TEST(the_screensaver_starts_while_the_window_is_open)
{
    write_file("starts.py", saver_starts);
    drive("answers; python3 starts.py || exit 1\n", "");
}
