/* Whatever the user has done, the painter's cached frame is what a painter without a past draws. */
#include "data/presets.h"
#include "draw/event/lab_view.h"
#include "harness/decays.h"
#include "harness/samples.h"
#include "paint/painter.h"
#include "panels/plot.h"
#include "state/sums.h"
#include "viewer/views.h"

typedef struct screen {
    view *state;
    painter *kept;
    int width, height;
    double scale, density;
} screen;

static void resize(screen *self, int width, int height)
{
    painter_free(self->kept);
    const double scale = view_resize_dense(self->state, width, height, self->density);
    *self = (screen){self->state,  painter_new(width, height, scale), width, height, scale,
                     self->density};
}

static bool equals_full_repaint(screen *self)
{
    if (self->state->page.scale != self->scale) {
        resize(self, self->width, self->height);
    }
    painter *fresh = painter_new(self->width, self->height, self->scale);
    painter_paint(self->kept, self->state);
    painter_paint(fresh, self->state);
    const bool is_equal = memcmp(mrc_surface_pixels(painter_image(self->kept)).bytes,
                                 mrc_surface_pixels(painter_image(fresh)).bytes,
                                 4 * (size_t)self->width * (size_t)self->height) == 0;
    painter_free(fresh);
    return is_equal;
}

static const char *const round_trips[] = {"ss", "zz", "szzs", "zsszz", "ll", "tt",
                                          "uu", "??", "mm",   "jj",    "xk", "dd"};

TEST_EACH(a_round_trip_leaves_nothing_behind, MRC_COUNT(round_trips))
{
    screen shown = {.state = view_of_preset("by-hand")};
    resize(&shown, 600, 400);
    EXPECT(painter_paint(shown.kept, shown.state));
    for (const char *key = round_trips[row]; *key != '\0'; key++) {
        type(shown.state, text_of("%c", *key));
        EXPECT(painter_paint(shown.kept, shown.state));
    }
    EXPECT(equals_full_repaint(&shown));
    painter_free(shown.kept);
}

static size_t random_below(uint64_t *seed, size_t count)
{
    return (size_t)random_between(seed, 0, (double)count);
}

/* With weights of both signs, and some events that have no solution. */
static const char *random_rows(uint64_t *seed, size_t count)
{
    const char *rows = "";
    for (size_t i = 0; i < count; i++) {
        const double a = random_between(seed, 5, 130);
        const double b = random_between(seed, 5, 100);
        rows = text_of("%s%g,%g,0,0,%g,0,%g,0,0,0,0,0,240,%g\n", rows, a, a, b, b,
                       random_between(seed, -1, 2));
    }
    return rows;
}

static const char *const files[] = {"long.csv",   "other/long.csv", "cut.csv", "two.lhe",
                                    "warned.lhe", "letter",         "absent"};

static void write_files(uint64_t *seed)
{
    shell("mkdir other");
    write_file("long.csv", text_of(CSV_HEAD "%s", random_rows(seed, 300)));
    write_file("other/long.csv", text_of(CSV_HEAD "%s", random_rows(seed, 300)));
    write_file("cut.csv", text_of(CSV_HEAD "%s\"1,2\n", random_rows(seed, 100)));
    write_file("two.lhe", LHE_SAMPLE);
    write_file("warned.lhe", replaced(LHE_SAMPLE, "13 1 1", "24 1 1"));
    write_file("letter", "Dear reader");
}

static void press_any_key(view *state, uint64_t *seed)
{
    // The keys that rearrange the window come more often.
    static const char letters[] = "npoabc,.+-uthvlgmwe? r12ssszzxxkkdjjyi";
    const size_t named = KEY_ESCAPE - KEY_LEFT + 1;
    const size_t drawn = random_below(seed, sizeof letters - 1 + named);
    view_key(state, drawn < named ? KEY_LEFT + (int)drawn : letters[drawn - named]);
}

/* Out of the test's folder, or into a simulation that takes seconds. */
static bool is_too_far(const view *state, const widget *each)
{
    return (each->action == DO_NAME && *state->overlay.listing.names[each->argument] == '.') ||
           (each->action == DO_PRESET && each->argument == (int)preset_named("smuon-search"));
}

