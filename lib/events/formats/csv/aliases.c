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
static const char *const beam_stems[] = {"beam",    "beams",        "beamsum",
                                         "initial", "initialstate", "collision"};
/* The one towards +z comes first. */
static const char *const beam_pairs[][2] = {{"beam1", "beam2"},
                                            {"beam0", "beam1"},
                                            {"beama", "beamb"},
                                            {"her", "ler"},
                                            {"beamminus", "beamplus"},
                                            {"beamm", "beamp"},
                                            {"electronbeam", "positronbeam"},
                                            {"beamelectron", "beampositron"}};
static const char event_names[] =
    "event evt eventid evtid eventnumber evtnumber eventnum evtnum eventno evtno eventnr evtnr "
    "eventindex eventidx evtidx ievent ievt iev ev evid entry rdfentry";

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

static bool has_stem(const mrc_csv_stems *list, const char *stem)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->stems[i], stem) == 0) {
            return true;
        }
    }
    return false;
}

/* A lone pt is no four-momentum, but one that lacks only its energy is worth naming. */
static void find_stems(const mrc_csv_names *names, bool in_any_form, mrc_csv_stems *list)
{
    enum { most_tries = 4 * mrc_most_stems };
    list->count = 0;
    size_t tries = 0;
    for (size_t i = 0; i < names->row->count && list->count < mrc_most_stems && tries < most_tries;
         i++) {
        char found[mrc_key_size];
        if (!mrc_stem_of(names->list[i].key, found) || has_stem(list, mrc_stem_without_p(found))) {
            continue;
        }
        tries++;
        mrc_csv_layout trial = {0};
        mrc_layout_offer_stem(&trial, MRC_COLUMN_A, names, mrc_stem_without_p(found));
        if (mrc_layout_has_momentum(&trial, MRC_COLUMN_A) &&
            (in_any_form || mrc_layout_has_plain_form(&trial, MRC_COLUMN_A))) {
            snprintf(list->stems[list->count++], mrc_key_size, "%s", mrc_stem_without_p(found));
        }
    }
}

