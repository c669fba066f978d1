/* The rows of each menu and dialog. */
#ifndef MRC_VIEWER_MENUS_H
#define MRC_VIEWER_MENUS_H

#include "state/flow.h"

flow_filler fill_samples, fill_variables, fill_panels, fill_challenges, fill_export, fill_main;
flow_filler fill_help, fill_files, fill_selection;

#endif
