#include "events/formats/csv/aliases.h"

#include "support/array.h"

/* In each list the likelier name comes first. */
static const char sqrt_s_names[] =
    "sqrts ecm ecms ecom roots cmenergy cmsenergy comenergy energycm cme collisionenergy "
    "centreofmassenergy centerofmassenergy";
static const char weight_names[] =
    "weight eventweight evtweight evweight weights totalweight wgt evtwgt eventwgt nominalweight "
    "weightnominal mcweight genweight xwgtup";
static const char *const missing_stems[] = {"miss",     "missing", "mis",
                                            "missingp", "missp",   "missingmomentum"};
static const char *const recoil_stems[] = {"r", "recoil"};

/* Kinds that can only be meant as V_a and V_b. Jets, photons and neutrinos need the user's word. */
#define ELECTRONS "e el ele elec electron"
#define MUONS "mu muon"
static const char visible_kinds[] =
    ELECTRONS " " MUONS " electrons muons l lep lept lepton leptons "
              "v vis visible tau tauvis vistau trk track particle p";

/* What tells the two apart. a is the first, or the negative one. */
static const char *const members[][2] = {
    {"a", "b"},         {"0", "1"}, {"1", "2"},          {"minus", "plus"},
    {"neg", "pos"},     {"m", "p"}, {"lead", "sublead"}, {"leading", "subleading"},
    {"first", "second"}};

enum { most_stems = 64 };

typedef struct stem_list {
    char stems[most_stems][mrc_key_size];
    size_t count;
} stem_list;

static bool has_stem(const stem_list *list, const char *stem)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->stems[i], stem) == 0) {
            return true;
        }
    }
    return false;
}

/* "p1", "pa" and "pmu1" are "1", "a" and "mu1", but "photon" stays. */
static const char *without_p(const char *stem)
{
    const bool is_word = stem[0] == 'p' && stem[1] != '\0' && strchr("hiro", stem[1]) != NULL &&
                         !mrc_starts_with(stem, "precoil");
    const bool is_kept =
        stem[0] != 'p' || is_word || mrc_starts_with(stem, "par") || mrc_starts_with(stem, "plus");
    return is_kept ? stem : stem + 1;
}

/* A lone pt is no four-momentum, but one that lacks only its energy is worth naming. */
static bool has_momentum(const mrc_csv_names *names, const char *stem)
{
    mrc_csv_layout trial = {.of[MRC_M].kind = MRC_CONSTANT};
    mrc_layout_offer_stem(&trial, MRC_COLUMN_A, names, stem);
    return mrc_layout_gap(&trial, MRC_COLUMN_A) == MRC_COLUMN_COUNT;
}

static void find_stems(const mrc_csv_names *names, stem_list *list)
{
    enum { most_tries = 4 * most_stems };
    list->count = 0;
    size_t tries = 0;
    for (size_t i = 0; i < names->row->count && list->count < most_stems && tries < most_tries;
         i++) {
        char found[mrc_key_size];
        if (!mrc_stem_of(names->list[i].key, found) || has_stem(list, without_p(found))) {
            continue;
        }
        tries++;
        if (has_momentum(names, without_p(found))) {
            snprintf(list->stems[list->count++], mrc_key_size, "%s", without_p(found));
        }
    }
}

/* Whether the stems are one visible kind with these two members before or behind it. */
static bool differ_by(const char *a, const char *b, const char *const member[2])
{
    const size_t length = strlen(a), member_length = strlen(member[0]);
    for (size_t behind = 0; behind < 2 && length >= member_length; behind++) {
        char kind[mrc_key_size], other[2 * mrc_key_size];
        const size_t kind_length = length - member_length;
        snprintf(kind, sizeof kind, "%.*s", (int)kind_length, behind ? a : a + member_length);
        snprintf(other, sizeof other, "%s%s", behind ? kind : member[1], behind ? member[1] : kind);
        if (mrc_starts_with(behind ? a + kind_length : a, member[0]) && strcmp(other, b) == 0 &&
            (kind_length == 0 || mrc_key_among(kind, visible_kinds) > 0)) {
            return true;
        }
    }
    return false;
}

static bool are_pair(const char *a, const char *b)
{
    for (size_t i = 0; i < MRC_COUNT(members); i++) {
        if (differ_by(a, b, members[i])) {
            return true;
        }
    }
    return (mrc_key_among(a, ELECTRONS) > 0 && mrc_key_among(b, MUONS) > 0) ||
           (strcmp(a, "electron") == 0 && strcmp(b, "positron") == 0);
}

