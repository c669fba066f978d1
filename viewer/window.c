#include "window.h"

#include "export.h"
#include "input/input.h"
#include "link.h"
#include "paint/painter.h"
#include "state/loading.h"
#include "state/samples.h"
#include "state/words.h"
#include "support/array.h"
#include "support/clock.h"

#include <SDL.h>
#include <stdlib.h>

enum { least_width = 840, least_height = 560, usual_width = 1440, usual_height = 900 };
static const double seconds_per_frame = 1.0 / 60;

typedef struct screen_window {
    SDL_Window *frame;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
    painter *painter;
    int width, height;      /* In pixels, of which a dense screen has several to a point. */
    double scale;           /* The painter's. */
    double units_per_point; /* The mouse reports points. */
    bool is_exposed, is_full_screen;
    bool key_is_repeated; /* Text does not tell, but the key's own event comes just before it. */
} screen_window;

bool window_has_display(void)
{
    // SDL's default, made for games, keeps the screen from blanking and locking.
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0) {
        return false;
    }
    // SDL falls back on drivers that show nothing, or that take over a text console.
    const char *driver = SDL_GetCurrentVideoDriver();
    const bool is_real = strcmp(driver, "offscreen") != 0 && strcmp(driver, "dummy") != 0 &&
                         SDL_strcasecmp(driver, "kmsdrm") != 0;
    if (!is_real) {
        SDL_Quit();
    }
    return is_real;
}

static bool fit_to_window(screen_window *self, view *state)
{
    int width = 0;
    int height = 0;
    int points = 0;
    SDL_GetWindowSize(self->frame, &points, NULL);
    if (SDL_GetRendererOutputSize(self->renderer, &width, &height) != 0) {
        return false;
    }
    if (width > 0 && height > 0 &&
        (width != self->width || height != self->height || state->page.scale != self->scale)) {
        painter_free(self->painter);
        if (self->texture != NULL) {
            SDL_DestroyTexture(self->texture);
        }
        self->width = width;
        self->height = height;
        self->scale = view_resize(state, width, height);
        self->painter = painter_new(width, height, self->scale);
        self->texture = SDL_CreateTexture(self->renderer, SDL_PIXELFORMAT_RGB888,
                                          SDL_TEXTUREACCESS_STREAMING, width, height);
    }
    self->units_per_point = state->page.size.x / points;
    return self->painter != NULL && self->texture != NULL;
}

static void show(screen_window *self, const view *state)
{
    if (painter_paint(self->painter, state) || self->is_exposed) {
        const mrc_pixels image = mrc_surface_pixels(painter_image(self->painter));
        SDL_UpdateTexture(self->texture, NULL, image.bytes, image.stride);
        SDL_RenderCopy(self->renderer, self->texture, NULL, NULL);
        SDL_RenderPresent(self->renderer);
        self->is_exposed = false;
    }
    // A screen reader can see the title, though not the picture.
    const mrc_point *point = &state->scene.point;
    const mrc_phrase name = view_draft(state)->is_own
                                ? view_event_name(state)
                                : mrc_phrase_of("event %zu", state->at.index + 1);
    const mrc_phrase title =
        mrc_phrase_of("mrc-view: %s, m_RC = %s GeV, m_LSP = %s GeV", name.text,
                      in_gev(state, point->m_rc).text, in_gev(state, point->m_lsp).text);
    if (state->motion.sweep == SWEEP_NONE &&
        strcmp(title.text, SDL_GetWindowTitle(self->frame)) != 0) {
        SDL_SetWindowTitle(self->frame, title.text);
    }
}

static void send_key(const screen_window *self, view *state, int key)
{
    (self->key_is_repeated ? view_key_repeated : view_key)(state, key);
}

static void paste(view *state)
{
    char *text = SDL_GetClipboardText();
    for (const char *byte = text;
         byte != NULL && *byte != '\0' && *byte != '\n' && view_is_typing(state); byte++) {
        view_key(state, (unsigned char)*byte);
    }
    SDL_free(text);
}

static void press_with_control(const screen_window *self, view *state, SDL_Keysym key)
{
    if (key.sym == SDLK_z || key.sym == SDLK_y) {
        send_key(self, state,
                 key.sym == SDLK_y || (key.mod & KMOD_SHIFT) != 0 ? KEY_REDO : KEY_UNDO);
    } else if (key.sym == SDLK_o) {
        send_key(self, state, KEY_OPEN);
    } else if (key.sym == SDLK_v) {
        paste(state);
    } else if (key.sym == SDLK_a && state->typing.focus != FIELD_NONE) {
        view_key(state, KEY_END);
        state->typing.is_untouched = true;
    }
}

static void copy_on_request(view *state)
{
    char *command = state->wants.link ? view_command(state) : NULL;
    if (command != NULL && SDL_SetClipboardText(command) == 0) {
        state->remark = mrc_phrase_of("The command is on the clipboard.");
    } else if (command != NULL) {
        view_say(state, "%s", command);
    }
    free(command);
    state->wants.link = false;
}

