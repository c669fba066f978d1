/* Which layers of the window a change of the view has made stale. */
#ifndef MRC_VIEWER_CHANGES_H
#define MRC_VIEWER_CHANGES_H

#include "layout/layout.h"

/* A set with a bit for each part's backdrop and one for its marks. */
typedef uint64_t layers;

#define MARKS_OF(which) ((layers)1 << (which))
/* The marks lie over the backdrop, so they go with it. */
#define BOTH_OF(which) (MARKS_OF(which) | BACKDROP_OF(which))
#define BACKDROP_OF(which) (MARKS_OF(which) << PART_NONE)
#define ALL_LAYERS (~(layers)0)

/* What the last frame showed. Zeros stand for no frame. */
typedef struct last_frame {
    view state;
    size_t event_count;
    size_t sample_facts[7];
    part pointed_part;
    mrc_xy pointed_corner;
    mrc_phrase status;
} last_frame;

/* Also brings `last` up to date. */
layers stale_layers(last_frame *last, const view *state, const layout *places);

#endif
