#include "events/formats/csv/name.h"

#include "events/text/input.h"
#include "support/array.h"

#include <ctype.h>
#include <math.h>
#include <strings.h>

#define GROUP(name)                                                                                \
    name "e", name "px", name "py", name "pz", name "pt", name "eta", name "phi", name "m",        \
        name "p", name "theta", name "cos_theta", name "pdg", name "charge"
static const char *const column_names[MRC_COLUMN_COUNT] = {
    GROUP("a_"),     GROUP("b_"), GROUP("miss_"), GROUP("r_"), GROUP("beam_"), GROUP("beam1_"),
    GROUP("beam2_"), GROUP(""),   "sqrt_s",       "weight",    "beam_energy",  "crossing_angle",
    "event",         "subentry",  "status",       "run"};

const char *mrc_column_name(size_t column)
{
    return column_names[column];
}

const char *mrc_group_name(size_t first_column)
{
    static const char *const names[mrc_group_count] = {"a",    "b",     "miss",  "r",
                                                       "beam", "beam1", "beam2", "particle"};
    return names[first_column / mrc_group_size];
}

static char plain_letter(char c)
{
    if (c >= 'A' && c <= 'Z') {
        return (char)(c - 'A' + 'a');
    }
    return (char)((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') ? c : '\0');
}

/* The word for a sign that means something in a name. A hyphen before a letter is punctuation. */
static const char *spelled_out(const char *text)
{
    static const char *const signs[][2] = {
        {"+", "plus"}, {"√", "sqrt"},  {"η", "eta"},   {"φ", "phi"}, {"ϕ", "phi"},   {"μ", "mu"},
        {"τ", "tau"},  {"θ", "theta"}, {"ϑ", "theta"}, {"°", "deg"}, {"γ", "gamma"}, {"π", "pi"}};
    for (size_t i = 0; i < MRC_COUNT(signs); i++) {
        if (*text == *signs[i][0] && mrc_starts_with(text, signs[i][0])) {
            return signs[i][1];
        }
    }
    return text[0] == '-' && plain_letter(text[1]) == '\0' ? "minus" : "";
}

/* Whatever is too long for the key is no name that we know, and stays none when cut. */
static void make_key(const char *text, size_t length, bool keeps_signs, char key[mrc_key_size])
{
    size_t used = 0;
    for (size_t i = 0; i < length && used + 1 < mrc_key_size; i++) {
        const char letter[2] = {plain_letter(text[i])};
        const char *add = letter[0] == '\0' && keeps_signs ? spelled_out(text + i) : letter;
        for (; *add != '\0' && used + 1 < mrc_key_size; add++) {
            key[used++] = *add;
        }
    }
    key[used] = '\0';
}

/* "GeV/c" has become "gevc". */
static void cut_unit(mrc_csv_name *name)
{
    static const struct {
        const char *key;
        double per_gev;
        bool is_angle;
    } units[] = {{"gev", 1, false},    {"gevc", 1, false},        {"gevc2", 1, false},
                 {"mev", 1e3, false},  {"mevc", 1e3, false},      {"mevc2", 1e3, false},
                 {"tev", 1e-3, false}, {"tevc", 1e-3, false},     {"mrad", 1e3, true},
                 {"rad", 1, true},     {"radian", 1, true},       {"degree", 180 / M_PI, true},
                 {"radians", 1, true}, {"deg", 180 / M_PI, true}, {"degrees", 180 / M_PI, true}};
    const size_t length = strlen(name->key);
    for (size_t i = 0; i < MRC_COUNT(units); i++) {
        const size_t unit_length = strlen(units[i].key);
        if (length >= unit_length && strcmp(name->key + length - unit_length, units[i].key) == 0) {
            name->key[length - unit_length] = '\0';
            name->unit = units[i].is_angle ? MRC_ANGLE_UNIT : MRC_ENERGY_UNIT;
            name->units_per_gev = units[i].per_gev;
            return;
        }
    }
}

mrc_csv_name mrc_csv_name_of(const char *cell)
{
    mrc_csv_name name = {.units_per_gev = 1};
    make_key(cell, strlen(cell), true, name.key);
    cut_unit(&name);

    // Brackets may hold a part of the name, as in px[0] or E(mu+), but not these.
    const char *bracket = cell + strcspn(cell, "([");
    char inside[mrc_key_size];
    make_key(bracket, strcspn(bracket, ")]"), false, inside);
    if (mrc_key_among(inside, "ev kev evc kevc evc2 kevc2 j mm cm") > 0) {
        make_key(cell, (size_t)(bracket - cell), true, name.key);
        name.unit = MRC_UNKNOWN_UNIT;
    }
    return name;
}

mrc_unit_kind mrc_unit_kind_of(size_t column)
{
    const size_t part = mrc_part_of(column);
    if (part == MRC_PHI || part == MRC_THETA || column == MRC_COLUMN_CROSSING_ANGLE) {
        return MRC_ANGLE_UNIT;
    }
    const bool is_energy = (part <= MRC_P && part != MRC_ETA) || column == MRC_COLUMN_SQRT_S ||
                           column == MRC_COLUMN_BEAM_ENERGY;
    return is_energy ? MRC_ENERGY_UNIT : MRC_NO_UNIT;
}

double mrc_units_per_gev(const mrc_csv_name *name, size_t column)
{
    if (column == MRC_COLUMN_WEIGHT || name->unit == MRC_NO_UNIT) {
        return 1;
    }
    return name->unit == mrc_unit_kind_of(column) ? name->units_per_gev : 0;
}

/* What follows the column's name in the key, or NULL if the key does not start with it. */
static const char *after_name(const char *key, size_t column)
{
    for (const char *c = column_names[column]; *c != '\0'; c++) {
        if (*c != '_' && *key++ != *c) {
            return NULL;
        }
    }
    const bool is_mass = mrc_part_of(column) == MRC_M;
    return is_mass && mrc_starts_with(key, "ass") ? key + strlen("ass") : key;
}

size_t mrc_own_column(const char *cell, double *units_per_gev)
{
    char key[mrc_key_size];
    make_key(cell, strlen(cell), false, key);
    for (size_t column = 0; column <= MRC_COLUMN_WEIGHT && key[0] >= 'a'; column++) {
        column = column == MRC_COLUMN_BEAM ? MRC_COLUMN_SQRT_S : column;
        const char *rest = after_name(key, column);
        if (rest == NULL) {
            continue;
        }
        mrc_csv_name unit = {0};
        memcpy(unit.key, rest, strlen(rest));
        cut_unit(&unit);
        *units_per_gev = unit.key[0] == '\0' ? mrc_units_per_gev(&unit, column) : 0;
        char before_bracket[mrc_key_size];
        make_key(cell, strcspn(cell, "(["), false, before_bracket);
        if (*units_per_gev > 0 || strlen(before_bracket) == (size_t)(rest - key)) {
            *units_per_gev = column == MRC_COLUMN_WEIGHT ? 1 : *units_per_gev;
            return column;
        }
    }
    return MRC_COLUMN_COUNT;
}

/* Whether the key is the stem with the word put in somewhere. */
static bool is_stem_with(const char *key, const char *stem, const char *word)
{
    for (const char *at = strstr(key, word); at != NULL; at = strstr(at + 1, word)) {
        const size_t before = (size_t)(at - key);
        if (strncmp(key, stem, before) == 0 && strcmp(at + strlen(word), stem + before) == 0) {
            return true;
        }
    }
    return false;
}

size_t mrc_key_is_part(const char *key, const char *stem, size_t part)
{
    enum { most_words = 13 };
    static const char *const words[mrc_group_size][most_words] = {
        [MRC_E] = {"e", "energy", "ene"},
        [MRC_PX] = {"px", "momentumx", "momx"},
        [MRC_PY] = {"py", "momentumy", "momy"},
        [MRC_PZ] = {"pz", "momentumz", "momz"},
        [MRC_PT] = {"pt", "pperp", "pxy"},
        [MRC_ETA] = {"eta", "pseudorapidity"},
        [MRC_PHI] = {"phi", "azimuth"},
        [MRC_M] = {"m", "mass"},
        [MRC_P] = {"p", "momentum", "mom", "pmag", "pabs", "absp", "ptot"},
        [MRC_THETA] = {"theta", "polarangle", "polar", "the", "th"},
        [MRC_COS_THETA] = {"costheta", "costhe", "costh", "cost", "ctheta", "cth", "cos"},
        [MRC_PDG] = {"pdg", "pdgid", "pdgcode", "idhep", "idup", "pid", "particleid", "id", "type",
                     "particle", "name"},
        [MRC_CHARGE] = {"charge", "q", "chg", "chrg"}};
    const bool has_p = key[0] == 'p';
    for (size_t i = 0; i < most_words && words[part][i] != NULL; i++) {
        if (is_stem_with(key, stem, words[part][i]) ||
            (has_p && is_stem_with(key + 1, stem, words[part][i]))) {
            return i + 1;
        }
    }
    // Without a p, x is a position.
    const bool is_cartesian = part >= MRC_PX && part <= MRC_PZ;
    return has_p && is_cartesian &&
           (is_stem_with(key, stem, words[part][0] + 1) ||
            is_stem_with(key + 1, stem, words[part][0] + 1));
}

const char *mrc_stem_without_p(const char *stem)
{
    const bool is_word = stem[0] == 'p' && stem[1] != '\0' && strchr("hiro", stem[1]) != NULL &&
                         !mrc_starts_with(stem, "precoil");
    const bool is_kept =
        stem[0] != 'p' || is_word || mrc_starts_with(stem, "par") || mrc_starts_with(stem, "plus");
    return is_kept ? stem : stem + 1;
}

bool mrc_stem_of(const char *key, char stem[mrc_key_size])
{
    static const char *const anchors[] = {"momentumx", "momx", "px", "x",
                                          "pperp",     "phi",  "pt", "azimuth"};
    for (size_t i = 0; i < MRC_COUNT(anchors); i++) {
        const size_t length = strlen(anchors[i]);
        const char *found = NULL;
        for (const char *at = strstr(key, anchors[i]); at != NULL;
             at = strstr(at + 1, anchors[i])) {
            const bool is_in_lepton = at >= key + 2 && mrc_starts_with(at - 2, "lepton");
            found = is_in_lepton ? found : at;
        }
        if (found != NULL && (length > 1 || (key[0] == 'p' && found[1] == '\0'))) {
            snprintf(stem, mrc_key_size, "%.*s%s", (int)(found - key), key, found + length);
            return true;
        }
    }
    return false;
}

static const char *const frame_marks[] = {"cms", "cm", "com", "star", "*"};

void mrc_stem_drop_frame(char stem[mrc_key_size])
{
    const size_t length = strlen(stem);
    for (size_t i = 0; i < MRC_COUNT(frame_marks); i++) {
        const size_t mark = strlen(frame_marks[i]);
        if (length >= mark && strcmp(stem + length - mark, frame_marks[i]) == 0) {
            stem[length - mark] = '\0';
            return;
        }
        if (mrc_starts_with(stem, frame_marks[i])) {
            memmove(stem, stem + mark, length - mark + 1);
            return;
        }
    }
}

/* Not so in "mcMu", "combined", "Dstar", "K*" or "**px**", nor in Belle II's "__cm" for a comma. */
static bool is_frame_mark(const char *cell, const char *at, const char *mark)
{
    const size_t length = strlen(mark), place = (size_t)(at - cell);
    if (strncasecmp(at, mark, length) != 0 || (place >= 2 && mrc_starts_with(at - 2, "__cm_"))) {
        return false;
    }
    const bool ends_word = !isalpha((unsigned char)at[length]) ||
                           (isupper((unsigned char)at[length]) && !isupper((unsigned char)at[1]));
    if (mark[0] == 'c') {
        return ends_word || strcmp(mark, "cms") == 0 || (place == 0 && length == 2);
    }
    const bool is_meson = place >= 1 && strchr("DKdk", at[-1]) != NULL &&
                          (place == 1 || !isalpha((unsigned char)at[-2]));
    return ends_word && !is_meson && cell[0] != '*';
}

bool mrc_names_collision_frame(const char *cell)
{
    for (const char *at = cell; *at != '\0'; at++) {
        for (size_t i = 0; i < MRC_COUNT(frame_marks); i++) {
            if (is_frame_mark(cell, at, frame_marks[i])) {
                return true;
            }
        }
    }
    return false;
}

bool mrc_names_absolute_value(const char *cell)
{
    static const char *const words[] = {"abscos", "abseta", "abspz"};
    const mrc_csv_name name = mrc_csv_name_of(cell);
    bool is_absolute = strchr(cell, '|') != strrchr(cell, '|') || strstr(cell, "abs(") != NULL;
    for (size_t i = 0; i < MRC_COUNT(words); i++) {
        is_absolute |= strstr(name.key, words[i]) != NULL;
    }
    return is_absolute;
}

size_t mrc_key_among(const char *key, const char *words)
{
    const size_t length = strlen(key);
    for (size_t position = 1; *words != '\0'; position++) {
        const size_t word_length = strcspn(words, " ");
        if (word_length == length && strncmp(words, key, length) == 0) {
            return position;
        }
        words += word_length + (words[word_length] == ' ');
    }
    return 0;
}
