/* To a page what window.c is to SDL. Places and sizes come in the pixels of the canvas. */
#include "export.h"
#include "input/input.h"
#include "layout/layout.h"
#include "link.h"
#include "paint/painter.h"
#include "panels/panel.h"
#include "start.h"
#include "state/loading.h"
#include "state/samples.h"
#include "support/array.h"
#include "web/draw/surface.h"

#include <stdlib.h>
#include <string.h>

/* Heads a function that the page calls. */
#define EXPORTED(...)                                                                              \
    __attribute__((used, visibility("default"))) __VA_ARGS__;                                      \
    __VA_ARGS__

typedef enum pending { PENDING_MOTION = 1, PENDING_WORK = 2 } pending;

static struct {
    view *state;
    options given; /* The view points into it. */
    painter *painter;
    int width, height;
    double scale;
    double notches; /* Of the wheel, that have not yet turned a page. */
    bool is_full_screen;
    /* The last that were handed to the page. */
    char *link;
    description readouts;
} host;

EXPORTED(void host_forget_picture(void))
{
    painter_free(host.painter);
    host.painter = NULL;
}

/* Starts afresh. False without memory. */
EXPORTED(bool host_start(const char *link))
{
    view_free(host.state);
    host_forget_picture();
    mrc_error error;
    const bool is_sound = options_from_link(&host.given, link, &error);
    host.state = view_start(&host.given);
    if (host.state == NULL) {
        return false;
    }
    host.state->page.in_browser = true;
    host.state->wants.full_screen = host.is_full_screen;
    if (!is_sound) {
        view_say(host.state, "%s", error.message);
    }
    return true;
}

EXPORTED(int host_advance(double seconds))
{
    const bool is_moving = view_animate(host.state, seconds);
    const bool is_busy = view_work(host.state, view_time_for_work(host.state, is_moving));
    return (is_moving ? PENDING_MOTION : 0) | (is_busy ? PENDING_WORK : 0);
}

EXPORTED(bool host_paint(int width, int height, double density))
{
    const double scale = view_resize_dense(host.state, width, height, density);
    if (host.painter == NULL || width != host.width || height != host.height ||
        scale != host.scale) {
        painter_free(host.painter);
        host.painter = painter_new(width, height, scale);
        if (host.painter == NULL) {
            return false;
        }
        host.width = width;
        host.height = height;
        host.scale = scale;
        page_show_surface(painter_image(host.painter)->handle);
    }
    painter_paint(host.painter, host.state);
    return true;
}

static mrc_xy on_page(double x, double y)
{
    return (mrc_xy){x / host.state->page.scale, y / host.state->page.scale};
}

EXPORTED(void host_press(double x, double y))
{
    view_press(host.state, on_page(x, y));
}

EXPORTED(void host_move(double x, double y))
{
    view_move(host.state, on_page(x, y));
}

EXPORTED(void host_release(void))
{
    view_release(host.state);
}

/* Returns whether there is anything to zoom or to turn under the pointer. */
EXPORTED(bool host_scroll(double notches))
{
    layout places;
    layout_of(host.state, &places);
    const part under = layout_part_at(&places, host.state->pointer);
    const bool zooms = part_turns(under);
    // A touchpad sends many small parts of a notch.
    host.notches += notches;
    if (zooms || fabs(host.notches) >= 1) {
        view_scroll(host.state, notches);
        host.notches = 0;
    }
    return zooms || under == PART_SIDEBAR || under == PART_OVERLAY;
}

/* `name` is one character, or a key's name in the browser. Returns whether it is the viewer's. */
EXPORTED(bool host_key(const char *name, bool is_repeated))
{
    static const struct {
        const char *name;
        int key;
    } keys[] = {{"ArrowLeft", KEY_LEFT},
                {"ArrowRight", KEY_RIGHT},
                {"ArrowUp", KEY_UP},
                {"ArrowDown", KEY_DOWN},
                {"PageUp", KEY_PAGE_UP},
                {"PageDown", KEY_PAGE_DOWN},
                {"Home", KEY_HOME},
                {"End", KEY_END},
                {"Enter", KEY_ENTER},
                {"Backspace", KEY_BACKSPACE},
                {"Delete", KEY_DELETE},
                {"Tab", KEY_TAB},
                {"Undo", KEY_UNDO},
                {"Redo", KEY_REDO},
                {"Open", KEY_OPEN},
                {"Escape", KEY_ESCAPE},
                {"F1", '?'}};
    void (*send)(view *, int) = is_repeated ? view_key_repeated : view_key;
    for (size_t i = 0; i < MRC_COUNT(keys); i++) {
        if (strcmp(keys[i].name, name) == 0) {
            send(host.state, keys[i].key);
            return true;
        }
    }
    const bool is_character = strlen(name) == 1 || (unsigned char)*name >= 0x80;
    for (; is_character && *name != '\0'; name++) {
        send(host.state, (unsigned char)*name);
    }
    return is_character;
}

EXPORTED(void host_open(const char *path, bool is_background))
{
    if (is_background) {
        view_add_background(host.state, path, 0);
    } else {
        view_open_file(host.state, path);
    }
}

EXPORTED(void host_serve_requests(void))
{
    view *state = host.state;
    export_on_request(state);
    if (state->wants.file_chooser != FILE_WANTED_NONE) {
        page_choose_file(state->wants.file_chooser == FILE_WANTED_BACKGROUND);
        state->wants.file_chooser = FILE_WANTED_NONE;
    }
    if (state->wants.link) {
        state->wants.link = false;
        page_copy_link();
    }
    if (state->wants.full_screen != host.is_full_screen) {
        host.is_full_screen = state->wants.full_screen;
        page_set_full_screen(host.is_full_screen);
    }
}

EXPORTED(void host_note_full_screen(bool is_full))
{
    host.state->wants.full_screen = host.is_full_screen = is_full;
}

EXPORTED(void host_say(const char *text))
{
    view_say(host.state, "%s", text);
}

EXPORTED(void host_remark(const char *text))
{
    host.state->remark = mrc_phrase_of("%s", text);
}

EXPORTED(bool host_is_holding(void))
{
    return host.state->held.kind != DRAG_NONE;
}

EXPORTED(bool host_is_typing(void))
{
    return view_is_typing(host.state);
}

EXPORTED(const char *host_link(void))
{
    free(host.link);
    host.link = view_link(host.state);
    return host.link != NULL ? host.link : "";
}

EXPORTED(const char *host_description(void))
{
    host.readouts = view_description(host.state);
    return host.readouts.text;
}
