/* The least error that any use of the two leptons can have.
 *
 * Given the leptons, all that is unknown is the direction of the neutrinos in their own rest frame.
 * Integrating |M|² over it gives the likelihood of the event, and the variance of ∂ ln L / ∂m_W
 * over the events is Fisher's information. */
#include "fit/w/templates.h"
#include "geometry/arithmetic.h"
#include "geometry/boost.h"

enum { lepton, antilepton, neutrino, antineutrino };
enum { polar_steps = 12, azimuth_steps = 12 };
static const double mass_step = 0.02;

/* A squared W mass is a + b·x, with x a cosine. Half of the draws follow its peak. */
static mrc_map peak_in_cosine(const mrc_model *model, double a, double b)
{
    return mrc_map_resonance(a - fabs(b), a + fabs(b), model->m_w, model->width_w);
}

typedef struct hidden {
    mrc_vec4 missing;
    double mass;
    /* In its rest frame: along the lepton, towards the antilepton, and across both. */
    mrc_vec3 axes[3];
    double lepton_energy, antilepton_energy, along, across;
} hidden;

static hidden hidden_part_of(const mrc_hard *hard)
{
    hidden part = {.missing = mrc_vec4_add(hard->p[neutrino], hard->p[antineutrino])};
    part.mass = sqrt(mrc_vec4_mass_squared(part.missing));
    const mrc_vec4 a = boost_to_rest(part.missing, part.mass, hard->p[lepton]);
    const mrc_vec4 b = boost_to_rest(part.missing, part.mass, hard->p[antilepton]);
    part.axes[0] = unit_vector(mrc_vec4_momentum(a));
    part.axes[2] = unit_vector(mrc_vec3_cross(part.axes[0], mrc_vec4_momentum(b)));
    part.axes[1] = mrc_vec3_cross(part.axes[2], part.axes[0]);
    part.lepton_energy = a.e;
    part.antilepton_energy = b.e;
    part.along = mrc_vec3_dot(mrc_vec4_momentum(b), part.axes[0]);
    part.across = mrc_vec3_dot(mrc_vec4_momentum(b), part.axes[1]);
    return part;
}

/* Turns two numbers in (0, 1) into the antineutrino's direction, and returns its density. */
static double draw_direction(const hidden *part, const mrc_model *model, double u, double v,
                             double side, mrc_vec3 *direction)
{
    const double first = part->mass * part->lepton_energy;
    const mrc_map w_minus = peak_in_cosine(model, first, first);
    const double cosine =
        u < 0.25 ? 8 * u - 1 : clamp(1 - mrc_map_draw(&w_minus, (u - 0.25) / 0.75) / first, -1, 1);
    const double sine = sqrt(1 - cosine * cosine);

    const double a = part->mass * (part->antilepton_energy + part->along * cosine);
    const double b = part->mass * part->across * sine;
    const mrc_map w_plus = peak_in_cosine(model, a, b);
    const double azimuth =
        v < 0.5 ? 2 * M_PI * v : acos(clamp((mrc_map_draw(&w_plus, 2 * v - 1) - a) / b, -1, 1));

    *direction =
        mrc_vec3_add(mrc_vec3_scale(cosine, part->axes[0]),
                     mrc_vec3_add(mrc_vec3_scale(sine * cos(azimuth), part->axes[1]),
                                  mrc_vec3_scale(side * sine * sin(azimuth), part->axes[2])));
    return (0.25 / 2 + 0.75 * first * mrc_map_density(&w_minus, first * (1 - cosine))) *
           (0.5 / M_PI + 0.5 * b * sin(azimuth) * mrc_map_density(&w_plus, a + b * cos(azimuth)));
}

