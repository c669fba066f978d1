/* The flags that choose V_a, V_b and p_miss, the same in every program. */
#ifndef MRC_SHELL_SELECTION_FLAGS_H
#define MRC_SHELL_SELECTION_FLAGS_H

#include "shell/flags.h"

#include <mrc/selection.h>

/* In the order of mrc_visible. */
#define VISIBLE_NAMES "leptons|muons|electrons|e-mu|hemispheres"

enum { cli_most_codes = 256, cli_longest_columns = 4096 };

/* It points into itself, so it must not move once its flags are added. */
typedef struct cli_selection {
    mrc_selection selection;
    int invisible_pdg[cli_most_codes], parent_pdg[cli_most_codes];
    char columns[cli_longest_columns];
    const char *cuts[MRC_MOST_CUTS];
} cli_selection;

/* Sets the defaults and adds the flags. */
void cli_add_selection_flags(cli_command *command, cli_selection *choice);

/* cli_parse(), and then a check that the selection flags agree with each other. */
cli_exit cli_parse_with_selection(cli_command *command, const cli_selection *choice, int argc,
                                  char **argv);

/* Sets the selection's m_invisible. */
void cli_add_prior_flag(cli_command *command, cli_selection *choice);

#endif
