#include "events/formats/csv_header.h"

#include "support/array.h"

#include <math.h>

#define GROUP(name)                                                                                \
    name "_e", name "_px", name "_py", name "_pz", name "_pt", name "_eta", name "_phi", name "_m"
static const char *const column_names[MRC_COLUMN_COUNT] = {GROUP("a"), GROUP("b"), GROUP("miss"),
                                                           GROUP("r"), "sqrt_s",   "weight"};

const char *mrc_column_name(size_t column)
{
    return column_names[column];
}

enum { key_size = 16 };

/* Keeps the ASCII letters and digits of text[0..length), in lower case, so that "A Px" is a_px.
 * Whatever is too long for the key is no name of ours, and stays none when cut. */
static void make_key(const char *text, size_t length, char key[key_size])
{
    size_t used = 0;
    for (size_t i = 0; i < length && used + 1 < key_size; i++) {
        const char c = text[i];
        if (c >= 'A' && c <= 'Z') {
            key[used++] = (char)(c - 'A' + 'a');
        } else if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
            key[used++] = c;
        }
    }
    key[used] = '\0';
}

/* 0 for a unit that we do not know, or that does not suit the column. "GeV/c" has become "gevc". */
static double units_per_gev(size_t column, const char *key)
{
    static const struct {
        const char *key;
        double per_gev;
        bool is_angle;
    } units[] = {{"gev", 1, false},    {"gevc", 1, false},        {"gevc2", 1, false},
                 {"mev", 1e3, false},  {"mevc", 1e3, false},      {"mevc2", 1e3, false},
                 {"tev", 1e-3, false}, {"tevc", 1e-3, false},     {"rad", 1, true},
                 {"radians", 1, true}, {"deg", 180 / M_PI, true}, {"degrees", 180 / M_PI, true}};
    const size_t part = column < MRC_COLUMN_SQRT_S ? column % mrc_group_size : MRC_E;
    // "a_mass" is a_m.
    key += part == MRC_M && mrc_starts_with(key, "ass") ? strlen("ass") : 0;
    for (size_t i = 0; i < MRC_COUNT(units) && part != MRC_ETA; i++) {
        if (strcmp(key, units[i].key) == 0 && units[i].is_angle == (part == MRC_PHI)) {
            return units[i].per_gev;
        }
    }
    return *key == '\0' ? 1 : 0;
}

/* What follows the column's name in the key, or NULL if the key does not start with it. */
static const char *after_name(const char *key, size_t column)
{
    for (const char *c = column_names[column]; *c != '\0'; c++) {
        if (*c != '_' && *key++ != *c) {
            return NULL;
        }
    }
    return key;
}

/* The column that a cell such as "a_e", "a_e (MeV)" or "a_e_GeV" names, or MRC_COLUMN_COUNT. */
static size_t identify(const char *cell, double *per_gev)
{
    char key[key_size];
    make_key(cell, strlen(cell), key);
    for (size_t column = 0; column < MRC_COLUMN_COUNT && key[0] >= 'a'; column++) {
        const char *unit = after_name(key, column);
        if (unit == NULL) {
            continue;
        }
        *per_gev = units_per_gev(column, unit);
        char before_bracket[key_size];
        make_key(cell, strcspn(cell, "(["), before_bracket);
        if (*per_gev > 0 || strlen(before_bracket) == (size_t)(unit - key)) {
            *per_gev = column == MRC_COLUMN_WEIGHT ? 1 : *per_gev;
            return column;
        }
    }
    return MRC_COLUMN_COUNT;
}

size_t mrc_csv_count_names(const mrc_csv_row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        double per_gev = 0;
        count += identify(mrc_csv_row_cell(row, i), &per_gev) < MRC_COLUMN_COUNT ? 1 : 0;
    }
    return count;
}

/* Keeps the columns that will be used: px, py and pz before pt, eta and phi, and e before m. */
static void check_group(mrc_csv_header *header, mrc_input *input, size_t first, bool required)
{
    bool *has = &header->has[first];
    const bool has_polar = has[MRC_PT] && has[MRC_ETA] && has[MRC_PHI];
    const bool has_cartesian = has[MRC_PX] && has[MRC_PY] && has[MRC_PZ];
    const bool has_some_cartesian = has[MRC_PX] || has[MRC_PY] || has[MRC_PZ];
    // A lone miss_pt or r_m is just another column of the table.
    if (!required && !has[MRC_E] && !has_some_cartesian && !has_polar) {
        memset(has, 0, mrc_group_size * sizeof *has);
        return;
    }
    const bool is_polar = !has_cartesian && (has_polar || (!has_some_cartesian && has[MRC_PT]));
    const size_t momentum = is_polar ? MRC_PT : MRC_PX;
    const size_t energy = has[MRC_E] || (!has[MRC_M] && !is_polar) ? MRC_E : MRC_M;
    for (size_t i = 0; i < mrc_group_size; i++) {
        const bool is_used = i == energy || (i >= momentum && i < momentum + 3);
        if (is_used && !has[i]) {
            mrc_input_fail(
                input, "the header has no column %s; %s", column_names[first + i],
                required
                    ? "it needs a_e,a_px,a_py,a_pz or a_pt,a_eta,a_phi,a_m, and the same for b"
                    : "a four-momentum needs all of e, px, py and pz, or of pt, eta, phi and m");
        }
        has[i] = is_used;
    }
}

bool mrc_csv_header_read(mrc_csv_header *header, mrc_input *input, const mrc_csv_row *row)
{
    *header = (mrc_csv_header){.cell_count = row->count, .width = mrc_csv_row_width(row)};
    for (size_t i = 0; i < row->count; i++) {
        const char *cell = mrc_csv_row_cell(row, i);
        double per_gev = 0;
        const size_t column = identify(cell, &per_gev);
        if (column == MRC_COLUMN_COUNT) {
            continue;
        }
        if (header->has[column]) {
            return mrc_input_fail(input, "columns %zu and %zu are both %s",
                                  header->place[column] + 1, i + 1, column_names[column]);
        }
        if (per_gev == 0) {
            return mrc_input_fail(
                input,
                "the unit of '%.40s' is not one of GeV, MeV and TeV or, for phi, rad and deg",
                cell);
        }
        header->has[column] = true;
        header->place[column] = i;
        header->units_per_gev[column] = per_gev;
    }
    check_group(header, input, MRC_COLUMN_A, true);
    check_group(header, input, MRC_COLUMN_B, true);
    check_group(header, input, MRC_COLUMN_MISS, false);
    check_group(header, input, MRC_COLUMN_R, false);
    return !input->failed;
}
