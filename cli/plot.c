#include "commands.h"
#include "pictures.h"
#include "samples.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"

#include <math.h>
#include <string.h>

static const char description[] =
    "Draws a weighted histogram of one variable for each FILE, as .png, .svg or .pdf.\n"
    "The variable is any that --cut knows, such as m_rc_min, 'm_rc_max(40)' or 'e_a + e_b'.\n"
    "Without --lumi the weights are the files' own. With it, FILE:FB gives a file a cross\n"
    "section in place of its own. What each sample puts on and off the axis goes to\n"
    "standard error.\n\n"
    "An output that ends in .csv, or -, gets the bins instead, with the columns\n"
    "sample (from 1), low, high, weight, error and events.";

static const char examples[] =
    "  mrc plot builtin:ww --variable m_rc_min -o ww.png\n"
    "  mrc plot a.lhe b.hepmc --variable m_lsp_max --normalise --label A --label B -o ab.pdf\n"
    "  mrc plot smuons.lhe --background ww.lhe --lumi 5000 --log --cut 'm_rc_max > 110'";

typedef struct label_list {
    const char *texts[cli_most_samples];
    size_t count;
} label_list;

typedef struct request {
    const char *variable, *title;
    cli_sample_list files, backgrounds, data;
    label_list labels;
    double range[2];
    size_t bins;
    double luminosity;
    bool normalises, stacks, is_logarithmic;
    bool is_in_gev;
} request;

/* The FILEs, then the backgrounds, then the data. */
typedef struct samples {
    size_t count;
    char *paths[cli_most_samples];
    mrc_dataset *datasets[cli_most_samples];
    mrc_histogram *histograms[cli_most_samples];
    cli_layer layers[cli_most_samples];
} samples;

static const char *parse_label(const char *text, void *target)
{
    label_list *labels = target;
    if (labels->count == cli_most_samples) {
        return "to be given at most 64 times";
    }
    labels->texts[labels->count++] = text;
    return NULL;
}

static const char *parse_bins(const char *text, void *target)
{
    uint64_t count = 0;
    const bool is_sound = cli_count(text, &count) == NULL && count <= 1000;
    *(size_t *)target = (size_t)count;
    return is_sound ? NULL : "a whole number from 1 to 1000";
}

static void make_datasets(samples *all, const request *asked, mrc_selection selection,
                          cli_watcher *watcher)
{
    const struct {
        const cli_sample_list *list;
        mrc_plot_style style;
    } groups[] = {{&asked->files, asked->stacks ? MRC_PLOT_STACKED : MRC_PLOT_LINE},
                  {&asked->backgrounds, MRC_PLOT_STACKED},
                  {&asked->data, MRC_PLOT_POINTS}};
    for (size_t group = 0; group < sizeof groups / sizeof *groups; group++) {
        const mrc_plot_style style = groups[group].style;
        const mrc_sample model = {.selection = selection,
                                  .luminosity = style == MRC_PLOT_POINTS ? 0 : asked->luminosity};
        // Lines may compare energies, but a sum over them would mean nothing.
        const mrc_role role = style == MRC_PLOT_STACKED ? MRC_ROLE_BACKGROUND : MRC_ROLE_OVERLAY;
        for (size_t i = 0; i < groups[group].list->count; i++) {
            const size_t place = all->count++;
            const char *label =
                place < asked->labels.count ? asked->labels.texts[place] : all->paths[place];
            all->layers[place] = (cli_layer){NULL, 1, style, label};
            all->datasets[place] = cli_dataset_in(groups[group].list, i, model, role, watcher);
        }
    }
}

/* Returns the weight on the axis. */
static double report(const mrc_histogram *histogram, const mrc_dataset *dataset, const char *path)
{
    const size_t bins = mrc_histogram_bin_count(histogram);
    double weight = 0, shown = 0;
    for (size_t bin = 0; bin < bins; bin++) {
        weight += mrc_histogram_bin(histogram, bin).weight;
        shown += mrc_histogram_bin(histogram, bin).events;
    }
    const double left_out = mrc_histogram_bin(histogram, bins).events;
    const double without = mrc_histogram_without_value(histogram);
    fprintf(stderr, "%9.0f %9.0f %9.0f %9.0f %9.0f %13.6g  %s\n", mrc_dataset_count(dataset).events,
            shown + left_out, without, left_out - without, shown, weight, path);
    return weight;
}

