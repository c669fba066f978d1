#include "events/cuts/logic.h"

#include "events/cuts/intervals.h"

#include <stdlib.h>

static bool has_operands(const mrc_term *term)
{
    return term->operation > MRC_DO_COLUMN;
}

static bool are_alike(const mrc_node *a, const mrc_node *b)
{
    const mrc_term *one = a->term, *other = b->term;
    if (one->operation != other->operation) {
        return false;
    }
    switch (one->operation) {
    case MRC_DO_NUMBER:
        return one->numbers[0] == other->numbers[0];
    case MRC_DO_VARIABLE:
        return one->variable == other->variable && one->has_prior == other->has_prior &&
               one->numbers[0] == other->numbers[0] && one->numbers[1] == other->numbers[1];
    case MRC_DO_COLUMN:
        return one->length == other->length &&
               strncmp(a->cut->text + one->start, b->cut->text + other->start, one->length) == 0;
    default:
        return a->left == b->left && a->right == b->right;
    }
}

bool mrc_logic_add(mrc_logic *logic, const mrc_expression *cut, size_t nodes[mrc_most_terms])
{
    if (logic->count + cut->count > mrc_most_nodes) {
        return false;
    }
    for (size_t i = 0; i < cut->count; i++) {
        const mrc_term *term = &cut->terms[i];
        const mrc_node node = {cut, term, has_operands(term) ? nodes[term->left] : 0,
                               has_operands(term) ? nodes[term->right] : 0};
        nodes[i] = 0;
        while (nodes[i] < logic->count && !are_alike(&logic->nodes[nodes[i]], &node)) {
            nodes[i]++;
        }
        if (nodes[i] == logic->count) {
            logic->nodes[logic->count++] = node;
        }
    }
    return true;
}

/* The values of one quantity at which some comparison may change. With too few of them, less is
 * proved, but nothing false. */
enum { most_edges = 128, most_steps = 4096 };
typedef struct edges {
    const mrc_logic *logic;
    size_t quantity;
    double values[most_edges];
    size_t count, steps;
} edges;

/* An operand that varies is taken at 0 in a sum, where most quantities end. */
static double constant_or(const edges *found, size_t node, double otherwise)
{
    const mrc_interval possible = found->logic->nodes[node].term->possible;
    return mrc_is_constant(possible) ? possible.low : otherwise;
}

/* Notes where the quantity must be for this node to have the value. */
// NOLINTNEXTLINE(misc-no-recursion): each step goes to an earlier node.
static void solve(edges *found, size_t place, double value)
{
    if (place < found->quantity || !isfinite(value) || found->count == most_edges ||
        found->steps++ > most_steps) {
        return;
    }
    const mrc_node *node = &found->logic->nodes[place];
    if (place == found->quantity) {
        if (value > node->term->possible.low && value < node->term->possible.high) {
            found->values[found->count++] = value;
        }
        return;
    }
    double left = NAN, right = NAN;
    switch (node->term->operation) {
    case MRC_DO_NEGATE:
        left = -value;
        break;
    case MRC_DO_ABS:
        left = -value;
        right = value;
        break;
    case MRC_DO_SQRT:
        left = value * value;
        break;
    case MRC_DO_POWER:
        left = pow(fabs(value), 1 / constant_or(found, node->right, NAN));
        solve(found, node->left, -left);
        break;
    case MRC_DO_MIN:
    case MRC_DO_MAX:
        left = right = value;
        break;
    case MRC_DO_ADD:
        left = value - constant_or(found, node->right, 0);
        right = value - constant_or(found, node->left, 0);
        break;
    case MRC_DO_SUBTRACT:
        left = value + constant_or(found, node->right, 0);
        right = constant_or(found, node->left, 0) - value;
        break;
    case MRC_DO_MULTIPLY:
        left = value / constant_or(found, node->right, NAN);
        right = value / constant_or(found, node->left, NAN);
        break;
    case MRC_DO_DIVIDE:
        left = value * constant_or(found, node->right, NAN);
        right = constant_or(found, node->left, NAN) / value;
        break;
    default:
        break;
    }
    solve(found, node->left, left);
    solve(found, node->right, right);
}

static int compare(const void *a, const void *b)
{
    const double one = *(const double *)a, other = *(const double *)b;
    return (one > other) - (one < other);
}

static void find_edges(edges *found)
{
    const mrc_logic *logic = found->logic;
    found->values[found->count++] = logic->nodes[found->quantity].term->possible.low;
    found->values[found->count++] = logic->nodes[found->quantity].term->possible.high;
    for (const mrc_node *node = logic->nodes; node < logic->nodes + logic->count; node++) {
        if (mrc_is_comparison(node->term->operation)) {
            solve(found, node->left, constant_or(found, node->right, NAN));
            solve(found, node->right, constant_or(found, node->left, NAN));
        }
    }
    qsort(found->values, found->count, sizeof found->values[0], compare);
}

typedef struct claim {
    const mrc_logic *logic;
    const size_t *conditions;
    size_t count;
    bool truth;
} claim;

static bool holds_within(const claim *made, size_t quantity, mrc_interval piece)
{
    mrc_interval values[mrc_most_nodes] = {{0}};
    for (size_t i = 0; i < made->logic->count; i++) {
        const mrc_node *node = &made->logic->nodes[i];
        values[i] =
            i == quantity ? piece
            : i > quantity && has_operands(node->term)
                ? mrc_interval_of(node->term->operation, values[node->left], values[node->right])
                : node->term->possible;
    }
    mrc_interval all = {1, 1};
    for (size_t i = 0; i < made->count; i++) {
        all = mrc_interval_of(MRC_DO_AND, all, values[made->conditions[i]]);
    }
    return mrc_is_constant(all) && all.low == made->truth;
}

/* A little way from one edge towards the next, so that < and <= differ. */
static double just_inside(double from, double towards)
{
    const double step = fmin(1e-9 * fmax(fabs(from), 1e-3), fabs(towards - from) / 4);
    return isinf(from) ? from : from + copysign(step, towards - from);
}

static bool holds_throughout(const claim *made, size_t quantity)
{
    edges found = {made->logic, quantity, .count = 0};
    find_edges(&found);
    for (size_t i = 0; i < found.count; i++) {
        const double edge = found.values[i], next = found.values[i + (i + 1 < found.count)];
        if ((isfinite(edge) && !holds_within(made, quantity, (mrc_interval){edge, edge})) ||
            (edge < next &&
             !holds_within(made, quantity,
                           (mrc_interval){just_inside(edge, next), just_inside(next, edge)}))) {
            return false;
        }
    }
    return true;
}

bool mrc_logic_proves(const mrc_logic *logic, const size_t *conditions, size_t count, bool truth)
{
    const claim made = {logic, conditions, count, truth};
    bool is_used[mrc_most_nodes] = {false};
    is_used[conditions[0]] = true;
    for (size_t i = conditions[0] + 1; i-- > 0;) {
        const mrc_node *node = &logic->nodes[i];
        if (!is_used[i]) {
            continue;
        }
        if (has_operands(node->term)) {
            is_used[node->left] = is_used[node->right] = true;
        }
        if (node->term->operation < MRC_DO_LESS && !mrc_is_constant(node->term->possible) &&
            holds_throughout(&made, i)) {
            return true;
        }
    }
    return false;
}
