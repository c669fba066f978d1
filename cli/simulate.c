#include "commands.h"
#include "process_flags.h"
#include "shell/output.h"
#include "shell/progress.h"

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
    "  pair    any parents of no width, that decay isotropically\n"
    "  mumu    muon pairs";

static const char examples[] =
    "  mrc simulate smuon --m-parent 115 --m-invisible 40 -n 10000 -o smuons.lhe\n"
    "  mrc simulate ww --m-w 80.39 --final e-mu --isr -n 1e5 --seed 7 -o ww.lhe\n"
    "  mrc simulate tautau --beams 7:4 --tau-decay pi | mrc masses - --parent 15\n"
    "  mrc simulate pair --m-parent 110 --m-visible 80.4 --m-invisible 20 --spin 1/2";

typedef struct watcher {
    cli_progress progress;
    uint64_t wanted;
} watcher;

static void show_progress(uint64_t written, void *context)
{
    watcher *watching = context;
    cli_progress_show(&watching->progress, (double)written / (double)watching->wanted, written);
}

static cli_exit simulate(FILE *stream, const cli_process *choice, mrc_sampling sampling)
{
    watcher watching = {cli_progress_start(), sampling.count};
    const mrc_lhe_options options = {choice->recipe, show_progress, &watching};
    mrc_error error;
    mrc_lhe_summary made;
    if (!mrc_simulate_lhe(choice->process, sampling, options, stream, &made, &error)) {
        return cli_fail(&error);
    }
    cli_progress_clear(&watching.progress);
    if (fflush(stream) == 0 && !ferror(stream)) {
        fprintf(stderr, "%" PRIu64 " events, with a cross section of %.5g +- %.2g fb\n",
                sampling.count, made.cross_section, made.cross_section_error);
        if (made.shower_advice != NULL) {
            fprintf(stderr, "mrc: note: %s\n", made.shower_advice);
        }
    }
    return CLI_SUCCESS;
}

cli_exit command_simulate(int argc, char **argv)
{
    cli_command command = {"mrc simulate", "PROCESS [OPTION...]", description,
                           .examples = examples};
    mrc_sampling sampling = mrc_sampling_default(10000);
    const cli_flag flags[] = {
        {"events", "N", "how many (default 10000)", cli_count, &sampling.count, 'n'},
        {"seed", "S", "a whole number (default 1)", cli_seed, &sampling.seed, 0},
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
               ? cli_output_close(&output, simulate(output.stream, &choice, sampling))
               : outcome;
}
