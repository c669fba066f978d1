#include "events/formats/csv_momentum.h"

/* Rounding can leave a massless particle with a slightly negative mass, in GeV. */
static const double least_mass = -0.05;

static mrc_vec3 from_polar(mrc_input *input, const mrc_csv_number *group, size_t first)
{
    const double pt = group[MRC_PT].value;
    const double phi = group[MRC_PHI].value;
    if (pt < 0) {
        mrc_input_fail(input, "%s is negative", mrc_column_name(first + MRC_PT));
    }
    if (isfinite(phi) && fabs(phi) > 2 * M_PI + 0.02) {
        const char *name = mrc_column_name(first + MRC_PHI);
        mrc_input_fail(
            input, "%s is more than a full turn; if it is in degrees, name the column '%s (deg)'",
            name, name);
    }
    return (mrc_vec3){pt * cos(phi), pt * sin(phi), pt * sinh(group[MRC_ETA].value)};
}

bool mrc_csv_momentum(const mrc_csv_header *header, mrc_input *input, const mrc_csv_number *numbers,
                      size_t first, bool required, mrc_vec4 *p)
{
    const bool *has = &header->has[first];
    const mrc_csv_number *group = &numbers[first];
    bool is_given = false;
    for (size_t i = 0; i < mrc_group_size; i++) {
        is_given = is_given || group[i].valid;
    }
    for (size_t i = 0; i < mrc_group_size && (is_given || required); i++) {
        if (has[i] && !group[i].valid) {
            mrc_input_fail(input, "%s is empty", mrc_column_name(first + i));
        }
    }
    if (group[MRC_M].value < least_mass) {
        mrc_input_fail(input, "%s is negative", mrc_column_name(first + MRC_M));
    }
    const mrc_vec3 momentum =
        has[MRC_PT] ? from_polar(input, group, first)
                    : (mrc_vec3){group[MRC_PX].value, group[MRC_PY].value, group[MRC_PZ].value};
    const double mass = group[MRC_M].value < 0 ? 0 : group[MRC_M].value;
    *p = mrc_vec4_make(has[MRC_M] ? hypot(mass, mrc_vec3_length(momentum)) : group[MRC_E].value,
                       momentum);
    return is_given;
}
