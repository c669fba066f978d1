#include "events/outcome.h"

#include "support/array.h"

#include <stdio.h>

const char *mrc_verdict_advice(mrc_verdict verdict)
{
    switch (verdict) {
    case MRC_TOO_FEW_LEPTONS:
        return "check --visible; for decays to hadrons, try --visible hemispheres or, for LHE and "
               "HepMC, --parent PDG";
    case MRC_TOO_MANY_LEPTONS:
        return "try --visible muons, --visible electrons, --visible hemispheres or, for LHE and "
               "HepMC, --parent PDG";
    case MRC_SAME_FLAVOUR:
        return "--visible leptons takes any two flavours";
    case MRC_SAME_CHARGE:
        return "--visible hemispheres or, for LHE and HepMC, --parent PDG takes the decay products "
               "whatever their charges";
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
               "a cell of text, fails";
    case MRC_REJECTED_EARLIER:
        return "the table has no momenta for it; go back to the file that it was made from";
    case MRC_SELECTED:
        break;
    }
    return "";
}

static size_t commonest(const uint64_t *counts, size_t size)
{
    size_t most = 0;
    for (size_t i = 1; i < size; i++) {
        most = counts[i] > counts[most] ? i : most;
    }
    return most;
}

mrc_outcome_warning mrc_outcome_explain(const mrc_outcome *outcome)
{
    mrc_outcome_warning warning = {.advice = ""};
    const size_t verdict = commonest(outcome->by_verdict, MRC_COUNT(outcome->by_verdict));
    const size_t status = commonest(outcome->by_status, MRC_COUNT(outcome->by_status));
    if (outcome->by_verdict[MRC_SELECTED] == 0 && verdict != MRC_SELECTED) {
        snprintf(warning.cause, sizeof warning.cause, "no event was selected; most have %s",
                 mrc_verdict_message((mrc_verdict)verdict));
        warning.advice = mrc_verdict_advice((mrc_verdict)verdict);
    } else if (outcome->by_status[MRC_OK] == 0 && status != MRC_OK) {
        snprintf(warning.cause, sizeof warning.cause, "no event has a solution; in most, %s",
                 mrc_status_message((mrc_status)status));
    }
    return warning;
}
