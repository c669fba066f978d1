#include "checks/check.h"

#include <string.h>

static double count_in_sample(mrc_selection selection)
{
    mrc_reader *reader = mrc_reader_open("builtin:ww", selection, NULL);
    double count = 0;
    for (mrc_entry entry; mrc_reader_next(reader, &entry, NULL) == MRC_READ_EVENT;) {
        count += isnan(entry.event.missing.e) ? 0 : 1;
    }
    mrc_reader_close(reader);
    return count;
}

void check_round(uint64_t round)
{
    if (round >= 4) {
        return;
    }
    mrc_selection selection = mrc_selection_default();
    selection.eta_max = 1 + 0.5 * (double)round;
    const double all = count_in_sample(selection);
    expect(1, events_selected("builtin:ww", selection), all, 0);
    selection.visible = MRC_VISIBLE_E_MU;
    expect(2, e_mu_share("builtin:ww", selection.eta_max), count_in_sample(selection) / all, 1e-9);

    // Line `round` is spoilt, if there is one.
    char text[256];
    snprintf(text, sizeof text,
             "sqrt_s,a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_p%c\n240,30,30,0,0,40,0,40%s\n240,30,30,0,"
             "0,40,0,40%s\n",
             round == 1 ? 't' : 'z', round == 2 ? "" : ",0", round == 3 ? "" : ",0");
    FILE *stream = fmemopen(text, strlen(text), "r");
    expect(3, line_at_fault(stream), (double)round, 0);
    if (stream != NULL) {
        (void)fclose(stream);
    }
}