/* A press at random would seldom hit a ring or a handle. */
static void grab_a_handle(view *state, uint64_t *seed)
{
    const part panel =
        (part[]){PART_COLLISION, PART_HISTOGRAM, PART_SCATTER}[random_below(seed, 3)];
    const mrc_box picture = picture_of(state, panel);
    if (view_shows(state, panel) && panel == PART_COLLISION) {
        const mrc_lab_view seen =
            mrc_lab_view_in(picture, &state->scene, state->cameras[PART_COLLISION]);
        view_press(state, mrc_lab_view_tip(&seen, state->scene.event.visible_a));
    } else if (view_shows(state, panel)) {
        const plot seen = plot_in(picture, state, panel);
        view_press(state, plot_handle(&seen, (int)random_below(seed, 2 * seen.cut_axes)));
    }
    view_move(state, mrc_box_at(picture, random_between(seed, 0, 1), 0.4));
}

static void click_any_widget(view *state, uint64_t *seed)
{
    layout places;
    layout_of(state, &places);
    const widget *each = NULL;
    do {
        each = &places.widgets[random_below(seed, places.widget_count)];
    } while ((state->overlay.kind >= OVERLAY_SELECTION && each->owner != PART_OVERLAY) ||
             is_too_far(state, each));
    view_press(state, mrc_box_at(each->box, random_between(seed, 0, 1), 0.5));
    view_release(state);
}

/* A press is left held, so that what follows happens in the middle of a drag. */
static void act_at_random(screen *shown, uint64_t *seed)
{
    view *state = shown->state;
    const double x = random_between(seed, -20, state->page.size.x + 20);
    const mrc_xy at = {x, random_between(seed, -20, state->page.size.y + 20)};
    const size_t drawn = random_below(seed, 100);
    if (drawn < 28) {
        press_any_key(state, seed);
    } else if (drawn < 48) {
        click_any_widget(state, seed);
    } else if (drawn < 58) {
        grab_a_handle(state, seed);
    } else if (drawn < 73) {
        view_move(state, at);
    } else if (drawn < 80) {
        view_press(state, at);
    } else if (drawn < 84) {
        view_release(state);
    } else if (drawn < 88) {
        view_move(state, at);
        view_scroll(state, random_between(seed, -3, 5));
    } else if (drawn < 92) {
        view_open_file(state, files[random_below(seed, MRC_COUNT(files))]);
    } else if (drawn < 96) {
        view_add_background(state, files[random_below(seed, MRC_COUNT(files))], 10);
        state->events->dataset.sample.cross_section = 3;
        view_stack_changed(state);
    } else if (drawn < 98) {
        view_do(state, DO_PRESET, (int)random_below(seed, preset_named("smuon-search")));
    } else {
        const int width = 420 + (int)random_below(seed, 300);
        resize(shown, width, 280 + (int)random_below(seed, 200));
    }
}

/* Loading goes in slices, so frames also show a file that is partly read or partly counted. */
static void let_time_pass(view *state, uint64_t *seed)
{
    view_animate(state, random_between(seed, 0, 0.6));
    const size_t slices = random_below(seed, 5);
    for (size_t i = 0; i < slices; i++) {
        view_work(state, i < 3 ? 0 : INFINITY);
    }
}

/* The first is on a phone. */
static const char *const openings[] = {"",
                                       "",
                                       "panels=all&tab=cuts&lumi=100",
                                       "present&panels=disc,histogram",
                                       "challenge=2",
                                       "throw=100:40&panels=all"};

/* MRC_SEEDS asks for a longer search. */
TEST(after_any_input_the_cached_frame_equals_a_full_repaint)
{
    const char *wanted = getenv("MRC_SEEDS");
    const uint64_t seed_count = wanted != NULL ? strtoull(wanted, NULL, 10) : MRC_COUNT(openings);
    uint64_t seed = 1;
    write_files(&seed);
    for (uint64_t start = 1; start <= seed_count; start++) {
        seed = start;
        const size_t opening = start % MRC_COUNT(openings);
        screen shown = {.state = view_of_link(openings[opening]), .density = opening == 0 ? 1 : 0};
        resize(&shown, 600, 400);
        for (int i = 0; i < 60; i++) {
            act_at_random(&shown, &seed);
            let_time_pass(shown.state, &seed);
            ck_assert_msg(equals_full_repaint(&shown), "seed %d, action %d", (int)start, i);
            EXPECT(!painter_paint(shown.kept, shown.state));
            EXPECT(isfinite(shown.state->phi + shown.state->r + shown.state->prior));
        }
        painter_free(shown.kept);
    }
}
