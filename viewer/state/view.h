/* All that the viewer knows. It has no window: input changes it, and the painter reads it. */
#ifndef MRC_VIEWER_VIEW_H
#define MRC_VIEWER_VIEW_H

#include "analysis/pile_up.h"
#include "data/draft.h"
#include "data/folder.h"
#include "data/tally.h"
#include "draw/event/camera.h"
#include "panels/list.h"

typedef enum part {
    PANELS(ROW_CONSTANT) panel_count,
    PART_BANNER = panel_count, /* A tip or a challenge. */
    PART_CARD,
    PART_STRIP, /* The numbers, where there is no room for the sidebar. */
    PART_SIDEBAR,
    PART_TOOLBAR,
    PART_STATUS,
    PART_OVERLAY,
    PART_NONE
} part;

#define PANEL(which) (1U << (unsigned)(which))

static inline size_t panel_axes(part panel)
{
    return (const size_t[]){PANELS(ROW_AXES)}[panel];
}

#define VIEWPOINT_NAMES "oblique|face|above|side"
#define TAB_NAMES "point|event|cuts"
enum { viewpoint_count = 4, step_count = MRC_STAGE_MASSES, most_files = 8, tip_count = 3 };

/* The first minute has tips 1 to tip_count. */
enum { search_tip = tip_count + 1 };

typedef enum tab { TAB_POINT, TAB_EVENT, TAB_CUTS, tab_count } tab;

typedef enum overlay {
    OVERLAY_NONE,
    OVERLAY_HELP,
    OVERLAY_GO_TO,
    OVERLAY_MESSAGE,
    OVERLAY_WARNINGS,
    OVERLAY_SELECTION,
    OVERLAY_FILES,
    /* The menus. */
    OVERLAY_SAMPLES,
    OVERLAY_VARIABLES,
    OVERLAY_AGAINST,
    OVERLAY_PANELS,
    OVERLAY_CHALLENGES,
    OVERLAY_EXPORT,
    OVERLAY_MAIN
} overlay;

typedef enum sweep { SWEEP_NONE, SWEEP_PHI, SWEEP_R } sweep;

typedef enum challenge {
    CHALLENGE_NONE,
    CHALLENGE_LIGHTEST,
    CHALLENGE_W_PAIR,
    CHALLENGE_REFUTE,
    challenge_count = CHALLENGE_REFUTE
} challenge;

typedef enum file_wanted {
    FILE_WANTED_NONE,
    FILE_WANTED_SAMPLE,
    FILE_WANTED_BACKGROUND
} file_wanted;

/* What can be typed in. Those that are followed by a gap are the first of several. */
typedef enum field {
    FIELD_NONE,
    FIELD_PIECE, /* px, py, pz and the mass of each. */
    FIELD_SQRT_S = FIELD_PIECE + 4 * piece_count,
    FIELD_M_PARENT,
    FIELD_M_INVISIBLE,
    FIELD_LUMINOSITY,
    FIELD_SYSTEMATIC,
    FIELD_CROSS_SECTION,
    FIELD_CUT = FIELD_CROSS_SECTION + most_layers,
    FIELD_NEW_CUT = FIELD_CUT + new_slot,
    FIELD_PATH,
    FIELD_SETTING
} field;

typedef struct typing {
    field focus;
    char text[longest_text];
    size_t caret;
    bool is_untouched;   /* Then all of it is selected. */
    mrc_error complaint; /* Why it was not taken; empty if it has not been tried. */
} typing;

typedef enum grip {
    GRIP_NONE,
    GRIP_SLIDER,
    GRIP_ORBIT,
    GRIP_PIECE,
    GRIP_HANDLE, /* Anything else of a panel's own, such as the edge of a cut. */
    GRIP_I
} grip;

typedef struct holding {
    grip kind;
    part panel;
    int which; /* The slider, or as the panel numbers what it has. */
    mrc_xy from;
    mrc_vec3 momentum; /* Of the piece, when it was taken. */
    bool has_moved;
} holding;

