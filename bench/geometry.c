/* How fast the masses are, in columns and one by one: bench-geometry NAME FILE [PARENT]. The
 * selected events of the file are repeated until there are four million. */
#include "fast/batch.h"
#include "fast/shortcut.h"
#include "support/clock.h"

#include <mrc/mrc.h>
#include <mrc/reader.h>
#include <stdlib.h>
#include <string.h>

enum { event_count = 4000000, inputs = 12, outputs = 5, rounds = 9, cached_events = 4096 };

typedef struct table {
    double *column[inputs + outputs];
    uint8_t *status;
    mrc_event cached[cached_events];
    double share_by_steps;
} table;

static bool fill(table *all, const char *path, mrc_selection selection)
{
    mrc_error error = {.message = "no event was selected"};
    mrc_reader *reader = mrc_reader_open(path, selection, &error);
    size_t count = 0, by_steps = 0;
    for (mrc_entry entry; reader != NULL && count < event_count &&
                          mrc_reader_next(reader, &entry, &error) == MRC_READ_EVENT;) {
        double components[inputs];
        memcpy(components, &entry.event, sizeof components);
        for (size_t k = 0; k < inputs; k++) {
            all->column[k][count] = components[k];
        }
        all->cached[count % cached_events] =
            entry.verdict == MRC_SELECTED ? entry.event : all->cached[count % cached_events];
        count += entry.verdict == MRC_SELECTED;
        by_steps += entry.verdict == MRC_SELECTED &&
                    squares_of(products_of(&entry.event), 0).status == undecided;
    }
    mrc_reader_close(reader);
    if (count < cached_events) {
        fprintf(stderr, "too few events: %s\n", error.message);
        return false;
    }
    all->share_by_steps = (double)by_steps / (double)count;
    for (size_t k = 0; k < inputs; k++) {
        for (size_t i = count; i < event_count; i++) {
            all->column[k][i] = all->column[k][i - count];
        }
    }
    return true;
}

/* The yardstick reads every input and writes every output. A slow one would flatter the batch, so
 * it too has the processor's own width of vector, starts on a cache line and may fetch ahead. */
enum { fetch_ahead = 64, line = 64 };
#define DEFINE_YARDSTICK(name, width, target)                                                      \
    target static void name(const table *all, bool fetches)                                        \
    {                                                                                              \
        typedef double group __attribute__((vector_size((width) * sizeof(double)), aligned(8)));   \
        double *column[inputs + outputs];                                                          \
        memcpy(column, all->column, sizeof column);                                                \
        const size_t start = -(uintptr_t)column[0] % line / sizeof(double);                        \
        for (size_t i = start; i + (width) <= event_count; i += (width)) {                         \
            group sum = {0};                                                                       \
            _Pragma("GCC unroll 17") for (size_t k = 0; k < inputs + outputs; k++)                 \
            {                                                                                      \
                if (fetches) {                                                                     \
                    __builtin_prefetch(column[k] + i + fetch_ahead);                               \
                }                                                                                  \
                if (k < inputs) {                                                                  \
                    sum += *(group *)(column[k] + i);                                              \
                } else {                                                                           \
                    *(group *)(column[k] + i) = sum;                                               \
                }                                                                                  \
            }                                                                                      \
            memset(all->status + i, 0, width);                                                     \
        }                                                                                          \
    }
DEFINE_YARDSTICK(copy_portable, 2, )
#ifdef __x86_64__
DEFINE_YARDSTICK(copy_avx2, 4, __attribute__((target("avx2"))))
DEFINE_YARDSTICK(copy_avx512, 8, __attribute__((target("avx512f"))))
static void (*const copies[])(const table *, bool) = {copy_portable, copy_avx2, copy_avx512};
#else
static void (*const copies[])(const table *, bool) = {copy_portable};
#endif

