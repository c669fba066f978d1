#include "events/cuts/terms.h"

#include "events/cuts/functions.h"
#include "events/cuts/intervals.h"

static size_t add(mrc_terms *terms, mrc_term term)
{
    if (terms->count == mrc_most_terms) {
        terms->is_full = true;
        return 0;
    }
    terms->list[terms->count] = term;
    return terms->count++;
}

static void set_number(mrc_term *number, double value)
{
    number->numbers[0] = value;
    number->possible = (mrc_interval){value, value};
}

size_t mrc_terms_add_value(mrc_terms *terms, mrc_term value, const char *text)
{
    if (value.operation == MRC_DO_NUMBER) {
        value.dimension = mrc_dimension_of(value.unit != NULL ? value.unit->measure : MRC_BARE);
        set_number(&value, value.numbers[0]);
    } else if (value.operation == MRC_DO_VARIABLE) {
        const mrc_variable row = mrc_variable_at(value.variable);
        value.dimension = mrc_dimension_of(row.unit);
        value.possible = (mrc_interval){row.info.low, row.info.high};
    } else {
        value.dimension =
            mrc_dimension_of_column(mrc_unit_of_column(text + value.start, value.length));
        value.possible = (mrc_interval){-INFINITY, INFINITY};
    }
    return add(terms, value);
}

void mrc_terms_raise_unit(mrc_terms *terms, size_t place, double exponent)
{
    mrc_term *number = &terms->list[place];
    set_number(number, number->numbers[1] * pow(mrc_unit_to_own(number->unit, 1), exponent));
    number->dimension = mrc_dimension_power(number->dimension, exponent);
    number->unit = NULL;
}

static bool has_unit(const mrc_term *term)
{
    return term->operation == MRC_DO_NUMBER && mrc_is_stated(term->dimension);
}

/* Whether it makes no sense to add or compare them. A ratio may stand for a small angle, and a bare
 * factor for a slope, so those pass unless a unit is spelt out against them. */
static bool are_unlike(const mrc_term *a, const mrc_term *b, bool are_compared)
{
    if (has_unit(a) && !has_unit(b)) {
        const mrc_term *swapped = a;
        a = b;
        b = swapped;
    }
    const mrc_dimension one = a->dimension, other = b->dimension;
    if (!mrc_is_stated(one) || !mrc_is_stated(other)) {
        return false;
    }
    if (!has_unit(b)) {
        return one.power != other.power && !one.has_slope && !other.has_slope;
    }
    if (one.measure == MRC_RATIO && other.measure == MRC_RADIANS) {
        const bool is_quotient = a->operation == MRC_DO_DIVIDE || a->operation == MRC_DO_SQRT;
        return !is_quotient && !one.has_slope;
    }
    // GeV will do for GeV².
    const bool is_gev =
        other.measure == MRC_GEV && other.power == 1 && b->numbers[0] == b->numbers[1];
    return one.measure != other.measure
               ? are_compared || !(one.has_slope && other.measure == MRC_GEV)
               : one.power != other.power && !is_gev;
}

/* The term in GeV or radians. */
static size_t in_own_unit(mrc_terms *terms, size_t place)
{
    mrc_term term = terms->list[place];
    if (term.dimension.per_own == 1) {
        return place;
    }
    mrc_term divisor = {MRC_DO_NUMBER, .dimension = mrc_dimension_of(MRC_BARE)};
    set_number(&divisor, term.dimension.per_own);
    term.operation = MRC_DO_DIVIDE;
    term.left = place;
    term.right = add(terms, divisor);
    term.possible = mrc_interval_of(MRC_DO_DIVIDE, term.possible, divisor.possible);
    term.dimension.per_own = 1;
    term.unit_fault = MRC_NO_UNIT_FAULT;
    return add(terms, term);
}

/* Two sides of the same measure. */
static void bring_to_one_unit(mrc_terms *terms, size_t sides[2])
{
    for (size_t i = 0; i < 2; i++) {
        // A number in the column's own unit is taken as written, so no rounding moves an edge.
        mrc_term number = terms->list[sides[i]];
        const double per_own = terms->list[sides[1 - i]].dimension.per_own;
        if (has_unit(&number) && per_own != 1 &&
            mrc_dimension_of_column(number.unit).per_own == per_own) {
            set_number(&number, number.numbers[1]);
            number.dimension.per_own = per_own;
            sides[i] = add(terms, number);
        }
    }
    if (terms->list[sides[0]].dimension.per_own != terms->list[sides[1]].dimension.per_own) {
        sides[0] = in_own_unit(terms, sides[0]);
        sides[1] = in_own_unit(terms, sides[1]);
    }
}

