/* The command line of mrc-view. */
#ifndef MRC_VIEWER_OPTIONS_H
#define MRC_VIEWER_OPTIONS_H

#include "draw/base/shape.h"
#include "shell/selection_flags.h"
#include "shell/values.h"

#include <stdint.h>

/* It points into itself, so it must not move. A number that was not given is 0, or NaN where 0 has
 * a meaning. */
typedef struct options {
    cli_command command;
    cli_selection choice;
    bool has_own_selection;
    const char *file;
    int preset;

    uint64_t event, step, pile_up, frames;
    double phi_in_degrees, r, prior;
    bool truth;
    cli_word panel, viewpoint, variable, theme, sweep;
    mrc_xy size;
    const char *export_path;
} options;

cli_exit options_parse(options *given, int argc, char **argv);

#endif
