#include "commands.h"
#include "process_flags.h"
#include "shell/output.h"
#include "shell/progress.h"
#include "simulate/lhe_writer.h"

#include <inttypes.h>

static const char description[] =
    "Writes unweighted e+e- events as LHE, with their truth record and cross section.\n"
    "A seed gives the same events on any number of threads (OMP_NUM_THREADS).\n\n"
    "Processes, all at tree level:\n"
    "  smuon   smuon pairs of finite width, each to a muon and a bino\n"
    "  ww      two charged leptons and two neutrinos, from all diagrams: WW, ZZ,\n"
    "          single W and single Z\n"
    "  tautau  tau pairs, with their spins\n"
    "  zh      a Higgs boson, in the decays that can leave just two muons\n"
    "  pair    any parents of no width, that decay isotropically";

static const char examples[] =
    "  mrc simulate smuon --m-parent 115 --m-invisible 40 -n 10000 -o smuons.lhe\n"
    "  mrc simulate ww --m-w 80.39 --final e-mu --isr -n 1e5 --seed 7 -o ww.lhe\n"
    "  mrc simulate tautau --beams 7:4 --tau-decay pi | mrc masses - --parent 15\n"
    "  mrc simulate pair --m-parent 110 --m-visible 80.4 --m-invisible 20 --spin 1/2";

/* It gives the cross section to a few parts in a thousand. */
enum { survey_trials = 500000 };

typedef struct job {
    mrc_lhe_writer writer;
    cli_progress progress;
    uint64_t wanted, written;
} job;

static bool write_event(const mrc_trial *trial, void *context)
{
    job *running = context;
    running->written++;
    cli_progress_show(&running->progress, (double)running->written / (double)running->wanted,
                      running->written);
    return mrc_lhe_write_event(trial, &running->writer);
}

static cli_exit simulate(FILE *stream, const cli_process *choice, uint64_t count, uint64_t seed)
{
    mrc_error error;
    mrc_survey survey;
    mrc_generator *generator = mrc_generator_new(choice->process, mrc_usual_tuning, &error);
    if (generator == NULL || !mrc_survey_of(generator, survey_trials, &survey, &error)) {
        free(generator);
        return cli_bad_input("%s", error.message);
    }
    job running = {{stream, &generator->process, &survey}, cli_progress_start(), count, 0};
    mrc_lhe_write_start(&running.writer, choice->recipe);
    if (mrc_unweight(generator, &survey, seed, count, write_event, &running)) {
        mrc_lhe_write_end(&running.writer);
    }
    cli_progress_clear(&running.progress);
    if (fflush(stream) == 0 && !ferror(stream)) {
        fprintf(stderr, "%" PRIu64 " events, with a cross section of %.5g +- %.2g fb\n", count,
                survey.cross_section, survey.error);
    }
    free(generator);
    return CLI_SUCCESS;
}

cli_exit command_simulate(int argc, char **argv)
{
    cli_command command = {"mrc simulate", "PROCESS [OPTION...]", description,
                           .examples = examples};
    uint64_t count = 10000;
    uint64_t seed = 1;
    const cli_flag flags[] = {
        {"events", "N", "how many (default 10000)", cli_count, &count, 'n'},
        {"seed", "S", "a whole number (default 1)", cli_seed, &seed, 0},
    };
    cli_add_flags(&command, flags, 2);
    cli_output output;
    cli_add_output_flag(&command, &output);

    cli_process choice;
    cli_exit outcome = cli_parse_process(&command, &choice, argc, argv);
    if (outcome == CLI_GO_ON) {
        command.operand_count = 0; // The process is no file that the output could replace.
        outcome = cli_output_open(&output, &command);
    }
    return outcome == CLI_GO_ON
               ? cli_output_close(&output, simulate(output.stream, &choice, count, seed))
               : outcome;
}
