#include "shell/values.h"

#include "support/number.h"

#include <math.h>
#include <mrc/event.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

const char *cli_switch(const char *text, void *target)
{
    (void)text;
    *(bool *)target = true;
    return NULL;
}

const char *cli_path(const char *text, void *target)
{
    *(const char **)target = text;
    return *text != '\0' ? NULL : "a name";
}

const char *cli_number(const char *text, void *target)
{
    double *value = target;
    return mrc_number_parse(text, strlen(text), value) && isfinite(*value) ? NULL : "a number";
}

const char *cli_not_negative(const char *text, void *target)
{
    return cli_number(text, target) == NULL && *(double *)target >= 0 ? NULL
                                                                      : "a number, 0 or more";
}

const char *cli_positive(const char *text, void *target)
{
    return cli_number(text, target) == NULL && *(double *)target > 0 ? NULL : "a number above 0";
}

const char *cli_count(const char *text, void *target)
{
    const double largest_exact = 0x1p53;
    double value = 0;
    if (cli_positive(text, &value) != NULL || value != floor(value) || value >= largest_exact) {
        return "a whole number, 1 or more";
    }
    *(uint64_t *)target = (uint64_t)value;
    return NULL;
}

const char *cli_seed(const char *text, void *target)
{
    int64_t value = -1;
    const bool is_seed = mrc_integer_parse(text, strlen(text), &value) && value >= 0;
    *(uint64_t *)target = (uint64_t)value;
    return is_seed ? NULL : "a whole number, 0 or more";
}

const char *cli_beams(const char *text, void *target)
{
    double *energies = target;
    const size_t length = strcspn(text, ":");
    return text[length] == ':' && mrc_number_parse(text, length, &energies[0]) &&
                   isfinite(energies[0]) && energies[0] > 0 &&
                   cli_positive(text + length + 1, &energies[1]) == NULL
               ? NULL
               : "two energies above 0, such as 7:4";
}

const char *cli_crossing_angle(const char *text, void *target)
{
    // No lepton collider crosses at less.
    const double least_likely_mrad = 0.2;
    double mrad = 0;
    if (cli_number(text, &mrad) != NULL || fabs(mrad) > 1000 * MRC_MAX_CROSSING_ANGLE) {
        return "an angle in mrad, such as 30, and at most 1000";
    }
    if (mrad != 0 && fabs(mrad) < least_likely_mrad) {
        fprintf(stderr, "mrc: warning: --crossing-angle is in mrad; for %g radians give %g\n", mrad,
                1000 * mrad);
    }
    *(double *)target = mrad / 1000;
    return NULL;
}

const char *cli_one_of(const char *text, void *target)
{
    cli_word *word = target;
    word->chosen = cli_choice(text, word->choices);
    return word->chosen >= 0 ? NULL : word->choices;
}

int cli_choice(const char *text, const char *choices)
{
    for (int place = 0; *choices != '\0'; place++) {
        const size_t length = strcspn(choices, "|");
        if (strlen(text) == length && strncmp(text, choices, length) == 0) {
            return place;
        }
        choices += length + (choices[length] == '|' ? 1 : 0);
    }
    return -1;
}

const char *cli_range(const char *text, void *target)
{
    double *ends = target;
    const size_t length = strcspn(text, ":");
    const char *second = text + length + 1;
    return text[length] == ':' && mrc_number_parse(text, length, &ends[0]) &&
                   mrc_number_parse(second, strlen(second), &ends[1]) && ends[0] < ends[1] &&
                   isfinite(ends[1] - ends[0])
               ? NULL
               : "two numbers that rise, such as 60:100";
}

const char *cli_sample_file(const char *text, void *target)
{
    cli_sample_list *list = target;
    if (list->count == cli_most_samples || *text == '\0') {
        return "a file, at most 64 times";
    }
    char *colon = strrchr(text, ':');
    double cross_section = 0;
    if (colon != NULL && access(text, F_OK) != 0 &&
        cli_positive(colon + 1, &cross_section) == NULL) {
        *colon = '\0';
        list->numbers[list->count] = cross_section;
    }
    list->paths[list->count++] = (char *)text;
    return NULL;
}
