#include "analysis/search/yields.h"
#include "commands.h"
#include "samples.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"
#include "support/array.h"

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

static bool add_backgrounds(mrc_yields *total, const cli_sample_list *all, mrc_reading model,
                            mrc_error *error)
{
    double found[cli_most_samples];
    for (size_t i = 0; i < all->count; i++) {
        const double before = mrc_yields_of_all(total).weight;
        if (!mrc_yields_read(total, cli_reading_in(all, i, model), error)) {
            return false;
        }
        found[i] = mrc_yields_of_all(total).weight - before;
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
    return true;
}

static void write_table(FILE *stream, const mrc_yields *signal, const mrc_yields *background)
{
    const mrc_regions *regions = signal->regions;
    fprintf(stream, "region,yield,error,events%s\n",
            background != NULL ? ",background,background_error,z_simple,z_asimov" : "");
    for (size_t i = 0; i < regions->count; i++) {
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
            mrc_search_significance(MRC_STATISTIC_ASIMOV, s.weight, b.weight, regions->systematic)};
        char cells[MRC_COUNT(values) * cli_cell_size];
        cli_put_cells(cells, values, background != NULL ? MRC_COUNT(values) : 3);
        fprintf(stream, "%s%s\n", mrc_regions_name(regions, i), cells);
    }
}

static void print_line(const char *label, size_t line, const mrc_yields *signal,
                       const mrc_yields *background)
{
    fprintf(stderr, "%-46s %9.0f %12.1f", label, signal->counts[line].events,
            signal->counts[line].weight);
    fprintf(stderr, background != NULL ? " %12.1f\n" : "\n",
            background != NULL ? background->counts[line].weight : 0);
}

static void print_cut_flow(const mrc_selection *selection, const mrc_yields *signal,
                           const mrc_yields *background)
{
    // In the order of mrc_visible.
    static const char *const pairs[] = {
        "two opposite leptons",   "two opposite muons",
        "two opposite electrons", "an electron and an opposite muon",
        "two hemispheres",        "two parents with visible decays"};
    fprintf(stderr, "%-46s %9s %12s%s\n", "cut flow", "events", "yield",
            background != NULL ? "   background" : "");
    print_line("all events", mrc_line_of_all, signal, background);
    if (signal->counts[mrc_line_of_unusable].events > 0 ||
        (background != NULL && background->counts[mrc_line_of_unusable].events > 0)) {
        print_line("  of these empty, not finite or unphysical", mrc_line_of_unusable, signal,
                   background);
    }
    print_line(pairs[selection->visible], mrc_line_of_pairs, signal, background);
    for (size_t i = 0; i < selection->cut_count; i++) {
        print_line(selection->cuts[i], mrc_line_of_selection_cuts + i, signal, background);
    }
    for (size_t i = 0; i < signal->regions->preselection_count; i++) {
        print_line(mrc_regions_cut_label(signal->regions, i), mrc_line_of_preselection + i, signal,
                   background);
    }
    if (signal->counts[mrc_line_of_pairs].events == 0) {
        fprintf(stderr, "mrc: warning: no event has %s; see --visible and --parent\n",
                pairs[selection->visible]);
    }
}

static cli_exit search(FILE *stream, const mrc_regions *regions, mrc_sample sample,
                       const cli_sample_list *others)
{
    cli_watcher watcher = {0};
    mrc_shared_energy energy = {0};
    mrc_reading reading = cli_reading_of(sample, &watcher);
    reading.remedy = "give one with --cross-section FB";
    reading.energy = &energy;
    mrc_yields *signal = mrc_yields_new(regions), *background = mrc_yields_new(regions);
    mrc_error error = {.message = "out of memory"};
    const bool is_counted = signal != NULL && background != NULL &&
                            mrc_yields_read(signal, reading, &error) &&
                            add_backgrounds(background, others, reading, &error);
    if (is_counted) {
        mrc_regions_review(regions, sample.selection.cuts, sample.selection.cut_count,
                           energy.sqrt_s.high, (mrc_ear){cli_print_note, NULL});
        print_cut_flow(&sample.selection, signal, others->count > 0 ? background : NULL);
        write_table(stream, signal, others->count > 0 ? background : NULL);
    }
    mrc_yields_free(signal);
    mrc_yields_free(background);
    return is_counted ? CLI_SUCCESS : cli_bad_input("%s", error.message);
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
    cli_add_flags(&command, flags, MRC_COUNT(flags));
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
        return cli_bad_input("%s", error.message);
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
