#include "events/cuts/units.h"

#include "events/text/input.h"
#include "support/array.h"

#include <math.h>
#include <strings.h>

static const mrc_unit units[] = {
    {"GeV", MRC_GEV, 1, 1},
    {"MeV", MRC_GEV, 1, 1e3},
    {"keV", MRC_GEV, 1, 1e6},
    {"eV", MRC_GEV, 1, 1e9},
    {"TeV", MRC_GEV, 1e3, 1},
    {"deg", MRC_RADIANS, M_PI, 180},
    {"degree", MRC_RADIANS, M_PI, 180},
    {"degrees", MRC_RADIANS, M_PI, 180},
    {"°", MRC_RADIANS, M_PI, 180},
    {"rad", MRC_RADIANS, 1, 1},
    {"radian", MRC_RADIANS, 1, 1},
    {"radians", MRC_RADIANS, 1, 1},
    {"mrad", MRC_RADIANS, 1, 1e3},
};

/* What follows the word if the text starts with it, or NULL. */
static const char *after_word(const char *text, const char *word)
{
    const size_t length = strlen(word);
    const bool is_there = strncasecmp(text, word, length) == 0 &&
                          !(mrc_is_in_name(word[length - 1]) && mrc_is_in_name(text[length]));
    return is_there ? text + length : NULL;
}

const mrc_unit *mrc_unit_take(const char **cursor)
{
    static const char *const over_c[] = {"/c^2", "/c**2", "/c²", "/c2", "/c"};
    for (const mrc_unit *unit = units; unit < units + MRC_COUNT(units); unit++) {
        const char *end = after_word(mrc_skip_blanks(*cursor), unit->name);
        if (end == NULL) {
            continue;
        }
        const char *further = NULL;
        for (size_t i = 0; unit->measure == MRC_GEV && !further && i < MRC_COUNT(over_c); i++) {
            further = after_word(end, over_c[i]);
        }
        *cursor = further != NULL ? further : end;
        return unit;
    }
    return NULL;
}

const mrc_unit *mrc_unit_of_column(const char *name, size_t length)
{
    for (size_t i = 1; i < length; i++) {
        const char *end = name + i;
        const mrc_unit *unit = mrc_is_blank(*end) ? NULL : mrc_unit_take(&end);
        if (unit == NULL || end + strspn(end, " )]") < name + length) {
            continue;
        }
        // Without brackets, E_rad is an energy, n_ev a count, and n_degrees may be of freedom.
        const bool is_bracketed =
            strchr("([", name[i - 1]) != NULL || strchr(")]", name[length - 1]);
        const bool is_sure =
            strlen(unit->name) > 2 && strlen(unit->name) < 5 && strcmp(unit->name, "rad") != 0;
        const bool is_apart = !mrc_is_in_name(name[i - 1]) || name[i - 1] == '_';
        const bool is_camel_case = name[i] >= 'A' && name[i] <= 'Z' && name[i - 1] >= 'a';
        if (is_apart ? is_bracketed || is_sure || name[i - 1] != '_' : is_camel_case && is_sure) {
            return unit;
        }
    }
    return NULL;
}

mrc_dimension mrc_dimension_of(mrc_measure measure)
{
    return (mrc_dimension){measure, .power = measure == MRC_GEV, .per_own = 1};
}

mrc_dimension mrc_dimension_of_column(const mrc_unit *unit)
{
    mrc_dimension dimension = mrc_dimension_of(unit != NULL ? unit->measure : MRC_UNSTATED);
    dimension.per_own = unit != NULL ? unit->over / unit->times : 1;
    return dimension;
}

mrc_dimension mrc_dimension_power(mrc_dimension a, double exponent)
{
    a.power *= exponent;
    a.measure = exponent == 0 && mrc_is_stated(a) ? MRC_RATIO : a.measure;
    a.per_own = pow(a.per_own, exponent);
    return a;
}

mrc_dimension mrc_dimension_product(mrc_dimension a, mrc_dimension b, double exponent)
{
    if (a.measure == MRC_UNSTATED || b.measure == MRC_UNSTATED) {
        return mrc_dimension_of(MRC_UNSTATED);
    }
    mrc_dimension product = {
        .power = a.power + exponent * b.power,
        .per_own = exponent > 0 ? a.per_own * b.per_own : a.per_own / b.per_own,
        .has_slope = a.has_slope || b.has_slope || a.measure == MRC_BARE || b.measure == MRC_BARE};
    const double angles = (a.measure == MRC_RADIANS) + exponent * (b.measure == MRC_RADIANS);
    product.measure = !mrc_is_stated(a) && !mrc_is_stated(b) ? MRC_BARE
                      : product.power != 0                   ? MRC_GEV
                      : angles != 0                          ? MRC_RADIANS
                                                             : MRC_RATIO;
    return product;
}

bool mrc_is_conversion_factor(double factor)
{
    static const double factors[] = {1e3, 1e6, 1e9, 180, M_PI, 180 / M_PI};
    const double leeway = 0.03;
    for (size_t i = 0; i < MRC_COUNT(factors); i++) {
        if (fabs(fabs(log(fabs(factor))) - log(factors[i])) < leeway) {
            return true;
        }
    }
    return false;
}
