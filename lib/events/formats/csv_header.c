#include "events/formats/csv_header.h"

#include "support/array.h"

static const char *const column_names[MRC_COLUMN_COUNT] = {
    "a_e",     "a_px",    "a_py",    "a_pz", "b_e",  "b_px", "b_py", "b_pz",   "miss_e",
    "miss_px", "miss_py", "miss_pz", "r_e",  "r_px", "r_py", "r_pz", "sqrt_s", "weight",
};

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

/* 0 for a unit that we do not know. "GeV/c" has become "gevc". */
static double units_per_gev(const char *key)
{
    static const struct {
        const char *key;
        double per_gev;
    } units[] = {{"", 1},       {"gev", 1},    {"gevc", 1},   {"mev", 1e3},
                 {"mevc", 1e3}, {"tev", 1e-3}, {"tevc", 1e-3}};
    for (size_t i = 0; i < MRC_COUNT(units); i++) {
        if (strcmp(key, units[i].key) == 0) {
            return units[i].per_gev;
        }
    }
    return 0;
}

/* The column that a cell such as "a_e", "a_e (MeV)" or "a_e_GeV" names, or MRC_COLUMN_COUNT. */
static size_t identify(const char *cell, double *per_gev)
{
    char key[key_size];
    make_key(cell, strlen(cell), key);
    char before_bracket[key_size];
    make_key(cell, strcspn(cell, "(["), before_bracket);

    for (size_t column = 0; column < MRC_COLUMN_COUNT; column++) {
        char name[key_size];
        make_key(column_names[column], strlen(column_names[column]), name);
        if (mrc_starts_with(key, name)) {
            *per_gev = units_per_gev(key + strlen(name));
            if (*per_gev > 0 || strcmp(before_bracket, name) == 0) {
                *per_gev = column == MRC_COLUMN_WEIGHT ? 1 : *per_gev;
                return column;
            }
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

static void check_group(const mrc_csv_header *header, mrc_input *input, size_t first, bool required)
{
    const bool *has = &header->has[first];
    if (!required && !has[0] && !has[1] && !has[2] && !has[3]) {
        return;
    }
    for (size_t i = 0; i < 4; i++) {
        if (!has[i]) {
            mrc_input_fail(input, "the header has no column %s; %s", column_names[first + i],
                           required ? "it needs a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz"
                                    : "a four-momentum needs all of e, px, py and pz");
        }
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
            return mrc_input_fail(input, "the unit of '%.40s' is not GeV, MeV or TeV", cell);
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
