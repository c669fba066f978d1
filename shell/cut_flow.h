/* How many events each requirement removed. */
#ifndef MRC_SHELL_CUT_FLOW_H
#define MRC_SHELL_CUT_FLOW_H

#include <mrc/reader.h>
#include <stdbool.h>

typedef struct cli_tally {
    uint64_t events;
    double weight;
} cli_tally;

typedef struct cli_cut_flow {
    cli_tally read;
    cli_tally by_verdict[MRC_REJECTED_EARLIER + 1];
    cli_tally by_cut[MRC_MOST_CUTS];
    cli_tally by_status[MRC_INVALID_ARGUMENT + 1];
} cli_cut_flow;

/* `status` counts only if the entry was selected. */
void cli_cut_flow_count(cli_cut_flow *flow, const mrc_entry *entry, mrc_status status);

/* Prints the table to standard error and, if no event has masses, why. */
void cli_cut_flow_print(const cli_cut_flow *flow, const mrc_selection *selection,
                        bool after_warnings);

#endif
