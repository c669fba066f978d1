#include "commands.h"
#include "fit_w_events.h"
#include "fit_w_plot.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"
#include "support/array.h"
#include "support/destination.h"

#include <inttypes.h>

static const char description[] =
    "Fits the W mass to events of e+e- -> two leptons and two neutrinos, and writes one\n"
    "row of CSV. It uses only the visible momenta and the beams, and simulates its own\n"
    "templates. CSV events count as e-mu, unless --visible says electrons or muons.\n\n"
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
    "  mrc fit-w pythia.hepmc --isr --ww-only --plot fit.png\n"
    "  mrc fit-w leptons.csv --sqrt-s 240 --crossing-angle 30 --method max";

/* In the order of mrc_w_method. */
static const char *const method_names[] = {"min", "max", "ring", "joint", "energy"};

static void report(FILE *stream, const mrc_w_request *request, const mrc_w_result *result,
                   uint64_t events_read)
{
    const mrc_fit *fit = &result->fit;
    fprintf(stream,
            "method,m_w_mev,error_mev,events,data_error_mev,template_error_mev,chi_squared,degrees_"
            "of_freedom\n"
            "%s,%.2f,%.2f,%zu,%.2f,%.2f,%.1f,%.0f\n",
            method_names[request->method], 1000 * fit->mass, 1000 * fit->error, result->events_used,
            1000 * fit->data_error, 1000 * fit->template_error, fit->chi_squared,
            fit->degrees_of_freedom);
    fprintf(stderr,
            "%" PRIu64
            " events read, %zu selected with a solution, %zu in channels large enough to fit",
            events_read, request->event_count, result->events_used);
    if (result->effective_events < 0.99 * (double)result->events_used) {
        fprintf(stderr, "; with their weights, they count as %.0f", result->effective_events);
    }
    fputc('\n', stderr);

    // Five standard deviations, and more where sparse bins give χ² a long tail.
    const double variance =
        fit->degrees_of_freedom * (2 + 10 * fit->degrees_of_freedom / (double)result->events_used);
    if (fit->degrees_of_freedom > 0 &&
        fit->chi_squared > fit->degrees_of_freedom + 5 * sqrt(variance)) {
        fprintf(stderr,
                "mrc: warning: the templates do not describe these events (chi-squared %.0f for "
                "%.0f), so the mass may be off by more than its error; see --isr, --ww-only, "
                "--resolution, --beams and --crossing-angle\n",
                fit->chi_squared, fit->degrees_of_freedom);
    }
}

static cli_exit fit_events(FILE *stream, mrc_w_request request, const cli_fit_events *list,
                           uint64_t events_read, const char *plot_path)
{
    request.events = list->events;
    request.event_count = list->count;
    if (list->count >= mrc_w_least_events) {
        cli_fit_beams_apply(&list->beams, &request.setting);
    }
    mrc_error error = {.message = "out of memory"};
    mrc_w_result *result = malloc(sizeof *result);
    const bool is_fitted =
        result != NULL && mrc_fit_w(&request, result, &error) &&
        (plot_path == NULL || cli_plot_w_fit(result, request.method, plot_path, &error));
    if (is_fitted) {
        report(stream, &request, result, events_read);
    }
    free(result);
    return is_fitted ? CLI_SUCCESS : cli_bad_input("%s", error.message);
}

static cli_exit check(const cli_command *command, const mrc_w_request *request,
                      const char *plot_path, const char *table_path)
{
    const char *problem = mrc_process_problem(&request->setting);
    problem = request->selection.visible == MRC_VISIBLE_HEMISPHERES
                  ? "the fit needs two leptons, not hemispheres"
                  : problem;
    problem = problem == NULL && plot_path != NULL ? cli_problem_with_plot(plot_path) : problem;
    problem =
        plot_path != NULL && cli_is_one_of(command->operands, command->operand_count, plot_path)
            ? "the plot would replace an input"
            : problem;
    if (plot_path != NULL &&
        mrc_is_same_destination(plot_path, table_path != NULL ? table_path : "/dev/stdout")) {
        problem = "the plot and the table would go to the same file";
    }
    if (problem != NULL) {
        return cli_bad_usage(command, "%s", problem);
    }
    // The fit takes minutes, which a mistyped folder should not waste.
    mrc_error error;
    return plot_path == NULL || mrc_output_file_try(plot_path, &error)
               ? CLI_GO_ON
               : cli_bad_input("%s", error.message);
}

cli_exit command_fit_w(int argc, char **argv)
{
    cli_command command = {"mrc fit-w", "FILE... [OPTION...]", description, .examples = examples};
    mrc_w_request request = {.setting = mrc_process_default(MRC_PROCESS_WW)};
    cli_word method = {"min|max|ring|joint|energy", MRC_W_JOINT};
    cli_word file_weights = {CLI_FILE_WEIGHTS, CLI_OWN_WEIGHTS};
    const char *plot_path = NULL;
    const cli_flag flags[] = {
        {"method", "NAME",
         "min (m_RC^min), max (m_RC^max), ring, joint (default: min and ring together) or energy "
         "(the leptons')",
         cli_one_of, &method, 0},
        {"isr", NULL, "the beams radiate, as they do in nature and in most generators", cli_switch,
         &request.setting.has_radiation, 0},
        {"ww-only", NULL, "the events lack the single-W and Z diagrams, as Pythia's do", cli_switch,
         &request.setting.has_only_ww, 0},
        {"beam-spread", "SHARE", "as for mrc simulate", cli_not_negative,
         &request.setting.beam_spread, 0},
        {"resolution", "SHARE", "as for mrc simulate", cli_not_negative,
         &request.setting.resolution, 0},
        {"width-w", "GEV", "the W width (default 2.085)", cli_positive,
         &request.setting.model.width_w, 0},
        {"file-weights", "RULE",
         "for several files: own (default) keeps their weights, equal gives each file's a mean "
         "size of 1, and cross-section makes them add up to that",
         cli_one_of, &file_weights, 0},
        {"trials", "N", "for each channel's templates (default 30 for each event, from 3e6 to 3e7)",
         cli_count, &request.trials, 0},
        {"plot", "OUT", "draw the fit as .png, .svg or .pdf", cli_path, &plot_path, 0},
    };
    cli_add_flags(&command, flags, MRC_COUNT(flags));
    cli_output output;
    cli_add_output_flag(&command, &output);
    cli_selection choice;
    cli_add_selection_flags(&command, &choice);
    cli_remove_flag(&command, "parent");
    cli_remove_flag(&command, "missing");

    cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    request.method = (mrc_w_method)method.chosen;
    request.selection = choice.selection;
    cli_event_files files;
    if (outcome != CLI_GO_ON ||
        (outcome = check(&command, &request, plot_path, output.path)) != CLI_GO_ON ||
        (outcome = cli_event_files_open(&files, &command, choice.selection)) != CLI_GO_ON ||
        (outcome = cli_output_open(&output, &command)) != CLI_GO_ON) {
        return outcome;
    }
    cli_fit_events list;
    outcome = cli_read_fit_events(&files, (cli_file_weights)file_weights.chosen, &list);
    if (outcome == CLI_GO_ON) {
        outcome = fit_events(output.stream, request, &list, files.event_count, plot_path);
    }
    free(list.events);
    return cli_output_close(&output, outcome);
}
