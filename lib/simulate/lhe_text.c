#include "simulate/lhe_text.h"

#include "support/array.h"

#include <string.h>

/* The codes of hep-ph/0109068. */
enum { nominal_beam = -9, incoming = -1, outgoing = 1, resonance = 2 };
enum { unweighted = 3, first_colour = 501 };
enum { beam_count = 2, heaviest_quark = 6 };
static const double fb_per_pb = 1000;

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

void mrc_lhe_write_start(FILE *stream, const mrc_process *process, const mrc_survey *survey,
                         const char *note)
{
    char energies[4 * mrc_number_size], rates[4 * mrc_number_size];
    const double cross_section = survey->cross_section / fb_per_pb;
    put_numbers(energies, process->beam_energy, beam_count);
    put_numbers(rates, (double[]){cross_section, survey->error / fb_per_pb, cross_section}, 3);
    fputs("<LesHouchesEvents version=\"3.0\">\n<header>\n<mrc>", stream);
    write_as_xml(stream, note);
    fprintf(stream, "</mrc>\n</header>\n<init>\n%d %d%s 0 0 0 0 %d 1\n%s 1\n</init>\n",
            MRC_ELECTRON, -MRC_ELECTRON, energies, unweighted, rates);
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

static char *put_beam(char *text, size_t beam, mrc_vec4 p, int status, int mother)
{
    const int pdg = beam == MRC_ELECTRON_BEAM ? MRC_ELECTRON : -MRC_ELECTRON;
    return put_particle(text, &(mrc_true_particle){p, .pdg = pdg}, status, mother, 0);
}

char *mrc_lhe_put_event(char *text, const mrc_process *process, const mrc_survey *survey,
                        const mrc_trial *trial)
{
    // <init> has no place for an angle, so each event then starts with the nominal beams.
    const bool beams_cross = process->crossing_angle != 0;
    const int beam_lines = beams_cross ? 2 * beam_count : beam_count;
    text = stpcpy(text, "<event>\n");
    text = stpcpy(text + mrc_count_format((size_t)beam_lines + trial->truth.count, text), " 1");
    const double numbers[] = {survey->cross_section / fb_per_pb, sqrt(trial->hard.s),
                              process->model.electroweak.alpha, 0};
    text = stpcpy(put_numbers(text, numbers, MRC_COUNT(numbers)), "\n");
    for (size_t beam = 0; beams_cross && beam < beam_count; beam++) {
        text = put_beam(text, beam, mrc_along_beam(process, beam, process->beam_energy[beam]),
                        nominal_beam, 0);
    }
    for (size_t beam = 0; beam < beam_count; beam++) {
        text = put_beam(text, beam, trial->beams[beam], incoming, beams_cross ? (int)beam + 1 : 0);
    }
    for (size_t i = 0; i < trial->truth.count; i++) {
        const mrc_true_particle *particle = &trial->truth.particles[i];
        const int last_mother = beam_lines + particle->mother;
        text = put_particle(text, particle, particle->has_decayed ? resonance : outgoing,
                            particle->mother == MRC_FROM_BEAMS ? last_mother - 1 : last_mother,
                            last_mother);
    }
    return stpcpy(text, "</event>\n");
}
