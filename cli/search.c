#include "commands.h"
#include "samples.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"

#include <math.h>
#include <mrc/search.h>
#include <string.h>

static const char description[] =
    "Counts events in signal regions, and writes CSV with one row for each. The regions\n"
    "are the 12 of the paper's smuon search, or those of --regions. The FILEs are runs of\n"
    "one process and are pooled; each --background is a process of its own, and they are\n"
    "added. The cut flow goes to standard error.\n\n"
    "Columns:\n"
    "  region       its name, such as SRL-01\n"
    "  yield        the events expected: luminosity x cross section x share of the weights\n"
    "  error        its Monte Carlo error\n"
    "  events       how many of the files' events passed\n"
    "and with --background:\n"
    "  background, background_error\n"
    "  z_simple     s / sqrt(s + b)\n"
    "  z_asimov     the paper's Z_A, with an uncertainty on b of 5%, or the regions' own";

static const char examples[] =
    "  mrc search smuons.lhe --lumi 5000\n"
    "  mrc search run1.hepmc run2.hepmc --cross-section 23.9\n"
    "  mrc search smuons.lhe --background ww.lhe --background taus.hepmc:143\n"
    "  mrc search --print-regions > mine.txt; mrc search smuons.lhe --regions mine.txt";

static void write_table(FILE *stream, const mrc_regions *regions, const mrc_yields *signal,
                        const mrc_yields *background)
{
    fprintf(stream, "region,yield,error,events%s\n",
            background != NULL ? ",background,background_error,z_simple,z_asimov" : "");
    for (size_t i = 0; mrc_regions_name(regions, i) != NULL; i++) {
        const mrc_count s = mrc_yields_in_region(signal, i);
        const mrc_count b =
            background != NULL ? mrc_yields_in_region(background, i) : (mrc_count){0};
        const double values[] = {
            s.weight,
            sqrt(s.weight_squared),
            s.events,
            b.weight,
            sqrt(b.weight_squared),
            mrc_search_significance(MRC_STATISTIC_SIMPLE, s.weight, b.weight, 0),
            mrc_search_significance(MRC_STATISTIC_ASIMOV, s.weight, b.weight,
                                    mrc_regions_systematic(regions))};
        char cells[sizeof values / sizeof *values * cli_cell_size];
        cli_put_cells(cells, values, background != NULL ? sizeof values / sizeof *values : 3);
        fprintf(stream, "%s%s\n", mrc_regions_name(regions, i), cells);
    }
}

static void print_line(const char *label, mrc_count signal, mrc_count background,
                       bool has_background)
{
    fprintf(stderr, "%-46s %9.0f %12.1f", label, signal.events, signal.weight);
    fprintf(stderr, has_background ? " %12.1f\n" : "\n", background.weight);
}

static void print_cut_flow(const mrc_selection *selection, const mrc_regions *regions,
                           const mrc_yields *s, const mrc_yields *b, bool has_background)
{
    // In the order of mrc_visible.
    static const char *const pairs[] = {
        "two opposite leptons",   "two opposite muons",
        "two opposite electrons", "an electron and an opposite muon",
        "two hemispheres",        "two parents with visible decays"};
    fprintf(stderr, "%-46s %9s %12s%s\n", "cut flow", "events", "yield",
            has_background ? "   background" : "");
    print_line("all events", mrc_yields_of_all(s), mrc_yields_of_all(b), has_background);
    if (mrc_yields_of_unusable(s).events + mrc_yields_of_unusable(b).events > 0) {
        print_line("  of these empty, not finite or unphysical", mrc_yields_of_unusable(s),
                   mrc_yields_of_unusable(b), has_background);
    }
    for (size_t i = 0; i <= selection->cut_count; i++) {
        print_line(i == 0 ? pairs[selection->visible] : selection->cuts[i - 1],
                   mrc_yields_after_selection(s, i), mrc_yields_after_selection(b, i),
                   has_background);
    }
    for (size_t i = 0; mrc_regions_cut_label(regions, i) != NULL; i++) {
        print_line(mrc_regions_cut_label(regions, i), mrc_yields_after_cut(s, i),
                   mrc_yields_after_cut(b, i), has_background);
    }
    if (mrc_yields_after_selection(s, 0).events == 0) {
        fprintf(stderr, "mrc: warning: no event has %s; see --visible and --parent\n",
                pairs[selection->visible]);
    }
}

