#include "commands.h"
#include "pictures.h"
#include "plot_flag.h"
#include "samples.h"
#include "shell/advice.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"

#include <mrc/fit_mass.h>
#include <stdlib.h>
#include <string.h>

static const char description[] =
    "Fits a mass to the shape of one variable, or of two together, between your own\n"
    "samples at two or more masses, and writes one row of CSV. All the files pass the\n"
    "same selection and cuts. Make each template with its own seed, and with several\n"
    "times as many events as the data; the error includes their noise.\n\n"
    "Columns, with masses in the unit of the templates':\n"
    "  mass\n"
    "  error           its statistical error: the two below in quadrature\n"
    "  events          how many of the data were fitted\n"
    "  data_error      from the number of events, and their weights\n"
    "  template_error  from the noise of the templates and the backgrounds\n"
    "  chi_squared, degrees_of_freedom\n"
    "  background      the backgrounds' share of the data in the range";

static const char examples[] =
    "  mrc fit data.csv --template w80.0.hepmc:80 --template w80.8.hepmc:80.8 --plot fit.png\n"
    "  mrc fit data.lhe --template a.lhe:110 --template b.lhe:112 --template c.lhe:114 \\\n"
    "      --variable m_rc_min --variable m_rc_max --background ww.lhe --cut 'm_rc_max > 100'";

enum { most_backgrounds = 8 }; /* As mrc_mass_fit_background() takes. */

typedef struct request {
    mrc_mass_options options;
    size_t variable_count, range_count;
    cli_sample_list templates, backgrounds; /* A template's number is its mass. */
    double luminosity;
    const char *plot_path;
} request;

static const char *parse_template(const char *text, void *target)
{
    cli_sample_list *list = target;
    char *colon = strrchr(text, ':');
    if (list->count == cli_most_samples || colon == NULL || colon == text ||
        cli_number(colon + 1, &list->numbers[list->count]) != NULL) {
        return "a file and its mass, such as w80.lhe:80.2, at most 64 times";
    }
    *colon = '\0';
    list->paths[list->count++] = (char *)text;
    return NULL;
}

static const char *parse_variable(const char *text, void *target)
{
    request *asked = target;
    return asked->variable_count < 2
               ? cli_path(text, &asked->options.variables[asked->variable_count++])
               : "to be given once or twice";
}

static const char *parse_range(const char *text, void *target)
{
    request *asked = target;
    return asked->range_count < 2 ? cli_range(text, asked->options.range[asked->range_count++])
                                  : "to be given once for each variable";
}

/* Frees the dataset. */
static bool read_into(mrc_fit_sample *sample, mrc_dataset *dataset, const char *role,
                      const char *path, const char *more, mrc_error *error)
{
    const double before = sample != NULL ? mrc_fit_sample_count(sample).events : 0;
    const bool is_read = mrc_fit_sample_add_dataset(sample, dataset, error);
    mrc_dataset_free(dataset);
    if (is_read) {
        fprintf(stderr, "%9.0f events selected with a value: %s, %s%s\n",
                mrc_fit_sample_count(sample).events - before, role, path, more);
    }
    return is_read;
}

static bool read_samples(mrc_mass_fit *fit, const request *asked, mrc_sample files,
                         mrc_fit_sample **backgrounds, mrc_error *error)
{
    cli_watcher watcher = {0};
    const mrc_dataset_options options = {0};
    bool is_read =
        read_into(mrc_mass_fit_data(fit), cli_dataset_of(files, options, &watcher), "data",
                  files.paths[0], files.path_count > 1 ? " and the rest" : "", error);
    for (size_t i = 0; is_read && i < asked->templates.count; i++) {
        char role[48];
        snprintf(role, sizeof role, "template at %.10g", asked->templates.numbers[i]);
        files.paths = (const char *const *)&asked->templates.paths[i];
        files.path_count = 1;
        is_read =
            read_into(mrc_mass_fit_template(fit, asked->templates.numbers[i]),
                      cli_dataset_of(files, options, &watcher), role, files.paths[0], "", error);
    }
    files.luminosity = asked->luminosity;
    for (size_t i = 0; is_read && i < asked->backgrounds.count; i++) {
        backgrounds[i] = mrc_mass_fit_background(fit, asked->luminosity > 0);
        is_read =
            read_into(backgrounds[i],
                      cli_dataset_in(&asked->backgrounds, i, files, MRC_ROLE_BACKGROUND, &watcher),
                      "background", asked->backgrounds.paths[i], "", error);
    }
    return is_read;
}

