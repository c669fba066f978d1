#include "dataset/fingerprint.h"
#include "harness/decays.h"
#include "harness/test.h"

#include <mrc/histogram.h>
#include <mrc/search.h>
#include <stdlib.h>

/* Of events `first` to `first + count` of one seeded series, in single precision if asked. */
static mrc_fingerprint print_of(int first, int count, bool is_rounded_and_swapped)
{
    mrc_fingerprint print = {0};
    uint64_t seed = 7;
    for (int i = 0; i < first + count; i++) {
        mrc_entry entry = {.weight = 1, .event = random_decay(&seed).event};
        if (is_rounded_and_swapped) {
            const mrc_vec4 a = entry.event.visible_a;
            entry.event.visible_a = entry.event.visible_b;
            entry.event.visible_b = (mrc_vec4){(float)a.e, (float)a.px, (float)a.py, (float)a.pz};
            entry.weight = 0.25;
        }
        if (i >= first) {
            mrc_fingerprint_add(&print, &entry);
        }
    }
    return print;
}

/* The shares follow from the ranges. Of 256 hashes, a share near 1/2 has the binomial error 0.031.
 */
TEST(a_fingerprint_measures_the_events_that_two_samples_share)
{
    const mrc_fingerprint all = print_of(0, 8000, false), copy = print_of(0, 8000, true);
    const mrc_fingerprint half = print_of(4000, 4000, false), other = print_of(8000, 8000, false);
    const mrc_overlap same = mrc_fingerprint_overlap(&all, &copy);
    EXPECT(same.of_first > 0.97 && same.of_second > 0.97 && !same.is_reweighted);
    EXPECT_NEAR(mrc_fingerprint_overlap(&all, &half).of_first, 0.5, 4 * 0.031);
    EXPECT(mrc_fingerprint_overlap(&all, &half).of_second == 1);
    EXPECT(mrc_fingerprint_overlap(&all, &other).of_first == 0);
}

TEST(toy_events_that_meet_by_chance_are_no_copies)
{
    mrc_fingerprint prints[2] = {{0}};
    uint64_t seed = 3;
    for (int i = 0; i < 4000; i++) {
        const double e = random_between(&seed, 20, 60);
        mrc_fingerprint_add(
            &prints[i % 2],
            &(mrc_entry){.weight = 1, .event = {{e, e, 0, 0}, .visible_b = {e, 0, e, 0}}});
    }
    EXPECT(mrc_fingerprint_overlap(&prints[0], &prints[1]).of_first == 0);
}

static void count_warnings(const char *message, bool is_warning, void *context)
{
    (void)message;
    *(int *)context += is_warning;
}

static mrc_dataset *pairs(double m_parent, uint64_t seed, mrc_role role, int *warnings)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = m_parent;
    mrc_sample sample = mrc_sample_default(NULL, 0);
    sample.luminosity = 10;
    sample.cross_section = m_parent;
    sample.listen = count_warnings;
    sample.context = warnings;
    return mrc_dataset_from_simulation(process, (mrc_sampling){300, seed, true, 0}, sample,
                                       (mrc_dataset_options){.role = role});
}

TEST(simulated_datasets_are_normalised_and_know_each_other)
{
    int warnings = 0;
    mrc_dataset *all[] = {pairs(100, 1, MRC_ROLE_SIGNAL, &warnings),
                          pairs(80, 1, MRC_ROLE_BACKGROUND, &warnings),
                          pairs(80, 2, MRC_ROLE_BACKGROUND, &warnings),
                          pairs(100, 1, MRC_ROLE_BACKGROUND, &warnings)};
    mrc_histogram *histogram = mrc_histogram_new(0, 240, 1);
    for (size_t i = 0; i < 4; i++) {
        EXPECT(mrc_histogram_fill_dataset(histogram, "e_a", all[i], NULL));
    }
    EXPECT_NEAR(mrc_dataset_count(all[0]).weight, 10 * 100, 1e-9); // Luminosity × cross section.
    EXPECT(mrc_dataset_check_together(all, 2, NULL) && warnings == 0);
    EXPECT(mrc_dataset_check_together(all, 3, NULL) && warnings == 1);
    mrc_error error;
    EXPECT(!mrc_dataset_check_together(all, 4, &error));
    EXPECT_HAS(error.message, "same events");
    for (size_t i = 0; i < 4; i++) {
        mrc_dataset_free(all[i]);
    }
    mrc_histogram_free(histogram);
}

TEST(entries_in_memory_are_normalised_as_a_file_is)
{
    const mrc_entry entries[] = {{.weight = 3, .event = by_hand},
                                 {.weight = 1, .verdict = MRC_TOO_FEW_LEPTONS}};
    mrc_sample sample = mrc_sample_default(NULL, 0);
    sample.luminosity = 10;
    mrc_dataset *bare = mrc_dataset_from_entries(entries, 2, sample, (mrc_dataset_options){0});
    sample.cross_section = 2;
    mrc_dataset *stated = mrc_dataset_from_entries(entries, 2, sample, (mrc_dataset_options){0});
    mrc_regions *regions = mrc_regions_parse("[A]\ne_a > 1", "mine", NULL);
    mrc_regions *mistyped = mrc_regions_parse("[A]\nmy_column > 1", "mine", NULL);
    mrc_yields *yields = mrc_yields_new(regions), *never = mrc_yields_new(mistyped);
    EXPECT(!mrc_yields_count_dataset(yields, bare, NULL));
    EXPECT(!mrc_yields_count_dataset(yields, NULL, NULL));
    EXPECT(!mrc_yields_count_dataset(never, stated, NULL));
    EXPECT(!mrc_yields_add(never, entries, 1, NULL, NULL));
    EXPECT(mrc_yields_count_dataset(yields, stated, NULL));
    EXPECT_NEAR(mrc_yields_in_region(yields, 0).weight, 10 * 2 * 0.75, 1e-12);
    mrc_yields_free(yields);
    mrc_yields_free(never);
    mrc_regions_free(regions);
    mrc_regions_free(mistyped);
    mrc_dataset_free(bare);
    mrc_dataset_free(stated);
}
