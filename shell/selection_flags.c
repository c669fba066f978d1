#include "shell/selection_flags.h"

#include "shell/values.h"
#include "support/array.h"
#include "support/number.h"

#include <limits.h>
#include <math.h>
#include <mrc/cuts.h>
#include <stdio.h>
#include <string.h>

static const char *parse_visible(const char *text, void *target)
{
    const int choice = cli_choice(text, VISIBLE_NAMES);
    if (choice < 0) {
        return "leptons, muons, electrons, e-mu or hemispheres";
    }
    *(mrc_visible *)target = (mrc_visible)choice;
    return NULL;
}

static const char *parse_missing(const char *text, void *target)
{
    const int choice = cli_choice(text, "beams|truth");
    *(mrc_missing *)target = choice == 1 ? MRC_MISSING_TRUTH : MRC_MISSING_BEAMS;
    return choice >= 0 ? NULL : "beams or truth";
}

static const char *parse_eta_max(const char *text, void *target)
{
    double *value = target;
    return mrc_number_parse(text, strlen(text), value) && *value > 0 ? NULL
                                                                     : "a number above 0, or inf";
}

static bool parse_pdg(const char *text, size_t length, int *pdg)
{
    int64_t value = 0;
    if (!mrc_integer_parse(text, length, &value) || value == 0 || value > INT_MAX ||
        value < -INT_MAX) {
        return false;
    }
    *pdg = (int)value;
    return true;
}

/* Adds to the list, so that a repeated flag loses nothing. */
static const char *parse_codes(const char *text, int codes[cli_most_codes], size_t *count)
{
    do {
        const size_t length = strcspn(text, ",");
        if (*count == cli_most_codes) {
            return "at most 256 PDG codes";
        }
        if (!parse_pdg(text, length, &codes[(*count)++])) {
            return "a PDG code, or several with commas between, such as 1000013,2000013";
        }
        text += length;
    } while (*text++ == ',');
    return NULL;
}

static const char *parse_parents(const char *text, void *target)
{
    cli_selection *choice = target;
    mrc_selection *selection = &choice->selection;
    size_t count = selection->parent_pdg != 0 ? 1 + selection->more_parent_count : 0;
    const char *wanted = parse_codes(text, choice->parent_pdg, &count);
    selection->visible = MRC_VISIBLE_PARENTS;
    selection->parent_pdg = choice->parent_pdg[0];
    selection->more_parent_count = count - 1;
    return wanted;
}

static const char *parse_invisibles(const char *text, void *target)
{
    cli_selection *choice = target;
    return parse_codes(text, choice->invisible_pdg, &choice->selection.invisible_count);
}

static const char *parse_crossing_angle(const char *text, void *target)
{
    mrc_selection *selection = target;
    const char *wanted = cli_crossing_angle(text, &selection->crossing_angle);
    selection->head_on = selection->crossing_angle == 0;
    return wanted;
}

static const char *parse_columns(const char *text, void *target)
{
    cli_selection *choice = target;
    const size_t used = strlen(choice->columns);
    const size_t room = sizeof choice->columns - used;
    choice->selection.columns = choice->columns;
    return (size_t)snprintf(choice->columns + used, room, "%s%s", used > 0 ? "," : "", text) < room
               ? NULL
               : "a shorter list";
}

static const char *parse_cut(const char *text, void *target)
{
    cli_selection *choice = target;
    if (choice->selection.cut_count == MRC_MOST_CUTS) {
        return "to be given at most 64 times";
    }
    choice->cuts[choice->selection.cut_count++] = text;
    return NULL;
}

