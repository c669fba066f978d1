#include "fit/gate.h"

static bool can_be_simulated(const mrc_expression *cut)
{
    const int weight = mrc_variable_find("weight", strlen("weight"));
    for (const mrc_term *term = cut->terms; term < cut->terms + cut->count; term++) {
        if (term->operation == MRC_DO_COLUMN ||
            (term->operation == MRC_DO_VARIABLE && term->variable == weight)) {
            return false;
        }
    }
    return true;
}

bool mrc_gate_init(mrc_gate *gate, mrc_selection selection, const char *name, mrc_error *error)
{
    if (!mrc_selector_init(&gate->selector, selection, name, error)) {
        return false;
    }
    for (size_t i = 0; i < selection.cut_count; i++) {
        const mrc_expression *cut = gate->selector.cuts[i];
        if (!can_be_simulated(cut)) {
            return mrc_error_set(
                error, name, 0,
                "[cut] in '%.100s': a cut on a weight or a file's own column cannot be made in the "
                "simulation too; if it does not depend on the momenta, make it first, "
                "as with {cut_table}",
                cut->text);
        }
    }
    return true;
}

void mrc_gate_free(mrc_gate *gate)
{
    mrc_selector_free(&gate->selector);
}

bool mrc_gate_sees(const mrc_gate *gate, mrc_vec4 p)
{
    const double largest = gate->selector.largest_pz_over_pt;
    return isinf(largest) || fabs(p.pz) < largest * sqrt(p.px * p.px + p.py * p.py);
}

bool mrc_gate_passes(const mrc_gate *gate, const mrc_entry *entry)
{
    return entry->verdict == MRC_SELECTED && mrc_gate_sees(gate, entry->event.visible_a) &&
           mrc_gate_sees(gate, entry->event.visible_b) &&
           mrc_selector_cuts_passed(&gate->selector, entry, (mrc_table_row){0}) ==
               gate->selector.selection.cut_count;
}

void mrc_gate_warn_of_rejected(const mrc_gate *gate, size_t rows, mrc_reporter reporter)
{
    if (rows > 0 && gate->selector.selection.cut_count == 0) {
        mrc_warn(
            reporter,
            "[cut] %zu rows were marked not-selected when the table was made; if a cut on the "
            "momenta "
            "or another {eta_max} did that, give the fit the same, or its result will be biased",
            rows);
    }
}

mrc_selection mrc_gate_selection(const mrc_gate *gate)
{
    const mrc_selection *given = &gate->selector.selection;
    mrc_selection selection = mrc_selection_default();
    selection.visible = given->visible <= MRC_VISIBLE_E_MU ? given->visible : MRC_VISIBLE_LEPTONS;
    selection.eta_max = given->eta_max;
    selection.finds_jets = given->finds_jets;
    return selection;
}
