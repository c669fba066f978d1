/* Counts W pairs in two regions, and checks that few lie beyond the W's edge. */
#include <mrc/search.h>

int main(void)
{
    //! [search]
    const char *text = "visible = leptons\n"
                       "[preselection]\n m_recoil > 1\n"
                       "[below]\n m_rc_min < 85\n"
                       "[beyond]\n m_rc_min > 85\n";
    mrc_error error = {.message = "out of memory"};
    mrc_regions *regions = mrc_regions_parse(text, "my regions", &error);
    if (regions == NULL) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    const char *const paths[] = {"builtin:ww"};
    mrc_sample background = mrc_sample_default(paths, 1);
    background.selection = mrc_regions_selection(regions);
    background.luminosity = 5000;
    background.cross_section = 800;

    mrc_yields *yields = mrc_yields_new(regions);
    const bool is_counted = yields != NULL && mrc_yields_count_sample(yields, background, &error);
    double events[2] = {0, 0};
    for (size_t i = 0; is_counted && i < 2; i++) {
        events[i] = mrc_yields_in_region(yields, i).weight;
        printf("%s: %.0f events, over which 5000 more would give Z_A = %.2f\n",
               mrc_regions_name(regions, i), events[i],
               mrc_search_significance(MRC_STATISTIC_ASIMOV, 5000, events[i], 0.05));
    }
    if (!is_counted) {
        fprintf(stderr, "%s\n", error.message);
    }
    mrc_yields_free(yields);
    mrc_regions_free(regions);
    //! [search]

    return events[0] > 1e6 && events[1] < 0.05 * events[0] ? 0 : 1;
}
