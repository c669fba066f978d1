/* All that the viewer knows. It has no window: input changes it, and the painter reads it. */
#ifndef MRC_VIEWER_VIEW_H
#define MRC_VIEWER_VIEW_H

#include "analysis/pile_up.h"
#include "data/tally.h"
#include "draw/event/camera.h"

typedef enum part {
    PART_SPACE,
    PART_DISC,
    PART_CURVES,
    PART_REGION,
    PART_HISTOGRAM,
    panel_count,
    PART_CARD = panel_count,
    PART_SIDEBAR,
    PART_TOOLBAR,
    PART_STATUS,
    PART_OVERLAY,
    PART_NONE
} part;

#define PANEL_NAMES "space|disc|curves|region|histogram"
#define VIEWPOINT_NAMES "oblique|face|above|side"
enum { viewpoint_count = 4, step_count = MRC_STAGE_MASSES, most_files = 8 };

typedef enum overlay {
    OVERLAY_NONE,
    OVERLAY_HELP,
    OVERLAY_GO_TO,
    OVERLAY_MESSAGE,
    OVERLAY_WARNINGS,
    OVERLAY_SAMPLES,
    OVERLAY_VARIABLES,
    OVERLAY_EXPORT
} overlay;

typedef enum sweep { SWEEP_NONE, SWEEP_PHI, SWEEP_R } sweep;

typedef enum grip {
    GRIP_NONE,
    GRIP_ORBIT,
    GRIP_I_IN_SPACE,
    GRIP_I_ON_DISC,
    GRIP_PHI_CURVE,
    GRIP_R_CURVE,
    GRIP_MASSES,
    GRIP_SLIDER
} grip;

typedef struct view {
    /* The flags hold for files, and for the preset that the command line names. */
    bool has_selection_flags;
    mrc_selection selection, preset_selection;
    size_t flagged_preset;

    sample *events;
    size_t index;
    bool seeks_event; /* The one to show has not been read yet. */
    size_t sought;    /* Its number; 0 for the first with a disc worth seeing. */
    /* What was shown before, to come back to if `events` turns out to be bad. */
    sample *earlier_events;
    sample *files[most_files]; /* The user's, oldest first. */
    size_t file_count;

    double phi, r, prior;
    bool shows_truth;

    tally tally;
    mrc_pile_up pile;
    size_t pile_cursor;
    double pile_size; /* The events wanted in it; 0 if it is off. */
    bool pile_is_growing, pile_is_fitted;

    mrc_camera camera;
    int viewpoint;
    int step;      /* From 1; 0 outside step mode. */
    part enlarged; /* Or PART_NONE. */
    bool is_dark;
    sweep sweep;
    double sweep_angle;

    overlay overlay;
    uint64_t typed_number;
    mrc_error message;
    mrc_phrase remark; /* For the status bar, until the next action. */

    mrc_xy size, pointer; /* In units of the page. */
    bool is_still;        /* For an export: nothing that only a mouse could use is drawn. */
    grip grip;
    int gripped_slider;

    /* Requests for whoever owns the window. */
    const char *export_extension;
    bool wants_full_screen, wants_to_quit;

    uint64_t scene_version; /* Counts changes of all in the scene but the point. */
    mrc_scene scene;
} view;

/* It has no events until view_show() gives it some. */
view *view_new(mrc_selection selection);

/* Sets the size for a window of this many pixels, and returns the pixels to a unit of the page. */
double view_resize(view *state, double width, double height);

void view_go_to(view *state, size_t index);
void view_set_point(view *state, double phi, double r);
void view_set_prior(view *state, double prior);
void view_set_variable(view *state, variable which);
void view_set_viewpoint(view *state, int viewpoint);
void view_rebuild_scene(view *state);
MRC_PRINTF(2, 3) void view_say(view *state, const char *format, ...);

/* A sweep starts from the present point, and is back there after this long. */
void view_start_sweep(view *state, sweep kind);
static const double seconds_per_sweep = 8;

static inline const mrc_theme *view_theme(const view *state)
{
    return state->is_dark ? &mrc_theme_dark : &mrc_theme_light;
}

static inline mrc_stage view_stage(const view *state)
{
    return state->step > 0 ? (mrc_stage)state->step : MRC_STAGE_WHOLE;
}

static inline const mrc_pile_up *view_pile(const view *state)
{
    return state->pile_size > 0 && state->pile.event_count > 0 ? &state->pile : NULL;
}

#endif
