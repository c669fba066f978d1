#include "commands.h"
#include "shell/cut_flow.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "support/array.h"

#include <mrc/mrc.h>
#include <string.h>

static const char description[] =
    "Writes CSV with one row for every event of the LHE, HepMC2, HepMC3 or CSV files,\n"
    "plain or gzip. FILE may be - for standard input, or builtin:ww. The cut flow\n"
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
    "  m_vv         the mass of the two visible systems together";

static const char examples[] = "  mrc masses builtin:ww\n"
                               "  mrc masses smuons.lhe.gz --m-invisible 40 -o masses.csv\n"
                               "  mrc masses taus.hepmc --parent 15\n"
                               "  xz -dc events.lhe.xz | mrc masses - --sqrt-s 240";

static const char header[] =
    "event,weight,status,m_rc_min,m_rc_max,m_lsp_max,delta_m_max,m_ring_max,m_recoil,m_vv\n";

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

/* An event that was not selected has NaN for momenta, and so empty cells. */
static void write_row(FILE *stream, const mrc_entry *entry, mrc_masses masses)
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
    char row[(3 + MRC_COUNT(values)) * cli_cell_size];
    char *end = cli_put_cells(row + mrc_count_format(entry->number, row), &entry->weight, 1);
    *end++ = ',';
    end = stpcpy(end, status_of(entry->verdict, masses.status));
    end = cli_put_cells(end, values, MRC_COUNT(values));
    *end++ = '\n';
    fwrite(row, 1, (size_t)(end - row), stream);
}

static cli_exit write_table(const cli_output *output, cli_event_files *files, cli_prior prior,
                            cli_cut_flow *flow)
{
    // Rows that scroll past show progress well enough, and a bar would break into them.
    files->progress.enabled = files->progress.enabled && !output->file.is_terminal;

    FILE *stream = output->stream;
    mrc_entry entry;
    mrc_read read = MRC_READ_EVENT;
    while (!ferror(stream) && (read = cli_event_files_next(files, &entry)) == MRC_READ_EVENT) {
        if (entry.number == 1) {
            fputs(header, stream);
        }
        const mrc_masses masses = mrc_masses_from_event_unequal(entry.event, prior.a, prior.b);
        write_row(stream, &entry, masses);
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
    cli_prior prior;
    cli_selection choice;
    cli_add_output_flag(&command, &output);
    cli_add_prior_flag(&command, &prior);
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
    outcome = cli_output_close(&output, write_table(&output, &files, prior, &flow));
    if (outcome == CLI_SUCCESS) {
        cli_cut_flow_print(&flow, files.has_warned);
    }
    return outcome;
}
