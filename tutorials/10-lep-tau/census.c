/* Counts the kinds of row in a file of muon pairs: lep-census FILE */
#include "common/lesson.h"

#include <mrc/cuts.h>

#define WINDOW                                                                                     \
    "Q1 * Q2 < 0 and min(p_a, p_b) > 15 and max(e_a, e_b) < 32 and "                               \
    "max(|cos_theta_a|, |cos_theta_b|) < 0.085"

static const struct {
    const char *name, *cut;
} kinds[] = {
    {"rows", "ECM > 0"},
    {"near the Z's mass", "80 < m_vv < 100"},
    {"with equal charges", "Q1 * Q2 > 0"},
    {"with a track above 60 GeV", "max(e_a, e_b) > 60"},
    {"with a track above 1000 GeV", "max(e_a, e_b) > 1000"},
    {"with both tracks side by side", "m_vv < 10"},
    {"in the window", WINDOW},
    {"  m_RC^min below 0.3 GeV", WINDOW " and m_rc_min < 0.3"},
    {"  from 0.3 to 1.4 GeV", WINDOW " and 0.3 <= m_rc_min < 1.4"},
    {"  from 1.4 to 1.8 GeV", WINDOW " and 1.4 <= m_rc_min < 1.8"},
    {"  from 1.8 to 2.2 GeV", WINDOW " and 1.8 <= m_rc_min < 2.2"},
    {"  above 2.2 GeV", WINDOW " and m_rc_min >= 2.2"},
};

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("Usage: lep-census FILE\n", stderr);
        return 2;
    }
    // [count]
    mrc_error error;
    mrc_reader *reader = mrc_reader_open(argv[1], mrc_selection_default(), &error);
    lesson_require(reader != NULL, &error);

    mrc_expression *cuts[COUNT_OF(kinds)];
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        cuts[i] = mrc_cut_parse(kinds[i].cut, reader, &error);
        lesson_require(cuts[i] != NULL, &error);
    }

    double counts[COUNT_OF(kinds)] = {0};
    mrc_entry entry;
    mrc_read read;
    while ((read = mrc_reader_next(reader, &entry, &error)) == MRC_READ_EVENT) {
        for (size_t i = 0; i < COUNT_OF(kinds); i++) {
            counts[i] += mrc_expression_value(cuts[i], &entry);
        }
    }
    lesson_require(read == MRC_READ_END, &error);
    // [count]

    puts(argv[1]);
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        printf("%-30s %6.0f\n", kinds[i].name, counts[i]);
        mrc_expression_free(cuts[i]);
    }
    mrc_reader_close(reader);
}