static void scale_layers(samples *all, const request *asked)
{
    double weights[cli_most_samples], stacked = 0;
    fprintf(stderr, "%9s %9s %9s %9s %9s %13s\n", "read", "selected", "no value", "off axis",
            "shown", "their weight");
    for (size_t i = 0; i < all->count; i++) {
        all->layers[i].histogram = all->histograms[i];
        weights[i] = report(all->histograms[i], all->datasets[i], all->paths[i]);
        stacked += all->layers[i].style == MRC_PLOT_STACKED ? weights[i] : 0;
    }
    for (size_t i = 0; i < all->count; i++) {
        const double whole = all->layers[i].style == MRC_PLOT_STACKED ? stacked : weights[i];
        all->layers[i].scale = asked->normalises && whole > 0 ? 1 / whole : 1;
        if (!(weights[i] > 0)) {
            fprintf(stderr,
                    "mrc: warning: %s puts no weight on the axis; mrc masses shows its cut flow\n",
                    all->paths[i]);
        }
    }
    if (all->count > 1 && asked->luminosity == 0 && (!asked->normalises || stacked != 0)) {
        fputs("the files keep their own weights; --lumi scales them by their cross sections\n",
              stderr);
    }
}

static void write_bins(FILE *stream, const samples *all)
{
    fputs("sample,low,high,weight,error,events\n", stream);
    for (size_t i = 0; i < all->count; i++) {
        const cli_layer *layer = &all->layers[i];
        for (size_t bin = 0; bin < mrc_histogram_bin_count(layer->histogram); bin++) {
            const mrc_count content = mrc_histogram_bin(layer->histogram, bin);
            const double values[] = {mrc_histogram_edge(layer->histogram, bin),
                                     mrc_histogram_edge(layer->histogram, bin + 1),
                                     layer->scale * content.weight,
                                     layer->scale * sqrt(content.weight_squared), content.events};
            char cells[sizeof values / sizeof *values * cli_cell_size];
            cli_put_cells(cells, values, sizeof values / sizeof *values);
            fprintf(stream, "%zu%s\n", i + 1, cells);
        }
    }
}

static bool has_plain_weights(const samples *all)
{
    for (size_t i = 0; i < all->count; i++) {
        for (size_t bin = 0; bin <= mrc_histogram_bin_count(all->histograms[i]); bin++) {
            const mrc_count content = mrc_histogram_bin(all->histograms[i], bin);
            if (content.weight != content.events || content.weight_squared != content.events) {
                return false;
            }
        }
    }
    return true;
}

static bool draw(const samples *all, const request *asked, const char *path, mrc_error *error)
{
    const bool is_in_gev = asked->is_in_gev;
    const double width =
        mrc_histogram_edge(all->histograms[0], 1) - mrc_histogram_edge(all->histograms[0], 0);
    const bool are_events = asked->luminosity > 0 || has_plain_weights(all);
    char x_title[512], y_title[128];
    snprintf(x_title, sizeof x_title, "%.480s%s", asked->variable, is_in_gev ? " (GeV)" : "");
    snprintf(y_title, sizeof y_title, "%s per %.4g%s",
             asked->normalises ? "share" : (are_events ? "events" : "sum of weights"), width,
             is_in_gev ? " GeV" : "");
    const cli_chart chart = {asked->title,          x_title,     y_title,
                             asked->is_logarithmic, all->layers, all->count};
    return cli_draw_chart(&chart, path, error);
}

/* `table` is NULL for a picture. */
static cli_exit plot(samples *all, const request *asked, mrc_selection selection, FILE *table,
                     const char *path)
{
    mrc_error error;
    cli_watcher watcher = {0};
    make_datasets(all, asked, selection, &watcher);
    const mrc_binning wished = {asked->range[0], asked->range[1], asked->bins};
    bool is_done = mrc_histograms_of_datasets(all->datasets, all->count, asked->variable, wished,
                                              all->histograms, &error);
    if (is_done) {
        scale_layers(all, asked);
    }
    if (is_done && table != NULL) {
        write_bins(table, all);
    } else if (is_done && (is_done = draw(all, asked, path, &error))) {
        fprintf(stderr, "the picture is in %s\n", path);
    }
    for (size_t i = 0; i < all->count; i++) {
        mrc_dataset_free(all->datasets[i]);
        mrc_histogram_free(all->histograms[i]);
    }
    return is_done ? CLI_SUCCESS : cli_fail(&error);
}

