#include "events/formats/csv/particle_rows.h"

#include "events/formats/csv/beam_columns.h"
#include "events/formats/csv/labels.h"
#include "events/formats/csv/momentum.h"
#include "events/formats/file_beams.h"
#include "events/formats/species.h"
#include "events/select/pdg.h"
#include "events/select/selector.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* What the rows of one event have shown. */
typedef struct event_rows {
    bool has_pythia_statuses;
    bool lacks_a_charge;
    mrc_vec4 last_recoil;
} event_rows;

/* As in HepMC and LHE, 1 is final. Pythia's own record starts at −11 or −12, and there every
 * positive status is. */
static void read_status(const mrc_cells *from, event_rows *seen, mrc_particle *particle)
{
    enum { beam = 4, pythia_system = -11, pythia_beam = -12 };
    const char *cell = mrc_cells_text(from, MRC_COLUMN_STATUS);
    mrc_csv_number status = mrc_csv_number_parse(cell);
    if (!status.valid && *cell != '\0') {
        const mrc_csv_name word = mrc_csv_name_of(cell);
        status.valid = mrc_key_among(word.key, "false f no") > 0;
        status.value = 0;
        if (!status.valid && mrc_key_among(word.key, "true t yes final stable") == 0) {
            mrc_input_warn(from->input, mrc_topic_status, from->input->line_number,
                           "[columns] %.40s is '%.20s', which is no status, so such particles "
                           "count as final; drop the rows of those that are not",
                           mrc_cells_name(from, MRC_COLUMN_STATUS), cell);
        }
    }
    seen->has_pythia_statuses |= status.value == pythia_system || status.value == pythia_beam;
    particle->is_final =
        !status.valid || (seen->has_pythia_statuses ? status.value > 0 : status.value == 1);
    particle->has_beam_status = status.value == (seen->has_pythia_statuses ? pythia_beam : beam);
}

/* As experiments do, we take a track that is not identified for a pion. */
static int stand_in_for(double charge)
{
    return charge > 0 ? mrc_pdg_pion : charge < 0 ? -mrc_pdg_pion : mrc_pdg_long_kaon;
}

/* Many tables list the missing momentum among the objects. */
static bool is_missing_momentum(const mrc_cells *from)
{
    const char *cell = mrc_cells_text(from, MRC_COLUMN_PARTICLE + MRC_PDG);
    if (!isalpha((unsigned char)*cell)) {
        return false;
    }
    const mrc_csv_name name = mrc_csv_name_of(cell);
    return strcmp(name.key, "met") == 0 || strstr(name.key, "miss") != NULL;
}

/* A second collection beside the particles. One that is the event's repeats in all its rows. */
static void add_recoil(const mrc_cells *from, event_rows *seen)
{
    if (!mrc_cells_have_group(from, MRC_COLUMN_R) ||
        mrc_cells_are_absent(from, MRC_COLUMN_R, "such rows add nothing to R")) {
        return;
    }
    const mrc_vec4 p =
        mrc_cells_momentum(from, MRC_COLUMN_R, mrc_cells_labels(from, MRC_COLUMN_R).pdg);
    const mrc_vec4 last = seen->last_recoil;
    if (p.e != last.e || p.px != last.px || p.py != last.py || p.pz != last.pz) {
        mrc_record_add_particle(from->record, from->input,
                                (mrc_particle){.p = p, .pdg = mrc_pdg_photon, .is_final = true});
    }
    seen->last_recoil = p;
}

