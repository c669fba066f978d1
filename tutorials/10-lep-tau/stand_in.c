/* A simulated stand-in for the LEP files, with their columns: lep-stand-in > FILE.csv */
#include "common/lesson.h"

static const double sqrt_s = 91.28;

static int write_events(mrc_process_kind kind, double resolution, uint64_t count)
{
    mrc_process process = with_radiation(mrc_process_default(kind));
    process.beam_energy[0] = process.beam_energy[1] = sqrt_s / 2;
    process.tau_decays = MRC_TAU_TO_MUON;
    process.resolution = resolution;

    // As in the files: no photons, and two fast tracks within 5 degrees of a right angle.
    static const int photon[] = {22};
    static const char *const cuts[] = {"min(p_a, p_b) > 15",
                                       "max(|cos_theta_a|, |cos_theta_b|) < 0.087"};
    mrc_selection selection = mrc_selection_default();
    selection.invisible_pdg = photon;
    selection.invisible_count = COUNT_OF(photon);
    selection.cuts = cuts;
    selection.cut_count = COUNT_OF(cuts);

    // The lesson's templates have small seeds, and must share no events with this.
    mrc_sampling sampling = mrc_sampling_default(count);
    sampling.seed = 1994;

    mrc_simulation *simulation = lesson_simulate(process, selection, sampling);
    int rows = 0;
    for (mrc_entry entry; mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;) {
        const mrc_vec4 a = entry.event.visible_a, b = entry.event.visible_b;
        if (entry.verdict == MRC_SELECTED) {
            printf("%.3f,%.3f,%.3f,%.3f,%.3f,-1,%.3f,%.3f,%.3f,%.3f,1\n", sqrt_s, a.e, a.px, a.py,
                   a.pz, b.e, b.px, b.py, b.pz);
            rows++;
        }
    }
    lesson_finish(simulation);
    return rows;
}

int main(void)
{
    enum { each = 40000 };
    puts("# SIMULATED by mrc, as a stand-in for LEP's muon pairs. These are not real data.");
    puts("ECM,E1,PX1,PY1,PZ1,Q1,E2,PX2,PY2,PZ2,Q2");
    const int muons = write_events(MRC_PROCESS_MUON_PAIR, 0.05, each);
    const int taus = write_events(MRC_PROCESS_TAU_PAIR, 0.025, each);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        lesson_fail("the events could not be written");
    }
    fprintf(stderr, "SIMULATED: %d rows from %d muon pairs, and %d from as many tau pairs\n", muons,
            each, taus);
}
