#include "checks/check.h"

#include <stdlib.h>
#include <string.h>

static const char builtin[] = "builtin:ww";

typedef struct tally {
    double read, selected;
} tally;

static tally count_in(const char *path, mrc_selection selection)
{
    mrc_reader *reader = mrc_reader_open(path, selection, NULL);
    tally found = {0};
    for (mrc_entry entry; mrc_reader_next(reader, &entry, NULL) == MRC_READ_EVENT;) {
        found.read++;
        found.selected += entry.verdict == MRC_SELECTED ? 1 : 0;
    }
    mrc_reader_close(reader);
    return found;
}

/* A file of weighted rows, of which a cut takes six. */
static void try_weighted_file(void)
{
    const char *folder = getenv("TMPDIR");
    char path[512];
    snprintf(path, sizeof path, "%s/mrc-exercise-XXXXXX", folder != NULL ? folder : "/tmp");
    FILE *file = fdopen(mkstemp(path), "w");
    if (file == NULL) {
        perror(path);
        exit(2);
    }
    (void)fputs("weight,sqrt_s,a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\n", file);
    for (int row = 1; row <= 8; row++) {
        fprintf(file, "0.5,240,%d,%d,0,0,40,0,40,0\n", 10 * row, 10 * row);
    }
    (void)fclose(file);
    mrc_selection selection = mrc_selection_default();
    selection.cuts = (const char *[]){"e_a > 25"};
    selection.cut_count = 1;
    given("path: a CSV file of 8 events of the weight 0.5, with e_a = 10, 20 and so on");
    given("selection: the default, but with the cut %s", selection.cuts[0]);
    expect(events_selected(path, selection), 6, 0);
    diagnose(3, "That adds up the weights. Just count the events.");
    (void)remove(path);
}

static void try_events_selected(uint64_t round)
{
    if (round == 3) {
        try_weighted_file();
        return;
    }
    mrc_selection selection = mrc_selection_default();
    selection.eta_max = 1 + 0.5 * (double)round;
    given("path = \"%s\"", builtin);
    given("selection: the default, but with .eta_max = %g", selection.eta_max);
    const tally found = count_in(builtin, selection);
    expect(events_selected(builtin, selection), found.selected, 0);
    diagnose(found.read, "That is every event of the file. The reader also yields those that it "
                         "does not select, so look at each entry's verdict.");
    diagnose(count_in(builtin, mrc_selection_default()).selected,
             "That is for the default selection. Pass on the one that you are given.");
}

static double e_mu_pairs(mrc_selection selection)
{
    selection.visible = MRC_VISIBLE_E_MU;
    return count_in(builtin, selection).selected;
}

static void try_e_mu_share(uint64_t round)
{
    const mrc_selection usual = mrc_selection_default();
    mrc_selection selection = usual;
    selection.eta_max = 1 + 0.5 * (double)round;
    given("path = \"%s\", eta_max = %g", builtin, selection.eta_max);
    const tally all = count_in(builtin, selection);
    const double mixed = e_mu_pairs(selection);
    expect(e_mu_share(builtin, selection.eta_max), mixed / all.selected, 1e-9);
    diagnose(mixed / all.read, "That is the share of all events read. Divide by those that have "
                               "two leptons within this acceptance.");
    diagnose(e_mu_pairs(usual) / count_in(builtin, usual).selected,
             "That is for the default acceptance. Set eta_max in both selections.");
}

static void try_line_at_fault(uint64_t round)
{
    static const char *const sound[] = {"sqrt_s,a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz",
                                        "240,30,30,0,0,40,0,40,0",
                                        "# a comment",
                                        "",
                                        "240,60,60,0,0,40,0,40,0",
                                        "240,130,130,0,0,40,0,40,0",
                                        "240,50,0,50,0,40,40,0,0"};
    static const int spoilt_lines[] = {2, 0, 1, 5, 7};
    const int spoilt = spoilt_lines[round];
    char text[512] = "";
    given("a stream of these lines:");
    for (int line = 1; line <= (int)(sizeof sound / sizeof *sound); line++) {
        // A spoilt line loses its last three cells.
        const int length = line != spoilt ? (int)strlen(sound[line - 1]) : line == 1 ? 29 : 16;
        given("  %d  %.*s", line, length, sound[line - 1]);
        snprintf(text + strlen(text), sizeof text - strlen(text), "%.*s\n", length,
                 sound[line - 1]);
    }
    FILE *stream = fmemopen(text, strlen(text), "r");
    expect(line_at_fault(stream), spoilt, 0);
    diagnose(0, spoilt == 1 ? "Here it is the opening that fails, and then there is no reader."
                            : "The loop stopped, but at an error and not at the end of the file. "
                              "Look at what mrc_reader_next() returned last.");
    (void)fclose(stream);
}

const exercise exercises[] = {
    {try_events_selected, 4,
     "Open the file with mrc_reader_open(), call mrc_reader_next() while it returns "
     "MRC_READ_EVENT, and count the entries whose verdict is MRC_SELECTED."},
    {try_e_mu_share, 3,
     "Count twice, as in exercise 1. Start from mrc_selection_default() and set eta_max; the "
     "second time, set visible to MRC_VISIBLE_E_MU too."},
    {try_line_at_fault, 5,
     "Do not count lines yourself: pass an mrc_error to the opening and to each read, and after a "
     "failure look at its field line. An event without a solution is no fault of the file."},
};
