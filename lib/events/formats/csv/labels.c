#include "events/formats/csv/labels.h"

#include "events/formats/species.h"
#include "events/select/pdg.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

static double charge_in(const char *cell)
{
    if ((cell[0] == '+' || cell[0] == '-') && cell[1] == '\0') {
        return cell[0] == '+' ? 1 : -1;
    }
    const mrc_csv_number number = mrc_csv_number_parse(cell);
    return number.valid && fabs(number.value) < 9 ? number.value : NAN;
}

/* 0 unless the cell is a whole number or a particle's name. `is_blank` tells if it says nothing. */
static int code_in(const char *cell, bool *is_blank)
{
    const mrc_csv_number number = mrc_csv_number_parse(cell);
    if (!number.valid) {
        const mrc_csv_name name = mrc_csv_name_of(cell);
        *is_blank = name.key[0] == '\0' || mrc_key_among(name.key, "na none null") > 0;
        return mrc_species_of_key(name.key);
    }
    *is_blank = number.value == 0 || isnan(number.value) || mrc_csv_is_filler(number.value);
    return !*is_blank && fabs(number.value) <= INT_MAX && number.value == floor(number.value)
               ? (int)number.value
               : 0;
}

/* Small numbers are far more often somebody's own than quarks. */
static bool is_plausible(int pdg)
{
    return abs(pdg) >= mrc_pdg_electron &&
           (mrc_pdg_is_known_visible(pdg) || mrc_pdg_is_invisible(pdg) || abs(pdg) == 90);
}

static int code_of(const mrc_cells *from, size_t column)
{
    mrc_source *source = &from->table->layout.of[column];
    if (source->kind != MRC_FROM_CELL) {
        return source->kind == MRC_CONSTANT && fabs(source->constant) <= INT_MAX
                   ? (int)source->constant
                   : 0;
    }
    bool is_blank = false;
    const int pdg = code_in(mrc_cells_text(from, column), &is_blank);
    if (!source->is_doubtful || is_blank) {
        return pdg;
    }
    source->is_doubtful = false;
    if (is_plausible(pdg)) {
        return pdg;
    }
    if (from->table->is_of_particles || mrc_asks_for_flavour(from->table->selection)) {
        mrc_input_warn(from->input, mrc_topic_no_codes, from->input->line_number,
                       "[columns] %.40s is '%.20s', which is no PDG code, so the column is not "
                       "used and flavours are not checked",
                       mrc_cells_name(from, column), mrc_cells_text(from, column));
    }
    source->kind = MRC_LEFT_OUT;
    return 0;
}

mrc_labels mrc_cells_labels(const mrc_cells *from, size_t first)
{
    mrc_labels labels = {code_of(from, first + MRC_PDG), NAN};
    if (mrc_cells_have(from, first + MRC_CHARGE)) {
        labels.charge = charge_in(mrc_cells_text(from, first + MRC_CHARGE));
    }
    from->table->has_signed_codes |= labels.pdg < 0;
    // Many tables keep the flavour and the charge apart.
    if (labels.pdg > 0 && !isnan(labels.charge) &&
        labels.charge * mrc_pdg_three_charge(labels.pdg) < 0) {
        labels.pdg = -labels.pdg;
    }
    return labels;
}