static cli_exit fit_files(cli_output *output, mrc_mass_fit *fit, const request *asked,
                          mrc_sample data)
{
    mrc_error error;
    mrc_fit found;
    mrc_fit_sample *backgrounds[most_backgrounds] = {0};
    if (!read_samples(fit, asked, data, backgrounds, &error) ||
        !mrc_mass_fit_run(fit, &found, &error)) {
        return cli_fail(&error);
    }
    const mrc_count fitted = mrc_mass_fit_events(fit);
    double background = 0;
    for (size_t i = 0; i < asked->backgrounds.count; i++) {
        const double share = mrc_fit_sample_yield(backgrounds[i]) / fitted.weight;
        fprintf(stderr, "%s is %s %.3g%% of the data\n", asked->backgrounds.paths[i],
                asked->luminosity > 0 ? "fixed at" : "fitted as", 100 * share);
        background += share;
    }
    fprintf(
        output->stream,
        "mass,error,events,data_error,template_error,chi_squared,degrees_of_freedom,background\n"
        "%.9g,%.3g,%.0f,%.3g,%.3g,%.1f,%.0f,%.4g\n",
        found.mass, found.error, fitted.events, found.data_error, found.template_error,
        found.chi_squared, found.degrees_of_freedom, background);
    return asked->plot_path == NULL || (cli_output_finish(output, &error) &&
                                        mrc_plot_mass_fit(fit, asked->plot_path, &error))
               ? CLI_SUCCESS
               : cli_fail(&error);
}

static const char *problem_with(const request *asked)
{
    for (size_t i = 0; i < asked->backgrounds.count; i++) {
        if (asked->backgrounds.numbers[i] > 0 && asked->luminosity == 0) {
            return "a cross section, as in FILE:FB, needs --lumi";
        }
    }
    if (asked->luminosity > 0 && asked->backgrounds.count == 0) {
        return "--lumi fixes the backgrounds, and there are none";
    }
    if (asked->range_count == 2 && asked->variable_count < 2) {
        return "there are two ranges for one variable";
    }
    if (asked->backgrounds.count > most_backgrounds) {
        return "it takes at most 8 backgrounds";
    }
    return asked->templates.count < 2 ? "give --template FILE:MASS for two or more masses" : NULL;
}

/* Every input is checked as an operand would be. */
static cli_exit check_files(const cli_command *command, const request *asked, cli_output *output)
{
    cli_exit outcome = cli_check_event_files(command);
    if (outcome != CLI_GO_ON || problem_with(asked) != NULL) {
        return outcome != CLI_GO_ON ? outcome : cli_bad_usage(command, "%s", problem_with(asked));
    }
    cli_command all = *command;
    all.operands = calloc(command->operand_count + 2 * (size_t)cli_most_samples, sizeof(char *));
    if (all.operands == NULL) {
        return cli_bad_input("out of memory");
    }
    memcpy(all.operands, command->operands, command->operand_count * sizeof(char *));
    const cli_sample_list *lists[] = {&asked->templates, &asked->backgrounds};
    for (size_t i = 0; i < 2; i++) {
        memcpy(all.operands + all.operand_count, lists[i]->paths, lists[i]->count * sizeof(char *));
        all.operand_count += lists[i]->count;
    }
    if ((outcome = cli_check_event_files(&all)) == CLI_GO_ON &&
        (outcome = cli_check_plot(&all, asked->plot_path, output->path)) == CLI_GO_ON) {
        outcome = cli_output_open(output, &all);
    }
    free(all.operands);
    return outcome;
}

cli_exit command_fit(int argc, char **argv)
{
    cli_command command = {"mrc fit", "DATA... --template FILE:MASS... [OPTION...]", description,
                           .examples = examples};
    request asked = {.options = mrc_mass_options_default()};
    uint64_t bins = 0;
    const cli_flag flags[] = {
        {"template", "FILE:MASS...", "a sample made at this mass; files of one mass are joined",
         parse_template, &asked.templates, 0},
        {"variable", "NAME...", "any that --cut knows (default m_rc_min); give two for a joint fit",
         parse_variable, &asked, 0},
        {"range", "LOW:HIGH...", "of each variable in turn: fit only this part (default: all)",
         parse_range, &asked, 0},
        {"bins", "N",
         "for each variable, with equal numbers of data (default: to suit the samples)", cli_count,
         &bins, 0},
        {"background", "FILE[:FB]...", "a background, whose size is fitted too; may be repeated",
         cli_sample_file, &asked.backgrounds, 0},
        {"lumi", "INVFB", "fix each background at its cross section times this instead",
         cli_positive, &asked.luminosity, 0},
        {"plot", "OUT", "draw the fit as .png, .svg or .pdf", cli_path, &asked.plot_path, 0},
    };
    cli_add_flags(&command, flags, sizeof flags / sizeof *flags);
    cli_output output;
    cli_add_output_flag(&command, &output);
    cli_selection choice;
    cli_add_prior_flag(&command, &choice);
    cli_add_selection_flags(&command, &choice);
    cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    if (outcome != CLI_GO_ON) {
        return outcome;
    }
    asked.options.bins = (size_t)bins;
    asked.options.listen = cli_print_note;
    mrc_error error;
    mrc_mass_fit *fit = mrc_mass_fit_new(asked.options, &error);
    if (fit == NULL) {
        return cli_bad_usage(&command, "%s", cli_worded(&error).message);
    }
    if ((outcome = check_files(&command, &asked, &output)) == CLI_GO_ON) {
        const mrc_sample data = {(const char *const *)command.operands, command.operand_count,
                                 .selection = choice.selection};
        outcome = cli_output_close(&output, fit_files(&output, fit, &asked, data));
    }
    mrc_mass_fit_free(fit);
    return outcome;
}
