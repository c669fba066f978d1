#include "events/formats/csv/header.h"

#include "events/formats/csv/aliases.h"
#include "events/formats/csv/beam_columns.h"
#include "events/formats/csv/unused.h"
#include "events/formats/species.h"
#include "events/select/pdg.h"
#include "events/text/name_list.h"
#include "support/array.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <strings.h>

size_t mrc_csv_count_names(const mrc_csv_row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        double per_gev = 0;
        count += mrc_own_column(mrc_csv_row_cell(row, i), &per_gev) < MRC_COLUMN_COUNT ? 1 : 0;
    }
    return count;
}

static bool add_own_names(mrc_csv_layout *layout, const mrc_csv_row *row, mrc_error *wrong)
{
    const mrc_csv_layout mapped = *layout;
    for (size_t i = 0; i < row->count; i++) {
        const char *cell = mrc_csv_row_cell(row, i);
        double per_gev = 0;
        const size_t column = mrc_own_column(cell, &per_gev);
        if (column == MRC_COLUMN_COUNT || mapped.of[column].kind != MRC_NOT_FOUND ||
            mrc_layout_uses(&mapped, i)) {
            continue;
        }
        // Many tables have these beside the momenta, and then they do no harm.
        if (mrc_part_of(column) > MRC_M && mrc_part_of(column) < mrc_group_size) {
            mrc_layout_offer(layout, column, i, per_gev);
            continue;
        }
        if (per_gev == 0) {
            return mrc_error_set(wrong, NULL, 0,
                                 "[columns] the unit of '%.40s' is not one of GeV, MeV and TeV or, "
                                 "for phi, rad and deg",
                                 cell);
        }
        if (!mrc_layout_offer(layout, column, i, per_gev)) {
            return mrc_error_set(wrong, NULL, 0, "[columns] columns %zu and %zu are both %s",
                                 layout->of[column].place + 1, i + 1, mrc_column_name(column));
        }
    }
    return true;
}

/* A lone miss_pt or r_m is just another column of the table. */
static bool is_begun(const mrc_csv_layout *layout, size_t first)
{
    bool has_polar = true, has_other = false;
    for (size_t i = 0; i < 3; i++) {
        has_polar = has_polar && mrc_layout_has(layout, first + MRC_PT + i);
        has_other = has_other || mrc_layout_has(layout, first + MRC_PX + i);
    }
    return has_polar || has_other || mrc_layout_has(layout, first + MRC_E);
}

/* Without an energy, the mass is that of the particle which the code, the name or the user says. */
static void supply_mass(mrc_csv_layout *layout, const mrc_csv_map *map, const mrc_csv_names *names,
                        size_t first)
{
    if (!mrc_layout_has_momentum(layout, first) || mrc_layout_is_whole(layout, first)) {
        return;
    }
    char stem[mrc_key_size];
    int code = mrc_layout_stem(layout, first, names, stem) ? mrc_species_of_stem(stem) : 0;
    const mrc_visible told = map->selection->visible;
    if (code == 0 && first != MRC_COLUMN_R) {
        code = told == MRC_VISIBLE_MUONS       ? mrc_pdg_muon
               : told == MRC_VISIBLE_ELECTRONS ? mrc_pdg_electron
                                               : 0;
    }
    if (code != 0 || mrc_layout_has(layout, first + MRC_PDG)) {
        layout->of[first + MRC_M] =
            (mrc_source){.kind = MRC_FROM_CODE, .constant = mrc_species_mass(code)};
    }
}

static mrc_name_list stems_to_choose(const mrc_csv_names *names)
{
    mrc_csv_stems list;
    mrc_csv_find_stems(names, &list);
    mrc_csv_drop_other_stems(&list);
    mrc_name_list stems = {0};
    for (size_t i = 0; i < list.count; i++) {
        // Bare names such as px answer to "p".
        const char *stem = list.stems[i][0] != '\0' ? list.stems[i] : "p";
        mrc_name_list_add(&stems, stem, strlen(stem));
    }
    return stems;
}