/* Whether the side is scaled well towards the other's unit, as in "ecal (MeV)" < 10 * e_a. */
static bool may_convert(const mrc_terms *terms, const mrc_term *side, const mrc_term *other)
{
    const mrc_term *left = &terms->list[side->left], *right = &terms->list[side->right];
    const bool multiplies = side->operation == MRC_DO_MULTIPLY;
    const mrc_term *factor = multiplies && left->dimension.measure == MRC_BARE ? left : right;
    if ((!multiplies && side->operation != MRC_DO_DIVIDE) ||
        factor->dimension.measure != MRC_BARE || has_unit(other) ||
        side->dimension.per_own == other->dimension.per_own) {
        return false;
    }
    const bool rises = multiplies == (other->dimension.per_own > side->dimension.per_own);
    const double size = fabs(factor->possible.low), least = 5;
    return rises ? size >= least : size <= 1 / least;
}

/* For a sum, a comparison, min, max, hypot or atan2. */
static void match_sides(mrc_terms *terms, mrc_term *made)
{
    size_t sides[2] = {made->left, made->right};
    const mrc_dimension a = terms->list[sides[0]].dimension, b = terms->list[sides[1]].dimension;
    if (are_unlike(&terms->list[sides[0]], &terms->list[sides[1]],
                   mrc_is_comparison(made->operation))) {
        made->unit_fault = MRC_UNLIKE_UNITS;
        made->dimension = mrc_dimension_of(MRC_UNSTATED);
        return;
    }
    const mrc_dimension stated = mrc_is_stated(a) ? a : b;
    if (mrc_is_stated(a) && mrc_is_stated(b)) {
        const mrc_term *left = &terms->list[sides[0]], *right = &terms->list[sides[1]];
        if (may_convert(terms, left, right) || may_convert(terms, right, left)) {
            made->unit_fault = MRC_FACTOR_MAY_CONVERT;
        }
        bring_to_one_unit(terms, sides);
    } else if (stated.measure == MRC_RATIO && stated.per_own != 1) {
        made->unit_fault = MRC_MIXED_UNITS;
    }
    made->left = sides[0];
    made->right = sides[1];
    const bool is_left = a.measure != MRC_BARE && (!a.has_slope || !mrc_is_stated(b));
    made->dimension = a.measure == MRC_UNSTATED || b.measure == MRC_UNSTATED
                          ? mrc_dimension_of(MRC_UNSTATED)
                          : terms->list[sides[is_left ? 0 : 1]].dimension;
}

static bool converts_by_hand(const mrc_term *factor, const mrc_term *other, bool divides)
{
    // A thousandth of something in GeV is a share of it, and not the same in TeV.
    const bool is_share = other->dimension.measure == MRC_GEV && other->dimension.per_own == 1 &&
                          other->dimension.power > 0 && divides == (fabs(factor->possible.low) > 1);
    return !is_share && factor->dimension.measure == MRC_BARE &&
           other->dimension.measure != MRC_BARE && mrc_is_conversion_factor(factor->possible.low);
}

/* For a function's argument or an exponent. An angle or a ratio is brought to our own unit. An
 * energy stays as it is, since a bare factor beside it is in its unit: exp(-ecal_mev / 500). */
static void match_argument(mrc_terms *terms, mrc_term *made, mrc_measure wanted)
{
    const mrc_term *argument = &terms->list[made->right];
    const mrc_dimension given = argument->dimension;
    const bool is_energy = given.measure == MRC_GEV;
    if (wanted != MRC_UNSTATED && !given.has_slope &&
        (is_energy || (given.measure != wanted && has_unit(argument)))) {
        made->unit_fault = MRC_WRONG_ARGUMENT;
    }
    made->right = is_energy ? made->right : in_own_unit(terms, made->right);
}

static void match_power(mrc_terms *terms, mrc_term *made)
{
    match_argument(terms, made, MRC_RATIO);
    const mrc_interval exponent = terms->list[made->right].possible;
    made->dimension = mrc_is_constant(exponent) ? mrc_dimension_power(made->dimension, exponent.low)
                                                : mrc_dimension_of(MRC_UNSTATED);
}