// [score]
/* ∂ ln L / ∂m_W, summed over the flavours of neutrino that the leptons allow. */
static double score_of(const mrc_generator *generator, const mrc_trial *trial, mrc_random *random)
{
    const hidden part = hidden_part_of(&trial->hard);
    mrc_model models[] = {generator->process.model, generator->process.model};
    models[0].m_w -= mass_step;
    models[1].m_w += mass_step;
    double likelihoods[2] = {0, 0};
    for (int i = 0; i < polar_steps * azimuth_steps; i++) {
        const double u = (i % polar_steps + mrc_uniform(random)) / polar_steps;
        const double v = (floor((double)i / polar_steps) + mrc_uniform(random)) / azimuth_steps;
        mrc_vec3 direction;
        const double density = draw_direction(&part, &generator->process.model, u, v,
                                              mrc_uniform(random) < 0.5 ? 1 : -1, &direction);
        mrc_hard hard = trial->hard;
        hard.p[antineutrino] = mrc_split_off(part.missing, part.mass * part.mass, 0, 0, direction);
        hard.p[neutrino] = mrc_vec4_sub(part.missing, hard.p[antineutrino]);

        for (size_t k = 0; k < generator->reaction_count; k++) {
            const mrc_reaction *reaction = &generator->reactions[k];
            if (reaction->pdg[lepton] == trial->reaction->pdg[lepton] && density > 0) {
                mrc_kinematics kinematics;
                mrc_find_kinematics(&kinematics, &reaction->diagrams, &hard);
                likelihoods[0] +=
                    mrc_four_lepton_squared(&reaction->diagrams, &kinematics, &models[0], NULL) /
                    density;
                likelihoods[1] +=
                    mrc_four_lepton_squared(&reaction->diagrams, &kinematics, &models[1], NULL) /
                    density;
            }
        }
    }
    return log(likelihoods[1] / likelihoods[0]) / (2 * mass_step);
}
// [score]

typedef struct moments {
    double events, score, square, variance_of_square;
} moments;

typedef struct study {
    const mrc_generator *generator;
    const mrc_acceptance *acceptance;
} study;

/* The product of two independent estimates has no share of their noise in its mean. */
static void add_event(const mrc_observation *event, const void *context, void *sums)
{
    const study *of = context;
    mrc_w_event measured;
    if (!mrc_acceptance_passes(of->acceptance, &event->entry) ||
        !mrc_w_event_of(&event->entry, &measured)) {
        return;
    }
    mrc_random random = mrc_random_for(0, MRC_STREAM_INTEGRALS, event->entry.number);
    const double one = score_of(of->generator, event->trial, &random);
    const double other = score_of(of->generator, event->trial, &random);
    const double weight = event->entry.weight;
    moments *all = sums;
    all->events += weight;
    all->score += weight * (one + other) / 2;
    all->square += weight * one * other;
    all->variance_of_square += pow(weight * one * other, 2);
}

static bool find_moments(mrc_process process, const mrc_acceptance *acceptance,
                         mrc_sampling sampling, moments *all, mrc_error *error)
{
    const mrc_selection selection = mrc_acceptance_selection(acceptance);
    mrc_generator *generator =
        mrc_generator_new(mrc_w_process(process, selection.eta_max), sampling.tuning_trials, error);
    const mrc_run run = {generator,
                         selection,
                         sampling.count,
                         sampling.seed,
                         MRC_STREAM_EVENTS,
                         add_event,
                         &(study){generator, acceptance}};
    const bool has_run = generator != NULL && mrc_observe(run, all, sizeof *all, error);
    free(generator);
    return has_run;
}

bool mrc_w_information(mrc_process process, mrc_selection selection, mrc_sampling sampling,
                       mrc_information *information, mrc_error *error)
{
    static const char name[] = "the information limit";
    if (mrc_beams_radiate(&process) || process.has_final_radiation || process.beam_spread != 0 ||
        process.resolution != 0) {
        return mrc_error_set(
            error, name, 0,
            "[setting] it needs the true momenta: no radiation, spread or resolution");
    }
    mrc_acceptance acceptance;
    moments all = {0};
    const bool is_found =
        mrc_acceptance_init(&acceptance, selection, name, error) &&
        mrc_w_check_process(&process, name, error) &&
        find_moments(process, &acceptance, sampling, &all, error) &&
        (all.events > 0 || mrc_error_set(error, name, 0, "[selection] no event is selected"));
    mrc_acceptance_free(&acceptance);
    if (is_found) {
        // Taking the mean away leaves the total rate unused, as it is in the fits.
        *information = (mrc_information){all.square - all.score * all.score / all.events,
                                         sqrt(all.variance_of_square)};
    }
    return is_found;
}
