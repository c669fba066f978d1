/* One event as the pictures show it: nothing but results of the library's steps. */
#ifndef MRC_DRAW_SCENE_H
#define MRC_DRAW_SCENE_H

#include "draw/base/canvas.h"
#include "draw/event/true_event.h"

#include <mrc/mrc.h>

/* How a scene's pictures differ from the usual ones, for which all is zero. */
typedef struct mrc_staging {
    bool hides_answers; /* Whatever gives the bounds away, and why there is no disc. */
    bool hides_rim_points;
    bool hides_tip, zooms_to_tip; /* Of a pile-up. */
    bool has_no_small_print;
    bool is_hurried; /* The disc has fewer colours. */
    /* Scales that hold still while the event is dragged. */
    double least_radius, lab_units_per_gev;
} mrc_staging;

typedef struct mrc_scene {
    mrc_event event;
    mrc_vec4 recoil;
    const char *why_not_selected; /* NULL if it was. */
    mrc_construction steps;
    /* Without the prior. It sets every scale, so that the prior is seen to shrink the disc. */
    mrc_construction widest;
    mrc_point point; /* I. Its status is not MRC_OK if there is none to show. */
    mrc_vec3 true_i; /* In the PP frame; NaN if there is none to show. */
    mrc_true_event truth;
    mrc_staging staging;
} mrc_scene;

/* With no I and no true I yet. */
mrc_scene mrc_scene_of(mrc_event event, double m_invisible);

void mrc_scene_show_truth(mrc_scene *scene, const mrc_true_event *truth);

/* The point of the scene's disc at φ and r, with r brought inside the rim. */
mrc_point mrc_scene_point(const mrc_scene *scene, double phi, double r);

/* The decimals that suit this event's masses. */
int mrc_scene_decimals(const mrc_scene *scene);

/* Whether the disc has no size even without the prior. */
bool mrc_scene_is_point(const mrc_scene *scene);

/* The mass that an axis must reach. */
double mrc_scene_heaviest(const mrc_scene *scene);

/* A sentence. */
mrc_phrase mrc_scene_why_no_disc(const mrc_scene *scene);

/* The same in this event's numbers, in markup; empty where they add nothing. */
mrc_phrase mrc_scene_numbers_against_disc(const mrc_scene *scene);

/* If the event has no disc, says why in `box` and returns true. */
bool mrc_draw_if_no_disc(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene);

/* The same mark for I in every picture. */
void mrc_draw_vertex(mrc_canvas *canvas, mrc_xy at, double radius);

#endif