/* Returns what is wrong, or NULL. The command's operands become the files of all the samples. */
static const char *list_samples(cli_command *command, request *asked, samples *all)
{
    const cli_sample_list *lists[] = {&asked->files, &asked->backgrounds, &asked->data};
    if (command->operand_count + asked->backgrounds.count + asked->data.count > cli_most_samples) {
        return "a plot takes at most 64 files";
    }
    for (size_t i = 0; i < command->operand_count; i++) {
        if (cli_sample_file(command->operands[i], &asked->files) != NULL) {
            return "a file's name is empty";
        }
    }
    command->operands = all->paths;
    command->operand_count = 0;
    for (size_t k = 0; k < sizeof lists / sizeof lists[0]; k++) {
        for (size_t i = 0; i < lists[k]->count; i++) {
            all->paths[command->operand_count++] = lists[k]->paths[i];
            if (lists[k]->numbers[i] > 0 && (asked->luminosity == 0 || lists[k] == &asked->data)) {
                return "a cross section, as in FILE:FB, needs --lumi, and does not apply to --data";
            }
        }
    }
    return asked->labels.count > command->operand_count ? "there are more labels than files" : NULL;
}

static cli_exit check_and_plot(cli_command *command, request *asked, mrc_selection selection,
                               cli_output *output)
{
    samples all = {0};
    const char *path = output->path;
    const bool is_table = strcmp(path, "-") == 0 || mrc_path_ending(path, ".csv") != NULL ||
                          mrc_path_ending(path, ".csv.gz") != NULL;
    const char *problem = list_samples(command, asked, &all);
    problem = problem == NULL && !is_table ? cli_problem_with_picture(path) : problem;
    if (problem == NULL && cli_is_one_of(command->operands, command->operand_count, path)) {
        problem = "the output would replace an input";
    }
    mrc_error error;
    if (problem == NULL &&
        !mrc_histogram_check_variable(asked->variable, "--variable", &asked->is_in_gev, &error)) {
        problem = error.message;
    }
    cli_exit outcome =
        problem != NULL ? cli_bad_usage(command, "%s", problem) : cli_check_event_files(command);
    if (outcome == CLI_GO_ON && !is_table) {
        outcome = mrc_output_file_try(path, &error) ? plot(&all, asked, selection, NULL, path)
                                                    : cli_fail(&error);
    } else if (outcome == CLI_GO_ON && (outcome = cli_output_open(output, command)) == CLI_GO_ON) {
        outcome = cli_output_close(output, plot(&all, asked, selection, output->stream, path));
    }
    command->operands = NULL;
    return outcome;
}

cli_exit command_plot(int argc, char **argv)
{
    cli_command command = {"mrc plot", "FILE... [--variable NAME] [OPTION...]", description,
                           .examples = examples};
    request asked = {.variable = "m_rc_min", .range = {NAN, NAN}};
    cli_output output = {.path = "plot.png"};
    const cli_flag flags[] = {
        {"variable", "NAME", "what to count (default m_rc_min)", cli_path, &asked.variable, 0},
        {"output", "OUT", "the picture (default plot.png)", cli_path, &output.path, 'o'},
        {"range", "LOW:HIGH", "of the variable (default: all but far outliers)", cli_range,
         asked.range, 0},
        {"bins", "N", "how many (default: about 50, of a round width)", parse_bins, &asked.bins, 0},
        {"lumi", "INVFB", "scale each file to the events expected in this many inverse fb",
         cli_positive, &asked.luminosity, 0},
        {"normalise", NULL, "scale each histogram, and the stack as a whole, to add up to 1",
         cli_switch, &asked.normalises, 0},
        {"stack", NULL, "stack the FILEs, the first at the bottom", cli_switch, &asked.stacks, 0},
        {"background", "FILE[:FB]...", "a sample to stack behind the FILEs; may be repeated",
         cli_sample_file, &asked.backgrounds, 0},
        {"data", "FILE...",
         "a sample to draw as points, which --lumi leaves alone; may be repeated", cli_sample_file,
         &asked.data, 0},
        {"log", NULL, "a logarithmic y axis", cli_switch, &asked.is_logarithmic, 0},
        {"label", "TEXT...",
         "in place of a file's name: once for each FILE, then the backgrounds, then the data",
         parse_label, &asked.labels, 0},
        {"title", "TEXT", "above the picture", cli_path, &asked.title, 0},
    };
    cli_add_flags(&command, flags, sizeof flags / sizeof *flags);
    cli_selection choice;
    cli_add_prior_flag(&command, &choice);
    cli_add_selection_flags(&command, &choice);
    const cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    return outcome == CLI_GO_ON ? check_and_plot(&command, &asked, choice.selection, &output)
                                : outcome;
}
