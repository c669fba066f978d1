#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#include <mrc/simulate.h>

TEST(a_simulation_gives_the_entries_of_the_file_that_it_would_write)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_TAU_PAIR);
    process.has_radiation = true;
    process.crossing_angle = 0.03;
    mrc_selection selection = mrc_selection_default();
    selection.visible = MRC_VISIBLE_PARENTS;
    selection.parent_pdg = 15;
    selection.cuts = (const char *const[]){"e_a > 20"};
    selection.cut_count = 1;
    const mrc_sampling sampling = mrc_sampling_default(3000);
    ck_assert(mrc_simulate_to_file(process, sampling, "taus.lhe.gz", NULL));

    mrc_reader *reader = mrc_reader_open("taus.lhe.gz", selection, NULL);
    mrc_simulation *simulation = mrc_simulation_open(process, selection, sampling, NULL);
    mrc_entry read, made;
    size_t selected = 0;
    while (mrc_reader_next(reader, &read, NULL) == MRC_READ_EVENT) {
        EXPECT(mrc_simulation_next(simulation, &made, NULL) == MRC_READ_EVENT);
        EXPECT(made.number == read.number && made.verdict == read.verdict);
        EXPECT_NEAR(3000 * made.weight / read.weight, 1000, 1e-9);
        EXPECT(abs(mrc_simulation_particle(simulation, 0)->pdg) == 15);
        if (made.verdict == MRC_SELECTED) {
            EXPECT_NEAR4(made.event.missing, read.event.missing, 1e-9);
            selected++;
        }
    }
    EXPECT(selected > 1000 && selected < 2500);
    EXPECT(mrc_simulation_next(simulation, &made, NULL) == MRC_READ_END);
    EXPECT(mrc_simulation_particle(simulation, 0) == NULL);
    mrc_simulation_close(simulation);
    mrc_reader_close(reader);
}

TEST(weighted_events_add_up_to_the_cross_section)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_SMUON);
    process.m_parent = 100;
    process.m_invisible = 95;
    mrc_sampling sampling = mrc_sampling_default(30001);
    sampling.is_weighted = true;
    mrc_simulation *simulation =
        mrc_simulation_open(process, mrc_selection_default(), sampling, NULL);
    double sum = 0;
    for (mrc_entry entry; mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;) {
        sum += entry.weight;
    }
    mrc_simulation_close(simulation);
    EXPECT_NEAR(sum / mrc_cross_section_smuon_pair(mrc_electroweak_default(), 240, 100).value, 1,
                0.02);
}

TEST(a_process_that_makes_no_sense_is_refused_and_leaves_no_file)
{
    const mrc_process processes[] = {{0}, mrc_process_default((mrc_process_kind)77)};
    for (size_t i = 0; i < MRC_COUNT(processes); i++) {
        mrc_error error = {0};
        EXPECT(!mrc_simulation_open(processes[i], mrc_selection_default(), mrc_sampling_default(1),
                                    &error));
        EXPECT_HAS(error.message, "simulation: ");
        EXPECT(!mrc_simulate_to_file(processes[i], mrc_sampling_default(1), "out", NULL) &&
               !file_exists("out"));
    }
}