static void add_particle(const mrc_cells *from, event_rows *seen)
{
    const size_t first = MRC_COLUMN_PARTICLE;
    add_recoil(from, seen);
    if (is_missing_momentum(from) ||
        mrc_cells_are_absent(from, first, "such rows are padding, not particles")) {
        return;
    }
    mrc_particle particle = {0};
    read_status(from, seen, &particle);
    const mrc_labels labels = mrc_cells_labels(from, first);
    if (!particle.is_final && !particle.has_beam_status) {
        return;
    }
    particle.p = mrc_cells_momentum(from, first, labels.pdg);
    if (particle.p.px == 0 && particle.p.py == 0 && particle.p.pz == 0 &&
        (particle.p.e == 0 || labels.pdg == 0)) {
        return;
    }
    particle.pdg = labels.pdg != 0 ? labels.pdg : stand_in_for(labels.charge);
    seen->lacks_a_charge |= isnan(labels.charge) && labels.pdg == 0;
    if (labels.pdg == 0 && mrc_cells_have(from, first + MRC_PDG)) {
        mrc_input_warn(from->input, mrc_topic_code, from->input->line_number,
                       "[columns] %.40s is '%.20s', which is no PDG code, so such particles count "
                       "as hadrons; if they are not seen, drop their rows, or else {columns=pdg=} "
                       "does without the codes",
                       mrc_cells_name(from, first + MRC_PDG),
                       mrc_cells_text(from, first + MRC_PDG));
    }
    mrc_record_add_particle(from->record, from->input, particle);
}

/* The event's cells are those that its rows agree on. The others are emptied. */
static void compare_rows(const mrc_cells *from, mrc_csv_row *first)
{
    const mrc_csv_table *table = from->table;
    for (size_t i = 0; i < table->cut_column_count; i++) {
        const char *cell = mrc_csv_row_cell(from->row, table->cut_columns[i]);
        if (*cell != '\0' && strcmp(cell, mrc_csv_row_cell(first, table->cut_columns[i])) != 0) {
            mrc_input_fail(from->input,
                           "%.40s differs between the rows of one event, so a cut on events cannot "
                           "use it; drop the rows that fail it from the table instead",
                           mrc_csv_row_cell(&table->header, table->cut_columns[i]));
        }
    }
    for (size_t i = 0; i < table->measured_count; i++) {
        const size_t column = table->measured[i], place = table->layout.of[column].place;
        const char *cell = mrc_csv_row_cell(from->row, place);
        if (((column >= MRC_COLUMN_BEAM && column < MRC_COLUMN_PARTICLE) ||
             column >= MRC_COLUMN_SQRT_S) &&
            *cell != '\0' && strcmp(cell, mrc_csv_row_cell(first, place)) != 0) {
            mrc_input_warn(
                from->input, mrc_topic_rows_differ, from->input->line_number,
                "%.40s differs between the rows of one event; that of its first row is used",
                mrc_cells_name(from, column));
        }
    }
    const mrc_source *subentry = &table->layout.of[MRC_COLUMN_SUBENTRY];
    for (size_t i = 0; i < first->count; i++) {
        const char *cell = mrc_csv_row_cell(from->row, i), *kept = mrc_csv_row_cell(first, i);
        const bool differs = *cell != '\0' && strcmp(cell, kept) != 0;
        if (subentry->kind != MRC_FROM_CELL || i != subentry->place) {
            first->starts[i] += differs ? strlen(kept) : 0;
        } else if (!differs && *cell != '\0') {
            mrc_input_fail(from->input,
                           "[columns] this row has the event and the subentry of line %" PRIu64
                           "; if they are from different files, add a column 'file' that tells "
                           "them apart, or if they are of one event, give {columns=subentry=}",
                           from->record->line);
        }
    }
}

static mrc_verdict take_pair(const mrc_particle *const pair[2], bool has_charges, bool has_codes,
                             mrc_systems *systems)
{
    const int charges[2] = {mrc_pdg_three_charge(pair[0]->pdg), mrc_pdg_three_charge(pair[1]->pdg)};
    const size_t negative = has_charges && charges[1] < charges[0] ? 1 : 0;
    systems->event.visible_a = pair[negative]->p;
    systems->event.visible_b = pair[1 - negative]->p;
    if (has_codes) {
        systems->pdg[0] = pair[negative]->pdg;
        systems->pdg[1] = pair[1 - negative]->pdg;
    }
    return has_charges && charges[0] == charges[1] ? MRC_SAME_CHARGE : MRC_SELECTED;
}

