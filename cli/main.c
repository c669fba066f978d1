#include "commands.h"
#include "shell/output.h"
#include "support/array.h"

#include <stdio.h>
#include <string.h>

static const struct {
    const char *name;
    const char *summary;
    cli_exit (*run)(int argc, char **argv);
} commands[] = {
    {"masses", "write the mass variables of every event as CSV", command_masses},
    {"explain", "show each step of the construction for one event", command_explain},
    {"variables", "list the variables of cuts, plots, fits and tables", command_variables},
    {"plot", "draw histograms of a variable for several samples", command_plot},
    {"simulate", "generate events and write them as LHE", command_simulate},
    {"search", "count events in signal regions: the paper's, or your own", command_search},
    {"fit", "fit a mass between your own templates", command_fit},
    {"fit-w", "fit the W mass", command_fit_w},
    {"fit-pair", "fit the masses of the parent and the invisible", command_fit_pair},
};

static void print_overview(FILE *stream)
{
    fputs("Usage: mrc COMMAND [ARGUMENT...]\n\n"
          "Mass variables for pairs that decay to something visible and something invisible\n"
          "at a lepton collider (arXiv:2211.08132).\n\nCommands:\n",
          stream);
    for (size_t i = 0; i < MRC_COUNT(commands); i++) {
        fprintf(stream, "  %-11s%s\n", commands[i].name, commands[i].summary);
    }
    fputs("\nExamples:\n"
          "  mrc masses builtin:ww\n"
          "  mrc masses events.lhe.gz -o masses.csv\n"
          "  mrc explain events.lhe.gz --event 3\n\n"
          "'mrc COMMAND --help' lists a command's options; 'mrc --version' shows the version.\n",
          stream);
}

int main(int argc, char **argv)
{
    cli_survive_size_limit();
    if (argc < 2) {
        print_overview(stderr);
        return CLI_BAD_USAGE;
    }
    for (size_t i = 0; i < MRC_COUNT(commands); i++) {
        if (strcmp(argv[1], commands[i].name) == 0) {
            return commands[i].run(argc - 1, argv + 1);
        }
    }
    if (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0) {
        print_overview(stdout);
        return cli_flush_stdout();
    }
    if (strcmp(argv[1], "--version") == 0) {
        return cli_print_version("mrc");
    }
    return cli_bad_usage(&(cli_command){.name = "mrc"}, "unknown command '%s'", argv[1]);
}
