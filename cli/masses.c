#include "commands.h"
#include "shell/cut_flow.h"
#include "shell/event_files.h"
#include "shell/output.h"
#include "shell/selection_flags.h"
#include "shell/values.h"

#include <mrc/mass_table.h>
#include <mrc/variables.h>
#include <stdlib.h>
#include <string.h>

static const char introduction[] =
    "Writes CSV with one row for every event of the LHE, HepMC2, HepMC3, LHCO or CSV\n"
    "files, plain or gzip. FILE may be - for standard input, or builtin:ww. The cut flow\n"
    "goes to standard error.\n\n"
    "Columns, with masses in GeV and an empty cell where a value does not exist:\n"
    "  event        counted from 1, on through all the files\n"
    "  weight       the file's own, not normalised\n"
    "  status       ok, not-selected, or why the event has no solution\n";

static const char momenta_help[] =
    "and with --momenta, so that the table can be read again as events:\n"
    "  a_e, a_px, a_py, a_pz, and the same for b, r and miss\n"
    "  a_pdg, b_pdg  the PDG code of a V that is one particle, photons aside";

static const char examples[] =
    "  mrc masses builtin:ww\n"
    "  mrc masses smuons.lhe.gz --m-invisible 40 -o masses.csv\n"
    "  mrc masses taus.hepmc --parent 15\n"
    "  mrc masses ww.lhe --cut 'm_rc_min > 70' --momenta -o events.csv\n"
    "  mrc masses ww.lhe --add 'm_pair=m_pair' --add 'x=2*e_a_pp/m_pair'\n"
    "  xz -dc events.lhe.xz | mrc masses - --sqrt-s 240";

typedef struct help {
    char text[4096];
} help;

/* As many of the words as fit beside a name. */
static int length_of_line(const char *text)
{
    enum { room = 65 };
    int length = (int)strnlen(text, room);
    while (length > 1 && text[length] != '\0' && text[length] != ' ') {
        length--;
    }
    return length;
}

static help description(void)
{
    help made = {""};
    size_t used = (size_t)snprintf(made.text, sizeof made.text, "%s", introduction);
    mrc_variable_info each;
    for (size_t i = 0; mrc_variable_describe(i, &each) && used < sizeof made.text / 2; i++) {
        const char *name = each.name;
        for (const char *rest = each.meaning; each.is_column && *rest != '\0'; name = "") {
            const int length = length_of_line(rest);
            used += (size_t)snprintf(made.text + used, sizeof made.text - used, "  %-12s %.*s\n",
                                     name, length, rest);
            rest += length + (rest[length] == ' ');
        }
    }
    snprintf(made.text + used, sizeof made.text - used, "%s", momenta_help);
    return made;
}

enum { most_added = 256 };

typedef struct additions {
    const char *texts[most_added];
    size_t count;
} additions;

static const char *parse_addition(const char *text, void *target)
{
    additions *added = target;
    // In e_a >= 5 and e_a == 5 there is no name.
    const char *sign = strchr(text, '=');
    if (sign == NULL || sign == text || sign[1] == '=' || strchr("<>!", sign[-1]) != NULL) {
        return "NAME=EXPRESSION, such as 'm_pair=m_pair' or 'e_sum=e_a+e_b'";
    }
    if (added->count == most_added) {
        return "NAME=EXPRESSION, at most 256 times";
    }
    added->texts[added->count++] = text;
    return NULL;
}

static cli_exit add_columns(mrc_mass_table *table, const additions *added, mrc_selection *selection,
                            const cli_command *command)
{
    for (size_t i = 0; i < added->count; i++) {
        const char *sign = strchr(added->texts[i], '=');
        char *name = strndup(added->texts[i], (size_t)(sign - added->texts[i]));
        mrc_error error = {.message = "out of memory"};
        const bool is_added =
            name != NULL && mrc_mass_table_add(table, name, sign + 1, selection, &error);
        free(name);
        if (!is_added) {
            return cli_bad_usage(command, "--add: %s", error.message);
        }
    }
    return CLI_GO_ON;
}

static cli_exit write_table(mrc_mass_table *table, const cli_output *output, cli_event_files *files,
                            cli_cut_flow *flow)
{
    // Rows that scroll past show progress well enough, and a bar would break into them.
    files->progress.enabled = files->progress.enabled && !output->file.is_terminal;

    FILE *stream = output->stream;
    mrc_entry entry;
    mrc_read read = MRC_READ_EVENT;
    while (!ferror(stream) && (read = cli_event_files_next(files, &entry)) == MRC_READ_EVENT) {
        mrc_status status;
        mrc_error error;
        if (!mrc_mass_table_write(table, stream, &entry, files->reader, &status, &error)) {
            cli_event_files_close(files);
            return cli_bad_input("%s: %s", files->paths[files->current], error.message);
        }
        cli_cut_flow_count(flow, &entry, status);
    }
    cli_event_files_close(files);
    return read == MRC_READ_ERROR ? CLI_BAD_INPUT : CLI_SUCCESS;
}

cli_exit command_masses(int argc, char **argv)
{
    const help about = description();
    cli_command command = {
        .name = "mrc masses",
        .usage = "FILE... [OPTION...]",
        .description = about.text,
        .examples = examples,
    };
    cli_output output;
    bool has_momenta = false;
    additions added = {.count = 0};
    const cli_flag flags[] = {
        {"momenta", NULL, "add the momenta as columns", cli_switch, &has_momenta, 0},
        {"add", "'NAME=EXPRESSION'...",
         "append a column, such as 'e_sum=e_a+e_b'; 'mrc variables' lists what it may use; may be "
         "repeated",
         parse_addition, &added, 0}};
    cli_selection choice;
    cli_add_output_flag(&command, &output);
    cli_add_flags(&command, flags, sizeof flags / sizeof *flags);
    cli_add_prior_flag(&command, &choice);
    cli_add_selection_flags(&command, &choice);

    cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    if (outcome != CLI_GO_ON) {
        return outcome;
    }
    mrc_mass_table *table = mrc_mass_table_new(has_momenta, choice.selection.m_invisible);
    outcome = table != NULL ? add_columns(table, &added, &choice.selection, &command)
                            : cli_bad_input("out of memory");
    cli_event_files files = {0};
    if (outcome == CLI_GO_ON) {
        outcome = cli_event_files_open(&files, &command, choice.selection);
    }
    if (outcome == CLI_GO_ON) {
        outcome = cli_output_open(&output, &command);
    }
    cli_cut_flow flow = {0};
    if (outcome == CLI_GO_ON) {
        outcome = cli_output_close(&output, write_table(table, &output, &files, &flow));
    }
    if (outcome == CLI_SUCCESS) {
        cli_cut_flow_print(&flow, &choice.selection, files.has_warned);
    }
    mrc_mass_table_free(table);
    return outcome;
}
