#include "events/formats/csv/event_row.h"

#include "events/formats/csv/beam_columns.h"
#include "events/formats/csv/labels.h"
#include "events/formats/csv/momentum.h"
#include "events/select/pdg.h"

#include <math.h>
#include <strings.h>

/* A table that we write keeps such a row, with no momenta, so that the sample stays whole. */
static bool was_rejected(const mrc_cells *from)
{
    const bool is_empty = from->has_odd_number && mrc_cells_are_empty(from, MRC_COLUMN_A);
    for (size_t i = 0; is_empty && i < from->row->count; i++) {
        if (strcmp(mrc_csv_row_cell(from->row, i), "not-selected") == 0) {
            return true;
        }
    }
    return false;
}

/* In our own a_pdg and b_pdg, 0 or nothing means that the system is no single particle. */
static void check_code(const mrc_cells *from, size_t column, int pdg)
{
    const char *name = mrc_cells_name(from, column), *cell = mrc_cells_text(from, column);
    if (pdg != 0 || *name == '\0' ||
        (strcasecmp(name, mrc_column_name(column)) == 0 &&
         (*cell == '\0' || strcmp(cell, "0") == 0))) {
        return;
    }
    from->record->flaw =
        from->record->flaw == MRC_SELECTED ? MRC_TOO_FEW_LEPTONS : from->record->flaw;
    mrc_input_warn(from->input, mrc_topic_code, from->record->line,
                   "[columns] %.40s is '%.20s', which is no PDG code, so such events are not "
                   "selected; {columns=a_pdg=,b_pdg=} does without the codes",
                   name, cell);
}

/* The table's maker has chosen its pairs, so none is dropped for its charges. */
static void warn_of_like_signs(const mrc_cells *from, const mrc_labels labels[2])
{
    const mrc_csv_table *table = from->table;
    const bool by_charge = labels[0].charge * labels[1].charge > 0;
    if (!by_charge && !(table->has_signed_codes && labels[0].pdg == labels[1].pdg &&
                        mrc_pdg_three_charge(labels[0].pdg) != 0)) {
        return;
    }
    const size_t part = by_charge ? MRC_CHARGE : MRC_PDG;
    const char *first = mrc_cells_name(from, MRC_COLUMN_A + part),
               *second = mrc_cells_name(from, MRC_COLUMN_B + part);
    bool is_heeded = *first == '\0' || *second == '\0';
    for (size_t i = 0; i < table->cut_column_count; i++) {
        is_heeded |= table->cut_columns[i] == table->layout.of[MRC_COLUMN_A + part].place;
    }
    // A cut needs two names, and numbers under them.
    char advice[200] = "";
    if (strcmp(first, second) != 0 &&
        mrc_csv_number_parse(mrc_cells_text(from, MRC_COLUMN_A + part)).valid) {
        snprintf(advice, sizeof advice, " unless you add the cut '\"%.60s\" * \"%.60s\" < 0'",
                 first, second);
    }
    if (!is_heeded) {
        mrc_input_warn(from->input, mrc_topic_like_sign, from->record->line,
                       "[selection] V_a and V_b have the same charge; such rows are kept%s",
                       advice);
    }
}

static void fill_systems(const mrc_cells *from)
{
    mrc_systems *systems = &from->record->systems;
    systems->known = true;
    systems->has_recoil_columns = mrc_cells_have_group(from, MRC_COLUMN_R);
    const mrc_labels labels[2] = {mrc_cells_labels(from, MRC_COLUMN_A),
                                  mrc_cells_labels(from, MRC_COLUMN_B)};
    systems->pdg[0] = labels[0].pdg;
    systems->pdg[1] = labels[1].pdg;
    if (was_rejected(from)) {
        from->record->flaw = MRC_REJECTED_EARLIER;
        return;
    }
    systems->has_missing_columns = mrc_cells_have_group(from, MRC_COLUMN_MISS);
    systems->has_missing =
        systems->has_missing_columns &&
        !mrc_cells_are_absent(from, MRC_COLUMN_MISS, "such rows take p_miss from the beams");
    mrc_cells_read_beams(from, !systems->has_missing);
    systems->event.visible_a = mrc_cells_momentum(from, MRC_COLUMN_A, labels[0].pdg);
    systems->event.visible_b = mrc_cells_momentum(from, MRC_COLUMN_B, labels[1].pdg);
    if (systems->has_recoil_columns &&
        !mrc_cells_are_absent(from, MRC_COLUMN_R, "such rows have no R")) {
        systems->recoil =
            mrc_cells_momentum(from, MRC_COLUMN_R, mrc_cells_labels(from, MRC_COLUMN_R).pdg);
    }
    if (systems->has_missing) {
        systems->event.missing = mrc_cells_momentum(from, MRC_COLUMN_MISS, 0);
    }
    for (size_t side = 0; side < 2 && mrc_asks_for_flavour(from->table->selection); side++) {
        check_code(from, side * mrc_group_size + MRC_PDG, labels[side].pdg);
    }
    warn_of_like_signs(from, labels);
}

bool mrc_csv_event_of_row(mrc_csv_table *table, const mrc_csv_row *row, mrc_input *input,
                          mrc_record *record)
{
    mrc_cells from = {.table = table, .row = row, .input = input, .record = record};
    if (mrc_cells_parse(&from)) {
        mrc_cells_begin_event(&from);
        fill_systems(&from);
    }
    table->event_count++;
    return !input->failed;
}
