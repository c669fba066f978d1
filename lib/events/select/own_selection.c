#include "events/select/own_selection.h"

#include <limits.h>
#include <math.h>
#include <mrc/event.h>
#include <stdlib.h>
#include <string.h>

static bool is_code(int pdg)
{
    return pdg != 0 && pdg != INT_MIN;
}

static bool has_parents(const mrc_selection *selection)
{
    for (size_t i = 0; i < selection->more_parent_count; i++) {
        if (selection->more_parent_pdg == NULL || !is_code(selection->more_parent_pdg[i])) {
            return false;
        }
    }
    return is_code(selection->parent_pdg);
}

static const char *problem_with_beams(const mrc_selection *selection)
{
    const double forward = selection->beam_energy[0];
    const double backward = selection->beam_energy[1];
    if (!isfinite(selection->sqrt_s) || selection->sqrt_s < 0) {
        return "the selection's sqrt_s must be finite and not negative";
    }
    if ((forward != 0 || backward != 0) &&
        !(forward > 0 && backward > 0 && isfinite(forward + backward))) {
        return "the selection's two beam energies must both be finite and above 0";
    }
    if (forward > 0 && selection->sqrt_s > 0) {
        return "the selection gives both sqrt_s and the beam energies";
    }
    if (!(fabs(selection->crossing_angle) <= MRC_MAX_CROSSING_ANGLE)) {
        return "the selection's crossing angle is in radians, and no collider's is above 1";
    }
    return NULL;
}

static const char *problem_with(const mrc_selection *selection)
{
    if ((unsigned)selection->visible > MRC_VISIBLE_PARENTS ||
        (unsigned)selection->missing > MRC_MISSING_TRUTH) {
        return "the selection names an unknown choice";
    }
    if (selection->visible == MRC_VISIBLE_PARENTS && !has_parents(selection)) {
        return "the selection by parents needs their PDG code";
    }
    if (!(selection->eta_max > 0)) {
        return "the selection's eta_max must be above 0";
    }
    if (selection->invisible_count > 0 && selection->invisible_pdg == NULL) {
        return "the selection counts invisible particles but lists none";
    }
    if (selection->cut_count > MRC_MOST_CUTS ||
        (selection->cut_count > 0 && selection->cuts == NULL)) {
        return "the selection has more than 64 cuts, or counts cuts but lists none";
    }
    if (!(selection->m_invisible[0] >= 0 && selection->m_invisible[1] >= 0)) {
        return "the selection's m_invisible must not be negative";
    }
    return problem_with_beams(selection);
}

static size_t copy_new_parents(const mrc_selection *selection, int *codes)
{
    size_t count = 0;
    for (size_t i = 0; i < selection->more_parent_count; i++) {
        const int code = abs(selection->more_parent_pdg[i]);
        bool is_new = code != abs(selection->parent_pdg);
        for (size_t k = 0; k < count; k++) {
            is_new = is_new && codes[k] != code;
        }
        if (is_new) {
            codes[count++] = code;
        }
    }
    return count;
}

static size_t size_of(const char *text)
{
    return text != NULL ? strlen(text) + 1 : 0;
}

static const char *copy_text(const char *text, char *room)
{
    return text != NULL ? memcpy(room, text, size_of(text)) : NULL;
}

const char *mrc_selection_own(mrc_selection *selection, void **memory)
{
    const char *problem = problem_with(selection);
    if (problem != NULL) {
        return problem;
    }
    if (selection->visible != MRC_VISIBLE_PARENTS) {
        selection->more_parent_count = 0;
    }
    const size_t code_count = selection->invisible_count + selection->more_parent_count;
    const size_t name_size = size_of(selection->weight_name);
    int *codes = calloc(code_count + 1 + (name_size + size_of(selection->columns)) / sizeof(int),
                        sizeof(int));
    *memory = codes;
    if (codes == NULL) {
        return "out of memory";
    }
    for (size_t i = 0; i < selection->invisible_count; i++) {
        codes[i] = selection->invisible_pdg[i];
    }
    selection->invisible_pdg = codes;
    int *parents = codes + selection->invisible_count;
    selection->more_parent_count = copy_new_parents(selection, parents);
    selection->more_parent_pdg = parents;
    char *text = (char *)(codes + code_count);
    selection->weight_name = copy_text(selection->weight_name, text);
    selection->columns = copy_text(selection->columns, text + name_size);
    return NULL;
}