/* Letters and signs come as text instead, whatever the keyboard's layout. */
static void press_key(const screen_window *self, view *state, SDL_Keycode code)
{
    static const int keys[][2] = {{SDLK_LEFT, KEY_LEFT},
                                  {SDLK_RIGHT, KEY_RIGHT},
                                  {SDLK_UP, KEY_UP},
                                  {SDLK_DOWN, KEY_DOWN},
                                  {SDLK_PAGEUP, KEY_PAGE_UP},
                                  {SDLK_PAGEDOWN, KEY_PAGE_DOWN},
                                  {SDLK_HOME, KEY_HOME},
                                  {SDLK_END, KEY_END},
                                  {SDLK_RETURN, KEY_ENTER},
                                  {SDLK_KP_ENTER, KEY_ENTER},
                                  {SDLK_ESCAPE, KEY_ESCAPE},
                                  {SDLK_BACKSPACE, KEY_BACKSPACE},
                                  {SDLK_DELETE, KEY_DELETE},
                                  {SDLK_TAB, KEY_TAB},
                                  {SDLK_F5, KEY_PRESENT},
                                  {SDLK_F1, '?'},
                                  {SDLK_F11, 'f'}};
    for (size_t i = 0; i < MRC_COUNT(keys); i++) {
        if (keys[i][0] == code && (keys[i][1] >= KEY_LEFT || !view_is_typing(state))) {
            send_key(self, state, keys[i][1]);
        }
    }
}

static void handle(screen_window *self, view *state, const SDL_Event *event)
{
    const double scale = self->units_per_point * self->scale / state->page.scale;
    if (event->type == SDL_QUIT) {
        state->wants.to_quit = true;
    } else if (event->type == SDL_WINDOWEVENT) {
        self->is_exposed = self->is_exposed || event->window.event == SDL_WINDOWEVENT_EXPOSED;
    } else if (event->type == SDL_KEYDOWN) {
        self->key_is_repeated = event->key.repeat != 0;
        // AltGr, which types signs on many keyboards, can come as Ctrl and Alt.
        const unsigned held = event->key.keysym.mod;
        if ((held & (KMOD_CTRL | KMOD_GUI)) != 0 && (held & KMOD_ALT) == 0) {
            press_with_control(self, state, event->key.keysym);
        } else if ((held & KMOD_ALT) == 0) {
            press_key(self, state, event->key.keysym.sym);
        }
    } else if (event->type == SDL_TEXTINPUT) {
        for (const char *byte = event->text.text; *byte != '\0'; byte++) {
            send_key(self, state, (unsigned char)*byte);
        }
    } else if (event->type == SDL_MOUSEMOTION) {
        view_move(state, (mrc_xy){scale * event->motion.x, scale * event->motion.y});
    } else if (event->type == SDL_MOUSEBUTTONDOWN && event->button.button == SDL_BUTTON_LEFT) {
        view_press(state, (mrc_xy){scale * event->button.x, scale * event->button.y});
    } else if (event->type == SDL_MOUSEBUTTONUP && event->button.button == SDL_BUTTON_LEFT) {
        view_release(state);
    } else if (event->type == SDL_MOUSEWHEEL) {
        view_scroll(state, event->wheel.y);
    } else if (event->type == SDL_DROPFILE) {
        view_open_file(state, event->drop.file);
        SDL_free(event->drop.file);
    } else if (event->type == SDL_DROPTEXT) {
        SDL_free(event->drop.file);
    }
}

static bool run(screen_window *self, view *state)
{
    double last_time = mrc_seconds();
    while (!state->wants.to_quit) {
        if (state->wants.full_screen != self->is_full_screen) {
            self->is_full_screen = state->wants.full_screen;
            SDL_SetWindowFullscreen(self->frame,
                                    self->is_full_screen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
        }
        if (!fit_to_window(self, state)) {
            return false;
        }
        const double now = mrc_seconds();
        const bool is_moving = view_animate(state, fmin(now - last_time, 0.1));
        last_time = now;
        const bool is_busy = view_work(state, view_time_for_work(state, is_moving));
        export_on_request(state);
        copy_on_request(state);
        show(self, state);

        // With nothing moving and nothing to load, the program sleeps until there is input.
        SDL_Event event;
        const int rest =
            is_busy ? 0 : (int)fmax(0, 1000 * (now + seconds_per_frame - mrc_seconds()));
        int has_event = SDL_WaitEventTimeout(&event, is_moving || is_busy ? rest : -1);
        last_time = is_moving ? last_time : mrc_seconds();
        for (; has_event != 0; has_event = SDL_PollEvent(&event)) {
            handle(self, state, &event);
        }
    }
    return true;
}

bool window_run(view *state, mrc_xy size, mrc_error *error)
{
    SDL_Rect screen = {0, 0, usual_width, usual_height};
    if (size.x == 0 && SDL_GetDisplayUsableBounds(0, &screen) == 0) {
        const double zoom = fmax(1, screen.h / 1200.0);
        size = (mrc_xy){fmin(zoom * usual_width, 0.96 * screen.w),
                        fmin(zoom * usual_height, 0.92 * screen.h)};
    }
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    screen_window self = {
        .frame = SDL_CreateWindow("mrc-view", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                  (int)fmax(size.x, least_width), (int)fmax(size.y, least_height),
                                  SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI)};
    bool has_run = false;
    if (self.frame != NULL && (self.renderer = SDL_CreateRenderer(self.frame, -1, 0)) != NULL) {
        SDL_SetWindowMinimumSize(self.frame, least_width, least_height);
        has_run = run(&self, state);
        // SDL wakes itself through a second connection to X. If its last call arrives after the
        // window has gone, Xlib ends the program with an error.
        SDL_HideWindow(self.frame);
        SDL_Delay(50);
    }
    if (!has_run) {
        mrc_error_set(error, "window", 0, "cannot draw: %s", SDL_GetError());
    }
    painter_free(self.painter);
    if (self.renderer != NULL) {
        SDL_DestroyRenderer(self.renderer);
    }
    if (self.frame != NULL) {
        SDL_DestroyWindow(self.frame);
    }
    SDL_Quit();
    return has_run;
}
