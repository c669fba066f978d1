#include "shell/cut_flow.h"

#include "shell/advice.h"
#include "support/array.h"

#include <inttypes.h>

enum { label_width = 46 };

static void add(cli_tally *tally, double weight)
{
    tally->events++;
    tally->weight += weight;
}

void cli_cut_flow_count(cli_cut_flow *flow, const mrc_entry *entry, mrc_status status)
{
    add(&flow->read, entry->weight);
    add(&flow->by_verdict[entry->verdict], entry->weight);
    if (entry->verdict == MRC_SELECTED) {
        add(&flow->by_status[status], entry->weight);
    } else if (entry->verdict == MRC_FAILED_CUT) {
        add(&flow->by_cut[entry->cuts_passed], entry->weight);
    }
}

static void print_row(const cli_cut_flow *flow, int indent, const char *label, cli_tally tally)
{
    if (indent == 0 || tally.events > 0) {
        fprintf(stderr, "%*s%-*s %9" PRIu64 " %6.1f%% %14.6g\n", indent, "", label_width - indent,
                label, tally.events, 100 * (double)tally.events / (double)flow->read.events,
                tally.weight);
    }
}

static void explain_if_empty(const cli_cut_flow *flow, bool after_warnings)
{
    uint64_t by_verdict[MRC_COUNT(flow->by_verdict)], by_status[MRC_COUNT(flow->by_status)];
    for (size_t i = 0; i < MRC_COUNT(by_verdict); i++) {
        by_verdict[i] = flow->by_verdict[i].events;
    }
    for (size_t i = 0; i < MRC_COUNT(by_status); i++) {
        by_status[i] = flow->by_status[i].events;
    }
    mrc_error cause, advice;
    if (!mrc_explain_no_masses(by_verdict, MRC_COUNT(by_verdict), by_status, MRC_COUNT(by_status),
                               &cause, &advice)) {
        return;
    }
    fprintf(stderr, "mrc: warning: %s\n", cause.message);
    if (advice.message[0] != '\0') {
        fprintf(stderr, "mrc: %s%s\n", after_warnings ? "see the warnings above; otherwise, " : "",
                cli_worded(&advice).message);
    }
}

/* Each cut has its line, even if it removed nothing. */
static void print_cuts(const cli_cut_flow *flow, const mrc_selection *selection)
{
    for (size_t i = 0; i < selection->cut_count; i++) {
        char label[256];
        snprintf(label, sizeof label, "  fails %s", selection->cuts[i]);
        print_row(flow, 0, label, flow->by_cut[i]);
    }
}

void cli_cut_flow_print(const cli_cut_flow *flow, const mrc_selection *selection,
                        bool after_warnings)
{
    if (flow->read.events == 0) {
        return;
    }
    fprintf(stderr, "%-*s %9s %7s %14s\n", label_width, "cut flow", "events", "share",
            "sum of weights");
    print_row(flow, 0, "read", flow->read);
    for (size_t i = MRC_SELECTED + 1; i < MRC_COUNT(flow->by_verdict); i++) {
        if (i != MRC_FAILED_CUT) {
            print_row(flow, 2, mrc_verdict_message((mrc_verdict)i), flow->by_verdict[i]);
        }
    }
    print_cuts(flow, selection);
    print_row(flow, 0, "selected", flow->by_verdict[MRC_SELECTED]);
    for (size_t i = MRC_OK + 1; i < MRC_COUNT(flow->by_status); i++) {
        print_row(flow, 2, mrc_status_name((mrc_status)i), flow->by_status[i]);
    }
    print_row(flow, 0, "with a solution", flow->by_status[MRC_OK]);
    explain_if_empty(flow, after_warnings);
}
