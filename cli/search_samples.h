/* The files of one process, searched and normalised to a luminosity. */
#ifndef MRC_CLI_SEARCH_SAMPLES_H
#define MRC_CLI_SEARCH_SAMPLES_H

#include "analysis/runs.h"
#include "analysis/search.h"
#include "shell/event_files.h"

typedef struct cli_sample {
    char *const *paths;
    size_t path_count;
    double cross_section; /* In fb; 0 takes the files' own. */
    const char *remedy;   /* For files that have none. */
} cli_sample;

typedef struct cli_run_name {
    char text[1024];
} cli_run_name;

/* What the signal and all backgrounds share. */
typedef struct cli_search {
    mrc_selection selection;
    double luminosity;

    mrc_energy_range sqrt_s; /* Of the first run that showed one, */
    cli_run_name first_run;  /* which is this. */
} cli_search;

/* Adds the sample's expected events to `total`, or else prints an error. */
cli_exit cli_search_sample(cli_search *search, cli_sample sample, mrc_yields *total);

#endif
