#include "options.h"

#include "data/presets.h"
#include "support/array.h"
#include "support/number.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char description[] =
    "Shows the disc of each event of an LHE, HepMC2, HepMC3 or CSV file, or of a preset.\n"
    "In the window, ? lists the keys. With --export it needs no display. With neither,\n"
    "it prints the event's masses and writes the picture to mrc-event-N.png.";

static const char examples[] =
    "  mrc-view\n"
    "  mrc-view events.lhe.gz --event 3\n"
    "  mrc-view --preset boosted --present --step 1\n"
    "  mrc-view --throw 100:40\n"
    "  mrc-view smuons.lhe --background ww.lhe --visible muons --cut 'm_rc_min > 85'\n"
    "  mrc-view --preset by-hand --step 4 --panel space --export spheres.pdf\n"
    "  mrc-view --preset smuon-40 --pile-up 500 --panel region --export pile.svg\n"
    "  mrc-view --preset by-hand --frames 60 --export sweep.png";

static const char *parse_preset(const char *text, void *target)
{
    *(int *)target = (int)preset_named(text);
    return *(int *)target < preset_count ? NULL : "the name of a preset, such as by-hand";
}

static const char *parse_panels(const char *text, void *target)
{
    unsigned *panels = target;
    do {
        const int length = (int)strcspn(text, ",");
        const mrc_phrase name = mrc_phrase_of("%.*s", length, text);
        const int panel = cli_choice(name.text, PANEL_NAMES);
        if (panel < 0 && strcmp(name.text, "all") != 0) {
            return "all, or some of " PANELS(ROW_IN_PROSE) "with commas between";
        }
        *panels |= panel < 0 ? PANEL(panel_count) - 1 : PANEL(panel);
        text += length;
    } while (*text++ == ',');
    return NULL;
}

/* Returns how many there were, or 0 if the text is anything else. */
static size_t parse_numbers(const char *text, const char *separator, double *values, size_t most)
{
    const double largest = 1e9;
    size_t count = 0;
    do {
        const size_t length = strcspn(text, separator);
        if (count == most || !mrc_number_parse(text, length, &values[count]) ||
            !(fabs(values[count++]) <= largest)) {
            return 0;
        }
        text += length;
    } while (*text++ != '\0');
    return count;
}

static const char *parse_momentum(const char *text, void *target)
{
    double p[4] = {0};
    const size_t count = parse_numbers(text, ",", p, 4);
    *(mrc_vec4 *)target = count == 4 ? (mrc_vec4){p[0], p[1], p[2], p[3]}
                                     : (mrc_vec4){hypot(hypot(p[0], p[1]), p[2]), p[0], p[1], p[2]};
    return count >= 3 ? NULL : "E,px,py,pz in GeV, or px,py,pz for no mass, such as 30,0,40";
}

static const char *parse_total(const char *text, void *target)
{
    const mrc_vec4 *total = target;
    const bool is_sound = parse_momentum(text, target) == NULL && total->e > 0 &&
                          mrc_vec4_mass_squared(*total) > 1e-12 * total->e * total->e;
    return is_sound ? NULL : "E,px,py,pz in GeV with more energy than momentum, such as 11,0,0,3";
}

static const char *parse_masses(const char *text, void *target)
{
    return parse_numbers(text, ":", target, 2) == 2
               ? NULL
               : "the parent's mass and the invisible's, such as 100:40";
}

