#include "commands.h"
#include "samples.h"
#include "shell/advice.h"
#include "shell/cut_flow.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"

#include <mrc/fit_pair.h>

static const char description[] =
    "Fits the masses of both the parent and the invisible to events of one pair without\n"
    "background, and writes one row of CSV. It compares the events with its own\n"
    "simulation, which passes the same acceptance and cuts. Tell it of radiation and\n"
    "resolution. If the events contradict what it was told, it warns and fits a model\n"
    "that suits them; if none does, it exits with 1. The errors are statistical only.\n\n"
    "Columns, with masses in GeV:\n"
    "  m_parent, m_parent_error\n"
    "  m_invisible, m_invisible_error\n"
    "  correlation   between the two\n"
    "  events        how many were fitted\n"
    "  chi_squared, degrees_of_freedom\n"
    "  m_invisible_squared, m_invisible_squared_error\n"
    "                what is fitted; near 0 it may be negative, and m_invisible is then 0";

static const char examples[] =
    "  mrc simulate pair --m-parent 100 --m-invisible 40 -n 2000 | mrc fit-pair -\n"
    "  mrc fit-pair mystery.csv --resolution 0.005\n"
    "  mrc fit-pair smuons.hepmc --model smuon --fsr --cut 'pt_miss > 5'";

static cli_exit fit_files(FILE *stream, mrc_two_mass_fit *fit, mrc_sample files)
{
    cli_cut_flow flow = {0};
    cli_watcher watcher = {.flow = &flow};
    mrc_dataset *dataset =
        cli_dataset_of(files, (mrc_dataset_options){.role = MRC_ROLE_DATA}, &watcher);
    mrc_error error;
    mrc_pair_fit found;
    const bool is_read = mrc_two_mass_fit_add_dataset(fit, dataset, &error);
    mrc_dataset_free(dataset);
    if (is_read) {
        cli_cut_flow_print(&flow, &files.selection, watcher.has_warned);
    }
    if (!is_read || !mrc_two_mass_fit_run(fit, &found, &error)) {
        return cli_fail(&error);
    }
    fprintf(stream,
            "m_parent,m_parent_error,m_invisible,m_invisible_error,correlation,events,chi_squared,"
            "degrees_of_freedom,m_invisible_squared,m_invisible_squared_error\n"
            "%.10g,%.3g,%.10g,%.3g,%.8f,%.0f,%.1f,%.0f,%.10g,%.3g\n",
            found.m_parent, found.m_parent_error, found.m_invisible, found.m_invisible_error,
            found.correlation, found.events.events, found.chi_squared, found.degrees_of_freedom,
            found.m_invisible_squared, found.m_invisible_squared_error);
    return CLI_SUCCESS;
}

cli_exit command_fit_pair(int argc, char **argv)
{
    cli_command command = {"mrc fit-pair", "FILE... [OPTION...]", description,
                           .examples = examples};
    mrc_pair_options options = mrc_pair_options_default();
    mrc_process *process = &options.process;
    cli_word model = {"pair|smuon", 0};
    cli_word spin = {"0|1/2", 0};
    const cli_flag flags[] = {
        {"model", "NAME",
         "what is simulated: pair (default), of no width, or smuon, with its width", cli_one_of,
         &model, 0},
        {"m-visible", "GEV", "pair: the mass of V (default: the events' median)", cli_not_negative,
         &process->m_visible, 0},
        {"spin", "SPIN",
         "pair: the parent's, 0 (default) or 1/2; it matters with cuts, radiation or a beam spread",
         cli_one_of, &spin, 0},
        {"isr", NULL, "the beams radiate, as they do in nature and in most generators", cli_switch,
         &process->has_radiation, 0},
        {"isr-angles", NULL,
         "the same, and some of their photons are seen, as after a parton shower", cli_switch,
         &process->has_radiation_angles, 0},
        {"fsr", NULL, "the leptons radiate, as they do in nature and after a shower", cli_switch,
         &process->has_final_radiation, 0},
        {"beam-spread", "SHARE", "as for mrc simulate", cli_not_negative, &process->beam_spread, 0},
        {"resolution", "SHARE", "as for mrc simulate", cli_not_negative, &process->resolution, 0},
        {"seed", "S", "of the simulation (default 1)", cli_seed, &options.seed, 0},
    };
    cli_add_flags(&command, flags, sizeof flags / sizeof *flags);
    cli_output output;
    cli_add_output_flag(&command, &output);
    cli_selection choice;
    cli_add_selection_flags(&command, &choice);
    cli_remove_flag(&command, "missing");

    cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    process->kind = model.chosen == 1 ? MRC_PROCESS_SMUON : MRC_PROCESS_PAIR;
    process->parent_is_fermion = spin.chosen == 1;
    options.selection = choice.selection;
    options.listen = cli_print_note;
    if (outcome != CLI_GO_ON || (outcome = cli_check_event_files(&command)) != CLI_GO_ON) {
        return outcome;
    }
    if (process->kind == MRC_PROCESS_SMUON &&
        (cli_was_given(&command, "m-visible") || cli_was_given(&command, "spin"))) {
        return cli_bad_usage(&command, "--m-visible and --spin do not apply to --model smuon");
    }
    mrc_error error;
    mrc_two_mass_fit *fit = mrc_two_mass_fit_new(options, &error);
    if (fit == NULL) {
        return cli_bad_usage(&command, "%s", cli_worded(&error).message);
    }
    if ((outcome = cli_output_open(&output, &command)) == CLI_GO_ON) {
        const mrc_sample files = {(const char *const *)command.operands, command.operand_count,
                                  .selection = choice.selection};
        outcome = cli_output_close(&output, fit_files(output.stream, fit, files));
    }
    mrc_two_mass_fit_free(fit);
    return outcome;
}
