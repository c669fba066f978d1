/* The samples that need no file. */
#ifndef MRC_VIEWER_PRESETS_H
#define MRC_VIEWER_PRESETS_H

#include "data/sample.h"

enum { preset_count = 17 };

/* For --preset, and for people. */
const char *preset_name(size_t index);
const char *preset_title(size_t index);

/* preset_count if there is none of that name. */
size_t preset_named(const char *name);

/* Whether it is one event that stands for itself. */
bool preset_is_typed(size_t index);

/* The selection that suits it, and the cuts that it starts with. */
choice preset_choice(size_t index);
bool preset_add_cuts(size_t index, cut_list *cuts, mrc_error *error);

/* A choice of the selection that has no meaning for this preset is left out, with a warning. */
sample *preset_open(size_t index, const choice *chosen, const cut_list *cuts, mrc_error *error);

/* The same, with its own cuts before these. */
sample *preset_open_preselected(size_t index, const choice *chosen, const cut_list *cuts,
                                mrc_error *error);

#endif
