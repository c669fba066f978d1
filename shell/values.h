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

typedef struct cli_word {
    const char *choices; /* "one|two|three" */
    int chosen;
} cli_word;

cli_parser cli_one_of; /* cli_word */

/* The place of `text` among the words of `choices`, "one|two|three", or −1. */
int cli_choice(const char *text, const char *choices);

#endif
