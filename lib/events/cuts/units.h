/* The units of numbers and columns, and what arithmetic makes of them. */
#ifndef MRC_EVENTS_UNITS_H
#define MRC_EVENTS_UNITS_H

#include <stdbool.h>
#include <stddef.h>

/* Our own units are GeV and radians. */
typedef enum mrc_measure {
    MRC_UNSTATED, /* A weight or a column, which may be anything. */
    MRC_BARE,     /* A number without a unit, which takes that of what it is compared with. */
    MRC_RATIO,
    MRC_RADIANS,
    MRC_GEV
} mrc_measure;

typedef struct mrc_unit {
    const char *name;
    mrc_measure measure;
    double times, over; /* These turn a value into our own unit. */
} mrc_unit;

/* The unit that the text starts with, in any case of its letters, or NULL. It moves the cursor past
 * a unit. */
const mrc_unit *mrc_unit_take(const char **cursor);

/* The unit in a column's name, as in "ecal (MeV)", "theta [deg]" or "ecal_mev", or NULL. */
const mrc_unit *mrc_unit_of_column(const char *name, size_t length);

static inline double mrc_unit_to_own(const mrc_unit *unit, double value)
{
    return unit != NULL ? value * unit->times / unit->over : value;
}

typedef struct mrc_dimension {
    mrc_measure measure;
    double power;   /* Of the energy. */
    double per_own; /* The value of one GeV or radian; it is 1 but for a column such as MeV's. */
    bool has_slope; /* It has a bare factor, which may itself stand for GeV per radian, say. */
} mrc_dimension;

mrc_dimension mrc_dimension_of(mrc_measure measure);
mrc_dimension mrc_dimension_of_column(const mrc_unit *unit);

/* Of a × b for an exponent of 1, and of a / b for −1. */
mrc_dimension mrc_dimension_product(mrc_dimension a, mrc_dimension b, double exponent);
mrc_dimension mrc_dimension_power(mrc_dimension a, double exponent);

/* Whether a factor such as 1000 or 180 shows that the writer converts between units by hand. */
bool mrc_is_conversion_factor(double factor);

static inline bool mrc_is_stated(mrc_dimension dimension)
{
    return dimension.measure > MRC_BARE;
}

static inline bool mrc_is_in_name(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

#endif
