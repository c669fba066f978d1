#include "state/steps.h"

const step_text step_texts[step_count] = {
    {"Lab frame",
     "The detector sees *V*_{a}, *V*_{b} and perhaps more, *R*. The beams tell how much "
     "four-momentum there was, so what is missing belongs to the two invisibles together.",
     {"*p*_{miss} = *p*_{beams} − *p*_{Va} − *p*_{Vb} − *p*_{R}",
      "*p*_{miss} = *p*_{Ia} + *p*_{Ib}"},
     "We see *V*_{a}, *V*_{b} and perhaps *R*. What is missing belongs to the two invisibles.",
     MRC_P_MISS " = @p@_{Ia} + @p@_{Ib}"},
    {"Boost",
     "Boost to the frame in which the pair is at rest. The parents have equal masses, so there "
     "each has exactly half of the energy. Pale arrows, if any, are the lab's.",
     {"*p*_{PP} = *p*_{Va} + *p*_{Vb} + *p*_{miss}", "*h* = *E*_{PP} / 2"},
     "Boost until the pair is at rest. Equal parents then share its energy equally. Pale arrows "
     "are the lab's.",
     "*h* = *E*_{PP} / 2"},
    {"Triangles",
     "Head to tail, the visible momenta close a triangle over " MRC_P_MISS
     ", with the apex *P*. The invisible ones close another, whose apex *I* is unknown. @PI@ is a "
     "parent's momentum.",
     {MRC_P_VA " + " MRC_P_VB " + " MRC_P_MISS " = 0", "@p@_{Ia} + @p@_{Ib} = " MRC_P_MISS,
      "@PI@ = " MRC_P_VA " + @p@_{Ia}"},
     "The visibles close one triangle over " MRC_P_MISS
     ", the invisibles another. Its apex *I* is unknown.",
     "@PI@ = " MRC_P_VA " + @p@_{Ia}"},
    {"Spheres",
     "Each invisible has the energy that its visible partner leaves, and cannot have more momentum "
     "than that. So *I* lies inside two spheres, one about each end of " MRC_P_MISS ".",
     {"|@p@_{Ia}| ≤ *E*_{Ia} = *h* − *E*_{Va}", "|@p@_{Ib}| ≤ *E*_{Ib} = *h* − *E*_{Vb}"},
     "No invisible has more momentum than energy, so *I* lies inside two spheres.",
     "|@p@_{Ia}| ≤ *E*_{Ia} = *h* − *E*_{Va}"},
    {"Blue plane",
     "The two invisibles have equal masses. That fixes how far along " MRC_P_MISS
     " the apex *I* lies: it is in the plane in which the spheres meet.",
     {"*E*_{Ia}^{2} − |@p@_{Ia}|^{2} = *E*_{Ib}^{2} − |@p@_{Ib}|^{2}",
      "*x* = (*p*^{2} + *E*_{Ia}^{2} − *E*_{Ib}^{2}) / 2*p*", "with *p* = |" MRC_P_MISS "|"},
     "The invisibles have equal masses. That puts *I* on the plane in which the spheres meet.",
     "*x* = (*p*^{2} + *E*_{Ia}^{2} − *E*_{Ib}^{2}) / 2*p*"},
    {"Disc",
     "Inside the spheres the plane is a disc about *O*, and every point (*φ*,~*r*) of it fits the "
     "event. *C* is the point of the plane nearest to *P*. The line *OC* meets the rim at *A* and "
     "*B*.",
     {"*OA*^{2} = *E*_{Ia}^{2} − *x*^{2} − *m*_{I}^{2}", "*PC* = |*x* + " MRC_P_VA " · @n@|",
      "*OC* = |" MRC_P_VA " × @n@|", "with @n@ along " MRC_P_MISS},
     "Inside the spheres, the plane is a disc. Every point of it fits the event.",
     "*OA*^{2} = *E*_{Ia}^{2} − *x*^{2} − *m*_{I}^{2}"},
    {"Masses",
     "The farther *I* is from *P*, the faster and lighter is the parent; the farther from *O*, the "
     "lighter the invisible. The truth is somewhere on the disc, so its extremes bound both "
     "masses.",
     {"*m*_{RC}^{2} = *h*^{2} − *PC*^{2} − *CI*^{2}",
      "*m*_{LSP}^{2} = *E*_{Ia}^{2} − *x*^{2} − *r*^{2}", MRC_M_RC_MIN " ≤ *m*_{P} ≤ " MRC_M_RC_MAX,
      MRC_M_I " ≤ " MRC_M_LSP_MAX},
     "Each point gives both masses. The truth is on the disc, so its extremes bound them.",
     "*m*_{RC}^{2} = *h*^{2} − *PC*^{2} − *CI*^{2}"},
};
