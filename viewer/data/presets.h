/* The samples that need no file. */
#ifndef MRC_VIEWER_PRESETS_H
#define MRC_VIEWER_PRESETS_H

#include "data/sample.h"

enum { preset_count = 15 };

/* For --preset, and for people. */
const char *preset_name(size_t index);
const char *preset_title(size_t index);

/* The number of the event to open with; 0 for the first that is selected. */
size_t preset_first_event(size_t index);

/* With a `selection` of NULL, the one that suits the preset. */
sample *preset_open(size_t index, const mrc_selection *selection, mrc_error *error);

#endif
