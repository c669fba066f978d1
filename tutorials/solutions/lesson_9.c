/* Worked solutions to lesson 9. */
#include "checks/exercises.h"

/* 9.1 The reader yields every event, so the verdict must be asked. A reader of NULL gives an error
 * at once. */
double events_selected(const char *path, mrc_selection selection)
{
    mrc_reader *reader = mrc_reader_open(path, selection, NULL);
    double count = 0;
    for (mrc_entry entry; mrc_reader_next(reader, &entry, NULL) == MRC_READ_EVENT;) {
        count += entry.verdict == MRC_SELECTED ? 1 : 0;
    }
    mrc_reader_close(reader);
    return count;
}

/* 9.2 Start from the default selection and change only what differs. */
double e_mu_share(const char *path, double eta_max)
{
    mrc_selection selection = mrc_selection_default();
    selection.eta_max = eta_max;
    const double all = events_selected(path, selection);
    selection.visible = MRC_VISIBLE_E_MU;
    return events_selected(path, selection) / all;
}

/* 9.3 It can fail on opening or on any event, and a loop that only stops would take a broken file
 * for a short one. */
double line_at_fault(FILE *stream)
{
    mrc_error error = {0};
    mrc_reader *reader = mrc_reader_open_stream(stream, "stream", mrc_selection_default(), &error);
    mrc_read read = reader != NULL ? MRC_READ_EVENT : MRC_READ_ERROR;
    for (mrc_entry entry; read == MRC_READ_EVENT;) {
        read = mrc_reader_next(reader, &entry, &error);
    }
    mrc_reader_close(reader);
    return read == MRC_READ_ERROR ? (double)error.line : 0;
}
