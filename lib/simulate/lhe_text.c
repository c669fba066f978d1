#include "simulate/lhe_text.h"

#include "support/array.h"

#include <inttypes.h>
#include <string.h>

/* The codes of hep-ph/0109068. */
enum { incoming = -1, outgoing = 1, resonance = 2 };
enum { unweighted = 3, first_colour = 501 };
enum { beam_count = 2, heaviest_quark = 6 };
static const double fb_per_pb = 1000;

/* To a shower the incoming particles have a share of the energies in <init>, and it drops an event
 * in which one has more. A Gaussian passes this many widths once in 10⁹ times. */
static const double room_in_spreads = 6;

static char *put_numbers(char *text, const double *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        *text++ = ' ';
        text += mrc_number_format(numbers[i], text);
    }
    *text = '\0';
    return text;
}

static void write_as_xml(FILE *stream, const char *text)
{
    for (; *text != '\0'; text++) {
        const bool is_plain =
            *text >= ' ' && *text <= '~' && *text != '<' && *text != '>' && *text != '&';
        fprintf(stream, is_plain ? "%c" : "&#%d;", *text >= ' ' ? *text : '?');
    }
}

/* With these, Pythia neither matches an event to its beams nor fills the gap with photons. */
#define PYTHIA_SETTINGS "PDF:lepton = off, LesHouches:matchInOut = off and Check:event = off"

static bool taus_make_massless_muons(const mrc_process *process)
{
    const bool has_taus =
        process->kind == MRC_PROCESS_TAU_PAIR ||
        (process->kind == MRC_PROCESS_HIGGS && process->higgs == MRC_HIGGS_TO_MUON_PAIRS) ||
        (process->kind == MRC_PROCESS_WW && (process->finals & ~(unsigned)MRC_FINAL_NO_TAUS) != 0);
    return has_taus && (process->tau_decays & MRC_TAU_TO_MUON) != 0 &&
           !process->has_final_radiation;
}

const char *mrc_lhe_shower_advice(const mrc_process *process)
{
    if (process->resolution > 0) {
        return "smeared momenta do not add up to the beams, so a shower cannot take this file; "
               "shower one without a resolution, and smear afterwards";
    }
    if (process->crossing_angle != 0) {
        return "LHE has its beams along z, so a shower cannot take this file as it is; shower "
               "head-on events and boost them afterwards, or give Pythia 8 " PYTHIA_SETTINGS;
    }
    if (process->beam_spread > 0) {
        return "the file states beams above the nominal ones, to leave room for the spread; Pythia "
               "8 turns the excess into photons unless it has " PYTHIA_SETTINGS;
    }
    return taus_make_massless_muons(process)
               ? "the taus' muons are massless, and Pythia 8 drops up to 1% of such events unless "
                 "it has " PYTHIA_SETTINGS
               : NULL;
}

void mrc_lhe_write_start(FILE *stream, const mrc_process *process, const mrc_survey *survey,
                         mrc_origin origin, const char *note)
{
    char energies[4 * mrc_number_size], rates[4 * mrc_number_size];
    const double cross_section = survey->cross_section / fb_per_pb;
    const double *nominal = process->beam_energy;
    const double room = 1 + room_in_spreads * process->beam_spread;
    put_numbers(energies, (double[]){room * nominal[0], room * nominal[1]}, beam_count);
    put_numbers(rates, (double[]){cross_section, survey->error / fb_per_pb, cross_section}, 3);
    fputs("<LesHouchesEvents version=\"3.0\">\n<header>\n<mrc>", stream);
    write_as_xml(stream, note);
    fprintf(stream,
            "</mrc><mrc>run settings=%" PRIu64 " seed=%" PRIu64 " events=%" PRIu64 "</mrc>\n",
            origin.process, origin.seed, origin.size);
    const char *advice = mrc_lhe_shower_advice(process);
    if (advice != NULL) {
        fprintf(stream, "<!-- Note: %s. -->\n", advice);
    }
    fprintf(stream, "</header>\n<init>\n%d %d%s 0 0 0 0 %d 1\n%s 1\n", MRC_ELECTRON, -MRC_ELECTRON,
            energies, unweighted, rates);
    // The accord's status −9 could state these in each event, but Pythia takes it for a parton.
    if (process->beam_spread > 0 || process->crossing_angle != 0) {
        put_numbers(energies, (double[]){nominal[0], nominal[1], process->crossing_angle}, 3);
        fprintf(stream, "<mrc>\nnominal-beams%s\n</mrc>\n", energies);
    }
    fputs("</init>\n", stream);
}

/* Mothers are places in the event, from 1; 0 is none. */
static char *put_particle(char *text, const mrc_true_particle *particle, int status,
                          int first_mother, int last_mother)
{
    const int colour = abs(particle->pdg) <= heaviest_quark ? first_colour + particle->mother : 0;
    const int codes[] = {particle->pdg,
                         status,
                         first_mother,
                         last_mother,
                         particle->pdg > 0 ? colour : 0,
                         particle->pdg < 0 ? colour : 0};
    for (size_t i = 0; i < MRC_COUNT(codes); i++) {
        text = stpcpy(stpcpy(text, i > 0 ? " " : ""), codes[i] < 0 ? "-" : "");
        text += mrc_count_format((uint64_t)abs(codes[i]), text);
    }
    const mrc_vec4 p = particle->p;
    text = put_numbers(text, (double[]){p.px, p.py, p.pz, p.e, particle->mass}, 5);
    return stpcpy(text, " 0 9\n"); // No flight, and no known helicity.
}

char *mrc_lhe_put_event(char *text, const mrc_process *process, const mrc_survey *survey,
                        const mrc_trial *trial)
{
    text = stpcpy(text, "<event>\n");
    text = stpcpy(text + mrc_count_format(beam_count + trial->truth.count, text), " 1");
    const double numbers[] = {survey->cross_section / fb_per_pb, sqrt(trial->hard.s),
                              process->model.electroweak.alpha, 0};
    text = stpcpy(put_numbers(text, numbers, MRC_COUNT(numbers)), "\n");
    for (size_t beam = 0; beam < beam_count; beam++) {
        const int pdg = beam == MRC_ELECTRON_BEAM ? MRC_ELECTRON : -MRC_ELECTRON;
        text = put_particle(text, &(mrc_true_particle){trial->beams[beam], .pdg = pdg}, incoming, 0,
                            0);
    }
    for (size_t i = 0; i < trial->truth.count; i++) {
        const mrc_true_particle *particle = &trial->truth.particles[i];
        const int last_mother = beam_count + particle->mother;
        text = put_particle(text, particle, particle->has_decayed ? resonance : outgoing,
                            particle->mother == MRC_FROM_BEAMS ? last_mother - 1 : last_mother,
                            last_mother);
    }
    return stpcpy(text, "</event>\n");
}