static bool is_whole(const mrc_csv_layout *layout, size_t first)
{
    return mrc_layout_gap(layout, first) == MRC_COLUMN_COUNT;
}

static bool is_among(const char *stem, const char *const *stems, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (strcmp(stem, stems[i]) == 0) {
            return true;
        }
    }
    return false;
}

/* The same names twice, perhaps with the ".1" that pandas adds to the second. */
static void take_repeated_stem(const stem_list *list, const char *pair[2])
{
    const char *found[most_stems];
    size_t count = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (!is_among(list->stems[i], missing_stems, MRC_COUNT(missing_stems)) &&
            !is_among(list->stems[i], recoil_stems, MRC_COUNT(recoil_stems))) {
            found[count++] = list->stems[i];
        }
    }
    const char *const suffixes[] = {"", "1"};
    if ((count == 1 || (count == 2 && differ_by(found[0], found[1], suffixes))) &&
        (*found[0] == '\0' || mrc_key_among(found[0], visible_kinds) > 0)) {
        pair[0] = found[0];
        pair[1] = found[count - 1];
    }
}

/* With two pairs, such as mu1, mu2 and e1, e2, the user must choose. */
static void add_visible_pair(mrc_csv_layout *layout, const mrc_csv_names *names)
{
    stem_list list;
    find_stems(names, &list);
    const char *pair[2] = {"a", "b"};
    size_t pair_count = 0;
    const bool has_our_stems = has_stem(&list, "a") || has_stem(&list, "b");
    for (size_t a = 0; a < list.count && !has_our_stems; a++) {
        for (size_t b = 0; b < list.count; b++) {
            if (are_pair(list.stems[a], list.stems[b])) {
                pair[0] = list.stems[a];
                pair[1] = list.stems[b];
                pair_count++;
            }
        }
    }
    if (pair_count == 0 && !has_our_stems && !is_whole(layout, MRC_COLUMN_A) &&
        !is_whole(layout, MRC_COLUMN_B)) {
        take_repeated_stem(&list, pair);
    }
    for (size_t side = 0; side < 2 && pair_count <= 1; side++) {
        if (!is_whole(layout, side * mrc_group_size)) {
            mrc_layout_offer_stem(layout, side * mrc_group_size, names, pair[side]);
        }
    }
}

/* A few stray columns must not make a file fail, so an optional group is taken whole or not. */
static void add_optional_group(mrc_csv_layout *layout, const mrc_csv_names *names, size_t first,
                               const char *const *stems, size_t stem_count)
{
    for (size_t i = 0; i < stem_count && !is_whole(layout, first); i++) {
        mrc_csv_layout trial = *layout;
        mrc_layout_offer_stem(&trial, first, names, stems[i]);
        if (is_whole(&trial, first)) {
            *layout = trial;
        }
    }
}

