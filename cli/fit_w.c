#include "commands.h"
#include "common/event_files.h"
#include "common/output.h"
#include "common/selection_flags.h"
#include "common/values.h"
#include "events/reader_details.h"
#include "fit_w_plot.h"
#include "support/array.h"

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
    "  data_error_mev      from the number of events\n"
    "  template_error_mev  from the noise of the templates\n"
    "  chi_squared, degrees_of_freedom";

static const char examples[] = "  mrc simulate ww --final e-mu -n 1e5 | mrc fit-w -\n"
                               "  mrc fit-w pythia.hepmc --isr --ww-only --plot fit.png\n"
                               "  mrc fit-w leptons.csv --sqrt-s 240 --method max";

/* In the order of mrc_w_method. */
static const char *const method_names[] = {"min", "max", "ring", "joint", "energy"};

typedef struct event_list {
    mrc_w_event *events;
    size_t count, capacity, first_of_file;
    mrc_vec4 beams;
    double unit_weight;
} event_list;

/* Templates are made for one pair of beams along z. */
static bool has_same_beams(event_list *list, const mrc_entry *entry)
{
    const mrc_event *event = &entry->event;
    const mrc_vec4 beams = mrc_vec4_add(mrc_vec4_add(event->visible_a, event->visible_b),
                                        mrc_vec4_add(event->missing, entry->recoil));
    list->beams = list->count == 0 ? beams : list->beams;
    return fabs(beams.e - list->beams.e) + fabs(beams.pz - list->beams.pz) +
               hypot(beams.px, beams.py) <
           1e-4 * beams.e;
}

/* Generators scale their weights differently, so each file's are brought to a mean size of 1. */
static void finish_file(event_list *list)
{
    double mean = 0;
    for (size_t i = list->first_of_file; i < list->count; i++) {
        mean += fabs((double)list->events[i].weight) / (double)(list->count - list->first_of_file);
    }
    for (size_t i = list->first_of_file; i < list->count; i++) {
        list->events[i].weight = (float)(list->events[i].weight / mean);
    }
    list->first_of_file = list->count;
    list->unit_weight = 0;
}

static cli_exit read_events(cli_event_files *files, event_list *list)
{
    mrc_entry entry;
    mrc_read read = MRC_READ_EVENT;
    while ((read = cli_event_files_next(files, &entry)) == MRC_READ_EVENT) {
        if (entry.number == files->events_before_current + 1) {
            finish_file(list);
        }
        list->unit_weight = list->unit_weight != 0 ? list->unit_weight : fabs(entry.weight);
        mrc_w_event measured;
        if (entry.weight == 0 ||
            !mrc_w_event_of(entry.event, mrc_w_channel_of(mrc_reader_selector(files->reader)),
                            entry.weight / list->unit_weight, &measured)) {
            continue;
        }
        mrc_w_event *events =
            mrc_array_reserve(list->events, &list->capacity, list->count + 1, sizeof measured);
        list->events = events != NULL ? events : list->events;
        if (events == NULL || !has_same_beams(list, &entry)) {
            cli_event_files_close(files);
            return cli_bad_input(
                "%s:%" PRIu64 ": %s", files->paths[files->current], entry.line,
                events == NULL ? "out of memory"
                               : "the beams differ from those of the first event, or do not run "
                                 "along z; give the nominal --sqrt-s, and no miss_e to miss_pz");
        }
        list->events[list->count++] = measured;
    }
    finish_file(list);
    return read == MRC_READ_END ? CLI_GO_ON : CLI_BAD_INPUT;
}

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
            " events read, %zu selected with a solution, %zu in channels large enough to fit\n",
            events_read, request->event_count, result->events_used);

    // Five standard deviations, and more where sparse bins give χ² a long tail.
    const double variance =
        fit->degrees_of_freedom * (2 + 10 * fit->degrees_of_freedom / (double)result->events_used);
    if (fit->chi_squared > fit->degrees_of_freedom + 5 * sqrt(variance)) {
        fprintf(stderr,
                "mrc: warning: the templates do not describe these events (chi-squared %.0f for "
                "%.0f), so the mass may be off by more than its error; see --isr, --ww-only and "
                "--resolution\n",
                fit->chi_squared, fit->degrees_of_freedom);
    }
}

static cli_exit fit_events(FILE *stream, mrc_w_request request, const event_list *list,
                           uint64_t events_read, const char *plot_path)
{
    request.events = list->events;
    request.event_count = list->count;
    if (list->count > 0) {
        request.setting.beam_energy[0] = (list->beams.e + list->beams.pz) / 2;
        request.setting.beam_energy[1] = (list->beams.e - list->beams.pz) / 2;
    }
    if (list->count >= mrc_w_least_events) {
        fputs("simulating templates\n", stderr);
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
                      const char *plot_path)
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
    return problem != NULL ? cli_bad_usage(command, "%s", problem) : CLI_GO_ON;
}

cli_exit command_fit_w(int argc, char **argv)
{
    cli_command command = {"mrc fit-w", "FILE... [OPTION...]", description, .examples = examples};
    mrc_w_request request = {.setting = mrc_process_default(MRC_PROCESS_WW)};
    cli_word method = {"min|max|ring|joint|energy", MRC_W_JOINT};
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
    if (outcome != CLI_GO_ON || (outcome = check(&command, &request, plot_path)) != CLI_GO_ON ||
        (outcome = cli_event_files_open(&files, &command, choice.selection)) != CLI_GO_ON ||
        (outcome = cli_output_open(&output, &command)) != CLI_GO_ON) {
        return outcome;
    }
    event_list list = {0};
    outcome = read_events(&files, &list);
    if (outcome == CLI_GO_ON) {
        outcome = fit_events(output.stream, request, &list, files.event_count, plot_path);
    }
    free(list.events);
    return cli_output_close(&output, outcome);
}