static cli_exit search(FILE *stream, const mrc_regions *regions, mrc_sample sample,
                       const cli_sample_list *others)
{
    cli_watcher watcher = {0};
    const mrc_dataset_options options = {.role = MRC_ROLE_SIGNAL};
    mrc_dataset *all[1 + cli_most_samples] = {cli_dataset_of(sample, options, &watcher)};
    mrc_yields *signal = mrc_yields_new(regions), *background = mrc_yields_new(regions);
    mrc_error error;
    bool is_counted = mrc_yields_count_dataset(background != NULL ? signal : NULL, all[0], &error);
    for (size_t i = 0; is_counted && i < others->count; i++) {
        all[1 + i] = cli_dataset_in(others, i, sample, MRC_ROLE_BACKGROUND, &watcher);
        is_counted = mrc_yields_count_dataset(background, all[1 + i], &error);
    }
    is_counted = is_counted && mrc_dataset_check_together(all, 1 + others->count, &error);
    if (is_counted) {
        print_cut_flow(&sample.selection, regions, signal, background, others->count > 0);
        write_table(stream, regions, signal, others->count > 0 ? background : NULL);
    }
    for (size_t i = 0; i <= others->count; i++) {
        mrc_dataset_free(all[i]);
    }
    mrc_yields_free(signal);
    mrc_yields_free(background);
    return is_counted ? CLI_SUCCESS : cli_fail(&error);
}

static cli_exit print_regions(const cli_command *command, cli_output *output)
{
    if (command->operand_count > 0 || cli_was_given(command, "regions")) {
        return cli_bad_usage(command, "--print-regions prints the paper's, and takes no file");
    }
    const cli_exit outcome = cli_output_open(output, command);
    if (outcome != CLI_GO_ON) {
        return outcome;
    }
    fputs(mrc_regions_of_paper(), output->stream);
    return cli_output_close(output, CLI_SUCCESS);
}

cli_exit command_search(int argc, char **argv)
{
    cli_command command = {"mrc search", "FILE... [OPTION...]", description, .examples = examples,
                           .repeatable = "background"};
    mrc_sample sample = {.luminosity = 5000};
    cli_sample_list others = {0};
    const char *regions_path = NULL;
    bool prints_regions = false;
    const cli_flag flags[] = {
        {"lumi", "INVFB", "the luminosity in inverse fb (default 5000)", cli_positive,
         &sample.luminosity, 0},
        {"cross-section", "FB", "of the FILEs' process, in place of their own", cli_positive,
         &sample.cross_section, 0},
        {"background", "FILE[:FB]",
         "a background, with its cross section if the file's is not to be used; may be repeated",
         cli_sample_file, &others, 0},
        {"regions", "FILE",
         "your own preselection and regions, which also set the default of --visible", cli_path,
         &regions_path, 0},
        {"print-regions", NULL, "write the paper's as such a file, and stop", cli_switch,
         &prints_regions, 0},
    };
    cli_add_flags(&command, flags, sizeof flags / sizeof *flags);
    cli_output output;
    cli_add_output_flag(&command, &output);
    cli_selection choice;
    cli_add_prior_flag(&command, &choice);
    cli_add_selection_flags(&command, &choice);

    cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    if (outcome == CLI_GO_ON && prints_regions) {
        return print_regions(&command, &output);
    }
    if (outcome != CLI_GO_ON || (outcome = cli_check_event_files(&command)) != CLI_GO_ON) {
        return outcome;
    }
    mrc_error error;
    mrc_regions *regions = regions_path != NULL ? mrc_regions_read(regions_path, &error)
                                                : mrc_regions_parse(mrc_regions_of_paper(),
                                                                    "the paper's regions", &error);
    if (regions == NULL) {
        return cli_fail(&error);
    }
    sample.paths = (const char *const *)command.operands;
    sample.path_count = command.operand_count;
    sample.selection = choice.selection;
    if (!cli_was_given(&command, "visible") && !cli_was_given(&command, "parent")) {
        sample.selection.visible = mrc_regions_selection(regions).visible;
    }
    char *inputs[cli_most_samples + 1] = {(char *)(regions_path != NULL ? regions_path : "")};
    memcpy(inputs + 1, others.paths, sizeof others.paths);
    output.other_inputs = inputs;
    output.other_input_count = 1 + others.count;
    if ((outcome = cli_output_open(&output, &command)) == CLI_GO_ON) {
        outcome = cli_output_close(&output, search(output.stream, regions, sample, &others));
    }
    mrc_regions_free(regions);
    return outcome;
}
