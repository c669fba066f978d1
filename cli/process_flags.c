#include "process_flags.h"

#include "support/array.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* The first mention of a flag replaces its default, and each further one adds. */
typedef struct word_set {
    unsigned *bits;
    bool is_given;
} word_set;

/* "one,three" among "one|two|three" gives the bits 0 and 2. */
static bool parse_set(const char *text, const char *choices, word_set *set)
{
    *set->bits = set->is_given ? *set->bits : 0;
    set->is_given = true;
    do {
        char word[16];
        const size_t length = strcspn(text, ",");
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        const int chosen = cli_choice(word, choices);
        if (chosen < 0) {
            return false;
        }
        *set->bits |= 1U << chosen;
        text += length;
    } while (*text++ == ',');
    return true;
}

static const char *parse_finals(const char *text, void *target)
{
    return parse_set(text, "e-e|e-mu|mu-mu|e-tau|mu-tau|tau-tau", target)
               ? NULL
               : "some of e-e, e-mu, mu-mu, e-tau, mu-tau and tau-tau";
}

static const char *parse_neutrinos(const char *text, void *target)
{
    return parse_set(text, "e|mu|tau", target) ? NULL : "some of e, mu and tau";
}

static const char *parse_tau_decays(const char *text, void *target)
{
    word_set *set = target;
    const bool is_none = strcmp(text, "none") == 0;
    if (set->is_given && is_none != (*set->bits == 0)) {
        return "either decays or none each time that it is given";
    }
    return parse_set(text, "e|mu|pi", set) || is_none ? NULL : "some of e, mu and pi, or none";
}

static const char *parse_smuons(const char *text, void *target)
{
    return parse_set(text, "left|right", target) ? NULL : "left, right or left,right";
}

enum { smuon = 1, ww = 2, tautau = 4, zh = 8, pair = 16, mumu = 32, any = 63 };

/* A flag, and the processes that it has an effect on. */
typedef struct process_flag {
    unsigned processes;
    cli_flag flag;
} process_flag;

static void write_recipe(cli_process *choice, int argc, char **argv)
{
    size_t used = (size_t)snprintf(choice->recipe, sizeof choice->recipe, "mrc");
    for (int i = 0; i < argc && used < sizeof choice->recipe; i++) {
        if (strcmp(argv[i], "-o") == 0 || strcmp(argv[i], "--output") == 0) {
            i++;
        } else {
            used += (size_t)snprintf(choice->recipe + used, sizeof choice->recipe - used, " %s",
                                     argv[i]);
        }
    }
}

static cli_exit check(const cli_command *command, const mrc_process *process,
                      const process_flag *flags, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (cli_was_given(command, flags[i].flag.name) &&
            (flags[i].processes >> process->kind & 1) == 0) {
            return cli_bad_usage(command, "--%s does not apply to %s", flags[i].flag.name,
                                 command->operands[0]);
        }
    }
    if (cli_was_given(command, "sqrt-s") && cli_was_given(command, "beams")) {
        return cli_bad_usage(command, "--sqrt-s and --beams both set the energy; give one");
    }
    mrc_error error;
    return mrc_process_check(process, &error)
               ? CLI_GO_ON
               : cli_bad_usage(command, "%s", cli_worded(&error).message);
}

