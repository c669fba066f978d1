#include "events/formats/csv/layout.h"

#include "support/array.h"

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
    layout->of[column] =
        (mrc_source){.kind = MRC_FROM_CELL, .place = place, .units_per_gev = units_per_gev};
    return true;
}

/* Beside mum_phi, mum_p is the momentum of mum; beside mu_phi_p, mu_m_p is the mass of mu_p. */
static bool is_the_partners(const mrc_csv_names *names, const char *key, const char *stem)
{
    const size_t length = strlen(stem);
    if (length == 0 || strlen(key) != length + 1 || mrc_key_among(key + length - 1, "mp pm") == 0) {
        return false;
    }
    bool has_stem_first = false;
    for (size_t i = 0; i < names->row->count; i++) {
        const char *other = names->list[i].key;
        has_stem_first |=
            mrc_starts_with(other, stem) && mrc_key_among(other + length, "px phi") > 0;
    }
    return mrc_starts_with(key, stem) != has_stem_first;
}

/* Offers the free cell with the likeliest name. */
static void offer_part(mrc_csv_layout *layout, size_t column, const mrc_csv_names *names,
                       const char *stem)
{
    const size_t part = mrc_part_of(column);
    size_t best = 0, best_rank = SIZE_MAX;
    for (size_t i = 0; i < names->row->count && best_rank > 1; i++) {
        const mrc_csv_name *name = &names->list[i];
        const size_t rank = mrc_key_is_part(name->key, stem, part);
        if (rank > 0 && rank < best_rank && mrc_units_per_gev(name, column) > 0 &&
            !mrc_layout_uses(layout, i) && !is_the_partners(names, name->key, stem)) {
            best = i;
            best_rank = rank;
        }
    }
    if (best_rank < SIZE_MAX &&
        mrc_layout_offer(layout, column, best, mrc_units_per_gev(&names->list[best], column))) {
        layout->of[column].is_doubtful =
            part == MRC_PDG && best_rank >= mrc_first_doubtful_code_word;
    }
}

void mrc_layout_offer_labels(mrc_csv_layout *layout, size_t first, const mrc_csv_names *names,
                             const char *stem)
{
    offer_part(layout, first + MRC_PDG, names, stem);
    offer_part(layout, first + MRC_CHARGE, names, stem);
}

void mrc_layout_offer_stem(mrc_csv_layout *layout, size_t first, const mrc_csv_names *names,
                           const char *stem)
{
    for (size_t part = 0; part < mrc_group_size; part++) {
        offer_part(layout, first + part, names, stem);
    }
}

mrc_csv_form mrc_layout_form(const mrc_csv_layout *layout, size_t first)
{
    static const size_t forms[][3] = {
        {MRC_PX, MRC_PY, MRC_PZ},         {MRC_PT, MRC_ETA, MRC_PHI}, {MRC_P, MRC_THETA, MRC_PHI},
        {MRC_P, MRC_COS_THETA, MRC_PHI},  {MRC_P, MRC_ETA, MRC_PHI},  {MRC_PT, MRC_THETA, MRC_PHI},
        {MRC_PT, MRC_COS_THETA, MRC_PHI}, {MRC_PT, MRC_PZ, MRC_PHI},  {MRC_E, MRC_THETA, MRC_PHI},
        {MRC_E, MRC_COS_THETA, MRC_PHI},  {MRC_E, MRC_ETA, MRC_PHI}};
    const mrc_source *of = layout->of + first;
    const size_t *best = forms[0];
    size_t best_score = 0;
    for (size_t i = 0; i < MRC_COUNT(forms); i++) {
        // The form that the user names is the one to use, even if the file has another too.
        size_t asked = 0, found = 0;
        for (const size_t *part = forms[i]; part < forms[i] + 3; part++) {
            const bool is_found = mrc_layout_has(layout, first + *part);
            found += is_found ? 1 : 0;
            asked += is_found && of[*part].is_asked && *part != MRC_E && *part != MRC_PHI ? 1 : 0;
        }
        // An energy alone is the start of no form.
        const size_t score = forms[i][0] == MRC_E && found < 3 ? 0 : 4 * asked + found;
        if (score > best_score) {
            best_score = score;
            best = forms[i];
        }
    }
    const bool has_mass = mrc_layout_has(layout, first + MRC_M);
    const bool uses_mass =
        mrc_layout_has(layout, first + MRC_E)
            ? best[0] == MRC_E || (has_mass && of[MRC_M].is_asked && !of[MRC_E].is_asked)
            : has_mass || best[0] != MRC_PX;
    return (mrc_csv_form){{best[0], best[1], best[2], uses_mass ? MRC_M : MRC_E}};
}

bool mrc_layout_has_plain_form(const mrc_csv_layout *layout, size_t first)
{
    const mrc_csv_form form = mrc_layout_form(layout, first);
    return form.parts[0] == MRC_PX || (form.parts[0] == MRC_PT && form.parts[1] == MRC_ETA);
}

size_t mrc_layout_gap(const mrc_csv_layout *layout, size_t first)
{
    const mrc_csv_form form = mrc_layout_form(layout, first);
    for (size_t i = 0; i < MRC_COUNT(form.parts); i++) {
        if (!mrc_layout_has(layout, first + form.parts[i])) {
            return first + form.parts[i];
        }
    }
    return MRC_COLUMN_COUNT;
}

bool mrc_layout_has_momentum(const mrc_csv_layout *layout, size_t first)
{
    const size_t gap = mrc_layout_gap(layout, first);
    return gap == MRC_COLUMN_COUNT || gap == first + mrc_layout_form(layout, first).parts[3];
}

bool mrc_layout_stem(const mrc_csv_layout *layout, size_t first, const mrc_csv_names *names,
                     char stem[mrc_key_size])
{
    const bool is_cartesian = mrc_layout_form(layout, first).parts[0] == MRC_PX;
    const mrc_source *anchor = &layout->of[first + (is_cartesian ? MRC_PX : MRC_PHI)];
    char found[mrc_key_size];
    if (anchor->kind != MRC_FROM_CELL || !mrc_stem_of(names->list[anchor->place].key, found)) {
        return false;
    }
    snprintf(stem, mrc_key_size, "%s", mrc_stem_without_p(found));
    mrc_stem_drop_frame(stem);
    return true;
}

void mrc_layout_keep_four(mrc_csv_layout *layout, size_t first)
{
    const mrc_csv_form form = mrc_layout_form(layout, first);
    const bool is_whole = mrc_layout_is_whole(layout, first);
    for (size_t part = 0; part < mrc_group_size; part++) {
        bool is_kept = part >= mrc_momentum_parts;
        for (size_t i = 0; i < MRC_COUNT(form.parts); i++) {
            is_kept = is_kept || part == form.parts[i];
        }
        if (mrc_layout_has(layout, first + part) && !(is_whole && is_kept)) {
            layout->of[first + part].kind = MRC_NOT_FOUND;
        }
    }
}
