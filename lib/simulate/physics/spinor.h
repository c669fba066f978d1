/* Two-component spinors and their products, with ⟨a b⟩[b a] = 2 a·b.
 *
 * A left-handed current is ⟨fermion|γ^μ|antifermion], and a right-handed one has the two exchanged.
 * Two currents contract to ⟨a|γ^μ|b]⟨c|γ_μ|d] = 2⟨a c⟩[d b]. */
#ifndef MRC_SIMULATE_SPINOR_H
#define MRC_SIMULATE_SPINOR_H

#include <complex.h>
#include <mrc/vector.h>

/* It stands for |p⟩, and its complex conjugate for |p]. */
typedef struct mrc_spinor {
    double complex up, down;
} mrc_spinor;

static inline double mrc_norm(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

/* For a light-like p. The two forms differ by a phase; each avoids the other's 0/0. */
static inline mrc_spinor mrc_spinor_of(mrc_vec4 p)
{
    const double root = sqrt(p.e + fabs(p.pz));
    const double complex across = p.px / root + I * (p.py / root);
    return p.pz >= 0 ? (mrc_spinor){root, across} : (mrc_spinor){conj(across), root};
}

/* ⟨a b⟩ */
static inline double complex mrc_angle(mrc_spinor a, mrc_spinor b)
{
    return a.up * b.down - a.down * b.up;
}

/* [a b] */
static inline double complex mrc_square(mrc_spinor a, mrc_spinor b)
{
    return -conj(mrc_angle(a, b));
}

/* ⟨a|p|b], for any p. */
static inline double complex mrc_sandwich(mrc_spinor a, mrc_vec4 p, mrc_spinor b)
{
    const double complex across = p.px + I * p.py;
    return a.down * ((p.e + p.pz) * conj(b.down) - conj(across) * conj(b.up)) +
           a.up * ((p.e - p.pz) * conj(b.up) - across * conj(b.down));
}

/* The two spin states of a massive fermion: the columns of the square root of p·σ. */
typedef struct mrc_massive_spinors {
    mrc_spinor angle[2], square[2];
} mrc_massive_spinors;

static inline mrc_massive_spinors mrc_massive_spinors_of(mrc_vec4 p, double mass)
{
    const double scale = 1 / sqrt(2 * (p.e + mass));
    const double complex across = scale * (p.px + I * p.py);
    const mrc_spinor one = {scale * (p.e + p.pz + mass), across};
    const mrc_spinor two = {conj(across), scale * (p.e - p.pz + mass)};
    return (mrc_massive_spinors){{one, two}, {two, {-one.up, -one.down}}};
}

#endif
