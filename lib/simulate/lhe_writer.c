#include "simulate/lhe_writer.h"

#include "support/array.h"
#include "support/error.h"
#include "support/number.h"
#include "support/output_file.h"

typedef struct lhe_writer {
    FILE *stream;
    const mrc_process *process;
    const mrc_survey *survey;
    const mrc_lhe_job *job;
    uint64_t written;
} lhe_writer;

/* The codes of hep-ph/0109068. */
enum { nominal_beam = -9, incoming = -1, outgoing = 1, resonance = 2 };
enum { unweighted = 3, first_colour = 501 };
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

static void write_start(const lhe_writer *writer, const char *note)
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

/* Mothers are places in the event, from 1; 0 is none. */
static void write_particle(FILE *stream, const mrc_true_particle *particle, int status,
                           int first_mother, int last_mother)
{
    const int colour = abs(particle->pdg) <= heaviest_quark ? first_colour + particle->mother : 0;
    fprintf(stream, "%d %d %d %d %d %d", particle->pdg, status, first_mother, last_mother,
            particle->pdg > 0 ? colour : 0, particle->pdg < 0 ? colour : 0);
    const mrc_vec4 p = particle->p;
    write_numbers(stream, (double[]){p.px, p.py, p.pz, p.e, particle->mass}, 5);
    fputs(" 0 9\n", stream); // No flight, and no known helicity.
}

static void write_beam(FILE *stream, size_t beam, mrc_vec4 p, int status, int mother)
{
    const int pdg = beam == MRC_ELECTRON_BEAM ? MRC_ELECTRON : -MRC_ELECTRON;
    write_particle(stream, &(mrc_true_particle){p, .pdg = pdg}, status, mother, 0);
}

static bool write_event(const mrc_trial *trial, void *writer)
{
    lhe_writer *to = writer;
    if (to->job->watch != NULL) {
        to->job->watch(++to->written, to->job->context);
    }
    const mrc_process *process = to->process;
    // <init> has no place for an angle, so each event then starts with the nominal beams.
    const bool beams_cross = process->crossing_angle != 0;
    const int beam_lines = beams_cross ? 2 * beam_count : beam_count;
    fprintf(to->stream, "<event>\n%zu 1", (size_t)beam_lines + trial->truth.count);
    const double numbers[] = {to->survey->cross_section / fb_per_pb, sqrt(trial->hard.s),
                              process->model.electroweak.alpha, 0};
    write_numbers(to->stream, numbers, MRC_COUNT(numbers));
    fputc('\n', to->stream);
    for (size_t beam = 0; beams_cross && beam < beam_count; beam++) {
        write_beam(to->stream, beam, mrc_along_beam(process, beam, process->beam_energy[beam]),
                   nominal_beam, 0);
    }
    for (size_t beam = 0; beam < beam_count; beam++) {
        write_beam(to->stream, beam, trial->beams[beam], incoming, beams_cross ? (int)beam + 1 : 0);
    }
    for (size_t i = 0; i < trial->truth.count; i++) {
        const mrc_true_particle *particle = &trial->truth.particles[i];
        const int last_mother = beam_lines + particle->mother;
        write_particle(to->stream, particle, particle->has_decayed ? resonance : outgoing,
                       particle->mother == MRC_FROM_BEAMS ? last_mother - 1 : last_mother,
                       last_mother);
    }
    fputs("</event>\n", to->stream);
    return !ferror(to->stream);
}

bool mrc_simulate_to_stream(const mrc_lhe_job *job, FILE *stream, mrc_survey *survey,
                            mrc_error *error)
{
    const mrc_sampling *sampling = &job->sampling;
    mrc_generator *generator = mrc_generator_new(job->process, sampling->tuning_trials, error);
    const bool is_ready =
        generator != NULL && mrc_survey_of(generator, job->survey_trials, survey, error);
    if (is_ready) {
        lhe_writer writer = {stream, &job->process, survey, job, 0};
        write_start(&writer, job->note);
        if (mrc_unweight(generator, survey, sampling->seed, sampling->count, write_event,
                         &writer)) {
            fputs("</LesHouchesEvents>\n", stream);
        }
    }
    free(generator);
    return is_ready;
}

bool mrc_simulate_to_file(mrc_process process, mrc_sampling sampling, const char *path,
                          mrc_error *error)
{
    if (path == NULL || sampling.is_weighted || sampling.count == 0) {
        return mrc_error_set(error, "simulation", 0,
                             "a file needs a path, and one or more events of equal weight");
    }
    mrc_output_file file;
    if (!mrc_output_file_open(&file, path, error)) {
        return false;
    }
    const mrc_lhe_job job = {process, sampling, mrc_usual_survey, .note = "mrc_simulate_to_file()"};
    mrc_survey survey;
    if (!mrc_simulate_to_stream(&job, file.stream, &survey, error)) {
        mrc_output_file_discard(&file);
        return false;
    }
    return mrc_output_file_commit(&file, error);
}
