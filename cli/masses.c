#include "commands.h"
#include "shell/cut_flow.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"
#include "support/array.h"

#include <mrc/mrc.h>
#include <string.h>

static const char description[] =
    "Writes CSV with one row for every event of the LHE, HepMC2, HepMC3, LHCO or CSV\n"
    "files, plain or gzip. FILE may be - for standard input, or builtin:ww. The cut flow\n"
    "goes to standard error.\n\n"
    "Columns, with masses in GeV and an empty cell where a value does not exist:\n"
    "  event        counted from 1, on through all the files\n"
    "  weight       the file's own, not normalised\n"
    "  status       ok, not-selected, or why the event has no solution\n"
    "  m_rc_min     the least mass that the parent can have\n"
    "  m_rc_max     the greatest\n"
    "  m_lsp_max    the greatest mass that the invisible can have\n"
    "  delta_m_max  m_rc_max - m_lsp_max\n"
    "  m_ring_max   the greatest parent mass if the prior is the exact invisible mass\n"
    "  m_recoil     the mass of the missing four-momentum\n"
    "  m_vv         the mass of the two visible systems together\n"
    "and with --momenta, so that the table can be read again as events:\n"
    "  a_e, a_px, a_py, a_pz, and the same for b, r and miss\n"
    "  a_pdg, b_pdg  the PDG code of a V that is one particle, photons aside";

static const char examples[] = "  mrc masses builtin:ww\n"
                               "  mrc masses smuons.lhe.gz --m-invisible 40 -o masses.csv\n"
                               "  mrc masses taus.hepmc --parent 15\n"
                               "  mrc masses ww.lhe --cut 'm_rc_min > 70' --momenta -o events.csv\n"
                               "  xz -dc events.lhe.xz | mrc masses - --sqrt-s 240";

static const char header[] =
    "event,weight,status,m_rc_min,m_rc_max,m_lsp_max,delta_m_max,m_ring_max,m_recoil,m_vv";
static const char momenta_header[] = ",a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,r_e,r_px,r_py,r_pz,"
                                     "miss_e,miss_px,miss_py,miss_pz,a_pdg,b_pdg";
enum { momenta_cells = 18 };

static const char *status_of(mrc_verdict verdict, mrc_status status)
{
    switch (verdict) {
    case MRC_SELECTED:
        return mrc_status_name(status);
    case MRC_UNREADABLE_PARTICLE:
    case MRC_UNREADABLE_WEIGHT:
        return mrc_status_name(MRC_NOT_FINITE);
    case MRC_IMPOSSIBLE_PARTICLE:
        return mrc_status_name(MRC_UNPHYSICAL_VISIBLE);
    default:
        return "not-selected";
    }
}

static char *put_momenta(char *end, const mrc_entry *entry)
{
    const mrc_event *event = &entry->event;
    const mrc_vec4 momenta[] = {event->visible_a, event->visible_b, entry->recoil, event->missing};
    for (const mrc_vec4 *p = momenta; p < momenta + MRC_COUNT(momenta); p++) {
        end = cli_put_cells(end, (double[]){p->e, p->px, p->py, p->pz}, 4);
    }
    for (size_t side = 0; side < 2; side++) {
        const bool has_code = entry->verdict == MRC_SELECTED && entry->pdg[side] != 0;
        end = cli_put_cells(end, (double[]){has_code ? (double)entry->pdg[side] : NAN}, 1);
    }
    return end;
}

/* An event that was not selected has NaN for momenta, and so empty cells. */
static void write_row(FILE *stream, const mrc_entry *entry, mrc_masses masses, bool has_momenta)
{
    const double values[] = {
        masses.m_rc_min,
        masses.m_rc_max,
        masses.m_lsp_max,
        masses.delta_m_max,
        masses.m_ring_max,
        mrc_event_m_recoil(entry->event).value,
        mrc_event_m_vv(entry->event).value,
    };
    // No status is longer than a cell, and three cells come before the values.
    char row[(3 + MRC_COUNT(values) + momenta_cells) * cli_cell_size];
    char *end = cli_put_cells(row + mrc_count_format(entry->number, row), &entry->weight, 1);
    *end++ = ',';
    end = stpcpy(end, status_of(entry->verdict, masses.status));
    end = cli_put_cells(end, values, MRC_COUNT(values));
    end = has_momenta ? put_momenta(end, entry) : end;
    *end++ = '\n';
    fwrite(row, 1, (size_t)(end - row), stream);
}

static cli_exit write_table(const cli_output *output, cli_event_files *files, bool has_momenta,
                            cli_cut_flow *flow)
{
    // Rows that scroll past show progress well enough, and a bar would break into them.
    files->progress.enabled = files->progress.enabled && !output->file.is_terminal;

    FILE *stream = output->stream;
    const double *prior = files->selection.m_invisible;
    mrc_entry entry;
    mrc_read read = MRC_READ_EVENT;
    while (!ferror(stream) && (read = cli_event_files_next(files, &entry)) == MRC_READ_EVENT) {
        if (entry.number == 1) {
            fprintf(stream, "%s%s\n", header, has_momenta ? momenta_header : "");
        }
        const mrc_masses masses = mrc_masses_from_event_unequal(entry.event, prior[0], prior[1]);
        write_row(stream, &entry, masses, has_momenta);
        cli_cut_flow_count(flow, &entry, masses.status);
    }
    cli_event_files_close(files);
    return read == MRC_READ_ERROR ? CLI_BAD_INPUT : CLI_SUCCESS;
}

cli_exit command_masses(int argc, char **argv)
{
    cli_command command = {
        .name = "mrc masses",
        .usage = "FILE... [OPTION...]",
        .description = description,
        .examples = examples,
    };
    cli_output output;
    bool has_momenta = false;
    const cli_flag momenta = {"momenta",  NULL,         "add the momenta as columns",
                              cli_switch, &has_momenta, 0};
    cli_selection choice;
    cli_add_output_flag(&command, &output);
    cli_add_flags(&command, &momenta, 1);
    cli_add_prior_flag(&command, &choice);
    cli_add_selection_flags(&command, &choice);

    cli_event_files files;
    cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    if (outcome == CLI_GO_ON) {
        outcome = cli_event_files_open(&files, &command, choice.selection);
    }
    if (outcome == CLI_GO_ON) {
        outcome = cli_output_open(&output, &command);
    }
    if (outcome != CLI_GO_ON) {
        return outcome;
    }

    cli_cut_flow flow = {0};
    outcome = cli_output_close(&output, write_table(&output, &files, has_momenta, &flow));
    if (outcome == CLI_SUCCESS) {
        cli_cut_flow_print(&flow, &choice.selection, files.has_warned);
    }
    return outcome;
}
