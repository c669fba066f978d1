#include "simulate/lhe_writer.h"

#include "support/array.h"
#include "support/number.h"

/* The codes of hep-ph/0109068. */
enum { incoming = -1, outgoing = 1, resonance = 2, unweighted = 3, first_colour = 501 };
enum { beam_count = 2, heaviest_quark = 6 };
static const double fb_per_pb = 1000;

static void write_numbers(FILE *stream, const double *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        char text[1 + mrc_number_size] = " ";
        mrc_number_format(numbers[i], text + 1);
        fputs(text, stream);
    }
}

static void write_as_xml(FILE *stream, const char *text)
{
    for (; *text != '\0'; text++) {
        const bool is_plain =
            *text >= ' ' && *text <= '~' && *text != '<' && *text != '>' && *text != '&';
        fprintf(stream, is_plain ? "%c" : "&#%d;", *text >= ' ' ? *text : '?');
    }
}

void mrc_lhe_write_start(const mrc_lhe_writer *writer, const char *note)
{
    FILE *stream = writer->stream;
    fputs("<LesHouchesEvents version=\"3.0\">\n<header>\n<mrc>", stream);
    write_as_xml(stream, note);
    fprintf(stream, "</mrc>\n</header>\n<init>\n%d %d", MRC_ELECTRON, -MRC_ELECTRON);
    write_numbers(stream, writer->process->beam_energy, beam_count);
    fprintf(stream, " 0 0 0 0 %d 1\n", unweighted);
    const double cross_section = writer->survey->cross_section / fb_per_pb;
    write_numbers(stream,
                  (double[]){cross_section, writer->survey->error / fb_per_pb, cross_section}, 3);
    fputs(" 1\n</init>\n", stream);
}

static void write_particle(FILE *stream, const mrc_true_particle *particle, int status)
{
    const bool is_direct = particle->mother == MRC_FROM_BEAMS;
    const int first_mother = is_direct ? 1 : beam_count + particle->mother;
    const int last_mother = is_direct ? beam_count : first_mother;
    const int colour = abs(particle->pdg) <= heaviest_quark ? first_colour + particle->mother : 0;
    fprintf(stream, "%d %d %d %d %d %d", particle->pdg, status,
            status == incoming ? 0 : first_mother, status == incoming ? 0 : last_mother,
            particle->pdg > 0 ? colour : 0, particle->pdg < 0 ? colour : 0);
    const mrc_vec4 p = particle->p;
    write_numbers(stream, (double[]){p.px, p.py, p.pz, p.e, particle->mass}, 5);
    fputs(" 0 9\n", stream); // No flight, and no known helicity.
}

bool mrc_lhe_write_event(const mrc_trial *trial, void *writer)
{
    const mrc_lhe_writer *to = writer;
    fprintf(to->stream, "<event>\n%zu 1", beam_count + trial->truth.count);
    const double numbers[] = {to->survey->cross_section / fb_per_pb, sqrt(trial->hard.s),
                              to->process->model.electroweak.alpha, 0};
    write_numbers(to->stream, numbers, MRC_COUNT(numbers));
    fputc('\n', to->stream);
    for (size_t beam = 0; beam < beam_count; beam++) {
        const int pdg = beam == MRC_ELECTRON_BEAM ? MRC_ELECTRON : -MRC_ELECTRON;
        write_particle(to->stream, &(mrc_true_particle){trial->beams[beam], .pdg = pdg}, incoming);
    }
    for (size_t i = 0; i < trial->truth.count; i++) {
        const mrc_true_particle *particle = &trial->truth.particles[i];
        write_particle(to->stream, particle, particle->has_decayed ? resonance : outgoing);
    }
    fputs("</event>\n", to->stream);
    return !ferror(to->stream);
}

void mrc_lhe_write_end(const mrc_lhe_writer *writer)
{
    fputs("</LesHouchesEvents>\n", writer->stream);
}
