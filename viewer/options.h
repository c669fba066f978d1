/* The command line of mrc-view, or a link that says the same. */
#ifndef MRC_VIEWER_OPTIONS_H
#define MRC_VIEWER_OPTIONS_H

#include "draw/base/shape.h"
#include "shell/selection_flags.h"
#include "shell/values.h"
#include "state/turning.h"
#include "state/view.h"

#include <mrc/mrc.h>
#include <stdint.h>

enum { longest_link = 16384 };

/* It points into itself, so it must not move. A number that was not given is 0, or NaN where 0 has
 * a meaning. */
typedef struct options {
    cli_command command;
    cli_selection choice;
    bool has_own_selection, has_any;
    const char *file;
    int preset;

    uint64_t event, step, pile_up, frames, challenge, seed;
    double phi_in_degrees, r, prior, cut_prior;
    mrc_vec4 objects[3], total;
    double thrown_masses[2];
    cli_sample_list backgrounds;
    double luminosity, cross_section, systematic;
    bool truth, is_logarithmic, lacks_preselection, presents, reveals, is_bare, pile_is_whole;
    cli_word panel, tab, viewpoint, variable, against, theme, sweep;
    turning turnings[panel_count];
    unsigned panels;
    mrc_xy size;
    const char *export_path;

    char preset_help[512];
    char link[longest_link];
} options;

cli_exit options_parse(options *given, int argc, char **argv);

/* From what follows the # of an address, such as "preset=by-hand&phi=77&truth". A link cannot name
 * a file. After a failure the options are those of an empty link. */
bool options_from_link(options *given, const char *fragment, mrc_error *error);

static inline bool options_have(const options *given, const char *flag)
{
    return cli_was_given(&given->command, flag);
}

/* Whether they give an event of the user's own. */
bool options_make_event(const options *given);

#endif
