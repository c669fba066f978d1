#include "simulate/physics/four_lepton.h"

#include "support/array.h"

typedef struct products {
    double complex angle[mrc_leg_count][mrc_leg_count];
    double complex square[mrc_leg_count][mrc_leg_count];
    double s[mrc_leg_count][mrc_leg_count];
} products;

/* Crossing negates a beam's momentum, and with it one of its two spinors. */
static void find_products(products *all, const mrc_hard *hard)
{
    const mrc_vec4 legs[] = {hard->beam[MRC_POSITRON_BEAM], hard->p[0], hard->p[2],
                             hard->beam[MRC_ELECTRON_BEAM], hard->p[1], hard->p[3]};
    static const double signs[] = {-1, 1, 1, -1, 1, 1};
    mrc_spinor spinors[mrc_leg_count];
    for (size_t i = 0; i < mrc_leg_count; i++) {
        spinors[i] = mrc_spinor_of(legs[i]);
        for (size_t j = 0; j <= i; j++) {
            const double complex angle = mrc_angle(spinors[i], spinors[j]);
            all->angle[i][j] = angle;
            all->angle[j][i] = -angle;
            all->square[j][i] = signs[i] * signs[j] * conj(angle);
            all->square[i][j] = -all->square[j][i];
            all->s[i][j] = all->s[j][i] = signs[i] * signs[j] * mrc_norm(angle);
        }
    }
}

/* ⟨a|i + j|b] */
static double complex through(const products *all, size_t a, size_t i, size_t j, size_t b)
{
    return all->angle[a][i] * all->square[i][b] + all->angle[a][j] * all->square[j][b];
}

/* The line `own` with the current `one`, a lepton's propagator and the current `two` along it. */
static double complex emission(const products *all, mrc_current own, mrc_current one,
                               mrc_current two)
{
    const double virtuality = all->s[own.angle][one.angle] + all->s[own.angle][one.square] +
                              all->s[one.angle][one.square];
    return 4 / virtuality * all->angle[own.angle][one.angle] *
           through(all, two.angle, own.angle, one.angle, one.square) *
           all->square[two.square][own.square];
}

/* (J_a · J_b)(k_a − k_b) · J_c, one of the three terms of the triple vertex. */
static double complex vertex_term(const products *all, mrc_current a, mrc_current b, mrc_current c)
{
    return 4 * all->angle[a.angle][b.angle] * all->square[b.square][a.square] *
           through(all, c.angle, a.angle, a.square, c.square);
}

void mrc_find_kinematics(mrc_kinematics *kinematics, const mrc_diagrams *diagrams,
                         const mrc_hard *hard)
{
    products all;
    find_products(&all, hard);
    for (size_t pair = 0; pair < MRC_COUNT(kinematics->pair_s); pair++) {
        kinematics->pair_s[pair] = all.s[pair / 3][3 + pair % 3];
    }
    for (size_t i = 0; i < diagrams->count; i++) {
        const mrc_diagram *diagram = &diagrams->all[i];
        const mrc_current a = diagram->lines[0].current;
        const mrc_current b = diagram->lines[1].current;
        const mrc_current c = diagram->lines[2].current;
        kinematics->spinors[i] =
            diagram->sign * (diagram->has_triple_vertex
                                 ? vertex_term(&all, a, b, c) + vertex_term(&all, b, c, a) +
                                       vertex_term(&all, c, a, b)
                                 : emission(&all, a, b, c));
    }
}

typedef struct propagators {
    double photon[9];
    double complex massive[9];
} propagators;

static double complex exchanged(const propagators *all, const mrc_exchange *exchange)
{
    return exchange->photon * all->photon[exchange->pair] +
           exchange->massive * all->massive[exchange->pair];
}

double mrc_four_lepton_squared(const mrc_diagrams *diagrams, const mrc_kinematics *kinematics,
                               const mrc_model *model, double by_helicities[mrc_helicity_count])
{
    propagators all;
    for (size_t pair = 0; pair < MRC_COUNT(all.photon); pair++) {
        const double s = kinematics->pair_s[pair];
        all.photon[pair] = 1 / s;
        all.massive[pair] = diagrams->pair_is_charged[pair] ? mrc_w_propagator(model, s)
                                                            : mrc_z_propagator(model, s);
    }

    double sum = 0;
    double complex amplitude = 0;
    for (size_t i = 0; i < diagrams->count; i++) {
        const mrc_diagram *diagram = &diagrams->all[i];
        const double complex term = kinematics->spinors[i] * exchanged(&all, &diagram->lines[1]) *
                                    exchanged(&all, &diagram->lines[2]);
        amplitude += diagram->has_triple_vertex ? term * exchanged(&all, &diagram->lines[0]) : term;
        if (i + 1 == diagrams->count || diagram[1].helicities != diagram->helicities) {
            sum += mrc_norm(amplitude);
            if (by_helicities != NULL) {
                by_helicities[diagram->helicities] = mrc_norm(amplitude);
            }
            amplitude = 0;
        }
    }
    return sum;
}
