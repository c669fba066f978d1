#include "paint/glossary.h"

#include "data/variables.h"
#include "state/words.h"
#include "support/array.h"

#include <string.h>

/* The names are without markup, and have a space on each side. */
static const struct {
    const char *names, *meaning;
} entries[] = {
    {" P ", "A parent: one of the two equal particles that the collision made. In momentum space, "
            "the apex of the visible triangle."},
    {" P_a P_b ",
     "One of the two parents. Nobody sees it: its momentum is that of its V plus that of its I."},
    {" V V_a V_b ",
     "What the detector saw of a parent's decay, such as a muon. The two sides are a and b."},
    {" I ",
     "The invisible particle of a decay, such as a neutrino. As a point, the guess at how the "
     "two invisibles share the missing momentum."},
    {" I_a I_b ",
     "The invisible particle of one decay. The detector misses it, so its arrow is a guess."},
    {" R ", "The recoil: all that was seen besides the two V, such as a photon."},
    {" O ", "The centre of the disc, where the invisible is heaviest."},
    {" A ", "The point of the disc that is farthest from C, where the parent is lightest."},
    {" B ", "The point of the rim that is nearest to C. There the parent is heaviest, if the "
            "invisible's mass is exactly the prior."},
    {" C ", "The point of the blue plane that is nearest to P. If it is on the disc, the parent is "
            "heaviest there."},
    {" OA OB ", "The radius of the disc."},
    {" OC ", "The distance from the centre of the disc to C."},
    {" PC ", "The distance from P to the blue plane."},
    {" CI ", "The distance from C to I. The longer it is, the faster and lighter the parent."},
    {" PI ", "The arrow from P to I, which is a parent's momentum."},
    {" φ ", "The angle of I about the centre of the disc: 0° towards B, and 180° towards A."},
    {" r ", "The distance of I from the centre of the disc."},
    {" h ", "Half of the pair's energy, which is each parent's where the pair is at rest."},
    {" x ", "How far along the missing momentum the blue plane lies."},
    {" n ", "The direction of the missing momentum."},
    {" β ", "The speed of the pair in the lab, as a share of the speed of light."},
    {" m ", "The mass."},
    {" m_RC ", "The reconstructed mass: what the parent weighs if I is at this point."},
    {" m_LSP ", "What the invisible weighs if I is at this point. LSP is the lightest "
                "supersymmetric particle, but any invisible will do."},
    {" m_P m_Pa m_Pb ", "The true mass of a parent."},
    {" m_I ", "The true mass of the invisible. As a prior, the least that you allow it to be."},
    {" m_Ia m_Ib ", "The true mass of one side's invisible."},
    {" E ", "The energy."},
    {" E_Va E_Vb ", "The energy of one side's visible particle."},
    {" E_Ia E_Ib ", "The energy of one side's invisible, which is the radius of its sphere."},
    {" E_miss ", "The energy that is missing, which the two invisibles share."},
    {" E_PP ", "The energy of the pair, where it is at rest."},
    {" E_R ", "The energy of all that was seen besides the two V."},
    {" p ", "The length of the missing momentum."},
    {" p_x p_y ", "A part of the momentum across the beams: x is sideways and y upwards."},
    {" p_z ", "The part of the momentum along the beams."},
    {" p_Va p_Vb ", "The momentum of one side's visible particle."},
    {" p_Ia p_Ib ", "The momentum of one side's invisible, which nobody measured."},
    {" p_R ", "The momentum of all that was seen besides the two V."},
    {" p_PP ", "The energy and momentum of the two parents together."},
    {" p_beams ", "The energy and momentum that the two beams brought."},
    {" p_miss ", "The missing momentum: what the beams brought, minus all that was seen. The two "
                 "invisibles share it."},
    {" p_T,a p_T,b p_T,miss ", "The part of that momentum which is across the beams."},
    {" θ_a θ_b θ_miss ", "The angle between that momentum and the beam."},
    {" √s ", "The energy of the collision."},
    {" s ", "The signal events that are expected to pass the cuts, ± the noise of the simulation."},
    {" b ",
     "The background events that are expected to pass the cuts, ± the noise of the simulation."},
    {" Z_A ",
     "How far the signal stands out of the background, in standard deviations. It allows for "
     "chance, and for the uncertainty of b. 5 is a discovery."},
    {" e e^+ e^− ", "The beams: an electron and its antiparticle, the positron."},
};

static const char *meaning_of(const char *start, const char *end)
{
    const mrc_phrase plain = plain_text(mrc_phrase_of("%.*s", (int)(end - start), start).text);
    const mrc_phrase name = mrc_phrase_of(" %s ", plain.text);
    for (size_t i = 0; i < MRC_COUNT(entries); i++) {
        if (strstr(entries[i].names, name.text) != NULL) {
            return entries[i].meaning;
        }
    }
    return variable_help(plain.text);
}

static const char *after(const char *text, char closing)
{
    const char *found = strchr(text + 1, closing);
    return found != NULL ? found + 1 : text + strlen(text);
}

static const char *before(const char *markup, const char *start, const char *prefix)
{
    const size_t length = strlen(prefix);
    const bool is_there =
        (size_t)(start - markup) >= length && strncmp(start - length, prefix, length) == 0;
    return is_there ? start - length : start;
}

symbol symbol_in(const char *markup)
{
    const char *start = strpbrk(markup, "*@");
    if (start == NULL) {
        return (symbol){0};
    }
    const char *end = after(start, *start);
    end = *end == '_' ? after(end, '}') : end;
    // A square is no part of the name.
    end = *end == '^' && strncmp(end, "^{2}", 4) != 0 ? after(end, '}') : end;
    start = before(markup, before(markup, start, "Δ"), "√");
    return (symbol){start, end, meaning_of(start, end)};
}
