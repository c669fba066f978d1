#include "events/formats/csv/unused.h"

#include "events/formats/csv/aliases.h"
#include "events/text/name_list.h"
#include "support/array.h"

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
    return layout->of[column].kind == MRC_NOT_FOUND &&
           !(is_group && mrc_layout_is_whole(layout, column));
}

static bool hints_at_beams(const mrc_csv_layout *layout, const char *key)
{
    static const char *const energies[] = {"sqrts", "ecm", "ebeam"};
    static const char *const momenta[] = {"beame", "beamp", "pxbeam", "pzbeam", "beam1", "ebeam1"};
    static const char *const beams[] = {"her",    "ler",   "electron", "positron",
                                        "eminus", "eplus", "minus",    "plus"};
    const bool has_each_beam =
        !is_open(layout, MRC_COLUMN_BEAM) || !is_open(layout, MRC_COLUMN_BEAM_1);
    bool is_of_momenta = holds_any(key, momenta, MRC_COUNT(momenta));
    for (size_t i = 0; i < MRC_COUNT(beams) && !has_each_beam; i++) {
        is_of_momenta |= mrc_key_is_part(key, beams[i], MRC_E) > 0;
    }
    return !has_each_beam && (is_of_momenta || (holds_any(key, energies, MRC_COUNT(energies)) &&
                                                is_open(layout, MRC_COLUMN_SQRT_S) &&
                                                is_open(layout, MRC_COLUMN_BEAM_ENERGY)));
}

static bool hints_at_labels(const mrc_csv_layout *layout, const char *key)
{
    const size_t first = mrc_layout_is_of_particles(layout) ? MRC_COLUMN_PARTICLE : MRC_COLUMN_A;
    const bool is_code = strstr(key, "pdg") != NULL || mrc_key_among(key, "pid1 pid2") > 0;
    const bool is_charge = strstr(key, "charge") != NULL || mrc_key_among(key, "q1 q2") > 0;
    return (is_code && layout->of[first + MRC_PDG].kind == MRC_NOT_FOUND) ||
           (is_charge && layout->of[first + MRC_CHARGE].kind == MRC_NOT_FOUND);
}

static bool hints_at_status(const mrc_csv_layout *layout, const char *key)
{
    static const char *const words[] = {"stat",  "gst",    "mcst",  "genst",
                                        "final", "stable", "isthep"};
    return mrc_layout_is_of_particles(layout) && is_open(layout, MRC_COLUMN_STATUS) &&
           (holds_any(key, words, MRC_COUNT(words)) || mrc_key_among(key, "st ist ks") > 0);
}

static bool hints_at_more(const mrc_csv_layout *layout, const char *key)
{
    static const char *const weights[] = {"weight", "wgt"};
    static const char *const others[] = {"xsec", "crosssection"};
    const bool is_missing = strstr(key, "miss") != NULL || mrc_key_among(key, "met metphi") > 0;
    const bool is_weight = holds_any(key, weights, MRC_COUNT(weights)) ||
                           (mrc_key_among(key, "w wt") > 0 && is_open(layout, MRC_COLUMN_WEIGHT));
    return (is_missing && is_open(layout, MRC_COLUMN_MISS)) ||
           (strstr(key, "recoil") != NULL && is_open(layout, MRC_COLUMN_R)) ||
           (is_weight && layout->of[MRC_COLUMN_WEIGHT].kind != MRC_LEFT_OUT) ||
           hints_at_beams(layout, key) || hints_at_labels(layout, key) ||
           holds_any(key, others, MRC_COUNT(others));
}

static bool is_left_out(const mrc_csv_layout *layout, const char *key)
{
    const bool is_recoil = mrc_key_among(key, "r rpx") > 0 || strstr(key, "recoil") != NULL;
    const bool is_beam =
        strstr(key, "beam") != NULL || mrc_key_among(key, "her ler pxher pxler") > 0;
    return (strstr(key, "mis") != NULL && layout->of[MRC_COLUMN_MISS].kind == MRC_LEFT_OUT) ||
           (is_recoil && layout->of[MRC_COLUMN_R].kind == MRC_LEFT_OUT) ||
           (is_beam && layout->of[MRC_COLUMN_BEAM].kind == MRC_LEFT_OUT);
}

