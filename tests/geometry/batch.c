/* The one-call shortcut is held to the steps, and the batch to the shortcut. */
#include "fast/batch.h"
#include "fast/shortcut.h"
#include "harness/decays.h"
#include "harness/reference.h"
#include "harness/test.h"

#include <mrc/mrc.h>

/* Not a multiple of any block, and enough for the batch to seek a cache line first. */
enum { event_count = 1019, component_count = 12 };

typedef struct table {
    double in[component_count][event_count];
    double out[5][event_count];
    uint8_t status[event_count];
} table;

static mrc_vec4_columns vectors_from(const table *all, size_t first)
{
    return (mrc_vec4_columns){all->in[first], all->in[first + 1], all->in[first + 2],
                              all->in[first + 3]};
}

static mrc_event_columns events_of(const table *all)
{
    return (mrc_event_columns){vectors_from(all, 0), vectors_from(all, 4), vectors_from(all, 8)};
}

static mrc_mass_columns masses_of(table *all)
{
    return (mrc_mass_columns){all->status, all->out[0], all->out[1],
                              all->out[2], all->out[3], all->out[4]};
}

static void put(table *all, size_t i, mrc_event event)
{
    double components[component_count];
    memcpy(components, &event, sizeof components);
    for (size_t k = 0; k < component_count; k++) {
        all->in[k][i] = components[k];
    }
}

