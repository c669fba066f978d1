/* A selection that owns its lists and texts, so that it can be kept, copied and edited. */
#ifndef MRC_VIEWER_CHOICE_H
#define MRC_VIEWER_CHOICE_H

#include "shell/selection_flags.h"

enum { longest_text = cli_longest_columns };

typedef struct choice {
    mrc_selection plain; /* With no pointers, and no cuts. */
    int invisibles[cli_most_codes], more_parents[cli_most_codes];
    char weight[256], columns[longest_text];
} choice;

choice choice_of(mrc_selection selection);

/* It points into `chosen`. */
mrc_selection choice_selection(const choice *chosen);

/* The flags whose values can be typed. */
typedef enum setting {
    SETTING_PARENT,
    SETTING_INVISIBLE,
    SETTING_SQRT_S,
    SETTING_BEAMS,
    SETTING_CROSSING_ANGLE,
    SETTING_ETA_MAX,
    SETTING_WEIGHT,
    SETTING_COLUMNS,
    setting_count
} setting;

const char *setting_flag(setting which);

/* As the flag would take it; empty for the default. */
void choice_text(const choice *chosen, setting which, char text[longest_text]);

/* Returns NULL, or what the text should have been. An empty text restores the default. */
const char *choice_set(choice *chosen, setting which, const char *text);

#endif