static void explain_gap(const mrc_csv_layout *layout, const mrc_csv_names *names, size_t first,
                        mrc_error *wrong)
{
    const char *name = mrc_column_name(mrc_layout_gap(layout, first));
    const bool is_particle = first == MRC_COLUMN_PARTICLE;
    const mrc_name_list stems = stems_to_choose(names);
    if (first >= MRC_COLUMN_MISS && !is_particle) {
        mrc_error_set(wrong, NULL, 0,
                      "[columns] the header has no column %s, which that four-momentum needs; name "
                      "one with {columns=%s=NAME}, or else {columns=%s=} does without it",
                      name, name, mrc_group_name(first));
    } else if (mrc_layout_has_momentum(layout, first)) {
        mrc_error_set(wrong, NULL, 0,
                      "[columns] the header has no column %s; name one with {columns=%s=NAME}, or "
                      "state the masses in GeV, as in {columns=%s} for muons",
                      name, name, is_particle ? "m=0.106" : "a_m=0.106,b_m=0.106");
    } else if (!is_begun(layout, first) && stems.count >= 2) {
        mrc_error_set(wrong, NULL, 0,
                      "[columns] it is not clear which momenta are the %s; choose with "
                      "{columns=%s} from %.200s%-s",
                      is_particle ? "particles'" : "two visible systems",
                      is_particle ? "particle=NAME" : "a=NAME,b=NAME", stems.text,
                      is_particle ? ", and add {columns=r=NAME} for what else is seen" : "");
    } else if (is_particle) {
        mrc_error_set(
            wrong, NULL, 0,
            "[columns] the header has no column %s; a row for each particle needs e,px,py,pz, or "
            "pt,eta,phi,m, or p,theta,phi,m; map other names with {columns=%s=NAME,...}",
            name, name);
    } else {
        mrc_error_set(wrong, NULL, 0,
                      "[columns] the header has no column %s; a row for each event needs "
                      "a_e,a_px,a_py,a_pz, or a_pt,a_eta,a_phi,a_m, or a_p,a_theta,a_phi,a_m, and "
                      "the same for b; map other names with {columns=%s=NAME,...}, or if each row "
                      "is one particle, with {columns=event=NAME,e=NAME,px=NAME,py=NAME,pz=NAME}",
                      name, name);
    }
}

static bool is_wanted(const mrc_csv_layout *layout, const mrc_csv_map *map, size_t first)
{
    const bool is_of_particles = mrc_layout_is_of_particles(layout);
    if (first == MRC_COLUMN_BEAM_1 || first == MRC_COLUMN_BEAM_2) {
        // Their energies will do.
        return !mrc_layout_has(layout, first + MRC_E) &&
               (is_begun(layout, MRC_COLUMN_BEAM_1) || is_begun(layout, MRC_COLUMN_BEAM_2));
    }
    if (first == MRC_COLUMN_PARTICLE || first < MRC_COLUMN_MISS) {
        return is_of_particles == (first == MRC_COLUMN_PARTICLE);
    }
    return is_begun(layout, first) || map->groups[first / mrc_group_size].theirs[0] != '\0';
}

/* In a table of particles, p_miss follows from them, and so does R unless the user names more. */
static bool drop_systems(mrc_csv_layout *layout, const mrc_csv_map *map, mrc_error *wrong)
{
    for (size_t column = MRC_COLUMN_A; column < MRC_COLUMN_BEAM; column++) {
        if (map->columns[column].theirs[0] != '\0' ||
            map->groups[column / mrc_group_size].theirs[0] != '\0') {
            if (column >= MRC_COLUMN_R) {
                continue;
            }
            return mrc_error_set(wrong, NULL, 0,
                                 "[columns] each row is one particle, so there is no %s to name; "
                                 "leave it out of {columns}",
                                 mrc_group_name(column));
        }
        layout->of[column].kind =
            mrc_layout_has(layout, column) ? MRC_NOT_FOUND : layout->of[column].kind;
    }
    return true;
}

