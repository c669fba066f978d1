/* What fills the bars, the sidebar, and each menu and dialog. */
#ifndef MRC_VIEWER_LAYOUT_CONTENTS_H
#define MRC_VIEWER_LAYOUT_CONTENTS_H

#include "widgets/flow.h"

/* These add the widgets to a layout that has its parts; the last also places the overlay. */
void layout_add_bars(const view *state, layout *places);
void layout_add_sidebar(const view *state, layout *places);
void layout_add_overlay(const view *state, layout *places);

flow_filler fill_samples, fill_variables, fill_panels, fill_challenges, fill_export, fill_main;
flow_filler fill_help, fill_files, fill_selection;

#endif
