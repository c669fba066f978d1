/* All that the viewer knows. It has no window: input changes it, and the painter reads it. */
#ifndef MRC_VIEWER_VIEW_H
#define MRC_VIEWER_VIEW_H

#include "analysis/pile_up.h"
#include "data/counts.h"
#include "data/draft.h"
#include "data/folder.h"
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
    FIELD_OBJECT, /* px, py, pz and the mass of each. */
    FIELD_SQRT_S = FIELD_OBJECT + 4 * object_count,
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
    bool is_untouched; /* Then all of it is selected. */
    mrc_error error;   /* Why it was not taken; empty if it has not been tried. */
} typing;

typedef enum drag_kind {
    DRAG_NONE,
    DRAG_SLIDER,
    DRAG_ORBIT,
    DRAG_OBJECT,
    DRAG_HANDLE, /* Anything else of a panel's own, such as the edge of a cut. */
    DRAG_I
} drag_kind;

typedef struct drag_state {
    drag_kind kind;
    part panel;
    int which; /* The slider, or as the panel numbers what it has. */
    mrc_xy from;
    mrc_vec3 momentum; /* Of the object, when it was taken. */
    bool has_moved;
} drag_state;

/* Each group names the file that keeps it. */
typedef struct view {
    sample *events;
    stack_place at;
    double phi, r, prior;
    bool shows_truth;
    mrc_camera cameras[panel_count]; /* Of the panels that can be turned. */
    int viewpoint;
    event_counts counts;
    typing typing;
    mrc_xy pointer;
    drag_state held;
    mrc_phrase remark; /* For the status bar, until the next action. */

    struct { /* start.c. The flags hold for files, and for the preset that they name. */
        choice chosen, preset_chosen;
        cut_list cuts;
        size_t preset;
        bool has_selection;
        bool has_fallen_back; /* What they name could not be opened. */
    } flags;
    struct {                       /* samples.c */
        bool seeks_event;          /* The one to show has not been read yet. */
        size_t sought;             /* Its number; 0 for the first with a disc worth seeing. */
        sample *earlier;           /* To come back to if `events` turns out to be bad. */
        sample *files[most_files]; /* The user's, oldest first. */
        size_t file_count;
        cut_list preselection; /* The cuts that `events` starts with, if it is a preset. */
        char *refused_path;    /* A file that another selection might open. */
    } samples;
    struct { /* editing.c */
        history drafts;
        double thrown_masses[2]; /* Of the parent and the invisible. */
        uint64_t throws;
    } edits;
    struct { /* sums.c */
        mrc_pile_up map;
        size_t cursor;
        double size;                          /* The events wanted in it; 0 if it is off. */
        bool is_growing, is_fitted, is_whole; /* The last: not zoomed. */
    } pile;
    struct {                    /* panels.c */
        unsigned on_desk, pair; /* Sets; the second is for a page with room for two. */
        part newest, enlarged;  /* The second may be PART_NONE. */
        bool are_chosen, are_logarithmic;
    } panels;
    struct { /* panels.c */
        tab tab;
        bool is_open; /* On a compact page; a desk always has it. */
        size_t page;
    } sidebar;
    struct {                 /* view.c */
        mrc_xy pixels, size; /* The second in units of the page. */
        double density;      /* Pixels to a point of the screen; 0 asks for a desk at any size. */
        double scale;        /* Pixels to a unit of the page. */
        bool is_compact;     /* For a phone, a frame in a page, or a hall. */
        bool is_dark, is_presenting, is_revealed, is_bare;
        bool is_export;  /* Nothing that only a mouse could use is drawn. */
        bool in_browser; /* Which chooses the files, and cannot be quit. */
    } page;
    struct {             /* view.c; loading.c moves them on. */
        int step;        /* From 1; 0 outside step mode. */
        double step_lag; /* How far the picture is behind it. */
        sweep sweep;
        double sweep_angle;
    } motion;
    struct { /* drags.c. These are 0 while nothing is held. */
        double least_radius, lab_scale;
        bool is_hurried; /* What is held changes every panel, so their edges are drawn coarsely. */
    } dragging;
    struct {     /* challenges.c */
        int tip; /* From 1; 0 for none. */
        challenge challenge;
        uint64_t round;
        bool is_solved;
        mrc_phrase feedback;
    } task;
    struct { /* dialogs.c */
        overlay kind;
        size_t page;
        mrc_xy origin;   /* Tells two buttons for one menu apart. */
        uint64_t number; /* Of an event, as far as it is typed. */
        choice form;     /* The selection that is being changed. */
        bool is_for_refused;
        file_wanted browses_for;
        folder listing;
        mrc_error message;
    } overlay;
    struct { /* Whoever owns the window serves these. */
        const char *export_extension;
        file_wanted file_chooser;
        bool link, full_screen, to_quit;
    } wants;

    uint64_t stack_version; /* Counts changes of the cuts, the layers and their weights. */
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
static inline unsigned main_panel_of(const view *state, unsigned panels)
{
    return (panels & PANEL(state->panels.newest)) != 0 ? PANEL(state->panels.newest)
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
    return &state->edits.drafts.drafts[state->edits.drafts.present];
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
    return state->page.is_dark ? &mrc_theme_dark : &mrc_theme_light;
}

static inline double view_stage(const view *state)
{
    return state->motion.step > 0 ? state->motion.step - state->motion.step_lag : MRC_STAGE_WHOLE;
}

static inline const mrc_pile_up *view_pile(const view *state)
{
    return state->pile.size > 0 && state->pile.map.event_count > 0 ? &state->pile.map : NULL;
}

static inline bool view_hides_answers(const view *state)
{
    return state->scene.staging.hides_answers;
}

#endif
