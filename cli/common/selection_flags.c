#include "common/selection_flags.h"

#include "common/values.h"
#include "support/array.h"
#include "support/number.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const char *parse_visible(const char *text, void *target)
{
    // In the order of mrc_visible.
    const int choice = cli_choice(text, "leptons|muons|electrons|e-mu|hemispheres");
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

static const char *parse_parent(const char *text, void *target)
{
    mrc_selection *selection = target;
    selection->visible = MRC_VISIBLE_PARENTS;
    return parse_pdg(text, strlen(text), &selection->parent_pdg) ? NULL : "a PDG code, such as 15";
}

static const char *parse_invisibles(const char *text, void *target)
{
    cli_selection *choice = target;
    size_t *count = &choice->selection.invisible_count;
    do {
        const size_t length = strcspn(text, ",");
        if (*count == cli_most_invisibles) {
            return "at most 256 PDG codes";
        }
        if (!parse_pdg(text, length, &choice->invisible_pdg[(*count)++])) {
            return "PDG codes with commas between, such as 52,1000023";
        }
        text += length;
    } while (*text++ == ',');
    return NULL;
}

void cli_add_selection_flags(cli_command *command, cli_selection *choice)
{
    mrc_selection *selection = &choice->selection;
    *selection = mrc_selection_default();
    selection->invisible_pdg = choice->invisible_pdg;
    const cli_flag flags[] = {
        {"visible", "KIND",
         "the V systems: leptons (default), muons, electrons, e-mu or hemispheres", parse_visible,
         &selection->visible, 0},
        {"parent", "PDG", "take the visible descendants of two such parents instead", parse_parent,
         selection, 0},
        {"eta-max", "ETA", "visible means |eta| below this (default 3; inf for all)", parse_eta_max,
         &selection->eta_max, 0},
        {"invisible", "PDG,...",
         "more invisible particles, besides neutrinos, sneutrinos, 1000022 and 1000039",
         parse_invisibles, choice, 0},
        {"sqrt-s", "GEV", "the collision energy, in place of the file's beams", cli_positive,
         &selection->sqrt_s, 0},
        {"missing", "SOURCE",
         "beams (default): the beams minus all that is visible; truth: the sum of the invisible "
         "particles",
         parse_missing, &selection->missing, 0},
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
    if (choice->selection.sqrt_s > 0 && choice->selection.missing == MRC_MISSING_TRUTH) {
        fputs("mrc: warning: --sqrt-s has no effect with --missing truth\n", stderr);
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
    cli_prior *prior = target;
    const size_t length = strcspn(text, ":");
    const char *second = text[length] == ':' ? text + length + 1 : text;
    return parse_mass(text, length, &prior->a) && parse_mass(second, strlen(second), &prior->b)
               ? NULL
               : "a mass of 0 or more, such as 40.5, or two, such as 0:40.5";
}

void cli_add_prior_flag(cli_command *command, cli_prior *prior)
{
    *prior = (cli_prior){0, 0};
    const cli_flag flag = {"m-invisible",
                           "GEV",
                           "the prior: the least mass that the invisible may have (default 0); "
                           "A:B gives the two sides different masses",
                           parse_prior,
                           prior,
                           0};
    cli_add_flags(command, &flag, 1);
}
