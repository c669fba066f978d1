#include "events/formats/csv/map.h"

#include "events/formats/csv/number.h"

#include <math.h>

/* Copies up to the first of `ends` outside double quotes, without the quotes and outer blanks.
 * Returns where it stopped, or NULL if the name is too long or a quote stays open. */
static const char *take_name(const char *text, const char *ends, char name[mrc_longest_mapped_name])
{
    size_t used = 0;
    bool in_quotes = false;
    for (text = mrc_skip_blanks(text); *text != '\0' && (in_quotes || !strchr(ends, *text));
         text++) {
        if (*text == '"' && !(in_quotes && text[1] == '"')) {
            in_quotes = !in_quotes;
            continue;
        }
        if (used + 1 == mrc_longest_mapped_name) {
            return NULL;
        }
        name[used++] = *text;
        text += *text == '"' ? 1 : 0;
    }
    while (used > 0 && mrc_is_blank(name[used - 1])) {
        used--;
    }
    name[used] = '\0';
    return in_quotes ? NULL : text;
}

static mrc_mapping *find_ours(mrc_csv_map *map, const char *ours)
{
    double units_per_gev = 0;
    const size_t own = mrc_own_column(ours, &units_per_gev);
    if (own < MRC_COLUMN_COUNT) {
        return units_per_gev > 0 ? &map->columns[own] : NULL;
    }
    const mrc_csv_name name = mrc_csv_name_of(ours);
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        if (mrc_part_of(column) == 0 && strcmp(name.key, mrc_group_name(column)) == 0) {
            return name.unit != MRC_UNKNOWN_UNIT ? &map->groups[column / mrc_group_size] : NULL;
        }
        if (strcmp(name.key, mrc_csv_name_of(mrc_column_name(column)).key) == 0) {
            return mrc_units_per_gev(&name, column) > 0 ? &map->columns[column] : NULL;
        }
    }
    return NULL;
}

/* Takes unit=MeV, theta=deg or phi=deg. */
static bool add_unit(mrc_csv_map *map, const char *ours, const char *theirs)
{
    mrc_csv_name *const units[] = {NULL, &map->theta_unit, &map->phi_unit, &map->energy_unit,
                                   &map->energy_unit};
    mrc_csv_name *wanted = units[mrc_key_among(mrc_csv_name_of(ours).key, "theta phi unit units")];
    const mrc_csv_name unit = mrc_csv_name_of(theirs);
    if (wanted == NULL || unit.key[0] != '\0' ||
        unit.unit != (wanted == &map->energy_unit ? MRC_ENERGY_UNIT : MRC_ANGLE_UNIT)) {
        return false;
    }
    *wanted = unit;
    return true;
}

static bool add_mapping(mrc_csv_map *map, mrc_input *input, const char *ours, const char *theirs)
{
    if (add_unit(map, ours, theirs)) {
        return true;
    }
    if (strcmp(ours, "pair") == 0 && strcmp(theirs, "charged") == 0) {
        map->pairs_charged = true;
        return true;
    }
    mrc_mapping *mapping = find_ours(map, ours);
    if (mapping == NULL) {
        return mrc_input_fail_at(
            input, 0,
            "[columns] {columns}: '%s' is not one of our names, which stand before the =; they are "
            "a, b, miss, r, beam, beam1 and beam2, alone or with _e, _px, _py, _pz, _pt, _eta, "
            "_phi, _m, _p, _theta, _cos_theta, _pdg or _charge; sqrt_s, beam_energy, "
            "crossing_angle and weight; for one row for each particle, event, subentry, run, "
            "status, "
            "particle, pair=charged, and e, px and the rest alone; and unit, which is GeV, MeV or "
            "TeV",
            ours);
    }
    if (mapping->is_given) {
        return mrc_input_fail_at(input, 0, "[columns] {columns}: %s is given twice", ours);
    }
    *mapping = (mrc_mapping){.is_given = true, .unit = mrc_csv_name_of(ours)};
    snprintf(mapping->theirs, sizeof mapping->theirs, "%s", theirs);
    return true;
}

bool mrc_csv_map_parse(mrc_csv_map *map, mrc_input *input, const mrc_selection *selection)
{
    map->selection = selection;
    const char *text = selection->columns != NULL ? selection->columns : "";
    for (; *(text = mrc_skip_blanks(text)) != '\0'; text += *text == ',' ? 1 : 0) {
        char ours[mrc_longest_mapped_name], theirs[mrc_longest_mapped_name];
        const char *start = text;
        text = take_name(text, "=,", ours);
        text = text != NULL && *text == '=' ? take_name(text + 1, ",", theirs) : NULL;
        if (text == NULL) {
            return mrc_input_fail_at(
                input, 0,
                "[columns] {columns} takes OURS=THEIRS, as in a_e=Energy1,b=mu2, not '%.60s'",
                start);
        }
        if (!add_mapping(map, input, ours, theirs)) {
            return false;
        }
    }
    // A weight's name outranks the column that is mapped for the nominal one.
    if (selection->weight_name != NULL) {
        map->columns[MRC_COLUMN_WEIGHT].is_given = false;
        return add_mapping(map, input, "weight", selection->weight_name);
    }
    return true;
}

/* The name as it was typed, or else the only one that says the same. The row's count if none. */
static size_t find_theirs(const mrc_csv_names *names, const char *theirs)
{
    const mrc_csv_name wanted = mrc_csv_name_of(theirs);
    const size_t count = names->row->count;
    const bool is_number = mrc_csv_number_parse(theirs).valid;
    size_t alike = count, alike_count = 0;
    for (size_t i = 0; i < count; i++) {
        if (strcmp(mrc_csv_row_cell(names->row, i), theirs) == 0) {
            return i;
        }
        if (!is_number && wanted.key[0] != '\0' && strcmp(names->list[i].key, wanted.key) == 0) {
            alike = i;
            alike_count++;
        }
    }
    return alike_count == 1 ? alike : count;
}