static void run_batch(const table *all, mrc_instructions instructions)
{
    double *const *c = all->column;
    const mrc_event_columns events = {
        {c[0], c[1], c[2], c[3]}, {c[4], c[5], c[6], c[7]}, {c[8], c[9], c[10], c[11]}};
    const mrc_mass_columns masses = {all->status, c[12], c[13], c[14], c[15], c[16]};
    mrc_batch_run(&(mrc_batch){event_count, events, 0, masses}, instructions);
}

typedef enum job {
    /* These three are the values of mrc_instructions. */
    portable,
    avx2,
    avx512,
    plain_yardstick,
    yardstick,
    one_call,
    steps,
    job_count
} job;

static double one_pass(const table *all, job what)
{
    const double start = mrc_seconds();
    if (what == plain_yardstick || what == yardstick) {
        copies[mrc_best_instructions()](all, what == yardstick);
    } else if (what < yardstick) {
        run_batch(all, (mrc_instructions)what);
    }
    for (size_t i = 0; what > yardstick && i < cached_events; i++) {
        all->column[inputs][i] =
            what == one_call ? mrc_masses_from_event(all->cached[i], 0).m_rc_min
                             : mrc_construction_from_event(all->cached[i], 0).masses.m_rc_min;
    }
    return 1e9 * (mrc_seconds() - start) / (what > yardstick ? cached_events : event_count);
}

/* A pass over the cached events is short, so there is time for many. */
static double nanoseconds_per_event(const table *all, job what)
{
    double least = one_pass(all, what);
    for (int pass = 1; what > yardstick && pass < 100; pass++) {
        least = fmin(least, one_pass(all, what));
    }
    return least;
}

static void report(const char *name, const char *layout, const table *all)
{
    const job best = (job)mrc_best_instructions();
    double least[job_count];
    for (int round = 0; round < rounds; round++) {
        for (job what = portable; what < job_count; what++) {
            const bool can_run = what <= best || what >= plain_yardstick;
            const double time = can_run ? nanoseconds_per_event(all, what) : NAN;
            least[what] = round == 0 ? time : fmin(time, least[what]);
        }
    }
    least[yardstick] = fmin(least[yardstick], least[plain_yardstick]);
    printf(
        "%-8s %-10s read and write %.1f ns, batch %.1f ns (%.2f times; AVX2 %.1f, portable %.1f); "
        "one call %.1f ns, the steps %.0f ns (needed by %.2f%%)\n",
        name, layout, least[yardstick], least[best], least[best] / least[yardstick], least[avx2],
        least[portable], least[one_call], least[steps], 100 * all->share_by_steps);
}

int main(int argc, char **argv)
{
    mrc_selection selection = mrc_selection_default();
    if (argc > 3) {
        selection.visible = MRC_VISIBLE_PARENTS;
        selection.parent_pdg = (int)strtol(argv[3], NULL, 10);
    }
    // malloc() starts every large array at the same place in a page, where they contend for the
    // same few lines of the cache. Staggered columns do not.
    enum { stagger = 24, room = event_count + fetch_ahead + (inputs + outputs) * stagger };
    static table all;
    double *arrays[inputs + outputs];
    all.status = malloc(event_count);
    bool is_ready = argc > 2 && all.status != NULL;
    for (size_t k = 0; k < inputs + outputs; k++) {
        arrays[k] = malloc(room * sizeof(double));
        is_ready = is_ready && arrays[k] != NULL;
    }
    for (size_t shift = 0; is_ready && shift <= stagger; shift += stagger) {
        for (size_t k = 0; k < inputs + outputs; k++) {
            all.column[k] = arrays[k] + k * shift;
        }
        is_ready = fill(&all, argv[2], selection);
        if (is_ready) {
            report(argv[1], shift == 0 ? "malloc" : "staggered", &all);
        }
    }
    for (size_t k = 0; k < inputs + outputs; k++) {
        free(arrays[k]);
    }
    free(all.status);
    return is_ready ? 0 : 1;
}