cli_exit cli_parse_process(cli_command *command, cli_process *choice, int argc, char **argv)
{
    mrc_process *p = &choice->process;
    *p = mrc_process_default(MRC_PROCESS_SMUON);
    double sqrt_s = p->beam_energy[0] + p->beam_energy[1];
    cli_word spin = {"0|1/2", 0};
    cli_word higgs = {"decayed|nu-nu-h|mu-mu-h", 0};
    const process_flag flags[] = {
        {any,
         {"sqrt-s", "GEV", "the collision's invariant mass (default 240)", cli_positive, &sqrt_s,
          0}},
        {any,
         {"beams", "GEV:GEV", "instead, the electron's and the positron's energy in the lab",
          cli_beams, p->beam_energy, 0}},
        {any,
         {"crossing-angle", "MRAD",
          "the beams' full angle, in the x-z plane, so that the pair moves along +x",
          cli_crossing_angle, &p->crossing_angle, 0}},
        {any,
         {"isr", NULL, "initial-state radiation, lost along the beams", cli_switch,
          &p->has_radiation, 0}},
        {any,
         {"isr-angles", NULL,
          "initial-state radiation whose photons leave at an angle, and may be seen", cli_switch,
          &p->has_radiation_angles, 0}},
        {any,
         {"fsr", NULL, "final-state radiation, from the charged leptons", cli_switch,
          &p->has_final_radiation, 0}},
        {any,
         {"beam-spread", "SHARE", "the Gaussian spread of each beam's energy, such as 0.0017",
          cli_not_negative, &p->beam_spread, 0}},
        {any,
         {"resolution", "SHARE", "the Gaussian error of each visible momentum, such as 0.002",
          cli_not_negative, &p->resolution, 0}},
        {smuon | pair,
         {"m-parent", "GEV", "smuon, pair: the parent's mass (default 115)", cli_positive,
          &p->m_parent, 0}},
        {smuon | pair,
         {"m-invisible", "GEV", "smuon, pair: the invisible's mass (default 0)", cli_not_negative,
          &p->m_invisible, 0}},
        {smuon,
         {"smuons", "LIST", "smuon: left, right or both (default left,right)", parse_smuons,
          &(word_set){.bits = &p->smuons}, 0}},
        {smuon,
         {"radiated-smuon", NULL, "smuon: add the diagrams in which a muon radiates the smuon",
          cli_switch, &p->muon_radiates_smuon, 0}},
        {pair,
         {"m-visible", "GEV",
          "pair: V is a muon up to 0.106 (default 0), else a W that goes to quarks",
          cli_not_negative, &p->m_visible, 0}},
        {pair, {"spin", "SPIN", "pair: the parent's, 0 (default) or 1/2", cli_one_of, &spin, 0}},
        {ww,
         {"final", "LIST",
          "ww: of e-e, e-mu, mu-mu (default: these three), e-tau, mu-tau and tau-tau", parse_finals,
          &(word_set){.bits = &p->finals}, 0}},
        {ww,
         {"ww-only", NULL, "ww: only the diagrams with two W bosons", cli_switch, &p->has_only_ww,
          0}},
        {ww,
         {"neutrinos", "LIST",
          "ww: their flavours beside two leptons of one flavour (default e,mu,tau)",
          parse_neutrinos, &(word_set){.bits = &p->neutrinos}, 0}},
        {ww | zh,
         {"m-w", "GEV", "ww, zh: the W mass (default 80.39)", cli_positive, &p->model.m_w, 0}},
        {ww | zh,
         {"width-w", "GEV", "ww, zh: the W width (default 2.085)", cli_positive, &p->model.width_w,
          0}},
        {ww | mumu,
         {"min-m-ll", "GEV", "ww, mumu: the least mass of two leptons of one flavour (default 4)",
          cli_positive, &p->min_m_ll, 0}},
        {ww,
         {"min-delta-r", "DR", "ww: the least separation of the leptons (default 0)",
          cli_not_negative, &p->min_delta_r, 0}},
        {ww,
         {"max-electron-eta", "ETA", "ww: the greatest |eta| of an electron (default 5)",
          cli_positive, &p->max_electron_eta, 0}},
        {ww | tautau | zh,
         {"tau-decay", "LIST", "of e, mu and pi (default: all; mu for zh), or none",
          parse_tau_decays, &(word_set){.bits = &p->tau_decays}, 0}},
        {ww | tautau | zh,
         {"m-tau", "GEV", "the tau's mass (default 1.77693)", cli_positive, &p->model.m_tau, 0}},
        {zh,
         {"higgs", "STATE", "zh: decayed (default), or undecayed in nu-nu-h or mu-mu-h", cli_one_of,
          &higgs, 0}},
    };
    for (size_t i = 0; i < MRC_COUNT(flags); i++) {
        cli_add_flags(command, &flags[i].flag, 1);
    }
    write_recipe(choice, argc, argv);
    const cli_exit outcome = cli_parse(command, argc, argv);
    if (outcome != CLI_GO_ON) {
        return outcome;
    }
    // In the order of mrc_process_kind.
    const int kind = command->operand_count == 1
                         ? cli_choice(command->operands[0], "smuon|ww|tautau|zh|pair|mumu")
                         : -1;
    if (kind < 0) {
        return cli_bad_usage(command, "name one process: smuon, ww, tautau, zh, pair or mumu");
    }
    p->kind = (mrc_process_kind)kind;
    if (!cli_was_given(command, "beams")) {
        p->beam_energy[0] = p->beam_energy[1] = sqrt_s / (2 * cos(p->crossing_angle / 2));
    }
    p->parent_is_fermion = spin.chosen == 1;
    p->higgs = (mrc_higgs_state)higgs.chosen;
    if (!cli_was_given(command, "tau-decay")) {
        p->tau_decays = mrc_process_default(p->kind).tau_decays;
    }
    return check(command, p, flags, MRC_COUNT(flags));
}
