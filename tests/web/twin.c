/* The native viewer, for the browser's to be compared with: twin WIDTH HEIGHT LINK [STEP...]
 *
 * A step is "file:PATH", "background:PATH", "keys:TEXT", or the start of the label or the hint of a
 * button to press. It prints a line of JSON with places in pixels, and then the readouts. */
#include "draw/event/disc_view.h"
#include "input/input.h"
#include "layout/layout.h"
#include "start.h"
#include "state/loading.h"
#include "state/samples.h"

#include <stdlib.h>
#include <string.h>

static const char *after(const char *text, const char *start)
{
    return text != NULL && strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

static void print_place(const view *state, const char *before, mrc_xy at)
{
    printf("%s[%.1f, %.1f]", before, state->page.scale * at.x, state->page.scale * at.y);
}

static bool press(view *state, const char *name, const char *joint)
{
    layout places;
    layout_of(state, &places);
    for (size_t i = 0; i < places.widget_count; i++) {
        const widget *each = &places.widgets[i];
        const mrc_xy centre = mrc_box_at(each->box, 0.5, 0.5);
        if ((after(each->label.text, name) != NULL || after(each->hint, name) != NULL) &&
            layout_widget_at(&places, centre) == each) {
            print_place(state, joint, centre);
            view_press(state, centre);
            view_release(state);
            return true;
        }
    }
    fprintf(stderr, "twin: there is no button '%s'\n", name);
    return false;
}

static bool take_step(view *state, const char *step, const char **joint)
{
    if (after(step, "file:") != NULL) {
        view_open_file(state, after(step, "file:"));
    } else if (after(step, "background:") != NULL) {
        view_add_background(state, after(step, "background:"), 0);
    } else if (after(step, "keys:") != NULL) {
        for (const char *key = after(step, "keys:"); *key != '\0'; key++) {
            view_key(state, *key == '\n' ? KEY_ENTER : (unsigned char)*key);
        }
    } else if (press(state, step, *joint)) {
        *joint = ", ";
    } else {
        return false;
    }
    return true;
}

static void print_panels(const view *state)
{
    layout places;
    layout_of(state, &places);
    print_place(state, ", \"collision\": ", mrc_box_at(places.insides[PART_COLLISION], 0.15, 0.15));
    if (places.parts[PART_DISC].width > 0 && state->scene.point.status == MRC_OK) {
        const mrc_disc_view disc = mrc_disc_view_in(places.insides[PART_DISC], &state->scene);
        print_place(state, ", \"O\": ", disc.o);
        print_place(state,
                    ", \"A\": ", mrc_disc_view_to_page(&disc, M_PI, state->scene.steps.disc.oa));
        print_place(state, ", \"I\": ", mrc_disc_view_to_page(&disc, state->phi, state->r));
    }
}

int main(int argc, char **argv)
{
    static options given;
    mrc_error error;
    view *state =
        argc > 3 && options_from_link(&given, argv[3], &error) ? view_start(&given) : NULL;
    if (state == NULL) {
        return EXIT_FAILURE;
    }
    state->page.in_browser = true;
    const char *joint = "";
    bool is_sound = true;
    printf("{\"presses\": [");
    for (int i = 3; i < argc && is_sound; i++) {
        is_sound = i == 3 || take_step(state, argv[i], &joint);
        view_resize_dense(state, strtod(argv[1], NULL), strtod(argv[2], NULL), 1);
        view_work(state, INFINITY);
    }
    printf("]");
    print_panels(state);
    printf("}\n%s", view_description(state).text);
    view_free(state);
    return is_sound ? EXIT_SUCCESS : EXIT_FAILURE;
}
