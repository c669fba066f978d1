/* Where everything is. Painting and input both ask here, so they cannot disagree. */
#ifndef MRC_VIEWER_LAYOUT_LAYOUT_H
#define MRC_VIEWER_LAYOUT_LAYOUT_H

#include "widgets/widget.h"

void layout_of(const view *state, layout *places);

/* While an overlay is open, nothing else is under the pointer. The second is for the widgets that
 * do something. */
part layout_part_at(const layout *places, mrc_xy point);
const widget *layout_widget_at(const layout *places, mrc_xy point);

/* In lines of plain text. */
typedef struct description {
    char text[4096];
} description;

description view_description(const view *state);

#endif