typedef struct view {
    /* The flags hold for files, and for the preset that the command line names. */
    bool has_selection_flags;
    choice chosen, preset_chosen;
    cut_list given_cuts;
    size_t flagged_preset;
    bool has_fallen_back; /* What the command line names could not be opened. */

    sample *events;
    stack_place at;
    bool seeks_event; /* The one to show has not been read yet. */
    size_t sought;    /* Its number; 0 for the first with a disc worth seeing. */
    /* What was shown before, to come back to if `events` turns out to be bad. */
    sample *earlier_events;
    sample *files[most_files]; /* The user's, oldest first. */
    size_t file_count;
    cut_list preselection; /* The cuts that `events` starts with, if it is a preset. */
    char *refused_path;    /* A file that another selection might open. */

    history drafts;
    double thrown_masses[2]; /* Of the parent and the invisible. */
    uint64_t throws;

    double phi, r, prior;
    bool shows_truth;

    tally tally;
    bool is_logarithmic;
    uint64_t stack_version; /* Counts changes of the cuts, the layers and their weights. */
    mrc_pile_up pile;
    size_t pile_cursor;
    double pile_size; /* The events wanted in it; 0 if it is off. */
    bool pile_is_growing, pile_is_fitted, pile_is_whole; /* The last: not zoomed. */

    /* Sets of panels: for a desk, and for a page with room for two. */
    unsigned panels, pair;
    part newest_panel;
    bool has_chosen_panels;
    part enlarged; /* Or PART_NONE. */
    tab tab;
    bool sidebar_is_open; /* On a compact page; a desk always has it. */
    size_t sidebar_page;
    bool is_dark, is_presenting, is_revealed, is_bare;

    mrc_camera cameras[panel_count]; /* Of those that can be turned. */
    int viewpoint;
    double held_radius, held_lab_scale; /* While a piece is dragged; otherwise 0. */
    int step;                           /* From 1; 0 outside step mode. */
    double step_lag;                    /* How far the picture is behind it. */
    sweep sweep;
    double sweep_angle;

    int tip; /* From 1; 0 for none. */
    challenge challenge;
    uint64_t round;
    bool is_solved;
    mrc_phrase feedback;

    overlay overlay;
    size_t overlay_page;
    mrc_xy menu_origin; /* Tells two buttons for one menu apart. */
    uint64_t typed_number;
    typing typing;
    choice form; /* The selection that is being changed. */
    bool form_is_for_refused;
    file_wanted browses_for;
    folder listing;
    mrc_error message;
    mrc_phrase remark; /* For the status bar, until the next action. */

    mrc_xy pixels;
    double density;       /* Pixels to a point of the screen; 0 asks for a desk at any size. */
    bool is_compact;      /* For a phone, a frame in a page, or a hall. */
    double scale;         /* Pixels to a unit of the page. */
    mrc_xy size, pointer; /* In units of the page. */
    bool is_still;        /* For an export: nothing that only a mouse could use is drawn. */
    bool is_hosted;       /* In a browser, which chooses the files and cannot be quit. */
    holding held;
    bool is_hurried; /* What is held changes every panel, so their edges are drawn coarsely. */

    /* Requests for whoever owns the window. */
    const char *export_extension;
    file_wanted wants_file_chooser;
    bool wants_link, wants_full_screen, wants_to_quit;

    uint64_t event_version; /* Counts changes of all in the scene but the point and the prior. */
    mrc_scene scene;
} view;

/* It has no events until view_show() gives it some. */
view *view_new(mrc_selection selection);

/* These set the size for a window of this many pixels, and return `scale`, which also changes when
 * a lecture starts or ends. The second gives a small screen the compact page. */
double view_resize(view *state, double width, double height);
double view_resize_dense(view *state, double width, double height, double density);

void view_go_to(view *state, stack_place at);
void view_set_point(view *state, double phi, double r);
void view_set_prior(view *state, double prior);
void view_set_variable(view *state, size_t axis, variable which);
void view_set_viewpoint(view *state, int viewpoint);
void view_set_step(view *state, int step);
MRC_PRINTF(2, 3) void view_say(view *state, const char *format, ...);

/* After a change of the event. I keeps its place relative to the rim. */
void view_rebuild_scene(view *state);

/* After a change of what the pictures hide or hold still. */
void view_restage(view *state);

/* A sweep starts from the present point, and is back there after this long. */
void view_start_sweep(view *state, sweep kind);
static const double seconds_per_sweep = 8;

static inline unsigned lowest_of(unsigned panels)
{
    return panels & (~panels + 1);
}

/* The newest if it is one of them. */
static inline unsigned chief_of(const view *state, unsigned panels)
{
    return (panels & PANEL(state->newest_panel)) != 0 ? PANEL(state->newest_panel)
                                                      : lowest_of(panels);
}

/* The set of panels that is on the page now. */
unsigned view_panels(const view *state);

static inline bool view_shows(const view *state, part panel)
{
    return (view_panels(state) & PANEL(panel)) != 0;
}

/* The shown panel that plots the most variables, or else the histogram. */
part view_plot(const view *state);

/* The one that is shown: the user's own, or else the sample's. */
stored_event view_event(const view *state);

/* The sample's, unless that describes an event which the user has replaced. */
const char *view_title(const view *state);

/* "event 3 of 200". It may hold a file's name. */
mrc_phrase view_event_name(const view *state);

static inline const draft *view_draft(const view *state)
{
    return &state->drafts.drafts[state->drafts.present];
}

static inline const sample *view_layer(const view *state)
{
    return stack_layer(state->events, state->at.layer);
}

static inline bool view_has_truth(const view *state)
{
    return view_draft(state)->is_own ? view_draft(state)->seed > 0 : view_layer(state)->has_truth;
}

static inline const mrc_theme *view_theme(const view *state)
{
    return state->is_dark ? &mrc_theme_dark : &mrc_theme_light;
}

static inline double view_stage(const view *state)
{
    return state->step > 0 ? state->step - state->step_lag : MRC_STAGE_WHOLE;
}

static inline const mrc_pile_up *view_pile(const view *state)
{
    return state->pile_size > 0 && state->pile.event_count > 0 ? &state->pile : NULL;
}

static inline bool view_hides_answers(const view *state)
{
    return state->scene.staging.hides_answers;
}

#endif
