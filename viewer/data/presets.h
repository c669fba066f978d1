/* The samples that need no file. */
#ifndef MRC_VIEWER_PRESETS_H
#define MRC_VIEWER_PRESETS_H

#include "data/sample.h"

enum { preset_count = 15 };

/* For --preset, and for people. */
const char *preset_name(size_t index);
const char *preset_title(size_t index);

/* The selection that suits it. */
mrc_selection preset_selection(size_t index);

/* A choice of the selection that has no meaning for this preset is left out, with a warning. */
sample *preset_open(size_t index, mrc_selection selection, mrc_error *error);

#endif
