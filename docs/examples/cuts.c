/* Asks about each event, and checks the answers against the geometry. */
#include <mrc/cuts.h>
#include <mrc/masses.h>

int main(void)
{
    //! [cuts]
    mrc_error error;
    mrc_reader *reader = mrc_reader_open("builtin:ww", mrc_selection_default(), &error);
    mrc_expression *gap = mrc_variable_parse("m_rc_max - m_rc_min", NULL, &error);
    mrc_expression *cut = mrc_cut_parse("70 < m_rc_min < 85 and pt_a > 10", NULL, &error);
    mrc_read read = MRC_READ_ERROR;
    mrc_entry entry, narrowest = {0};
    double least_gap = INFINITY;
    while (reader != NULL && gap != NULL && cut != NULL &&
           (read = mrc_reader_next(reader, &entry, &error)) == MRC_READ_EVENT) {
        if (mrc_expression_value(cut, &entry) == 1 &&
            mrc_expression_value(gap, &entry) < least_gap) {
            least_gap = mrc_expression_value(gap, &entry);
            narrowest = entry;
        }
    }
    mrc_expression_free(cut);
    mrc_expression_free(gap);
    mrc_reader_close(reader);
    if (read == MRC_READ_ERROR) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("one event holds the W's mass to within %.1f GeV\n", least_gap);
    //! [cuts]

    const mrc_masses m = mrc_masses_from_event(narrowest.event, 0);
    return m.m_rc_min > 70 && m.m_rc_min < 85 && fabs(m.m_rc_max - m.m_rc_min - least_gap) < 1e-6
               ? 0
               : 1;
}