static bool work_out(mrc_csv_layout *layout, const mrc_csv_map *map, const mrc_csv_names *names,
                     mrc_error *wrong)
{
    static const size_t massive[] = {MRC_COLUMN_A, MRC_COLUMN_B, MRC_COLUMN_R, MRC_COLUMN_PARTICLE};
    *layout = (mrc_csv_layout){0};
    if (!mrc_csv_map_apply(map, names, layout, wrong) ||
        !add_own_names(layout, names->row, wrong)) {
        return false;
    }
    mrc_csv_add_aliases(layout, names);
    for (size_t i = 0; i < MRC_COUNT(massive); i++) {
        supply_mass(layout, map, names, massive[i]);
    }
    const bool is_of_particles = mrc_layout_is_of_particles(layout);
    if (is_of_particles && !drop_systems(layout, map, wrong)) {
        return false;
    }
    for (size_t first = 0; first < MRC_COLUMN_SQRT_S; first += mrc_group_size) {
        if (is_wanted(layout, map, first) && !mrc_layout_is_whole(layout, first)) {
            explain_gap(layout, names, first, wrong);
            return false;
        }
    }
    if (is_of_particles && !mrc_layout_has(layout, MRC_COLUMN_EVENT)) {
        return mrc_error_set(
            wrong, NULL, 0,
            "[columns] each row has one momentum, but no column says which event it belongs to; "
            "name that with {columns=event=NAME}, or add a column 'event' to the table");
    }
    return true;
}

/* The list is NULL if memory has run out. */
static mrc_csv_names names_of(const mrc_csv_row *row)
{
    const mrc_csv_names names = {row, calloc(row->count + 1, sizeof *names.list)};
    for (size_t i = 0; names.list != NULL && i < row->count; i++) {
        names.list[i] = mrc_csv_name_of(mrc_csv_row_cell(row, i));
    }
    return names;
}

bool mrc_csv_is_header(const mrc_csv_map *map, const mrc_csv_row *row)
{
    enum { least_columns = 4 };
    if (row->count < least_columns) {
        return false;
    }
    const mrc_csv_names names = names_of(row);
    mrc_csv_layout layout;
    mrc_error wrong;
    const bool is_header = names.list != NULL && work_out(&layout, map, &names, &wrong);
    free(names.list);
    return is_header;
}

static void refuse(const mrc_csv_row *row, mrc_error *wrong, mrc_input *input, uint64_t line)
{
    mrc_name_list found = {0};
    for (size_t i = 0; i < row->count; i++) {
        const char *cell = mrc_csv_row_cell(row, i);
        if (*cell != '\0') {
            mrc_name_list_add(&found, cell, strlen(cell));
        }
    }
    mrc_error_append(wrong, ". The names found are %s", found.text);
    mrc_input_fail_with(input, line, wrong);
}

