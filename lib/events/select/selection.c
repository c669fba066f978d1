#include <mrc/selection.h>

mrc_selection mrc_selection_default(void)
{
    return (mrc_selection){
        .visible = MRC_VISIBLE_LEPTONS, .missing = MRC_MISSING_BEAMS, .eta_max = 3};
}

const char *mrc_verdict_message(mrc_verdict verdict)
{
    switch (verdict) {
    case MRC_SELECTED:
        return "selected";
    case MRC_TOO_FEW_LEPTONS:
        return "fewer than two visible leptons above 1 GeV";
    case MRC_TOO_MANY_LEPTONS:
        return "more than two visible leptons above 1 GeV";
    case MRC_SAME_FLAVOUR:
        return "two leptons of the same flavour";
    case MRC_SAME_CHARGE:
        return "two leptons of the same charge";
    case MRC_NOT_TWO_PARENTS:
        return "not exactly two parents";
    case MRC_UNDECAYED_PARENT:
        return "an undecayed parent";
    case MRC_SHARED_DESCENDANT:
        return "a particle that descends from both parents";
    case MRC_EMPTY_SIDE:
        return "nothing visible on one side";
    case MRC_EMPTY_EVENT:
        return "no final particle";
    case MRC_UNREADABLE_PARTICLE:
        return "a particle with an unreadable number";
    case MRC_IMPOSSIBLE_PARTICLE:
        return "a particle with an impossible momentum";
    case MRC_UNREADABLE_WEIGHT:
        return "a missing or unreadable weight";
    case MRC_FAILED_CUT:
        return "a cut that fails";
    case MRC_REJECTED_EARLIER:
        return "the status not-selected in the file";
    }
    return "an unknown verdict";
}
