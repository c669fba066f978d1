#include "data/advice.h"

#include "shell/advice.h"
#include "support/array.h"
#include "support/error.h"

#include <stdio.h>
#include <string.h>

static bool has_no_controls;

/* The labels of the form in layout/menus.c. */
static const char *label_of(const char *setting)
{
    static const char *const labels[][2] = {
        {"beams", "beams (GeV)"},
        {"columns", "CSV columns"},
        {"crossing_angle", "crossing (mrad)"},
        {"eta_max", "seen below |η| of"},
        {"head_on", "crossing (mrad)"},
        {"invisible", "more invisibles"},
        {"missing", "p_miss from the"},
        {"parent", "the decays of"},
        {"sqrt_s", "√s (GeV)"},
        {"visible", "V_a and V_b are"},
        {"weight", "weight"},
    };
    for (size_t i = 0; i < MRC_COUNT(labels); i++) {
        if (strcmp(setting, labels[i][0]) == 0) {
            return labels[i][1];
        }
    }
    return NULL;
}

static void word_as_control(const char *setting, const char *value, char *words, size_t size)
{
    const char *label = label_of(setting);
    value = strcmp(setting, "head_on") == 0 ? "0" : value;
    // A value in capitals only says what to type, as the label does.
    const bool has_value = value != NULL && value[strspn(value, "ADEGMNPRV:")] != '\0';
    if (label != NULL) {
        snprintf(words, size, has_value ? "\"%s\" = %s" : "\"%s\"", label, value);
    } else if (strcmp(setting, "cut") == 0) {
        snprintf(words, size, has_value ? "the cut %s" : "the cuts", value);
    } else if (strstr(setting, "cross_section") != NULL) {
        snprintf(words, size, "one under Cuts");
    } else if (strcmp(setting, "w_fit") == 0 || strcmp(setting, "pair_fit") == 0) {
        snprintf(words, size, "the fit of %s", *setting == 'w' ? "the W mass" : "two masses");
    }
}

mrc_error view_worded(const mrc_error *error)
{
    if (has_no_controls) {
        return cli_worded(error);
    }
    mrc_error worded = mrc_error_reword(error, word_as_control);
    const mrc_diagnostic found = mrc_diagnose(error);
    for (size_t i = 0; i < found.advice_count; i++) {
        if (label_of(found.advice[i].setting) != NULL) {
            mrc_error_append(&worded, " (see \"Change the selection\" in the menu of samples)");
            break;
        }
    }
    return worded;
}

void view_advise_in_flags(void)
{
    has_no_controls = true;
}