static bool is_same(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static void expect_batch_is_one_call_each(const mrc_event *events, double prior)
{
    static table all;
    for (size_t i = 0; i < event_count; i++) {
        put(&all, i, events[i]);
    }
    const mrc_event_columns in = events_of(&all);
    const mrc_mass_columns out = masses_of(&all);
    for (mrc_instructions set = MRC_PORTABLE; set <= mrc_best_instructions(); set++) {
        memset(all.out, 0, sizeof all.out);
        memset(all.status, undecided, sizeof all.status);
        mrc_batch_run(&(mrc_batch){event_count, in, prior, out}, set);
        for (size_t i = 0; i < event_count; i++) {
            const mrc_masses one = mrc_masses_from_event(events[i], prior);
            EXPECT(out.status[i] == one.status);
            EXPECT(is_same(out.m_rc_min[i], one.m_rc_min));
            EXPECT(is_same(out.m_rc_max[i], one.m_rc_max));
            EXPECT(is_same(out.m_lsp_max[i], one.m_lsp_max));
            EXPECT(is_same(out.delta_m_max[i], one.delta_m_max));
            EXPECT(is_same(out.m_ring_max[i], one.m_ring_max));
        }
    }
}

static double small_or_large(uint64_t *seed)
{
    return (random_bits(seed) % 2 == 0 ? 1 : -1) * pow(10, random_between(seed, -17, 0.3));
}

/* Events at every distance from every boundary, on either side of it. */
static mrc_event awkward_event(uint64_t *seed)
{
    mrc_event event = random_decay(seed).event;
    const mrc_frame frame = mrc_frame_from_event(event);
    mrc_vec4 a = frame.visible_a, b = frame.visible_b;
    const mrc_vec4 nudge =
        mrc_vec4_make(0, mrc_vec3_scale(a.e * small_or_large(seed), random_direction(seed)));
    const mrc_vec4 opposite = {a.e, -a.px, -a.py, -a.pz};
    switch (random_bits(seed) % 8) {
    case 0:
        b = mrc_vec4_add(scaled(random_between(seed, 0.1, 1), a), nudge);
        break;
    case 1:
        b = mrc_vec4_add(scaled(1 + small_or_large(seed), opposite), nudge);
        break;
    case 2:
        b = mrc_vec4_add(scaled(random_between(seed, 0.1, 1), opposite), nudge);
        break;
    case 3:
        a = scaled(frame.pair_energy / 2 / a.e * (1 + small_or_large(seed)), a);
        break;
    case 4:
        a = scaled(fabs(small_or_large(seed)), a);
        break;
    case 5:
        a = scaled(random_between(seed, 0.5, 2), a);
        b = scaled(random_between(seed, 0.5, 2), b);
        break;
    case 6:
        event.missing.e = mrc_vec3_length(mrc_vec4_momentum(event.missing));
        event.missing.e *= 1 + small_or_large(seed);
        return event;
    default:
        break;
    }
    event = mrc_event_from_beams(mrc_beams_symmetric(frame.pair_energy), a, b, (mrc_vec4){0});
    const mrc_vec3 direction = random_direction(seed);
    const double rapidity = random_bits(seed) % 2 == 0 ? 0 : random_between(seed, 0, 6);
    const double unit = random_bits(seed) % 4 > 0 ? 1 : pow(10, random_between(seed, -150, 150));
    return (mrc_event){scaled(unit, boosted(event.visible_a, direction, rapidity)),
                       scaled(unit, boosted(event.visible_b, direction, rapidity)),
                       scaled(unit, boosted(event.missing, direction, rapidity))};
}

/* Squares are compared, since near 0 a root magnifies the rounding of both. */
static void expect_close(double value, double wanted, double energy)
{
    EXPECT(isnan(value) == isnan(wanted));
    if (!isnan(wanted)) {
        EXPECT_NEAR(pow(value / energy, 2), pow(wanted / energy, 2), 1e-10);
    }
}

TEST(one_call_has_the_status_and_the_masses_of_the_steps)
{
    uint64_t seed = 1;
    size_t decided[MRC_INVALID_ARGUMENT + 1] = {0};
    for (int i = 0; i < 300000; i++) {
        const mrc_event event = awkward_event(&seed);
        const double limit = mrc_construction_from_event(event, 0).masses.m_lsp_max;
        const double prior = i % 2 == 0 || isnan(limit) ? 0 : limit * (1 + small_or_large(&seed));
        const mrc_construction steps = mrc_construction_from_event(event, prior);
        const mrc_masses masses = mrc_masses_from_event(event, prior);
        EXPECT(masses.status == steps.masses.status);
        expect_close(masses.m_rc_min, steps.masses.m_rc_min, steps.frame.pair_lab.e);
        expect_close(masses.m_rc_max, steps.masses.m_rc_max, steps.frame.pair_lab.e);
        expect_close(masses.m_lsp_max, steps.masses.m_lsp_max, steps.frame.pair_lab.e);
        expect_close(masses.m_ring_max, steps.masses.m_ring_max, steps.frame.pair_lab.e);
        EXPECT(masses.status != MRC_OK ||
               (masses.m_rc_min <= masses.m_ring_max && masses.m_ring_max <= masses.m_rc_max));
        decided[masses.status] += squares_of(products_of(&event), prior).status != undecided;
    }
    // Otherwise the steps would only have been compared with themselves.
    EXPECT(decided[MRC_OK] > 10000);
    for (mrc_status status = MRC_NEGATIVE_INVISIBLE_ENERGY; status <= MRC_PRIOR_TOO_HEAVY;
         status++) {
        EXPECT(decided[status] > 1000);
    }
}

TEST(the_batch_is_one_call_each_on_the_reference_events)
{
    const char *text = read_file(REFERENCE_PATH);
    static mrc_event events[event_count];
    for (size_t i = 0; i < event_count; i++) {
        events[i] = i < reference_rows ? reference_event(text, i) : events[i - reference_rows];
    }
    for (size_t i = 0; i < reference_rows; i++) {
        expect_batch_is_one_call_each(events, csv_number(text, i, "m_invisible"));
    }
}

static const double priors[] = {0, 20, 1e200, -1, NAN, INFINITY};
static const double spoilers[] = {NAN, INFINITY, -INFINITY, 1e200, -1e-300, 0};

TEST_EACH(the_batch_is_one_call_each_on_awkward_and_broken_events, MRC_COUNT(priors))
{
    uint64_t seed = 2;
    static mrc_event events[event_count];
    for (size_t i = 0; i < event_count; i++) {
        events[i] = awkward_event(&seed);
        if (i % 5 == 0) {
            memcpy((char *)&events[i] + i % component_count * sizeof(double),
                   &spoilers[random_bits(&seed) % MRC_COUNT(spoilers)], sizeof(double));
        }
        EXPECT(mrc_masses_from_event(events[i], priors[row]).status ==
               mrc_construction_from_event(events[i], priors[row]).masses.status);
    }
    expect_batch_is_one_call_each(events, priors[row]);
}

TEST(a_result_may_replace_an_input_and_the_others_be_left_out)
{
    uint64_t seed = 3;
    static table all;
    for (size_t i = 0; i < event_count; i++) {
        put(&all, i, awkward_event(&seed));
    }
    EXPECT(mrc_masses_from_columns(event_count, events_of(&all), 0, masses_of(&all)) == MRC_OK);
    const mrc_mass_columns in_place = {.m_rc_min = all.in[0]};
    EXPECT(mrc_masses_from_columns(event_count, events_of(&all), 0, in_place) == MRC_OK);
    for (size_t i = 0; i < event_count; i++) {
        EXPECT(is_same(all.in[0][i], all.out[0][i]));
    }
}

/* The arrays are exactly as long as the batch, so that a sanitizer sees any step past them. */
static void expect_part_is_right(const table *all, size_t first, size_t count, mrc_instructions set)
{
    double *arrays[component_count];
    const double *in[component_count];
    for (size_t k = 0; k < component_count; k++) {
        arrays[k] = malloc((first + count) * sizeof(double));
        in[k] = memcpy(arrays[k] + first, all->in[k] + first, count * sizeof(double));
    }
    const mrc_event_columns events = {
        {in[0], in[1], in[2], in[3]}, {in[4], in[5], in[6], in[7]}, {in[8], in[9], in[10], in[11]}};
    mrc_batch_run(&(mrc_batch){count, events, 0, {.m_rc_min = arrays[0] + first}}, set);
    for (size_t i = first; i < first + count; i++) {
        EXPECT(is_same(arrays[0][i], all->out[0][i]));
    }
    for (size_t k = 0; k < component_count; k++) {
        free(arrays[k]);
    }
}

TEST(any_length_and_alignment_give_the_same_masses)
{
    uint64_t seed = 4;
    static table all;
    for (size_t i = 0; i < event_count; i++) {
        const mrc_event event = i % 7 == 0 ? awkward_event(&seed) : random_decay(&seed).event;
        put(&all, i, event);
        all.out[0][i] = mrc_masses_from_event(event, 0).m_rc_min;
    }
    for (mrc_instructions set = MRC_PORTABLE; set <= mrc_best_instructions(); set++) {
        for (size_t first = 0; first < 8; first++) {
            for (size_t count = 1; count < 34; count++) {
                expect_part_is_right(&all, first, count, set);
            }
            expect_part_is_right(&all, first, event_count - 8, set);
        }
    }
}

TEST(a_missing_column_is_refused_unless_there_are_no_events)
{
    static table all;
    mrc_event_columns events = events_of(&all);
    events.missing.pz = NULL;
    EXPECT(mrc_masses_from_columns(1, events, 0, masses_of(&all)) == MRC_INVALID_ARGUMENT);
    EXPECT(all.status[0] == 0 && all.out[0][0] == 0);
    EXPECT(mrc_masses_from_columns(0, events, 0, masses_of(&all)) == MRC_OK);
}
