#include "fit/acceptance.h"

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

bool mrc_acceptance_init(mrc_acceptance *acceptance, mrc_selection selection, const char *name,
                         mrc_error *error)
{
    if (!mrc_selector_init(&acceptance->selector, selection, name, error)) {
        return false;
    }
    for (size_t i = 0; i < selection.cut_count; i++) {
        const mrc_expression *cut = acceptance->selector.cuts[i];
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

void mrc_acceptance_free(mrc_acceptance *acceptance)
{
    mrc_selector_free(&acceptance->selector);
}

bool mrc_acceptance_sees(const mrc_acceptance *acceptance, mrc_vec4 p)
{
    const double largest = acceptance->selector.largest_pz_over_pt;
    return isinf(largest) || fabs(p.pz) < largest * sqrt(p.px * p.px + p.py * p.py);
}

bool mrc_acceptance_passes(const mrc_acceptance *acceptance, const mrc_entry *entry)
{
    return entry->verdict == MRC_SELECTED &&
           mrc_acceptance_sees(acceptance, entry->event.visible_a) &&
           mrc_acceptance_sees(acceptance, entry->event.visible_b) &&
           mrc_selector_cuts_passed(&acceptance->selector, entry, (mrc_table_row){0}) ==
               acceptance->selector.selection.cut_count;
}

void mrc_acceptance_warn_of_rejected(const mrc_acceptance *acceptance, size_t rows,
                                     mrc_reporter reporter)
{
    if (rows > 0 && acceptance->selector.selection.cut_count == 0) {
        mrc_warn(
            reporter,
            "[cut] %zu rows were marked not-selected when the table was made; if a cut on the "
            "momenta "
            "or another {eta_max} did that, give the fit the same, or its result will be biased",
            rows);
    }
}

mrc_selection mrc_acceptance_selection(const mrc_acceptance *acceptance)
{
    const mrc_selection *given = &acceptance->selector.selection;
    mrc_selection selection = mrc_selection_default();
    selection.visible = given->visible <= MRC_VISIBLE_E_MU ? given->visible : MRC_VISIBLE_LEPTONS;
    selection.eta_max = given->eta_max;
    selection.finds_jets = given->finds_jets;
    return selection;
}
