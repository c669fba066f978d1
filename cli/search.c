#include "commands.h"
#include "search_samples.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"
#include "support/array.h"

#include <unistd.h>

static const char description[] =
    "Runs the paper's smuon search, and writes CSV with one row for each of its 12\n"
    "signal regions. The FILEs are runs of one process and are pooled; each --background\n"
    "is a process of its own, and they are added. The cut flow goes to standard error.\n\n"
    "Columns:\n"
    "  region       SRL-01 to SRH-05\n"
    "  yield        the events expected: luminosity x cross section x share of the weights\n"
    "  error        its Monte Carlo error\n"
    "  events       how many of the files' events passed\n"
    "and with --background:\n"
    "  background, background_error\n"
    "  z_simple     s / sqrt(s + b)\n"
    "  z_asimov     the paper's Z_A, with an uncertainty of 5% on b";

static const char examples[] =
    "  mrc search smuons.lhe --lumi 5000\n"
    "  mrc search run1.hepmc run2.hepmc --cross-section 23.9\n"
    "  mrc search smuons.lhe --background ww.lhe --background taus.hepmc:143";

enum { most_backgrounds = 64 };

typedef struct backgrounds {
    size_t count;
    char *paths[most_backgrounds];
    double cross_sections[most_backgrounds];
} backgrounds;

/* The text is one of main()'s arguments, so it may be cut short. */
static const char *parse_background(const char *text, void *target)
{
    backgrounds *all = target;
    if (all->count == most_backgrounds || *text == '\0') {
        return "a file, at most 64 times";
    }
    char *colon = strrchr(text, ':');
    double cross_section = 0;
    if (colon != NULL && access(text, F_OK) != 0 &&
        cli_positive(colon + 1, &cross_section) == NULL) {
        *colon = '\0';
        all->cross_sections[all->count] = cross_section;
    }
    all->paths[all->count++] = (char *)text;
    return NULL;
}

static cli_exit add_backgrounds(cli_search *search, const backgrounds *all, mrc_yields *total)
{
    double found[most_backgrounds];
    for (size_t i = 0; i < all->count; i++) {
        const cli_sample sample = {&all->paths[i], 1, all->cross_sections[i],
                                   "give the cross section as FILE:FB"};
        const double before = total->cuts[MRC_CUT_NONE].weight;
        if (cli_search_sample(search, sample, total) != CLI_GO_ON) {
            return CLI_BAD_INPUT;
        }
        found[i] = total->cuts[MRC_CUT_NONE].weight - before;
        for (size_t k = 0; k < i; k++) {
            if (fabs(found[i] - found[k]) < 0.02 * found[i]) {
                fprintf(stderr,
                        "mrc: warning: %s and %s have about the same cross section, and are added "
                        "as two processes; "
                        "if they are runs of one, join them with cat\n",
                        all->paths[k], all->paths[i]);
            }
        }
    }
    return CLI_GO_ON;
}

static void write_table(FILE *stream, const mrc_yields *signal, const mrc_yields *background)
{
    fprintf(stream, "region,yield,error,events%s\n",
            background != NULL ? ",background,background_error,z_simple,z_asimov" : "");
    for (size_t i = 0; i < mrc_region_count; i++) {
        const mrc_count s = signal->regions[i];
        const mrc_count b = background != NULL ? background->regions[i] : (mrc_count){0};
        const double values[] = {s.weight,
                                 sqrt(s.weight_squared),
                                 s.events,
                                 b.weight,
                                 sqrt(b.weight_squared),
                                 mrc_search_significance(MRC_STATISTIC_SIMPLE, s.weight, b.weight),
                                 mrc_search_significance(MRC_STATISTIC_ASIMOV, s.weight, b.weight)};
        char cells[MRC_COUNT(values) * cli_cell_size];
        cli_put_cells(cells, values, background != NULL ? MRC_COUNT(values) : 3);
        fprintf(stream, "%s%s\n", mrc_region_name(i), cells);
    }
}

static void print_line(const char *label, mrc_count signal, const mrc_count *background)
{
    fprintf(stderr, "%-46s %9.0f %12.1f", label, signal.events, signal.weight);
    fprintf(stderr, background != NULL ? " %12.1f\n" : "\n",
            background != NULL ? background->weight : 0);
}

static void print_cut_flow(const mrc_yields *signal, const mrc_yields *background)
{
    fprintf(stderr, "%-46s %9s %12s%s\n", "cut flow", "events", "yield",
            background != NULL ? "   background" : "");
    const bool has_odd =
        signal->odd.events > 0 || (background != NULL && background->odd.events > 0);
    for (mrc_cut cut = MRC_CUT_NONE; cut < mrc_cut_count; cut++) {
        print_line(mrc_cut_name(cut), signal->cuts[cut],
                   background != NULL ? &background->cuts[cut] : NULL);
        if (cut == MRC_CUT_NONE && has_odd) {
            print_line("  of these empty, not finite or unphysical", signal->odd,
                       background != NULL ? &background->odd : NULL);
        }
    }
}

cli_exit command_search(int argc, char **argv)
{
    cli_command command = {"mrc search", "FILE... [OPTION...]", description, .examples = examples,
                           .repeatable = "background"};
    double luminosity = 5000;
    cli_sample sample = {.remedy = "give one with --cross-section FB"};
    backgrounds others = {0};
    const cli_flag flags[] = {
        {"lumi", "INVFB", "the luminosity in inverse fb (default 5000)", cli_positive, &luminosity,
         0},
        {"cross-section", "FB", "of the FILEs' process, in place of their own", cli_positive,
         &sample.cross_section, 0},
        {"background", "FILE[:FB]",
         "a background, with its cross section if the file's is not to be used; may be repeated",
         parse_background, &others, 0},
    };
    cli_add_flags(&command, flags, MRC_COUNT(flags));
    cli_output output;
    cli_add_output_flag(&command, &output);
    cli_selection choice;
    cli_add_selection_flags(&command, &choice);
    cli_remove_flag(&command, "visible");
    cli_remove_flag(&command, "parent");
    choice.selection.visible = mrc_search_selection().visible;

    cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    output.other_inputs = others.paths;
    output.other_input_count = others.count;
    if (outcome != CLI_GO_ON || (outcome = cli_check_event_files(&command)) != CLI_GO_ON ||
        (outcome = cli_output_open(&output, &command)) != CLI_GO_ON) {
        return outcome;
    }
    sample.paths = command.operands;
    sample.path_count = command.operand_count;
    mrc_yields signal = {0};
    mrc_yields background = {0};
    cli_search search = {.selection = choice.selection, .luminosity = luminosity};
    if (cli_search_sample(&search, sample, &signal) != CLI_GO_ON ||
        add_backgrounds(&search, &others, &background) != CLI_GO_ON) {
        return cli_output_close(&output, CLI_BAD_INPUT);
    }
    print_cut_flow(&signal, others.count > 0 ? &background : NULL);
    write_table(output.stream, &signal, others.count > 0 ? &background : NULL);
    return cli_output_close(&output, CLI_SUCCESS);
}
