/* A libFuzzer target for the readers. Each is reached through seeds of its own; see fuzz/run. The
 * first two bytes choose the selection, and the rest is the file. */
#include "dataset/runs.h"
#include "events/reader_details.h"
#include "events/select/truth.h"

#include <mrc/search.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static mrc_selection selection_for(uint8_t choice)
{
    mrc_selection selection = mrc_selection_default();
    selection.visible = (mrc_visible)(choice % (MRC_VISIBLE_PARENTS + 1));
    selection.parent_pdg = (choice & 8) != 0 ? 15 : 24;
    selection.missing = (choice & 16) != 0 ? MRC_MISSING_TRUTH : MRC_MISSING_BEAMS;
    selection.sqrt_s = (choice & 32) != 0 ? 240 : 0;
    selection.eta_max = (choice & 64) != 0 ? INFINITY : 3;
    return selection;
}

/* `line` is the file's first line, so that the map and the cuts are fuzzed too. */
static void add_choices(mrc_selection *selection, uint8_t choice, const char *const *line)
{
    static const int more_parents[] = {1000013, 2000013};
    static const char *const weights[] = {NULL, "up", "1", "Weight"};
    selection->weight_name = weights[choice & 3];
    selection->crossing_angle = (choice & 4) != 0 ? 0.03 : 0;
    if ((choice & 8) != 0 && selection->sqrt_s == 0) {
        selection->beam_energy[0] = 7;
        selection->beam_energy[1] = 4;
    }
    selection->more_parent_pdg = more_parents;
    selection->more_parent_count = (choice & 16) != 0 ? 2 : 0;
    selection->columns = (choice & 128) != 0 ? *line : NULL;
    selection->finds_jets = true;
    selection->cuts = line;
    selection->cut_count = (choice & 32) != 0 ? 1 : 0;
}

static void require(bool promise)
{
    if (!promise) {
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *stream = size > 2 ? fmemopen((void *)(data + 2), size - 2, "r") : NULL;
    if (stream == NULL) {
        return 0;
    }
    char columns[256] = "";
    memcpy(columns, data + 2, size - 2 < sizeof columns ? size - 2 : sizeof columns - 1);
    columns[strcspn(columns, "\n")] = '\0';
    mrc_selection selection = selection_for(data[0]);
    const char *line = columns;
    add_choices(&selection, data[1], &line);
    if ((data[1] & 32) != 0) {
        char *text = strndup((const char *)data + 2, size - 2);
        mrc_regions_free(mrc_regions_parse(text, "fuzz", NULL));
        free(text);
    }

    mrc_sample_run run = {0};
    mrc_error error = {0};
    mrc_reader *reader = mrc_reader_open_stream(stream, "fuzz", selection, &error);
    mrc_read read = MRC_READ_ERROR;
    mrc_entry entry = {0};
    while (reader != NULL && (read = mrc_reader_next(reader, &entry, &error)) == MRC_READ_EVENT) {
        const mrc_masses masses = mrc_masses_from_event(entry.event, 0);
        require(isfinite(entry.weight));
        require((masses.status == MRC_OK) ==
                (isfinite(masses.m_rc_min + masses.m_rc_max + masses.m_lsp_max) != 0));
        run = mrc_run_ends_before(&run, mrc_reader_record(reader)) ? (mrc_sample_run){0} : run;
        mrc_run_add(&run, &entry, mrc_reader_record(reader), mrc_reader_selector(reader));
        if (entry.verdict == MRC_SELECTED) {
            mrc_truth_of(mrc_reader_selector(reader), mrc_reader_record(reader), &entry);
        }
    }
    // No quiet success without events, and no failure without a message.
    require(read == MRC_READ_END ? entry.number > 0 : mrc_starts_with(error.message, "fuzz:"));
    mrc_reader_close(reader);
    (void)fclose(stream);
    return 0;
}