/* Returns what is wrong with their name, or NULL. */
static const char *map_column(const mrc_mapping *mapping, const mrc_csv_names *names, size_t column,
                              mrc_source *source)
{
    if (mapping->theirs[0] == '\0') {
        source->kind = MRC_LEFT_OUT;
        return NULL;
    }
    const size_t place = find_theirs(names, mapping->theirs);
    if (place < names->row->count) {
        const bool has_unit = mapping->unit.unit != MRC_NO_UNIT;
        const double unit =
            mrc_units_per_gev(has_unit ? &mapping->unit : &names->list[place], column);
        *source = (mrc_source){MRC_FROM_CELL, place, unit, .is_asked = true, .has_unit = has_unit};
        return unit > 0 ? NULL : "there is an unknown or unsuitable unit in";
    }
    const size_t part = mrc_part_of(column);
    const bool is_of_beams = (column >= MRC_COLUMN_BEAM && column < MRC_COLUMN_PARTICLE) ||
                             column == MRC_COLUMN_SQRT_S || column == MRC_COLUMN_BEAM_ENERGY;
    const bool has_sign = part >= MRC_PX && part < mrc_group_size && part != MRC_M;
    const mrc_csv_number number = mrc_csv_number_parse(mapping->theirs);
    if (!(is_of_beams || part == MRC_M || part == MRC_PDG) || !number.valid ||
        !isfinite(number.value) || (number.value < 0 && !has_sign)) {
        return "the header has no column";
    }
    *source = (mrc_source){.kind = MRC_CONSTANT,
                           .constant = number.value / mrc_units_per_gev(&mapping->unit, column),
                           .is_asked = true};
    return NULL;
}

static void leave_out_the_rest(mrc_csv_layout *layout, size_t from, size_t count)
{
    for (size_t column = from; column < from + count; column++) {
        if (layout->of[column].kind == MRC_NOT_FOUND) {
            layout->of[column].kind = MRC_LEFT_OUT;
        }
    }
}

static bool map_group(const mrc_mapping *mapping, const mrc_csv_names *names, size_t first,
                      mrc_csv_layout *layout)
{
    if (!mapping->is_given) {
        return true;
    }
    const mrc_csv_layout before = *layout;
    if (mapping->theirs[0] != '\0') {
        const mrc_csv_name stem = mrc_csv_name_of(mapping->theirs);
        mrc_layout_offer_stem(layout, first, names, stem.key);
        if (strcmp(stem.key, "p") == 0) {
            mrc_layout_offer_stem(layout, first, names, "");
        }
    }
    bool has_found = mapping->theirs[0] == '\0';
    for (size_t column = first; column < first + mrc_momentum_parts; column++) {
        if (layout->of[column].kind != before.of[column].kind) {
            const double unit = mrc_units_per_gev(&mapping->unit, column);
            if (mapping->unit.unit != MRC_NO_UNIT && unit > 0) {
                layout->of[column].units_per_gev = unit;
                layout->of[column].has_unit = true;
            }
            has_found = true;
        }
    }
    leave_out_the_rest(layout, first, mrc_momentum_parts);
    return has_found;
}

bool mrc_csv_map_apply(const mrc_csv_map *map, const mrc_csv_names *names, mrc_csv_layout *layout,
                       mrc_error *error)
{
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        const mrc_mapping *mapping = &map->columns[column];
        const char *wrong =
            mapping->is_given ? map_column(mapping, names, column, &layout->of[column]) : NULL;
        if (wrong != NULL) {
            return mrc_error_set(error, NULL, 0, "[columns] %s '%.60s', which was asked for as %s",
                                 wrong, mapping->theirs, mrc_column_name(column));
        }
    }
    for (size_t group = 0; group < mrc_group_count; group++) {
        const size_t first = group * mrc_group_size;
        if (!map_group(&map->groups[group], names, first, layout)) {
            return mrc_error_set(error, NULL, 0,
                                 "[columns] the header has no columns such as '%.60s_px' that are "
                                 "not already taken; they were asked for as %s",
                                 map->groups[group].theirs, mrc_group_name(first));
        }
    }
    // beam= leaves out all that makes the collision move, in whichever form the table has it.
    const mrc_mapping *beam = &map->groups[MRC_COLUMN_BEAM / mrc_group_size];
    if (beam->is_given && beam->theirs[0] == '\0') {
        leave_out_the_rest(layout, MRC_COLUMN_BEAM_1, MRC_COLUMN_PARTICLE - MRC_COLUMN_BEAM_1);
        leave_out_the_rest(layout, MRC_COLUMN_CROSSING_ANGLE, 1);
    }
    return true;
}

void mrc_csv_map_settle_units(const mrc_csv_map *map, const mrc_csv_names *names,
                              mrc_csv_layout *layout)
{
    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        mrc_source *source = &layout->of[column];
        if (source->kind != MRC_FROM_CELL) {
            continue;
        }
        source->has_unit |= names->list[source->place].unit != MRC_NO_UNIT;
        const size_t part = mrc_part_of(column);
        const mrc_csv_name *unit = part == MRC_THETA ? &map->theta_unit
                                   : part == MRC_PHI ? &map->phi_unit
                                                     : &map->energy_unit;
        if (!source->has_unit && unit->unit != MRC_NO_UNIT &&
            unit->unit == mrc_unit_kind_of(column)) {
            source->units_per_gev = unit->units_per_gev;
            source->has_unit = true;
        }
    }
}
