#include "options.h"

#include "data/presets.h"
#include "draw/base/figure.h"
#include "state/view.h"
#include "support/array.h"
#include "support/number.h"

#include <string.h>

static const char description[] =
    "Shows the disc of each event of an LHE, HepMC2, HepMC3 or CSV file, or of a preset.\n"
    "In the window, ? lists the keys. With --export it needs no display. With neither,\n"
    "it prints the event's masses and writes the picture to mrc-event-N.png.";

static const char examples[] =
    "  mrc-view\n"
    "  mrc-view events.lhe.gz --event 3\n"
    "  mrc-view --preset by-hand --step 4 --panel space --export spheres.pdf\n"
    "  mrc-view --preset smuon-40 --pile-up 500 --panel region --export pile.svg\n"
    "  mrc-view --preset by-hand --frames 60 --export sweep.png";

static const char *parse_preset(const char *text, void *target)
{
    for (int i = 0; i < preset_count; i++) {
        if (strcmp(text, preset_name((size_t)i)) == 0) {
            *(int *)target = i;
            return NULL;
        }
    }
    return "one of the names that --help lists";
}

static const char *parse_size(const char *text, void *target)
{
    const size_t length = strcspn(text, "x");
    int64_t width = 0;
    int64_t height = 0;
    if (text[length] != 'x' || !mrc_integer_parse(text, length, &width) ||
        !mrc_integer_parse(text + length + 1, strlen(text + length + 1), &height) || width < 100 ||
        height < 100 || width > 16000 || height > 16000) {
        return "a width and a height from 100 to 16000, such as 1920x1080";
    }
    *(mrc_xy *)target = (mrc_xy){(double)width, (double)height};
    return NULL;
}

static void add_flags(options *given, const char *preset_help)
{
    const cli_flag flags[] = {
        {"preset", "NAME", preset_help, parse_preset, &given->preset, 0},
        {"event", "N",
         "the event to show, from 1 (default: a file's first with a disc worth seeing)", cli_count,
         &given->event, 0},
        {"phi", "DEG", "the angle of I: 0 towards B, 180 towards A", cli_number,
         &given->phi_in_degrees, 0},
        {"r", "GEV", "the distance of I from O", cli_not_negative, &given->r, 0},
        {"m-invisible", "GEV", "the prior: the least mass that the invisible may have",
         cli_not_negative, &given->prior, 0},
        {"truth", NULL, "mark the true I, where the file has it", cli_switch, &given->truth, 0},
        {"step", "K", "step mode, at a step from 1 to 7", cli_count, &given->step, 0},
        {"panel", "NAME", "one panel alone: space, disc, curves, region or histogram", cli_one_of,
         &given->panel, 0},
        {"view", "NAME", "of momentum space: oblique, face, above or side", cli_one_of,
         &given->viewpoint, 0},
        {"variable", "NAME", "of the histogram: a mass column of mrc masses, such as m_rc_max",
         cli_one_of, &given->variable, 0},
        {"pile-up", "N", "pile up the regions of the first N events, at most 5000", cli_count,
         &given->pile_up, 0},
        {"theme", "NAME", "light or dark", cli_one_of, &given->theme, 0},
        {"size", "WxH", "of the window or the export, in pixels; points for SVG and PDF",
         parse_size, &given->size, 0},
        {"export", "OUT", "write a .png, .svg or .pdf file and open no window", cli_path,
         &given->export_path, 0},
        {"frames", "N", "export one sweep as N files, OUT-0001.png and on", cli_count,
         &given->frames, 0},
        {"sweep", "NAME", "what a sweep changes: phi (default) or r", cli_one_of, &given->sweep, 0},
    };
    cli_add_flags(&given->command, flags, MRC_COUNT(flags));
}

static cli_exit check(const options *given)
{
    const cli_command *command = &given->command;
    const struct {
        bool is_made;
        const char *mistake;
    } mistakes[] = {
        {command->operand_count + (cli_was_given(command, "preset") ? 1 : 0) > 1,
         "give one file or one preset"},
        {given->step > step_count, "--step runs from 1 to 7"},
        {given->pile_up > mrc_pile_capacity, "--pile-up takes at most 5000 events"},
        {given->frames > 9999, "--frames takes at most 9999"},
        {given->frames > 0 && given->export_path == NULL, "--frames needs --export"},
        {given->export_path != NULL && !mrc_figure_knows_format(given->export_path),
         "the name after --export must end in .png, .svg or .pdf"},
    };
    for (size_t i = 0; i < MRC_COUNT(mistakes); i++) {
        if (mistakes[i].is_made) {
            return cli_bad_usage(command, "%s", mistakes[i].mistake);
        }
    }
    return CLI_GO_ON;
}

cli_exit options_parse(options *given, int argc, char **argv)
{
    *given = (options){
        .command = {"mrc-view", "[FILE] [OPTION...]", description, .examples = examples},
        .phi_in_degrees = NAN,
        .r = NAN,
        .panel = {PANEL_NAMES, PART_NONE},
        .viewpoint = {VIEWPOINT_NAMES, 0},
        .variable = {VARIABLE_NAMES, 0},
        .theme = {"light|dark", 0},
        .sweep = {"phi|r", 0},
    };
    mrc_phrase preset_help = mrc_phrase_of("in place of a file: %s (default)", preset_name(0));
    for (size_t i = 1; i < preset_count; i++) {
        preset_help = mrc_phrase_of("%s, %s", preset_help.text, preset_name(i));
    }
    add_flags(given, preset_help.text);
    const size_t first_selection_flag = given->command.flag_count;
    cli_add_selection_flags(&given->command, &given->choice);

    const cli_exit outcome = cli_parse_with_selection(&given->command, &given->choice, argc, argv);
    for (size_t i = first_selection_flag; i < given->command.flag_count; i++) {
        given->has_own_selection = given->has_own_selection || given->command.given[i];
    }
    // The cuts are made once, so they keep this prior when the slider moves.
    given->choice.selection.m_invisible[0] = given->choice.selection.m_invisible[1] = given->prior;
    given->file = given->command.operand_count > 0 ? given->command.operands[0] : NULL;
    return outcome == CLI_GO_ON ? check(given) : outcome;
}
