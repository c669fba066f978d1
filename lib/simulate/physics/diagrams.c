/* Which diagrams there are, with their couplings. */
#include "simulate/physics/four_lepton.h"

#include "support/array.h"

typedef struct line {
    uint8_t fermion, antifermion; /* Legs. */
    int pdg;                      /* Of the fermion. */
    int charge;                   /* Of the two together. */
    mrc_chirality chirality;
} line;

static mrc_current current_of(const line *of)
{
    return of->chirality == MRC_LEFT ? (mrc_current){of->fermion, of->antifermion}
                                     : (mrc_current){of->antifermion, of->fermion};
}

/* From an emitter with this charge and coupling to the Z, which a W does not ask about. */
static mrc_exchange exchange_with(const mrc_model *model, const line *end, int charge,
                                  double z_coupling)
{
    mrc_exchange exchange = {current_of(end), (uint8_t)(3 * end->fermion + end->antifermion - 3),
                             .massive = mrc_g_squared(model) / 2};
    if (end->charge == 0) {
        exchange.photon = mrc_e_squared(model) * charge * mrc_charge_of(end->pdg);
        exchange.massive = z_coupling * mrc_lepton_z_coupling(model, end->pdg, end->chirality);
    }
    return exchange;
}

/* `near` takes the boson that is emitted next to the outgoing fermion. */
static void add_emission(mrc_diagrams *diagrams, const mrc_model *model, mrc_diagram diagram,
                         const line *emitter, const line *near, const line *far)
{
    const int charge_between = mrc_charge_of(emitter->pdg) + near->charge;
    const bool emits_w = near->charge != 0 || far->charge != 0;
    if (charge_between < -1 || charge_between > 0 || (emits_w && emitter->chirality != MRC_LEFT)) {
        return;
    }
    // A neutral boson leaves the lepton as it is, so either way it couples to the one between.
    const int between = mrc_family_of(emitter->pdg) + 1 + charge_between;
    const double z_coupling = mrc_lepton_z_coupling(model, between, emitter->chirality);

    // A right-handed line is a left-handed one read backwards, against its momentum.
    const bool backwards = emitter->chirality == MRC_RIGHT;
    diagram.sign *= backwards ? -1 : 1;
    diagram.lines[0].current = current_of(emitter);
    diagram.lines[backwards ? 2 : 1] = exchange_with(model, near, charge_between, z_coupling);
    diagram.lines[backwards ? 1 : 2] = exchange_with(model, far, charge_between, z_coupling);
    diagrams->all[diagrams->count++] = diagram;
}

static void add_triple_vertex(mrc_diagrams *diagrams, const mrc_model *model, mrc_diagram diagram,
                              const line *plus, const line *minus, const line *neutral)
{
    if (plus->charge == 1 && minus->charge == -1) {
        diagram.has_triple_vertex = true;
        diagram.lines[0] = exchange_with(model, plus, 0, 0);
        diagram.lines[1] = exchange_with(model, minus, 0, 0);
        diagram.lines[2] = exchange_with(model, neutral, 1, mrc_z_coupling(model, 1, 1));

        // Each W has one end on a lepton, where each exchange above has two.
        diagram.sign /= mrc_g_squared(model) / 2;
        diagrams->all[diagrams->count++] = diagram;
    }
}

/* The orders of three things; the odd ones come last. */
static const uint8_t orders[][3] = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1},
                                    {0, 2, 1}, {2, 1, 0}, {1, 0, 2}};

/* Returns false if a line would change its family or chirality, or have a right-handed neutrino. */
static bool join_legs(const int *pdg, const uint8_t *pairing, unsigned helicities, line lines[3])
{
    for (uint8_t fermion = 0; fermion < 3; fermion++) {
        const uint8_t antifermion = (uint8_t)(3 + pairing[fermion]);
        const unsigned is_right = helicities >> fermion & 1;
        const bool has_neutrino =
            mrc_is_neutrino(pdg[fermion]) || mrc_is_neutrino(pdg[antifermion]);
        if (mrc_family_of(pdg[fermion]) != mrc_family_of(pdg[antifermion]) ||
            is_right != (helicities >> antifermion & 1) || (is_right && has_neutrino)) {
            return false;
        }
        lines[fermion] = (line){fermion, antifermion, pdg[fermion],
                                mrc_charge_of(pdg[fermion]) + mrc_charge_of(pdg[antifermion]),
                                is_right ? MRC_RIGHT : MRC_LEFT};
    }
    return true;
}

void mrc_find_diagrams(mrc_diagrams *diagrams, const mrc_model *model, const int pdg[4])
{
    const int legs[] = {MRC_ELECTRON, pdg[0], pdg[2], -MRC_ELECTRON, pdg[1], pdg[3]};
    diagrams->count = 0;
    for (size_t pair = 0; pair < MRC_COUNT(diagrams->pair_is_charged); pair++) {
        diagrams->pair_is_charged[pair] =
            mrc_is_neutrino(legs[pair / 3]) != mrc_is_neutrino(legs[3 + pair % 3]);
    }
    for (unsigned helicities = 0; helicities < mrc_helicity_count; helicities++) {
        for (size_t pairing = 0; pairing < MRC_COUNT(orders); pairing++) {
            line lines[3];
            if (!join_legs(legs, orders[pairing], helicities, lines)) {
                continue;
            }
            // Exchanging two fermions changes the sign.
            const mrc_diagram diagram = {.helicities = (uint8_t)helicities,
                                         .sign = pairing < 3 ? 1 : -1};
            for (size_t i = 0; i < MRC_COUNT(orders); i++) {
                const line *roles[] = {&lines[orders[i][0]], &lines[orders[i][1]],
                                       &lines[orders[i][2]]};
                add_emission(diagrams, model, diagram, roles[0], roles[1], roles[2]);
                add_triple_vertex(diagrams, model, diagram, roles[0], roles[1], roles[2]);
            }
        }
    }
}

static bool is_decaying_w(const mrc_diagrams *diagrams, const mrc_exchange *exchange)
{
    return diagrams->pair_is_charged[exchange->pair] && exchange->pair / 3 != 0 &&
           exchange->pair % 3 != 0;
}

void mrc_keep_w_pairs(mrc_diagrams *diagrams)
{
    size_t kept = 0;
    for (size_t i = 0; i < diagrams->count; i++) {
        const mrc_diagram diagram = diagrams->all[i];
        if (is_decaying_w(diagrams, &diagram.lines[1]) &&
            is_decaying_w(diagrams, &diagram.lines[diagram.has_triple_vertex ? 0 : 2])) {
            diagrams->all[kept++] = diagram;
        }
    }
    diagrams->count = kept;
}