static bool is_in_name(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

static bool mentions(const char *text, const char *name)
{
    const size_t length = strlen(name);
    for (const char *c = text; c != NULL && *c != '\0' && length > 0; c++) {
        if ((c == text || !is_in_name(c[-1])) && strncasecmp(c, name, length) == 0 &&
            !is_in_name(c[length])) {
            return true;
        }
    }
    return false;
}

/* A column that a cut names is not ignored, and is watched. */
static void find_cut_columns(mrc_csv_table *table, const mrc_csv_names *names,
                             const mrc_input *input)
{
    const mrc_selection *selection = table->selection;
    table->cut_column_count = 0;
    table->cuts_mention_filler = false;
    for (size_t i = 0; i < names->row->count; i++) {
        bool is_named = false;
        for (size_t k = 0; k <= selection->cut_count; k++) {
            const char *text = k < selection->cut_count ? selection->cuts[k] : input->other_cuts;
            if (mentions(text, mrc_csv_row_cell(names->row, i))) {
                is_named = true;
                table->cuts_mention_filler |=
                    strstr(text, "-99") != NULL || strstr(text, "999") != NULL;
            }
        }
        if (is_named) {
            names->list[i].key[0] = '\0';
        }
        if (is_named && table->cut_column_count < MRC_COUNT(table->cut_columns)) {
            table->cut_columns[table->cut_column_count++] = i;
        }
    }
}

/* Events are numbered within a run or a file. */
static void find_event_columns(mrc_csv_table *table, const mrc_csv_names *names)
{
    static const char *const scopes[] = {"run runnumber runnum runno runnr runid irun nrun",
                                         "experiment expnum exp",
                                         "lumi luminosityblock lumiblock",
                                         "file filename fileid",
                                         "sample dataset production",
                                         "event eventnumber"};
    table->event_columns[0] = table->layout.of[MRC_COLUMN_EVENT].place;
    table->event_column_count = 1;
    if (mrc_layout_has(&table->layout, MRC_COLUMN_RUN)) {
        table->event_columns[table->event_column_count++] = table->layout.of[MRC_COLUMN_RUN].place;
    }
    const bool is_without_run = table->layout.of[MRC_COLUMN_RUN].kind == MRC_LEFT_OUT;
    for (size_t i = is_without_run ? 1 : 0; i < MRC_COUNT(scopes); i++) {
        const size_t place = mrc_csv_find_name(names, scopes[i]);
        if (place < names->row->count && !mrc_layout_uses(&table->layout, place)) {
            table->event_columns[table->event_column_count++] = place;
        }
    }
}

static void refuse_lost_signs(const mrc_csv_table *table, mrc_input *input, uint64_t line)
{
    for (size_t i = 0; i < table->measured_count; i++) {
        const size_t column = table->measured[i], part = mrc_part_of(column);
        const char *name = mrc_csv_row_cell(&table->header, table->layout.of[column].place);
        const bool has_sign =
            (part >= MRC_PX && part <= MRC_PHI && part != MRC_PT) || part == MRC_COS_THETA;
        if (has_sign && mrc_names_absolute_value(name)) {
            mrc_input_fail_at(input, line,
                              "[columns] %.40s is an absolute value, but the masses need its sign; "
                              "save it with the sign, or name such a column with {columns=%s=NAME}",
                              name, mrc_column_name(column));
        }
    }
}

static void prepare(mrc_csv_table *table, const mrc_csv_map *map, const mrc_csv_names *names,
                    mrc_input *input, uint64_t line)
{
    mrc_csv_layout *layout = &table->layout;
    table->selection = map->selection;
    table->is_of_particles = mrc_layout_is_of_particles(layout);
    char stem[mrc_key_size] = "";
    mrc_layout_stem(layout, table->is_of_particles ? MRC_COLUMN_PARTICLE : MRC_COLUMN_A, names,
                    stem);
    table->pairs_charged = map->pairs_charged;
    table->named_species = mrc_species_of_stem(stem);
    for (size_t first = 0; first < MRC_COLUMN_SQRT_S; first += mrc_group_size) {
        const mrc_source energy = layout->of[first + MRC_E];
        table->has_group[first / mrc_group_size] = mrc_layout_is_whole(layout, first);
        table->forms[first / mrc_group_size] = mrc_layout_form(layout, first);
        mrc_layout_keep_four(layout, first);
        if ((first == MRC_COLUMN_BEAM_1 || first == MRC_COLUMN_BEAM_2) &&
            !mrc_layout_is_whole(layout, first)) {
            layout->of[first + MRC_E] = energy;
        }
    }
    mrc_csv_map_settle_units(map, names, layout);
    mrc_csv_table_begin(table);
    find_event_columns(table, names);
    find_cut_columns(table, names, input);
    refuse_lost_signs(table, input, line);
    mrc_csv_find_frame(table, input, line);
    mrc_csv_warn_of_unused(table, names, input, line);
}

bool mrc_csv_header_read(mrc_csv_table *table, const mrc_csv_map *map, mrc_input *input,
                         uint64_t line)
{
    const mrc_csv_names names = names_of(&table->header);
    mrc_error wrong;
    if (names.list == NULL) {
        mrc_input_fail_at(input, line, "[system] out of memory");
    } else if (work_out(&table->layout, map, &names, &wrong)) {
        prepare(table, map, &names, input, line);
    } else {
        refuse(&table->header, &wrong, input, line);
    }
    free(names.list);
    return !input->failed;
}