/* V_a and V_b are the two charged particles or, if charges are not known, the only two. */
static void choose_pair(const mrc_csv_table *table, const event_rows *seen, mrc_input *input,
                        mrc_record *record)
{
    mrc_systems *systems = &record->systems;
    systems->known = systems->has_recoil_columns = true;
    const bool has_codes = mrc_layout_has(&table->layout, MRC_COLUMN_PARTICLE + MRC_PDG);
    const mrc_particle *pair[2] = {NULL, NULL};
    size_t count = 0;
    for (const mrc_particle *p = record->particles; p < record->particles + record->particle_count;
         p++) {
        if (!p->is_final || (has_codes && mrc_is_invisible_under(table->selection, p->pdg))) {
            continue;
        }
        if (seen->lacks_a_charge ? p->pdg != mrc_pdg_photon : mrc_pdg_three_charge(p->pdg) != 0) {
            pair[count++ % 2] = p;
        } else {
            systems->recoil = mrc_vec4_add(systems->recoil, p->p);
        }
    }
    mrc_verdict verdict = count < 2 ? MRC_TOO_FEW_LEPTONS : MRC_TOO_MANY_LEPTONS;
    if (count == 2) {
        verdict = take_pair(pair, !seen->lacks_a_charge, has_codes, systems);
    } else if (count > 2 && !has_codes) {
        mrc_input_warn(input, mrc_topic_code, record->line,
                       "[columns] the event has %zu %sparticles, and no PDG codes tell which two "
                       "are V_a and V_b, so such events are not selected; name the codes with "
                       "{columns=pdg=NAME}, or share the particles out with {visible=hemispheres}",
                       count, seen->lacks_a_charge ? "" : "charged ");
    }
    record->flaw = record->flaw == MRC_SELECTED ? verdict : record->flaw;
    const int asked =
        table->selection->visible == MRC_VISIBLE_MUONS ? mrc_pdg_muon : mrc_pdg_electron;
    if (mrc_asks_for_flavour(table->selection) && !has_codes &&
        (table->named_species != asked || table->selection->visible == MRC_VISIBLE_E_MU)) {
        mrc_input_warn(input, mrc_topic_no_codes, record->line,
                       "[columns] the table has no PDG codes, so flavours are not checked; name "
                       "them with {columns=pdg=NAME}");
    }
}

static bool read_first_row(mrc_cells *from)
{
    const mrc_csv_table *table = from->table;
    if (table->selection->visible == MRC_VISIBLE_PARENTS) {
        return mrc_input_fail(
            from->input,
            "[setting] a table has no decays, so in place of {parent} give {visible=hemispheres}");
    }
    if (mrc_cells_parse(from)) {
        mrc_cells_begin_event(from);
        mrc_cells_read_beams(from, true);
    }
    return !from->input->failed;
}

bool mrc_csv_event_of_particles(mrc_csv_table *table, mrc_held_rows *held, mrc_input *input,
                                mrc_record *record)
{
    // Messages blame the input's present line, which is far ahead by now.
    const uint64_t line_reached = input->line_number;
    input->line_is_unfinished = false;
    input->line_number = mrc_held_rows_next_row(held, input, &held->first_row);
    mrc_record_begin(record, input);
    mrc_cells from = {.table = table, .row = &held->first_row, .input = input, .record = record};
    event_rows seen = {0};
    if (!input->failed && read_first_row(&from)) {
        add_particle(&from, &seen);
    }
    from.row = &held->later_row;
    while ((input->line_number = mrc_held_rows_next_row(held, input, &held->later_row)) != 0 &&
           mrc_cells_parse(&from)) {
        compare_rows(&from, &held->first_row);
        add_particle(&from, &seen);
    }
    input->line_number = line_reached;

    if (!record->beams.known && mrc_cells_have(&from, MRC_COLUMN_STATUS)) {
        record->beams = mrc_find_beams(record);
        record->beams.has_lab_energies = true;
    }
    const bool has_codes = mrc_cells_have(&from, MRC_COLUMN_PARTICLE + MRC_PDG);
    if ((!has_codes || table->pairs_charged) &&
        table->selection->visible != MRC_VISIBLE_HEMISPHERES && record->particle_count > 0) {
        choose_pair(table, &seen, input, record);
    }
    table->event_count++;
    return !input->failed;
}
