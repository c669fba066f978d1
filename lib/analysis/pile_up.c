#include "analysis/pile_up.h"

#include <stdlib.h>

/* Widths and lost photons put about this many more events outside at the true masses than at the
 * best cell. Beyond the truth the count falls by as much within a GeV or so. */
static const double outlier_share = 0.03;

static int row_of(const mrc_pile_up *pile, double m_parent)
{
    return (int)fmin(m_parent / pile->m_parent_high * mrc_pile_rows, mrc_pile_rows);
}

mrc_pile_up *mrc_pile_up_new(double m_invisible_high, double m_parent_high)
{
    const bool is_sound =
        m_invisible_high > 0 && m_parent_high > 0 && isfinite(m_invisible_high + m_parent_high);
    mrc_pile_up *pile = is_sound ? calloc(1, sizeof *pile) : NULL;
    if (pile != NULL) {
        pile->m_invisible_high = m_invisible_high;
        pile->m_parent_high = m_parent_high;
    }
    return pile;
}

void mrc_pile_up_free(mrc_pile_up *pile)
{
    free(pile);
}

bool mrc_pile_up_add(mrc_pile_up *pile, const mrc_disc *disc)
{
    if (disc->status != MRC_OK || pile->event_count == mrc_pile_capacity) {
        return false;
    }
    pile->event_count++;
    if (disc->m_lsp_max > pile->m_invisible_high) {
        pile->beyond++;
    }
    const double width = pile->m_invisible_high / mrc_pile_columns;
    mrc_mass_range left = mrc_region_slice(*disc, 0);
    for (int column = 0; column < mrc_pile_columns && column * width <= disc->m_lsp_max; column++) {
        const mrc_mass_range right =
            mrc_region_slice(*disc, fmin((column + 1) * width, disc->m_lsp_max));
        const int first = row_of(pile, fmin(left.m_parent_min, right.m_parent_min));
        const int last = row_of(pile, fmax(left.m_parent_max, right.m_parent_max));
        for (int row = first; row <= last && row < mrc_pile_rows; row++) {
            pile->allowed_by[column][row]++;
        }
        if (first < mrc_pile_rows &&
            fmax(left.m_parent_max, right.m_parent_max) > pile->m_parent_high) {
            pile->above[column]++;
        }
        left = right;
    }
    return true;
}

double mrc_pile_up_share(const mrc_pile_up *pile, double m_invisible, double m_parent)
{
    const double column = m_invisible / pile->m_invisible_high * mrc_pile_columns;
    const double row = m_parent / pile->m_parent_high * mrc_pile_rows;
    if (!(column >= 0 && column < mrc_pile_columns && row >= 0 && row < mrc_pile_rows) ||
        pile->event_count == 0) {
        return NAN;
    }
    return pile->allowed_by[(size_t)column][(size_t)row] / (double)pile->event_count;
}

mrc_pile_summit mrc_pile_up_summit(const mrc_pile_up *pile)
{
    mrc_pile_summit summit = {.is_outside = pile->event_count > 0};
    for (int column = 0; column < mrc_pile_columns; column++) {
        for (int row = 0; row < mrc_pile_rows; row++) {
            const unsigned count = pile->allowed_by[column][row];
            summit.most = count > summit.most ? count : summit.most;
        }
    }
    const unsigned leeway =
        (unsigned)fmax(outlier_share * pile->event_count, sqrt(pile->event_count - summit.most));
    summit.enough = summit.most > leeway ? summit.most - leeway : 1;

    for (int column = 0; column < mrc_pile_columns; column++) {
        double row_sum = 0;
        double cells = 0;
        for (int row = 0; row < mrc_pile_rows; row++) {
            if (pile->allowed_by[column][row] >= summit.enough) {
                row_sum += row + 0.5;
                cells++;
            }
        }
        if (cells > 0) {
            summit.m_invisible = (column + 0.5) * pile->m_invisible_high / mrc_pile_columns;
            summit.m_parent = row_sum / cells * pile->m_parent_high / mrc_pile_rows;
            summit.is_outside = (column == mrc_pile_columns - 1 && pile->beyond >= summit.enough) ||
                                (pile->allowed_by[column][mrc_pile_rows - 1] >= summit.enough &&
                                 2U * pile->above[column] >= summit.enough);
        }
    }
    return summit;
}

mrc_mass_pair mrc_pile_up_tip(const mrc_pile_up *pile)
{
    const mrc_pile_summit summit = mrc_pile_up_summit(pile);
    return summit.most > 0 && !summit.is_outside
               ? (mrc_mass_pair){MRC_OK, summit.m_invisible, summit.m_parent}
               : (mrc_mass_pair){MRC_INVALID_ARGUMENT, NAN, NAN};
}