void mrc_csv_find_stems(const mrc_csv_names *names, mrc_csv_stems *list)
{
    find_stems(names, true, list);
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

static bool are_pair_in_any_frame(const char *a, const char *b)
{
    char bare[2][mrc_key_size];
    for (size_t side = 0; side < 2; side++) {
        snprintf(bare[side], mrc_key_size, "%s", side == 0 ? a : b);
        mrc_stem_drop_frame(bare[side]);
    }
    return are_pair(bare[0], bare[1]);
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

void mrc_csv_drop_other_stems(mrc_csv_stems *list)
{
    size_t count = 0;
    for (size_t i = 0; i < list->count; i++) {
        char stem[mrc_key_size];
        memcpy(stem, list->stems[i], mrc_key_size);
        mrc_stem_drop_frame(stem);
        if (!is_among(stem, missing_stems, MRC_COUNT(missing_stems)) &&
            !is_among(stem, recoil_stems, MRC_COUNT(recoil_stems)) &&
            !is_among(stem, beam_stems, MRC_COUNT(beam_stems)) && strstr(stem, "beam") == NULL &&
            mrc_key_among(stem, "her ler") == 0) {
            memmove(list->stems[count++], list->stems[i], mrc_key_size);
        }
    }
    list->count = count;
}

/* The same names twice, perhaps with the ".1" that pandas adds to the second. */
static bool has_repeated_stem(const mrc_csv_stems *list, const mrc_csv_names *names)
{
    const char *const suffixes[] = {"", "1"};
    const char *stem = list->stems[0];
    if (list->count == 0 || (*stem != '\0' && mrc_key_among(stem, visible_kinds) == 0)) {
        return false;
    }
    mrc_csv_layout trial = {0};
    mrc_layout_offer_stem(&trial, MRC_COLUMN_A, names, stem);
    mrc_layout_offer_stem(&trial, MRC_COLUMN_B, names, stem);
    return list->count == 1 ? mrc_layout_has_momentum(&trial, MRC_COLUMN_B)
                            : list->count == 2 && differ_by(stem, list->stems[1], suffixes);
}

/* With two pairs, such as mu1, mu2 and e1, e2, the user must choose. False if there is none. */
static bool add_visible_pair(mrc_csv_layout *layout, const mrc_csv_names *names, bool in_any_form)
{
    mrc_csv_stems list;
    find_stems(names, in_any_form, &list);
    mrc_csv_drop_other_stems(&list);
    const char *pair[2] = {"a", "b"};
    const bool has_our_stems = has_stem(&list, "a") || has_stem(&list, "b");
    size_t pair_count = has_our_stems ? 1 : 0;
    // Momenta in the lab outrank their copies in the collision's frame.
    for (size_t pass = 0; pass < 2 && pair_count == 0; pass++) {
        for (size_t i = 0; i < list.count * list.count; i++) {
            const char *a = list.stems[i / list.count], *b = list.stems[i % list.count];
            if (pass == 0 ? are_pair(a, b) : are_pair_in_any_frame(a, b)) {
                pair[0] = a;
                pair[1] = b;
                pair_count++;
            }
        }
    }
    if (pair_count == 0 && !mrc_layout_is_whole(layout, MRC_COLUMN_A) &&
        !mrc_layout_is_whole(layout, MRC_COLUMN_B) && has_repeated_stem(&list, names)) {
        pair[0] = list.stems[0];
        pair[1] = list.stems[list.count - 1];
        pair_count++;
    }
    for (size_t side = 0; side < 2 && (pair_count == 1 || (pair_count == 0 && in_any_form));
         side++) {
        if (!mrc_layout_is_whole(layout, side * mrc_group_size)) {
            mrc_layout_offer_stem(layout, side * mrc_group_size, names, pair[side]);
        }
    }
    return pair_count > 0;
}

/* Beside mu1_px, the code may be mu1_pdg or pdg1; beside a particle's p4_px, just pdg. */
static void add_labels(mrc_csv_layout *layout, const mrc_csv_names *names, size_t first)
{
    char stem[mrc_key_size] = "";
    if (mrc_layout_stem(layout, first, names, stem)) {
        mrc_layout_offer_labels(layout, first, names, stem);
    }
    const char *number = stem + strcspn(stem, "0123456789");
    if (first == MRC_COLUMN_PARTICLE || *number != '\0') {
        mrc_layout_offer_labels(layout, first, names, first == MRC_COLUMN_PARTICLE ? "" : number);
    }
}

/* A few stray columns must not make a file fail, so an optional group is taken whole or not. Beside
 * V systems with px or pt, a recoil's or p_miss's angles are more likely results than inputs. */
static void add_optional_group(mrc_csv_layout *layout, const mrc_csv_names *names, size_t first,
                               const char *const *stems, size_t stem_count)
{
    for (size_t i = 0; i < stem_count && !mrc_layout_is_whole(layout, first); i++) {
        mrc_csv_layout trial = *layout;
        mrc_layout_offer_stem(&trial, first, names, stems[i]);
        if (mrc_layout_is_whole(&trial, first) &&
            (mrc_layout_has_plain_form(&trial, first) ||
             !mrc_layout_has_plain_form(layout, MRC_COLUMN_A))) {
            *layout = trial;
        }
    }
}

size_t mrc_csv_find_name(const mrc_csv_names *names, const char *aliases)
{
    size_t best = names->row->count, best_rank = SIZE_MAX;
    for (size_t i = 0; i < names->row->count; i++) {
        const size_t rank = mrc_key_among(names->list[i].key, aliases);
        if (rank > 0 && rank < best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    return best;
}

static void add_single(mrc_csv_layout *layout, const mrc_csv_names *names, size_t column,
                       const char *aliases)
{
    const size_t place = mrc_csv_find_name(names, aliases);
    if (place < names->row->count) {
        mrc_layout_offer(layout, column, place, mrc_units_per_gev(&names->list[place], column));
    }
}

/* Beams along z need no px and py, and the mass of their sum is √s. */
static void complete_beam(mrc_csv_layout *layout, size_t first)
{
    mrc_source *of = layout->of + first;
    const mrc_source zero = {.kind = MRC_CONSTANT};
    for (size_t part = MRC_PX; part <= MRC_PY && mrc_layout_has(layout, first + MRC_PZ); part++) {
        of[part] = mrc_layout_has(layout, first + part) ? of[part] : zero;
    }
    if (mrc_layout_has_momentum(layout, first) && !mrc_layout_is_whole(layout, first)) {
        of[MRC_M] = first == MRC_COLUMN_BEAM ? layout->of[MRC_COLUMN_SQRT_S] : zero;
    }
}

static bool has_beam(const mrc_csv_layout *layout, size_t first)
{
    return mrc_layout_is_whole(layout, first) ||
           (first != MRC_COLUMN_BEAM && mrc_layout_has(layout, first + MRC_E));
}

static void add_beams(mrc_csv_layout *layout, const mrc_csv_names *names)
{
    bool is_asked = false;
    for (size_t column = MRC_COLUMN_BEAM; column < MRC_COLUMN_PARTICLE; column++) {
        is_asked = is_asked || mrc_layout_has(layout, column);
    }
    is_asked |=
        layout->of[MRC_COLUMN_SQRT_S].is_asked || layout->of[MRC_COLUMN_BEAM_ENERGY].is_asked;
    if (!layout->of[MRC_COLUMN_BEAM_ENERGY].is_asked) {
        add_single(layout, names, MRC_COLUMN_SQRT_S, sqrt_s_names);
    }
    add_single(layout, names, MRC_COLUMN_CROSSING_ANGLE, "crossingangle xangle xingangle");
    for (size_t first = MRC_COLUMN_BEAM; first < MRC_COLUMN_PARTICLE; first += mrc_group_size) {
        complete_beam(layout, first);
    }
    for (size_t i = 0; i < MRC_COUNT(beam_stems) + MRC_COUNT(beam_pairs) && !is_asked; i++) {
        mrc_csv_layout trial = *layout;
        const bool is_sum = i < MRC_COUNT(beam_stems);
        bool is_found = true;
        for (size_t side = 0; side < (is_sum ? 1 : 2); side++) {
            const size_t first =
                is_sum ? MRC_COLUMN_BEAM : MRC_COLUMN_BEAM_1 + side * mrc_group_size;
            mrc_layout_offer_stem(&trial, first, names,
                                  is_sum ? beam_stems[i]
                                         : beam_pairs[i - MRC_COUNT(beam_stems)][side]);
            complete_beam(&trial, first);
            is_found = is_found && has_beam(&trial, first);
        }
        if (is_found) {
            *layout = trial;
            return;
        }
    }
    // Not beamE, which at Belle II is that of both.
    if (!is_asked) {
        add_single(layout, names, MRC_COLUMN_BEAM_ENERGY, "ebeam beamenergy");
    }
}

static bool has_any(const mrc_csv_layout *layout, size_t from, size_t to)
{
    bool has = false;
    for (size_t column = from; column < to; column++) {
        has = has || mrc_layout_has(layout, column);
    }
    return has;
}

bool mrc_layout_is_of_particles(const mrc_csv_layout *layout)
{
    return has_any(layout, MRC_COLUMN_PARTICLE, MRC_COLUMN_SQRT_S) ||
           mrc_layout_has(layout, MRC_COLUMN_SUBENTRY) ||
           (mrc_layout_has(layout, MRC_COLUMN_EVENT) &&
            !has_any(layout, MRC_COLUMN_A, MRC_COLUMN_MISS));
}

/* A header with a single momentum, or with a subentry, has one row for each particle. */
static void add_particle(mrc_csv_layout *layout, const mrc_csv_names *names)
{
    mrc_csv_stems list;
    find_stems(names, true, &list);
    mrc_csv_drop_other_stems(&list);
    // A lone mu1 is half of a pair.
    if (list.count == 1 && !mrc_layout_is_whole(layout, MRC_COLUMN_PARTICLE) &&
        strpbrk(list.stems[0], "012") == NULL) {
        mrc_layout_offer_stem(layout, MRC_COLUMN_PARTICLE, names, list.stems[0]);
    }
    // Without a subentry, an entry may be just the number of the row.
    if (mrc_csv_find_name(names, "subentry") < names->row->count) {
        add_single(layout, names, MRC_COLUMN_EVENT, "entry");
        add_single(layout, names, MRC_COLUMN_SUBENTRY, "subentry");
    }
    if (!mrc_layout_is_of_particles(layout)) {
        return;
    }
    add_single(layout, names, MRC_COLUMN_EVENT, event_names);
    // The index of a pandas frame has no name.
    if (*mrc_csv_row_cell(names->row, 0) == '\0') {
        mrc_layout_offer(layout, MRC_COLUMN_EVENT, 0, 1);
    }
    add_labels(layout, names, MRC_COLUMN_PARTICLE);
    char stem[mrc_key_size] = "", statuses[6 * mrc_key_size];
    mrc_layout_stem(layout, MRC_COLUMN_PARTICLE, names, stem);
    snprintf(statuses, sizeof statuses,
             "%sgeneratorstatus %sgenstatus %sstatus generatorstatus genstatus status isthep istup",
             stem, stem, stem);
    add_single(layout, names, MRC_COLUMN_STATUS, statuses);
}

void mrc_csv_add_aliases(mrc_csv_layout *layout, const mrc_csv_names *names)
{
    bool has_pair =
        mrc_layout_is_whole(layout, MRC_COLUMN_A) && mrc_layout_is_whole(layout, MRC_COLUMN_B);
    if (!has_pair && !has_any(layout, MRC_COLUMN_PARTICLE, MRC_COLUMN_SQRT_S)) {
        has_pair = add_visible_pair(layout, names, false) ||
                   add_visible_pair(layout, names, true) ||
                   has_any(layout, MRC_COLUMN_A, MRC_COLUMN_MISS);
    }
    if (has_pair) {
        add_labels(layout, names, MRC_COLUMN_A);
        add_labels(layout, names, MRC_COLUMN_B);
        add_optional_group(layout, names, MRC_COLUMN_MISS, missing_stems, MRC_COUNT(missing_stems));
        add_optional_group(layout, names, MRC_COLUMN_R, recoil_stems, MRC_COUNT(recoil_stems));
    } else {
        add_particle(layout, names);
    }
    add_beams(layout, names);
    add_single(layout, names, MRC_COLUMN_WEIGHT, weight_names);
}