static bool is_of_generator(const char *stem)
{
    static const char *const words[] = {"mc", "gen", "tru"};
    return holds_any(stem, words, MRC_COUNT(words));
}

/* Beside the particles that the user chose, the generator's are another account of the same event,
 * or the other way round. */
static bool is_passed_over(const mrc_csv_layout *layout, const mrc_csv_names *names,
                           const char *stem)
{
    char chosen[mrc_key_size];
    return mrc_layout_stem(layout, MRC_COLUMN_PARTICLE, names, chosen) &&
           (is_of_generator(chosen) != is_of_generator(stem) ||
            layout->of[MRC_COLUMN_R + MRC_PX].kind == MRC_LEFT_OUT);
}

/* Marks the cells of the four-momenta that no group takes anything from. */
static void mark_unused_momenta(const mrc_csv_table *table, const mrc_csv_names *names,
                                mrc_name_list *ignored, bool *is_settled)
{
    const mrc_csv_layout *layout = &table->layout;
    mrc_csv_stems list;
    mrc_csv_find_stems(names, &list);
    for (size_t i = 0; i < list.count; i++) {
        mrc_csv_layout cells = {0};
        mrc_layout_offer_stem(&cells, MRC_COLUMN_A, names, list.stems[i]);
        bool is_used = false;
        for (size_t part = 0; part < mrc_momentum_parts; part++) {
            if (mrc_layout_has(&cells, part)) {
                is_used = is_used || mrc_layout_uses(layout, cells.of[part].place);
                is_settled[cells.of[part].place] = true;
            }
        }
        const size_t shown = mrc_layout_form(&cells, MRC_COLUMN_A).parts[0];
        const char *name = mrc_csv_row_cell(names->row, cells.of[shown].place);
        // The beams give p_miss in the right frame.
        const bool is_in_other_frame =
            mrc_names_collision_frame(name) != table->is_in_collision_frame;
        if (!is_used && !is_left_out(layout, list.stems[i]) &&
            !is_passed_over(layout, names, list.stems[i]) &&
            !(is_in_other_frame && strstr(list.stems[i], "mis") != NULL)) {
            char text[2 * mrc_key_size];
            snprintf(text, sizeof text, "%.40s and its like%s", name,
                     is_in_other_frame ? " (in another frame)" : "");
            mrc_name_list_add(ignored, text, strlen(text));
        }
    }
}

void mrc_csv_warn_of_unused(const mrc_csv_table *table, const mrc_csv_names *names,
                            mrc_input *input, uint64_t line)
{
    const mrc_csv_layout *layout = &table->layout;
    mrc_name_list ignored = {0};
    bool *is_settled = calloc(names->row->count, sizeof *is_settled);
    if (is_settled == NULL) {
        return;
    }
    mark_unused_momenta(table, names, &ignored, is_settled);
    for (size_t i = 0; i < names->row->count; i++) {
        const char *key = names->list[i].key;
        if (!mrc_layout_uses(layout, i) && hints_at_status(layout, key)) {
            mrc_input_warn(
                input, mrc_topic_status, line,
                "[columns] %.40s is not used, so every particle counts as final; if it "
                "is 1 for those that are, give {columns=status=%.40s}, or else {columns=status=}",
                mrc_csv_row_cell(names->row, i), mrc_csv_row_cell(names->row, i));
        }
        // A photon's energy alone, or a px with no pz, is a momentum that cannot be used.
        static const char *const momenta[] = {"photon", "gamma", "isr", "px"};
        if (!is_settled[i] && !mrc_layout_uses(layout, i) && !is_left_out(layout, key) &&
            (hints_at_more(layout, key) ||
             (holds_any(key, momenta, MRC_COUNT(momenta)) && is_open(layout, MRC_COLUMN_R)))) {
            const char *cell = mrc_csv_row_cell(names->row, i);
            mrc_name_list_add(&ignored, cell, strlen(cell));
        }
    }
    free(is_settled);
    if (ignored.count > 0) {
        mrc_input_warn(
            input, mrc_topic_ignored_columns, line,
            "[columns] these columns are not used: %s; if they are its %s, beam, beam1_e, beam2_e, "
            "sqrt_s, beam_energy or weight, {columns} can name them so",
            ignored.text,
            mrc_layout_is_of_particles(layout) ? "r, pdg, charge"
                                               : "r, miss, a_pdg, b_pdg, a_charge, b_charge");
    }
}
