#include "commands.h"
#include "pictures.h"
#include "plot_flag.h"
#include "samples.h"
#include "shell/advice.h"
#include "shell/cut_flow.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"

#include <mrc/fit_w.h>

static const char description[] =
    "Fits the W mass to events of e+e- -> two leptons and two neutrinos, and writes one\n"
    "row of CSV. It uses only the visible momenta and the beams, and simulates its own\n"
    "templates, which pass the same acceptance and cuts. CSV events count as e-mu, unless\n"
    "their a_pdg and b_pdg or --visible say electrons or muons.\n\n"
    "Columns:\n"
    "  method\n"
    "  m_w_mev             the fitted mass\n"
    "  error_mev           its statistical error: the two below in quadrature\n"
    "  events              how many were fitted\n"
    "  data_error_mev      from the number of events, and their weights\n"
    "  template_error_mev  from the noise of the templates\n"
    "  chi_squared, degrees_of_freedom";

static const char examples[] =
    "  mrc simulate ww --final e-mu -n 1e5 | mrc fit-w -\n"
    "  mrc fit-w pythia.hepmc --fsr --isr-angles --ww-only --plot fit.png\n"
    "  mrc fit-w leptons.csv --sqrt-s 240 --crossing-angle 30 --method max";

/* In the order of mrc_w_method. */
static const char *const method_names[] = {"min", "max", "ring", "joint", "energy"};

static void report(FILE *stream, mrc_w_method method, const mrc_fit *found, mrc_count fitted)
{
    fprintf(stream,
            "method,m_w_mev,error_mev,events,data_error_mev,template_error_mev,chi_squared,degrees_"
            "of_freedom\n"
            "%s,%.2f,%.2f,%.0f,%.2f,%.2f,%.1f,%.0f\n",
            method_names[method], 1000 * found->mass, 1000 * found->error, fitted.events,
            1000 * found->data_error, 1000 * found->template_error, found->chi_squared,
            found->degrees_of_freedom);
}

static cli_exit fit_files(cli_output *output, mrc_w_fit *fit, mrc_w_method method, mrc_sample files,
                          mrc_file_weights rule, const char *plot_path)
{
    cli_cut_flow flow = {0};
    cli_watcher watcher = {.flow = &flow};
    const mrc_dataset_options options = {MRC_ROLE_DATA, .file_weights = rule};
    mrc_dataset *dataset = cli_dataset_of(files, options, &watcher);
    mrc_error error;
    mrc_fit found;
    const bool is_read = mrc_w_fit_add_dataset(fit, dataset, &error);
    mrc_dataset_free(dataset);
    if (is_read) {
        cli_cut_flow_print(&flow, &files.selection, watcher.has_warned);
    }
    if (!is_read || !mrc_w_fit_run(fit, &found, &error)) {
        return cli_fail(&error);
    }
    report(output->stream, method, &found, mrc_w_fit_events(fit));
    return plot_path == NULL ||
                   (cli_output_finish(output, &error) && mrc_plot_w_fit(fit, plot_path, &error))
               ? CLI_SUCCESS
               : cli_fail(&error);
}

cli_exit command_fit_w(int argc, char **argv)
{
    cli_command command = {"mrc fit-w", "FILE... [OPTION...]", description, .examples = examples};
    mrc_w_options options = mrc_w_options_default();
    options.listen = cli_print_note;
    cli_word method = {"min|max|ring|joint|energy", MRC_W_JOINT};
    cli_word file_weights = {"own|equal|cross-section", MRC_OWN_WEIGHTS};
    const char *plot_path = NULL;
    const cli_flag flags[] = {
        {"method", "NAME",
         "min (m_RC^min), max (m_RC^max), ring, joint (default: min and ring together) or energy "
         "(the leptons')",
         cli_one_of, &method, 0},
        {"isr", NULL, "the beams radiate, as they do in nature and in most generators", cli_switch,
         &options.process.has_radiation, 0},
        {"isr-angles", NULL,
         "the same, and some of their photons are seen, as after a parton shower", cli_switch,
         &options.process.has_radiation_angles, 0},
        {"fsr", NULL, "the leptons radiate, as they do in nature and after a shower", cli_switch,
         &options.process.has_final_radiation, 0},
        {"ww-only", NULL, "the events lack the single-W and Z diagrams, as Pythia's do", cli_switch,
         &options.process.has_only_ww, 0},
        {"beam-spread", "SHARE", "as for mrc simulate", cli_not_negative,
         &options.process.beam_spread, 0},
        {"resolution", "SHARE", "as for mrc simulate", cli_not_negative,
         &options.process.resolution, 0},
        {"width-w", "GEV", "the W width (default 2.085)", cli_positive,
         &options.process.model.width_w, 0},
        {"file-weights", "RULE",
         "for several files: own (default) keeps their weights, equal gives each file's a mean "
         "size of 1, and cross-section makes them add up to that",
         cli_one_of, &file_weights, 0},
        {"trials", "N",
         "for each channel's templates (default: enough to add under 5% to the error)", cli_count,
         &options.trials, 0},
        {"plot", "OUT", "draw the fit as .png, .svg or .pdf", cli_path, &plot_path, 0},
    };
    cli_add_flags(&command, flags, sizeof flags / sizeof *flags);
    cli_output output;
    cli_add_output_flag(&command, &output);
    cli_selection choice;
    cli_add_selection_flags(&command, &choice);
    cli_remove_flag(&command, "parent");
    cli_remove_flag(&command, "missing");

    cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    if (outcome != CLI_GO_ON ||
        (outcome = cli_check_plot(&command, plot_path, output.path)) != CLI_GO_ON ||
        (outcome = cli_check_event_files(&command)) != CLI_GO_ON) {
        return outcome;
    }
    options.method = (mrc_w_method)method.chosen;
    options.selection = choice.selection;
    mrc_error error;
    mrc_w_fit *fit = mrc_w_fit_new(options, &error);
    outcome = fit != NULL ? cli_output_open(&output, &command)
                          : cli_bad_usage(&command, "%s", cli_worded(&error).message);
    if (fit != NULL && outcome == CLI_GO_ON) {
        const mrc_sample files = {(const char *const *)command.operands, command.operand_count,
                                  .selection = choice.selection};
        const mrc_file_weights rule = (mrc_file_weights)file_weights.chosen;
        outcome = cli_output_close(&output,
                                   fit_files(&output, fit, options.method, files, rule, plot_path));
    }
    mrc_w_fit_free(fit);
    return outcome;
}
