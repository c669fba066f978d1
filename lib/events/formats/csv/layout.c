#include "events/formats/csv/layout.h"

bool mrc_layout_uses(const mrc_csv_layout *layout, size_t place)
{
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        if (layout->of[column].kind == MRC_FROM_CELL && layout->of[column].place == place) {
            return true;
        }
    }
    return false;
}

bool mrc_layout_offer(mrc_csv_layout *layout, size_t column, size_t place, double units_per_gev)
{
    if (layout->of[column].kind != MRC_NOT_FOUND || units_per_gev == 0 ||
        mrc_layout_uses(layout, place)) {
        return false;
    }
    layout->of[column] = (mrc_source){MRC_FROM_CELL, place, units_per_gev, 0};
    return true;
}

void mrc_layout_offer_stem(mrc_csv_layout *layout, size_t first, const mrc_csv_names *names,
                           const char *stem)
{
    for (size_t i = 0; i < names->row->count; i++) {
        const mrc_csv_name *name = &names->list[i];
        for (size_t part = 0; part < mrc_group_size && name->key[0] != '\0'; part++) {
            if (mrc_key_is_part(name->key, stem, part)) {
                mrc_layout_offer(layout, first + part, i, mrc_units_per_gev(name, first + part));
            }
        }
    }
}

static size_t count_of_three(const mrc_csv_layout *layout, size_t column)
{
    size_t count = 0;
    for (size_t i = column; i < column + 3; i++) {
        count += mrc_layout_has(layout, i) ? 1 : 0;
    }
    return count;
}

static bool is_needed(const mrc_csv_layout *layout, size_t first, size_t part)
{
    const size_t cartesian = count_of_three(layout, first + MRC_PX);
    const size_t polar = count_of_three(layout, first + MRC_PT);
    const bool is_polar =
        cartesian < 3 && (polar == 3 || (cartesian == 0 && mrc_layout_has(layout, first + MRC_PT)));
    const bool uses_mass = !mrc_layout_has(layout, first + MRC_E) &&
                           (mrc_layout_has(layout, first + MRC_M) || is_polar);
    const size_t momentum = is_polar ? MRC_PT : MRC_PX;
    return part == (uses_mass ? MRC_M : MRC_E) || (part >= momentum && part < momentum + 3);
}

size_t mrc_layout_gap(const mrc_csv_layout *layout, size_t first)
{
    for (size_t part = 0; part < mrc_group_size; part++) {
        if (is_needed(layout, first, part) && !mrc_layout_has(layout, first + part)) {
            return first + part;
        }
    }
    return MRC_COLUMN_COUNT;
}

void mrc_layout_keep_four(mrc_csv_layout *layout, size_t first)
{
    const mrc_csv_layout found = *layout;
    const bool is_whole = mrc_layout_gap(&found, first) == MRC_COLUMN_COUNT;
    for (size_t part = 0; part < mrc_group_size; part++) {
        if (mrc_layout_has(&found, first + part) && !(is_whole && is_needed(&found, first, part))) {
            layout->of[first + part].kind = MRC_NOT_FOUND;
        }
    }
}