static const char *parse_turning(const char *text, void *target)
{
    double given[3] = {0, 0, 1};
    const size_t count = parse_numbers(text, ":", given, 3);
    *(turning *)target = (turning){given[0] * M_PI / 180, given[1] * M_PI / 180, given[2]};
    return count >= 2 && given[2] >= least_zoom && given[2] <= most_zoom
               ? NULL
               : "two angles in degrees, and perhaps a zoom from 0.5 to 20, such as 30:-10:2";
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

static void add_flags(options *given)
{
    const cli_flag flags[] = {
        {"preset", "NAME", given->preset_help, parse_preset, &given->preset, 0},
        {"event", "N",
         "the event to show, from 1 (default: a file's first with a disc worth seeing)", cli_count,
         &given->event, 0},
        {"phi", "DEG", "the angle of I: 0 towards B, 180 towards A", cli_number,
         &given->phi_in_degrees, 0},
        {"r", "GEV", "the distance of I from O", cli_not_negative, &given->r, 0},
        {"m-invisible", "GEV", "the prior: the least mass that the invisible may have",
         cli_not_negative, &given->prior, 0},
        {"truth", NULL, "mark the true I, where the file has it", cli_switch, &given->truth, 0},
        {"va", "E,PX,PY,PZ", "V_a of an event of your own, in GeV; without E it is massless",
         parse_momentum, &given->objects[OBJECT_A], 0},
        {"vb", "E,PX,PY,PZ", "its V_b", parse_momentum, &given->objects[OBJECT_B], 0},
        {"photon", "E,PX,PY,PZ", "its recoil R", parse_momentum, &given->objects[OBJECT_RECOIL], 0},
        {"total", "E,PX,PY,PZ", "what its beams bring, where --sqrt-s does not say enough",
         parse_total, &given->total, 0},
        {"throw", "MP:MI", "a random decay with this parent's and this invisible's mass",
         parse_masses, given->thrown_masses, 0},
        {"seed", "N", "which decay is thrown (default 1)", cli_count, &given->seed, 0},
        {"background", "FILE[:FB]",
         "stack a background, with its cross section if the file's is not to be used; may be "
         "repeated",
         cli_sample_file, &given->backgrounds, 0},
        {"lumi", "INVFB", "weight the samples to this luminosity (default with a background: 5000)",
         cli_positive, &given->luminosity, 0},
        {"cross-section", "FB", "of the signal, in place of its own", cli_positive,
         &given->cross_section, 0},
        {"systematic", "SHARE", "the background's uncertainty in Z_A (default 0.05)",
         cli_not_negative, &given->systematic, 0},
        {"cut-prior", "GEV", "the prior of a cut that states none (default: --m-invisible)",
         cli_not_negative, &given->cut_prior, 0},
        {"no-preselection", NULL, "start smuon-search without the paper's first cuts", cli_switch,
         &given->lacks_preselection, 0},
        {"step", "K", "step mode, at a step from 1 to 7", cli_count, &given->step, 0},
        {"challenge", "K", "start a challenge, from 1 to 3", cli_count, &given->challenge, 0},
        {"present", NULL, "large type for a hall, with the answers hidden", cli_switch,
         &given->presents, 0},
        {"reveal", NULL, "with --present: start with them shown", cli_switch, &given->reveals, 0},
        {"bare", NULL, "one or two panels, with no toolbar or sidebar", cli_switch, &given->is_bare,
         0},
        {"panel", "NAME", "one of " PANELS(ROW_IN_PROSE) "shown alone", cli_one_of, &given->panel,
         0},
        {"panels", "LIST", "these panels, such as space,disc; or all", parse_panels, &given->panels,
         0},
        {"tab", "NAME", "of the sidebar: point, event or cuts", cli_one_of, &given->tab, 0},
        {"view", "NAME", "of momentum space: oblique, face, above or side", cli_one_of,
         &given->viewpoint, 0},
        {"turn", "AROUND:UP[:ZOOM]",
         "show momentum space turned from --view, in degrees, and zoomed 0.5 to 20 times",
         parse_turning, &given->turnings[PART_SPACE], 0},
        {"turn-collision", "AROUND:UP[:ZOOM]", "show the collision turned and zoomed likewise",
         parse_turning, &given->turnings[PART_COLLISION], 0},
        {"variable", "NAME", "of the histogram: a variable of --cut, such as m_rc_max", cli_one_of,
         &given->variable, 0},
        {"against", "NAME", "a second variable, for the panel scatter", cli_one_of, &given->against,
         0},
        {"log", NULL, "count on a logarithmic scale", cli_switch, &given->is_logarithmic, 0},
        {"pile-up", "N", "pile up the regions of the first N events, at most 5000", cli_count,
         &given->pile_up, 0},
        {"whole-pile", NULL, "with --pile-up: do not close in on the tip", cli_switch,
         &given->pile_is_whole, 0},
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

bool options_make_event(const options *given)
{
    return options_have(given, "va") || options_have(given, "vb") ||
           options_have(given, "photon") || options_have(given, "total") ||
           options_have(given, "throw");
}

/* NULL if the flags agree with each other. */
static const char *mistake_in(const options *given)
{
    const bool throws = options_have(given, "throw");
    const struct {
        bool is_made;
        const char *mistake;
    } mistakes[] = {
        {given->command.operand_count + (options_have(given, "preset") ? 1 : 0) > 1,
         "give one file or one preset"},
        {given->step > step_count, "--step runs from 1 to 7"},
        {given->challenge > challenge_count, "--challenge runs from 1 to 3"},
        {given->pile_up > mrc_pile_capacity, "--pile-up takes at most 5000 events"},
        {given->pile_is_whole && given->pile_up == 0, "--whole-pile needs --pile-up"},
        {given->frames > 9999, "--frames takes at most 9999"},
        {given->frames > 0 && given->export_path == NULL, "--frames needs --export"},
        {throws && (options_have(given, "va") || options_have(given, "vb")),
         "--throw makes V_a and V_b, so leave --va and --vb out"},
        {!throws && given->seed > 0, "--seed needs --throw"},
        {given->reveals && !given->presents, "--reveal needs --present"},
        {given->backgrounds.count > most_backgrounds, "the viewer stacks at most 8 backgrounds"},
        {given->systematic > 1, "--systematic is a share, such as 0.05 for 5%"},
    };
    for (size_t i = 0; i < MRC_COUNT(mistakes); i++) {
        if (mistakes[i].is_made) {
            return mistakes[i].mistake;
        }
    }
    return NULL;
}

static void prepare(options *given)
{
    *given = (options){
        .command = {"mrc-view", "[FILE] [OPTION...]", description, .examples = examples,
                    .repeatable = "background"},
        .phi_in_degrees = NAN,
        .r = NAN,
        .panel = {PANEL_NAMES, PART_NONE},
        .tab = {TAB_NAMES, 0},
        .viewpoint = {VIEWPOINT_NAMES, 0},
        .variable = {variable_names(), 0},
        .against = {variable_names(), VARIABLE_M_LSP_MAX},
        .theme = {"light|dark", 0},
        .sweep = {"phi|r", 0},
    };
    for (size_t i = 0; i < preset_count; i++) {
        const size_t used = strlen(given->preset_help);
        snprintf(given->preset_help + used, sizeof given->preset_help - used,
                 i == 0 ? "in place of a file: %s (default)" : ", %s", preset_name(i));
    }
    add_flags(given);
    cli_add_selection_flags(&given->command, &given->choice);
}

static void finish(options *given)
{
    const cli_command *command = &given->command;
    const size_t first_selection_flag = (size_t)(cli_find_flag(command, "cut") - command->flags);
    for (size_t i = 0; i < command->flag_count; i++) {
        const char *name = command->flags[i].name;
        const bool is_of_looks = strcmp(name, "size") == 0 || strcmp(name, "theme") == 0;
        given->has_any = given->has_any || (command->given[i] && !is_of_looks);
        given->has_own_selection =
            given->has_own_selection || (command->given[i] && i >= first_selection_flag);
    }
    // A cut keeps its prior when the slider moves.
    given->choice.selection.m_invisible[0] = given->choice.selection.m_invisible[1] =
        options_have(given, "cut-prior") ? given->cut_prior : given->prior;
    given->file = command->operand_count > 0 ? command->operands[0] : NULL;
    if (given->file == NULL && !options_have(given, "preset") && options_make_event(given)) {
        given->preset = (int)preset_named("by-hand");
    }
}

cli_exit options_parse(options *given, int argc, char **argv)
{
    prepare(given);
    const cli_exit outcome = cli_parse_with_selection(&given->command, &given->choice, argc, argv);
    finish(given);
    const char *mistake = outcome == CLI_GO_ON ? mistake_in(given) : NULL;
    return mistake != NULL ? cli_bad_usage(&given->command, "%s", mistake) : outcome;
}

/* In place. Returns false if a % is not followed by the two digits of a character. */
static bool decode(char *text)
{
    char *out = text;
    for (const char *in = text; *in != '\0'; in++) {
        if (*in != '%') {
            *out++ = *in;
        } else if (isxdigit((unsigned char)in[1]) && isxdigit((unsigned char)in[2]) &&
                   strncmp(in, "%00", 3) != 0) {
            *out++ = (char)strtol((char[]){in[1], in[2], '\0'}, NULL, 16);
            in += 2;
        } else {
            return false;
        }
    }
    *out = '\0';
    return true;
}

static bool take_setting(options *given, char *name, mrc_error *error)
{
    char *value = strchr(name, '=');
    if (value != NULL) {
        *value++ = '\0';
    }
    if (!decode(name) || (value != NULL && !decode(value))) {
        return mrc_error_set(error, "link", 0,
                             "it has a %% without two hexadecimal digits after it");
    }
    const cli_flag *flag = cli_find_flag(&given->command, name);
    if (flag == NULL || cli_choice(name, "background|export|frames|size") >= 0) {
        return mrc_error_set(error, "link", 0, "'%.100s' is not a setting that a link can have",
                             name);
    }
    if ((flag->value != NULL) != (value != NULL)) {
        return mrc_error_set(error, "link", 0, "%s %s", name,
                             value != NULL ? "takes no value" : "needs a value");
    }
    const char *wanted = flag->parse(value, flag->target);
    given->command.given[flag - given->command.flags] = true;
    return wanted == NULL ||
           mrc_error_set(error, "link", 0, "%s needs %s, not '%.100s'", name, wanted, value);
}

/* A link names its settings without the dashes. */
static mrc_phrase without_dashes(const char *text)
{
    mrc_phrase plain = mrc_phrase_of("%s", text);
    for (char *dashes = strstr(plain.text, "--"); dashes != NULL; dashes = strstr(dashes, "--")) {
        memmove(dashes, dashes + 2, strlen(dashes + 2) + 1);
    }
    return plain;
}

bool options_from_link(options *given, const char *fragment, mrc_error *error)
{
    prepare(given);
    bool is_sound =
        (size_t)snprintf(given->link, sizeof given->link, "%s", fragment + strspn(fragment, "#")) <
            sizeof given->link ||
        mrc_error_set(error, "link", 0, "it is longer than %d characters", longest_link - 1);
    char *rest = NULL;
    for (char *each = strtok_r(given->link, "&", &rest); each != NULL && is_sound;
         each = strtok_r(NULL, "&", &rest)) {
        is_sound = take_setting(given, each, error);
    }
    const char *mistake = is_sound ? mistake_in(given) : NULL;
    is_sound = is_sound && (mistake == NULL ||
                            mrc_error_set(error, "link", 0, "%s", without_dashes(mistake).text));
    if (!is_sound) {
        prepare(given);
    }
    finish(given);
    return is_sound;
}