void cli_add_selection_flags(cli_command *command, cli_selection *choice)
{
    mrc_selection *selection = &choice->selection;
    *selection = mrc_selection_default();
    selection->invisible_pdg = choice->invisible_pdg;
    selection->more_parent_pdg = choice->parent_pdg + 1;
    selection->cuts = choice->cuts;
    choice->columns[0] = '\0';
    const cli_flag flags[] = {
        {"cut", "'CUT'...",
         "select only the events with, say, 'm_rc_min > 85', '45 < m_lsp_max < 62.5' or "
         "'m_rc_min(40) > 100', where 40 is a prior; may be repeated, and all must hold",
         parse_cut, choice, 0},
        {"visible", "KIND",
         "the V systems: leptons (default), muons, electrons, e-mu or hemispheres", parse_visible,
         &selection->visible, 0},
        {"parent", "PDG,...", "take the visible descendants of two such parents instead",
         parse_parents, choice, 0},
        {"eta-max", "ETA", "visible means |eta| below this (default 3; inf for all)", parse_eta_max,
         &selection->eta_max, 0},
        {"invisible", "PDG,...",
         "more invisible particles, besides neutrinos, sneutrinos, 1000022 and 1000039",
         parse_invisibles, choice, 0},
        {"sqrt-s", "GEV", "the collision's invariant mass, in place of the file's beams",
         cli_positive, &selection->sqrt_s, 0},
        {"beams", "GEV:GEV", "instead, the energies in the lab of the beams towards +z and -z",
         cli_beams, selection->beam_energy, 0},
        {"crossing-angle", "MRAD",
         "the beams' full angle, in the x-z plane, so that the pair moves along +x; only for "
         "events that were made with it or boosted to it",
         parse_crossing_angle, selection, 0},
        {"missing", "SOURCE",
         "beams (default): the beams minus all that is visible; truth: the sum of the invisible "
         "particles",
         parse_missing, &selection->missing, 0},
        {"weight", "NAME", "read this weight, or this column of CSV, in place of the nominal one",
         cli_path, &selection->weight_name, 0},
        {"columns", "OURS=THEIRS,...",
         "which columns of CSV hold what, such as a_e=Energy1,sqrt_s=Etot; a=mu1 takes mu1_px, "
         "px_mu1 and their like, a_m=0.106 is a constant, and r= is none",
         parse_columns, choice, 0},
    };
    cli_add_flags(command, flags, MRC_COUNT(flags));
}

cli_exit cli_parse_with_selection(cli_command *command, const cli_selection *choice, int argc,
                                  char **argv)
{
    const cli_exit outcome = cli_parse(command, argc, argv);
    if (outcome != CLI_GO_ON) {
        return outcome;
    }
    if (cli_was_given(command, "visible") && cli_was_given(command, "parent")) {
        return cli_bad_usage(command, "--visible and --parent both choose the V systems; give one");
    }
    if (cli_was_given(command, "sqrt-s") && cli_was_given(command, "beams")) {
        return cli_bad_usage(command, "--sqrt-s and --beams both set the energy; give one");
    }
    // Whether a name exists depends on the file, so the reader judges that.
    for (size_t i = 0; i < choice->selection.cut_count; i++) {
        mrc_error error;
        if (!mrc_cut_is_well_formed(choice->cuts[i], &error)) {
            return cli_bad_usage(command, "--cut: %s", cli_worded(&error).message);
        }
    }
    const char *const beam_flags[] = {"sqrt-s", "beams", "crossing-angle"};
    for (size_t i = 0; i < MRC_COUNT(beam_flags); i++) {
        if (choice->selection.missing == MRC_MISSING_TRUTH &&
            cli_was_given(command, beam_flags[i])) {
            fprintf(stderr, "mrc: warning: --%s has no effect with --missing truth\n",
                    beam_flags[i]);
        }
    }
    return CLI_GO_ON;
}

static bool parse_mass(const char *text, size_t length, double *mass)
{
    return mrc_number_parse(text, length, mass) && isfinite(*mass) && *mass >= 0;
}

/* Not a comma, which would turn a decimal comma into two masses. */
static const char *parse_prior(const char *text, void *target)
{
    double *prior = target;
    const size_t length = strcspn(text, ":");
    const char *second = text[length] == ':' ? text + length + 1 : text;
    return parse_mass(text, length, &prior[0]) && parse_mass(second, strlen(second), &prior[1])
               ? NULL
               : "a mass of 0 or more, such as 40.5, or two, such as 0:40.5";
}

void cli_add_prior_flag(cli_command *command, cli_selection *choice)
{
    const cli_flag flag = {"m-invisible",
                           "GEV",
                           "the prior: the least mass that the invisible may have (default 0); "
                           "A:B gives the two sides different masses",
                           parse_prior,
                           choice->selection.m_invisible,
                           0};
    cli_add_flags(command, &flag, 1);
}
