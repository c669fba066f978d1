#include "events/formats/csv/header.h"

#include "events/formats/csv/aliases.h"

#include <stdlib.h>

typedef struct problem {
    char text[420];
} problem;

size_t mrc_csv_count_names(const mrc_csv_row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        double per_gev = 0;
        count += mrc_own_column(mrc_csv_row_cell(row, i), &per_gev) < MRC_COLUMN_COUNT ? 1 : 0;
    }
    return count;
}

static bool add_own_names(mrc_csv_layout *layout, const mrc_csv_row *row, problem *wrong)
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
        if (per_gev == 0) {
            snprintf(wrong->text, sizeof wrong->text,
                     "the unit of '%.40s' is not one of GeV, MeV and TeV or, for phi, rad and deg",
                     cell);
            return false;
        }
        if (!mrc_layout_offer(layout, column, i, per_gev)) {
            snprintf(wrong->text, sizeof wrong->text, "columns %zu and %zu are both %s",
                     layout->of[column].place + 1, i + 1, mrc_column_name(column));
            return false;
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

static void explain_gap(const mrc_csv_layout *layout, const mrc_csv_names *names, size_t first,
                        problem *wrong)
{
    const size_t gap = mrc_layout_gap(layout, first);
    const char *name = mrc_column_name(gap), *group = mrc_group_name(first);
    mrc_csv_layout with_mass = *layout;
    with_mass.of[first + MRC_M].kind = MRC_CONSTANT;
    const mrc_name_list stems = mrc_csv_stems(names);
    if (first >= MRC_COLUMN_MISS) {
        snprintf(
            wrong->text, sizeof wrong->text,
            "the header has no column %s; a four-momentum needs all of e, px, py and pz, or of "
            "pt, eta, phi and m; --columns %s= does without it",
            name, group);
    } else if (mrc_layout_gap(&with_mass, first) == MRC_COLUMN_COUNT) {
        snprintf(
            wrong->text, sizeof wrong->text,
            "the header has no column %s; name one with --columns %s=NAME, or state the masses "
            "in GeV, as in --columns a_m=0.106,b_m=0.106 for muons",
            name, name);
    } else if (!is_begun(layout, first) && stems.count >= 2) {
        snprintf(wrong->text, sizeof wrong->text,
                 "it is not clear which momenta are the two visible systems; choose with --columns "
                 "a=NAME,b=NAME from %.200s",
                 stems.text);
    } else {
        snprintf(
            wrong->text, sizeof wrong->text,
            "the header has no column %s; it needs a_e,a_px,a_py,a_pz or a_pt,a_eta,a_phi,a_m, "
            "and the same for b, as mrc masses --momenta writes them; map other names with "
            "--columns %s=NAME,...",
            name, name);
    }
}

static bool work_out(mrc_csv_layout *layout, const mrc_csv_map *map, const mrc_csv_names *names,
                     problem *wrong)
{
    *layout = (mrc_csv_layout){0};
    if (!mrc_csv_map_apply(map, names, layout, wrong->text, sizeof wrong->text) ||
        !add_own_names(layout, names->row, wrong)) {
        return false;
    }
    mrc_csv_add_aliases(layout, names);
    for (size_t first = 0; first < MRC_COLUMN_SQRT_S; first += mrc_group_size) {
        const bool is_wanted = first < MRC_COLUMN_MISS || is_begun(layout, first) ||
                               map->groups[first / mrc_group_size].theirs[0] != '\0';
        if (is_wanted && mrc_layout_gap(layout, first) < MRC_COLUMN_COUNT) {
            explain_gap(layout, names, first, wrong);
            return false;
        }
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
    enum { least_columns = 6 };
    if (row->count < least_columns) {
        return false;
    }
    const mrc_csv_names names = names_of(row);
    mrc_csv_layout layout;
    problem wrong;
    const bool is_header = names.list != NULL && work_out(&layout, map, &names, &wrong);
    free(names.list);
    return is_header;
}

static void refuse(const mrc_csv_row *row, const problem *wrong, mrc_input *input, uint64_t line)
{
    mrc_name_list found = {0};
    for (size_t i = 0; i < row->count; i++) {
        const char *cell = mrc_csv_row_cell(row, i);
        if (*cell != '\0') {
            mrc_name_list_add(&found, cell, strlen(cell));
        }
    }
    mrc_input_fail_at(input, line, "%s. The names found are %s", wrong->text, found.text);
}

static void drop_unused(mrc_csv_layout *layout, const mrc_csv_map *map, const mrc_csv_names *names,
                        mrc_input *input, uint64_t line)
{
    for (size_t first = 0; first < MRC_COLUMN_SQRT_S; first += mrc_group_size) {
        mrc_layout_keep_four(layout, first);
    }
    // A column that a cut names is not ignored.
    for (size_t i = 0; i < names->row->count; i++) {
        const char *cell = mrc_csv_row_cell(names->row, i);
        bool is_named = input->other_cuts != NULL && strstr(input->other_cuts, cell) != NULL;
        for (size_t k = 0; k < map->selection->cut_count; k++) {
            is_named = is_named || strstr(map->selection->cuts[k], cell) != NULL;
        }
        if (is_named) {
            names->list[i].key[0] = '\0';
        }
    }
    const mrc_name_list ignored = mrc_csv_ignored(layout, names);
    if (ignored.count > 0) {
        mrc_input_warn(
            input, mrc_topic_ignored_columns, line,
            "these columns are not used: %s; --columns can name a file's r, miss, sqrt_s "
            "and weight",
            ignored.text);
    }
}

bool mrc_csv_header_read(mrc_csv_layout *layout, const mrc_csv_map *map, const mrc_csv_row *row,
                         mrc_input *input, uint64_t line)
{
    const mrc_csv_names names = names_of(row);
    problem wrong;
    if (names.list == NULL) {
        mrc_input_fail_at(input, line, "out of memory");
    } else if (work_out(layout, map, &names, &wrong)) {
        drop_unused(layout, map, &names, input, line);
    } else {
        refuse(row, &wrong, input, line);
    }
    free(names.list);
    return !input->failed;
}
