#include "shell/cut_flow.h"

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

const char *cli_advice(mrc_verdict verdict)
{
    switch (verdict) {
    case MRC_TOO_FEW_LEPTONS:
        return "for decays to hadrons, try --parent PDG or --visible hemispheres";
    case MRC_TOO_MANY_LEPTONS:
        return "try --visible muons, --visible electrons or --parent PDG";
    case MRC_SAME_FLAVOUR:
        return "--visible leptons takes any two flavours";
    case MRC_SAME_CHARGE:
        return "--parent PDG takes the decay products whatever their charges";
    case MRC_NOT_TWO_PARENTS:
        return "check the code given to --parent, and that the file records the parents";
    case MRC_UNDECAYED_PARENT:
        return "have the generator decay the parents";
    case MRC_SHARED_DESCENDANT:
        return "the file does not tell the two decays apart; try --visible hemispheres";
    case MRC_EMPTY_SIDE:
        return "check --eta-max and --invisible";
    case MRC_EMPTY_EVENT:
        return "only particles of status 1 count as final";
    case MRC_UNREADABLE_PARTICLE:
    case MRC_IMPOSSIBLE_PARTICLE:
        return "check the order and the form of the file's numbers";
    case MRC_UNREADABLE_WEIGHT:
        return "--weight NAME takes another weight";
    case MRC_FAILED_CUT:
        return "check --cut; a variable that an event lacks, such as a mass without a solution or "
               "a cell of text, "
               "fails";
    case MRC_REJECTED_EARLIER:
        return "the table has no momenta for it; go back to the file that it was made from";
    case MRC_SELECTED:
        break;
    }
    return "";
}

static void print_row(const cli_cut_flow *flow, int indent, const char *label, cli_tally tally)
{
    if (indent == 0 || tally.events > 0) {
        fprintf(stderr, "%*s%-*s %9" PRIu64 " %6.1f%% %14.6g\n", indent, "", label_width - indent,
                label, tally.events, 100 * (double)tally.events / (double)flow->read.events,
                tally.weight);
    }
}

static size_t commonest(const cli_tally *tallies, size_t count)
{
    size_t most = 0;
    for (size_t i = 1; i < count; i++) {
        most = tallies[i].events > tallies[most].events ? i : most;
    }
    return most;
}

static void explain_if_empty(const cli_cut_flow *flow, bool after_warnings)
{
    if (flow->by_verdict[MRC_SELECTED].events == 0) {
        const mrc_verdict verdict =
            (mrc_verdict)commonest(flow->by_verdict, MRC_COUNT(flow->by_verdict));
        fprintf(stderr, "mrc: warning: no event was selected; most have %s\nmrc: %s%s\n",
                mrc_verdict_message(verdict),
                after_warnings ? "see the warnings above; otherwise, " : "", cli_advice(verdict));
    } else if (flow->by_status[MRC_OK].events == 0) {
        const mrc_status status =
            (mrc_status)commonest(flow->by_status, MRC_COUNT(flow->by_status));
        fprintf(stderr, "mrc: warning: no event has a solution; in most, %s\n",
                mrc_status_message(status));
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