static void match_call(mrc_terms *terms, mrc_term *made)
{
    const mrc_function *function = &mrc_functions[made->operation];
    match_argument(terms, made, function->takes);
    made->left = made->right;
    // log(2) is a number like any other.
    const bool is_bare = made->dimension.measure == MRC_BARE && function->gives == MRC_RATIO;
    made->dimension = mrc_dimension_of(is_bare ? MRC_BARE : function->gives);
}

size_t mrc_terms_apply(mrc_terms *terms, mrc_operation operation, size_t left, size_t right)
{
    mrc_term *a = &terms->list[left];
    const mrc_term *b = &terms->list[right];
    if (operation == MRC_DO_NEGATE && a->operation == MRC_DO_NUMBER) {
        set_number(a, -a->numbers[0]);
        a->numbers[1] = -a->numbers[1];
        return left;
    }
    mrc_term made = {operation,       left,        right,
                     .from = a->from, .to = b->to, .dimension = a->dimension};
    if (operation == MRC_DO_SQRT) {
        made.dimension = mrc_dimension_power(a->dimension, 0.5);
    } else if (operation == MRC_DO_MULTIPLY || operation == MRC_DO_DIVIDE) {
        made.dimension =
            converts_by_hand(a, b, false) || converts_by_hand(b, a, operation == MRC_DO_DIVIDE)
                ? mrc_dimension_of(MRC_UNSTATED)
                : mrc_dimension_product(a->dimension, b->dimension,
                                        operation == MRC_DO_MULTIPLY ? 1 : -1);
    } else if (operation == MRC_DO_POWER) {
        match_power(terms, &made);
    } else if (operation >= MRC_DO_COS && operation < MRC_DO_LESS) {
        match_call(terms, &made);
    } else if (operation >= MRC_DO_MIN && operation < MRC_DO_NOT) {
        match_sides(terms, &made);
        made.dimension = operation == MRC_DO_ATAN2 ? mrc_dimension_of(MRC_RADIANS) : made.dimension;
    }
    made.possible = mrc_interval_of(operation, terms->list[made.left].possible,
                                    terms->list[made.right].possible);
    return add(terms, made);
}

void mrc_terms_share_unit(mrc_terms *terms, const size_t chain[3], mrc_operation first,
                          mrc_operation second)
{
    const bool rises = first <= MRC_DO_LESS_OR_EQUAL;
    const bool is_first_bare = has_unit(&terms->list[chain[2]]);
    mrc_term *bare = &terms->list[chain[is_first_bare ? 0 : 2]];
    const mrc_term *middle = &terms->list[chain[1]];
    const mrc_term *other = &terms->list[chain[is_first_bare ? 2 : 0]];
    if (!mrc_is_ordering(first) || !mrc_is_ordering(second) ||
        rises != (second <= MRC_DO_LESS_OR_EQUAL) || other->unit == NULL || !has_unit(other) ||
        bare->operation != MRC_DO_NUMBER || bare->unit != NULL || has_unit(bare) ||
        are_unlike(middle, other, true)) {
        return;
    }
    const double per_own = middle->dimension.per_own;
    const double written = bare->numbers[1];
    if (written == 0 || mrc_dimension_of_column(other->unit).per_own == per_own) {
        return;
    }
    const double shared = mrc_unit_to_own(other->unit, written) * per_own;
    const double edge = other->numbers[0] * per_own;
    const double inwards = is_first_bare == rises ? 1 : -1;
    const bool opens_bare = inwards * (edge - written) > 0;
    const bool opens_shared = inwards * (edge - shared) > 0;
    if (written == -other->numbers[1] || mrc_is_far_outside(written, middle->possible) ||
        (opens_shared && !opens_bare)) {
        set_number(bare, shared);
        bare->unit = other->unit;
        // The first comparison has been made already.
        for (mrc_term *term = bare; term < terms->list + terms->count; term++) {
            if (term->operation > MRC_DO_COLUMN) {
                term->possible = mrc_interval_of(term->operation, terms->list[term->left].possible,
                                                 terms->list[term->right].possible);
            }
        }
    } else if (opens_shared) {
        bare->unit_fault = MRC_UNIT_ON_ONE_END;
        bare->unit = other->unit;
    }
}
