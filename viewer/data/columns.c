#include "data/columns.h"

static size_t least(size_t one, size_t other)
{
    return one < other ? one : other;
}

static size_t valued_count(const columns *wanted, const sample *events, size_t axis)
{
    const column_cache *done = &events->cached;
    return quantities_agree(done->valued[axis], wanted->shown[axis]) ? done->valued_count[axis] : 0;
}

static size_t judged_count(const columns *wanted, const sample *events, size_t slot)
{
    const cut *each = &wanted->cuts->slots[slot];
    if (each->test == NULL) {
        return events->count;
    }
    return events->cached.judged[slot] == each->serial ? events->cached.judged_count[slot] : 0;
}

size_t columns_ready(const columns *wanted, const sample *events)
{
    size_t ready = events->count;
    for (size_t axis = 0; axis < wanted->shown_count; axis++) {
        ready = least(ready, valued_count(wanted, events, axis));
    }
    for (size_t slot = 0; slot < MRC_MOST_CUTS; slot++) {
        ready = least(ready, judged_count(wanted, events, slot));
    }
    return ready;
}

static void note_judged(const columns *wanted, sample *events, size_t slot, size_t count)
{
    events->cached.judged[slot] = wanted->cuts->slots[slot].serial;
    events->cached.judged_count[slot] = count;
}

/* An edge that is dragged needs no more than the column that it lies on. */
static void judge_by_column(const columns *wanted, sample *events, size_t slot, size_t axis)
{
    const window passing = wanted->cuts->slots[slot].passing;
    const uint64_t bit = UINT64_C(1) << slot;
    const size_t end = valued_count(wanted, events, axis);
    for (size_t i = judged_count(wanted, events, slot); i < end;) {
        chunk *part = events->chunks[i / chunk_size];
        const size_t first = i % chunk_size;
        const size_t last = least(chunk_size, first + end - i);
        for (size_t k = first; k < last; k++) {
            const double value = part->values[axis][k];
            const uint64_t passes =
                (uint64_t)(value > passing.edges[0]) & (uint64_t)(value < passing.edges[1]);
            part->failed_cuts[k] = (part->failed_cuts[k] | bit) ^ (passes << slot);
        }
        i += last - first;
        note_judged(wanted, events, slot, i);
    }
}

/* The columns and cuts that lag, for events that share the work on their masses. */
typedef struct backlog {
    size_t axes[2], axis_count;
    int codes[2];
    size_t slots[MRC_MOST_CUTS], slot_count;
} backlog;

static void evaluate(const columns *wanted, const backlog *due, chunk *part, size_t k)
{
    const mrc_entry entry = stored_entry(&part->events[k]);
    mrc_subject subject = {.entry = &entry, .prior = {wanted->cuts->prior, wanted->cuts->prior}};
    for (size_t i = 0; i < due->axis_count; i++) {
        const double prior = wanted->shown[due->axes[i]].prior;
        part->values[due->axes[i]][k] =
            part->is_usable[k] ? mrc_variable_of(due->codes[i], (double[]){prior, prior}, &subject)
                               : NAN;
    }
    for (size_t i = 0; i < due->slot_count && part->is_usable[k]; i++) {
        const cut *each = &wanted->cuts->slots[due->slots[i]];
        const uint64_t bit = UINT64_C(1) << due->slots[i];
        const bool passes = each->names_column || mrc_expression_of(each->test, &subject) == 1;
        part->failed_cuts[k] = passes ? part->failed_cuts[k] & ~bit : part->failed_cuts[k] | bit;
    }
}

void columns_fill(const columns *wanted, sample *events, size_t count)
{
    for (size_t axis = 0; axis < wanted->shown_count; axis++) {
        const uint64_t set = cuts_on(wanted->cuts, wanted->shown[axis]);
        for (size_t slot = 0; slot < MRC_MOST_CUTS; slot++) {
            if ((set >> slot & 1) != 0) {
                judge_by_column(wanted, events, slot, axis);
            }
        }
    }
    const size_t from = columns_ready(wanted, events);
    const size_t to = least(events->count, from + count);
    backlog due = {.axis_count = 0};
    for (size_t axis = 0; axis < wanted->shown_count; axis++) {
        if (valued_count(wanted, events, axis) < to) {
            due.codes[due.axis_count] = variable_code(wanted->shown[axis].which);
            due.axes[due.axis_count++] = axis;
            events->cached.valued[axis] = wanted->shown[axis];
            events->cached.valued_count[axis] = to;
        }
    }
    for (size_t slot = 0; slot < MRC_MOST_CUTS; slot++) {
        if (judged_count(wanted, events, slot) < to) {
            due.slots[due.slot_count++] = slot;
            note_judged(wanted, events, slot, to);
        }
    }
    for (size_t i = from; i < to; i++) {
        evaluate(wanted, &due, events->chunks[i / chunk_size], i % chunk_size);
    }
}
