#include "data/choice.h"

#include "support/number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static size_t copy_codes(int *to, const int *from, size_t count)
{
    count = count < cli_most_codes ? count : cli_most_codes - 1;
    for (size_t i = 0; i < count; i++) {
        to[i] = from[i];
    }
    return count;
}

choice choice_of(mrc_selection selection)
{
    choice chosen = {.plain = selection};
    mrc_selection *plain = &chosen.plain;
    plain->invisible_count =
        copy_codes(chosen.invisibles, selection.invisible_pdg, selection.invisible_count);
    plain->more_parent_count =
        copy_codes(chosen.more_parents, selection.more_parent_pdg, selection.more_parent_count);
    snprintf(chosen.weight, sizeof chosen.weight, "%s",
             selection.weight_name != NULL ? selection.weight_name : "");
    snprintf(chosen.columns, sizeof chosen.columns, "%s",
             selection.columns != NULL ? selection.columns : "");
    plain->invisible_pdg = plain->more_parent_pdg = NULL;
    plain->weight_name = plain->columns = NULL;
    plain->cuts = NULL;
    plain->cut_count = 0;
    return chosen;
}

mrc_selection choice_selection(const choice *chosen)
{
    mrc_selection selection = chosen->plain;
    selection.invisible_pdg = chosen->invisibles;
    selection.more_parent_pdg = chosen->more_parents;
    selection.weight_name = *chosen->weight != '\0' ? chosen->weight : NULL;
    selection.columns = *chosen->columns != '\0' ? chosen->columns : NULL;
    return selection;
}

const char *setting_flag(setting which)
{
    static const char *const flags[setting_count] = {
        "parent", "invisible", "sqrt-s", "beams", "crossing-angle", "eta-max", "weight", "columns"};
    return flags[which];
}

static void add_codes(char *text, const int *codes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const size_t used = strlen(text);
        snprintf(text + used, longest_text - used, "%s%d", used > 0 ? "," : "", codes[i]);
    }
}

static void add_number(char *text, bool is_set, double value)
{
    char number[mrc_number_size];
    mrc_number_format(value, number);
    const size_t used = strlen(text);
    if (is_set) {
        snprintf(text + used, longest_text - used, "%s%s", used > 0 ? ":" : "", number);
    }
}

void choice_text(const choice *chosen, setting which, char text[longest_text])
{
    const mrc_selection *plain = &chosen->plain;
    *text = '\0';
    if (which == SETTING_PARENT && plain->visible == MRC_VISIBLE_PARENTS) {
        add_codes(text, &plain->parent_pdg, 1);
        add_codes(text, chosen->more_parents, plain->more_parent_count);
    } else if (which == SETTING_INVISIBLE) {
        add_codes(text, chosen->invisibles, plain->invisible_count);
    } else if (which == SETTING_SQRT_S) {
        add_number(text, plain->sqrt_s > 0, plain->sqrt_s);
    } else if (which == SETTING_BEAMS) {
        add_number(text, plain->beam_energy[0] > 0, plain->beam_energy[0]);
        add_number(text, plain->beam_energy[0] > 0, plain->beam_energy[1]);
    } else if (which == SETTING_CROSSING_ANGLE) {
        add_number(text, plain->head_on || plain->crossing_angle != 0,
                   round(1e12 * plain->crossing_angle) / 1e9);
    } else if (which == SETTING_ETA_MAX) {
        add_number(text, plain->eta_max != mrc_selection_default().eta_max, plain->eta_max);
    } else if (which >= SETTING_WEIGHT) {
        snprintf(text, longest_text, "%s",
                 which == SETTING_WEIGHT ? chosen->weight : chosen->columns);
    }
}

/* The settings are read again from their texts, by the parsers of the flags. */
const char *choice_set(choice *chosen, setting which, const char *text)
{
    cli_command command = {0};
    cli_selection parsed;
    cli_add_selection_flags(&command, &parsed);
    const mrc_selection *old = &chosen->plain;
    parsed.selection.visible =
        old->visible == MRC_VISIBLE_PARENTS ? MRC_VISIBLE_LEPTONS : old->visible;
    parsed.selection.missing = old->missing;
    memcpy(parsed.selection.m_invisible, old->m_invisible, sizeof old->m_invisible);

    const bool sets_energy = (which == SETTING_SQRT_S || which == SETTING_BEAMS) && *text != '\0';
    char texts[setting_count][longest_text];
    for (setting each = 0; each < setting_count; each++) {
        choice_text(chosen, each, texts[each]);
        const bool is_replaced = sets_energy && (each == SETTING_SQRT_S || each == SETTING_BEAMS);
        const char *kept = is_replaced ? "" : texts[each];
        const char *value = each == which ? text : kept;
        const cli_flag *flag = cli_find_flag(&command, setting_flag(each));
        const char *wanted = *value != '\0' ? flag->parse(value, flag->target) : NULL;
        if (wanted != NULL) {
            return wanted;
        }
    }
    *chosen = choice_of(parsed.selection);
    return NULL;
}
