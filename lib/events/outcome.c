/* Why events gave no masses. */
#include "support/error.h"

#include <mrc/reader.h>

static const char *advice_for(mrc_verdict verdict)
{
    switch (verdict) {
    case MRC_TOO_FEW_LEPTONS:
        return "check {visible}; for decays to hadrons, try {visible=hemispheres} or, for LHE and "
               "HepMC, {parent=PDG}";
    case MRC_TOO_MANY_LEPTONS:
        return "try {visible=muons}, {visible=electrons}, {visible=hemispheres} or, for LHE and "
               "HepMC, {parent=PDG}";
    case MRC_SAME_FLAVOUR:
        return "{visible=leptons} takes any two flavours";
    case MRC_SAME_CHARGE:
        return "{visible=hemispheres} or, for LHE and HepMC, {parent=PDG} takes the decay products "
               "whatever their charges";
    case MRC_NOT_TWO_PARENTS:
        return "check the code given to {parent}, and that the file records the parents";
    case MRC_UNDECAYED_PARENT:
        return "have the generator decay the parents";
    case MRC_SHARED_DESCENDANT:
        return "the file does not tell the two decays apart; try {visible=hemispheres}";
    case MRC_EMPTY_SIDE:
        return "check {eta_max} and {invisible}";
    case MRC_EMPTY_EVENT:
        return "only particles of status 1 count as final";
    case MRC_UNREADABLE_PARTICLE:
    case MRC_IMPOSSIBLE_PARTICLE:
        return "check the order and the form of the file's numbers";
    case MRC_UNREADABLE_WEIGHT:
        return "{weight=NAME} takes another weight";
    case MRC_FAILED_CUT:
        return "check {cut}; a variable that an event lacks, such as a mass without a solution or "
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

mrc_error mrc_verdict_advice(mrc_verdict verdict)
{
    mrc_error advice;
    mrc_error_set(&advice, NULL, 0, "%-s", advice_for(verdict));
    mrc_error_classify(&advice, MRC_SEVERITY_NOTE, MRC_CODE_SELECTION);
    return advice;
}

bool mrc_explain_no_masses(const uint64_t *by_verdict, size_t verdict_count,
                           const uint64_t *by_status, size_t status_count, mrc_error *cause,
                           mrc_error *advice)
{
    const mrc_verdict verdict = (mrc_verdict)commonest(by_verdict, verdict_count);
    const mrc_status status = (mrc_status)commonest(by_status, status_count);
    if (verdict != MRC_SELECTED && by_verdict[MRC_SELECTED] == 0) {
        mrc_error_set(cause, NULL, 0, "no event was selected; most have %s",
                      mrc_verdict_message(verdict));
        *advice = mrc_verdict_advice(verdict);
    } else if (status != MRC_OK && by_status[MRC_OK] == 0) {
        mrc_error_set(cause, NULL, 0, "no event has a solution; in most, %s",
                      mrc_status_message(status));
        *advice = mrc_verdict_advice(MRC_SELECTED);
    } else {
        return false;
    }
    mrc_error_classify(cause, MRC_SEVERITY_WARNING, MRC_CODE_SELECTION);
    return true;
}
