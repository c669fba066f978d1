/* Parsers for the usual kinds of flag value. The comment names the type of the target. */
#ifndef MRC_SHELL_VALUES_H
#define MRC_SHELL_VALUES_H

#include "shell/flags.h"

cli_parser cli_switch;       /* bool */
cli_parser cli_path;         /* const char * */
cli_parser cli_number;       /* double, finite */
cli_parser cli_not_negative; /* double */
cli_parser cli_positive;     /* double */
cli_parser cli_count;        /* uint64_t, from 1; may be written 1e6 */

cli_parser cli_seed; /* uint64_t, from 0 */

cli_parser cli_range;          /* double[2], from LOW:HIGH */
cli_parser cli_beams;          /* double[2], from GEV:GEV */
cli_parser cli_crossing_angle; /* double, in radians from mrad */

enum { cli_most_samples = 64 };

/* Files that are each a sample, with a number. As a cross section, 0 leaves the file's own. */
typedef struct cli_sample_list {
    size_t count;
    char *paths[cli_most_samples];
    double numbers[cli_most_samples];
} cli_sample_list;

/* Adds FILE or FILE:FB. The text is one of main()'s arguments, and may be cut short. */
cli_parser cli_sample_file; /* cli_sample_list */

typedef struct cli_word {
    const char *choices; /* "one|two|three" */
    int chosen;
} cli_word;

cli_parser cli_one_of; /* cli_word */

/* The place of `text` among the words of `choices`, "one|two|three", or −1. */
int cli_choice(const char *text, const char *choices);

#endif