static void add_single(mrc_csv_layout *layout, const mrc_csv_names *names, size_t column,
                       const char *aliases)
{
    size_t best = 0, best_rank = SIZE_MAX;
    for (size_t i = 0; i < names->row->count; i++) {
        const size_t rank = mrc_key_among(names->list[i].key, aliases);
        if (rank > 0 && rank < best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    if (best_rank < SIZE_MAX) {
        mrc_layout_offer(layout, column, best, mrc_units_per_gev(&names->list[best], column));
    }
}

void mrc_csv_add_aliases(mrc_csv_layout *layout, const mrc_csv_names *names)
{
    if (!is_whole(layout, MRC_COLUMN_A) || !is_whole(layout, MRC_COLUMN_B)) {
        add_visible_pair(layout, names);
    }
    add_optional_group(layout, names, MRC_COLUMN_MISS, missing_stems, MRC_COUNT(missing_stems));
    add_optional_group(layout, names, MRC_COLUMN_R, recoil_stems, MRC_COUNT(recoil_stems));
    add_single(layout, names, MRC_COLUMN_SQRT_S, sqrt_s_names);
    add_single(layout, names, MRC_COLUMN_WEIGHT, weight_names);
}

mrc_name_list mrc_csv_stems(const mrc_csv_names *names)
{
    stem_list list;
    find_stems(names, &list);
    mrc_name_list stems = {0};
    for (size_t i = 0; i < list.count; i++) {
        // Bare names such as px answer to "p".
        const char *stem = list.stems[i][0] != '\0' ? list.stems[i] : "p";
        mrc_name_list_add(&stems, stem, strlen(stem));
    }
    return stems;
}

static bool holds_any(const char *key, const char *const *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (strstr(key, words[i]) != NULL) {
            return true;
        }
    }
    return false;
}

static bool is_open(const mrc_csv_layout *layout, size_t column)
{
    const bool is_group = column < MRC_COLUMN_SQRT_S;
    return layout->of[column].kind == MRC_NOT_FOUND && !(is_group && is_whole(layout, column));
}

static bool hints_at_more(const mrc_csv_layout *layout, const char *key)
{
    static const char *const weights[] = {"weight", "wgt"};
    static const char *const energies[] = {"sqrts", "ecm", "ebeam", "beame"};
    static const char *const others[] = {"xsec", "crosssection", "crossingangle", "charge"};
    const bool is_missing = strstr(key, "miss") != NULL || mrc_key_among(key, "met metphi") > 0;
    const bool is_weight = holds_any(key, weights, MRC_COUNT(weights)) ||
                           (mrc_key_among(key, "w wt") > 0 && is_open(layout, MRC_COLUMN_WEIGHT));
    return (is_missing && is_open(layout, MRC_COLUMN_MISS)) ||
           (strstr(key, "recoil") != NULL && is_open(layout, MRC_COLUMN_R)) ||
           (is_weight && layout->of[MRC_COLUMN_WEIGHT].kind != MRC_LEFT_OUT) ||
           (holds_any(key, energies, MRC_COUNT(energies)) && is_open(layout, MRC_COLUMN_SQRT_S)) ||
           holds_any(key, others, MRC_COUNT(others)) || mrc_key_among(key, "q1 q2 aq bq qa qb") > 0;
}

/* Marks the cells of the four-momenta that no group takes anything from. */
static void mark_unused_momenta(const mrc_csv_layout *layout, const mrc_csv_names *names,
                                mrc_name_list *ignored, bool *is_settled)
{
    stem_list list;
    find_stems(names, &list);
    for (size_t i = 0; i < list.count; i++) {
        mrc_csv_layout cells = {0};
        mrc_layout_offer_stem(&cells, MRC_COLUMN_A, names, list.stems[i]);
        bool is_used = false;
        for (size_t part = 0; part < mrc_group_size; part++) {
            if (mrc_layout_has(&cells, part)) {
                is_used = is_used || mrc_layout_uses(layout, cells.of[part].place);
                is_settled[cells.of[part].place] = true;
            }
        }
        const bool is_left_out = (strstr(list.stems[i], "mis") != NULL &&
                                  layout->of[MRC_COLUMN_MISS].kind == MRC_LEFT_OUT) ||
                                 (mrc_key_among(list.stems[i], "r recoil") > 0 &&
                                  layout->of[MRC_COLUMN_R].kind == MRC_LEFT_OUT);
        if (!is_used && !is_left_out) {
            const size_t shown = mrc_layout_has(&cells, MRC_PX) ? MRC_PX : MRC_PT;
            char text[2 * mrc_key_size];
            snprintf(text, sizeof text, "%.40s and its like",
                     mrc_csv_row_cell(names->row, cells.of[shown].place));
            mrc_name_list_add(ignored, text, strlen(text));
        }
    }
}

mrc_name_list mrc_csv_ignored(const mrc_csv_layout *layout, const mrc_csv_names *names)
{
    mrc_name_list ignored = {0};
    bool *is_settled = calloc(names->row->count, sizeof *is_settled);
    if (is_settled == NULL) {
        return ignored;
    }
    mark_unused_momenta(layout, names, &ignored, is_settled);
    for (size_t i = 0; i < names->row->count; i++) {
        const char *key = names->list[i].key;
        // A photon's energy alone, or a px with no pz, is a momentum that cannot be used.
        static const char *const momenta[] = {"photon", "gamma", "isr", "px"};
        if (!is_settled[i] && !mrc_layout_uses(layout, i) &&
            (hints_at_more(layout, key) ||
             (holds_any(key, momenta, MRC_COUNT(momenta)) && is_open(layout, MRC_COLUMN_R)))) {
            const char *cell = mrc_csv_row_cell(names->row, i);
            mrc_name_list_add(&ignored, cell, strlen(cell));
        }
    }
    free(is_settled);
    return ignored;
}
