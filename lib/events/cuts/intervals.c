#include "events/cuts/intervals.h"

#include "events/cuts/functions.h"

#include <float.h>

static const mrc_interval anything = {-INFINITY, INFINITY};

/* By more than rounding, so that 180 deg is π. */
static bool is_below(double a, double b)
{
    return a < b && (isinf(a) || isinf(b) || b - a > 4 * DBL_EPSILON * fmax(fabs(a), fabs(b)));
}

static mrc_interval less(mrc_interval a, mrc_interval b)
{
    return (mrc_interval){is_below(a.high, b.low), is_below(a.low, b.high)};
}

static mrc_interval opposite(mrc_interval truth)
{
    return (mrc_interval){1 - truth.high, 1 - truth.low};
}

static mrc_interval greater_of(mrc_interval a, mrc_interval b)
{
    return (mrc_interval){fmax(a.low, b.low), fmax(a.high, b.high)};
}

static mrc_interval product(mrc_interval a, mrc_interval b)
{
    const double corners[] = {a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high};
    mrc_interval all = {INFINITY, -INFINITY};
    for (size_t i = 0; i < 4; i++) {
        const double corner = isnan(corners[i]) ? 0 : corners[i]; // 0 × ∞
        all = (mrc_interval){fmin(all.low, corner), fmax(all.high, corner)};
    }
    return all;
}

static mrc_interval quotient(mrc_interval a, mrc_interval b)
{
    if (mrc_is_constant(b) && b.low != 0) {
        return (mrc_interval){fmin(a.low / b.low, a.high / b.low),
                              fmax(a.low / b.low, a.high / b.low)};
    }
    const bool has_one_sign = (b.low >= 0 && b.high > 0) || b.high < 0;
    return has_one_sign ? product(a, (mrc_interval){1 / b.high, b.low == 0 ? INFINITY : 1 / b.low})
                        : anything;
}

static mrc_interval between(double one, double other)
{
    return one < other ? (mrc_interval){one, other} : (mrc_interval){other, one};
}

static mrc_interval size_of(mrc_interval a)
{
    return (mrc_interval){fmax(0, fmax(a.low, -a.high)), fmax(-a.low, a.high)};
}

static mrc_interval power(mrc_interval a, mrc_interval b)
{
    if (!mrc_is_constant(b)) {
        return a.low > 0 ? (mrc_interval){0, INFINITY} : anything;
    }
    // An even power loses the sign, and a fractional one is unknown for a negative base.
    const bool is_odd = fabs(fmod(b.low, 2)) == 1;
    const mrc_interval base = is_odd ? a : size_of(a);
    const bool has_pole = is_odd && b.low < 0 && a.low <= 0 && a.high >= 0;
    return has_pole ? anything : between(pow(base.low, b.low), pow(base.high, b.low));
}

static mrc_interval image(const mrc_function *function, mrc_interval a)
{
    const double first = function->value(a.low), last = function->value(a.high);
    return (function->is_monotonic || mrc_is_constant(a)) && !isnan(first) && !isnan(last)
               ? between(first, last)
               : function->range;
}

static mrc_interval work_out(mrc_operation operation, mrc_interval a, mrc_interval b)
{
    switch (operation) {
    case MRC_DO_NEGATE:
        return (mrc_interval){-a.high, -a.low};
    case MRC_DO_ABS:
        return size_of(a);
    case MRC_DO_SQRT:
        return (mrc_interval){sqrt(fmax(a.low, 0)), a.high >= 0 ? sqrt(a.high) : INFINITY};
    case MRC_DO_MIN:
    case MRC_DO_AND:
        return (mrc_interval){fmin(a.low, b.low), fmin(a.high, b.high)};
    case MRC_DO_MAX:
    case MRC_DO_OR:
        return greater_of(a, b);
    case MRC_DO_ADD:
        return (mrc_interval){a.low + b.low, a.high + b.high};
    case MRC_DO_SUBTRACT:
        return (mrc_interval){a.low - b.high, a.high - b.low};
    case MRC_DO_MULTIPLY:
        return product(a, b);
    case MRC_DO_DIVIDE:
        return quotient(a, b);
    case MRC_DO_POWER:
        return power(a, b);
    case MRC_DO_HYPOT:
        return between(hypot(size_of(a).low, size_of(b).low),
                       hypot(size_of(a).high, size_of(b).high));
    case MRC_DO_ATAN2:
        return mrc_is_constant(a) && mrc_is_constant(b)
                   ? between(atan2(a.low, b.low), atan2(a.low, b.low))
                   : (mrc_interval){-M_PI, M_PI};
    case MRC_DO_LESS:
        return less(a, b);
    case MRC_DO_LESS_OR_EQUAL:
        return opposite(less(b, a));
    case MRC_DO_GREATER:
        return less(b, a);
    case MRC_DO_GREATER_OR_EQUAL:
        return opposite(less(a, b));
    case MRC_DO_EQUAL:
        return opposite(greater_of(less(a, b), less(b, a)));
    case MRC_DO_UNEQUAL:
        return greater_of(less(a, b), less(b, a));
    case MRC_DO_NOT:
        return opposite(a);
    case MRC_DO_NUMBER:
    case MRC_DO_VARIABLE:
    case MRC_DO_COLUMN:
        return anything;
    default:
        return image(&mrc_functions[operation], a);
    }
}

mrc_interval mrc_interval_of(mrc_operation operation, mrc_interval a, mrc_interval b)
{
    const mrc_interval result = work_out(operation, a, b);
    return result.low <= result.high ? result : anything;
}

bool mrc_is_far_outside(double value, mrc_interval interval)
{
    const double leeway = 0.02;
    return value < interval.low - leeway * fabs(interval.low) ||
           value > interval.high + leeway * fabs(interval.high);
}
