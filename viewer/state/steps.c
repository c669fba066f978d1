#include "state/steps.h"

const char *step_name(int step)
{
    static const char *const names[step_count] = {"Lab frame",  "Boost", "Triangles", "Spheres",
                                                  "Blue plane", "Disc",  "Masses"};
    return names[step - 1];
}

static const brief briefs[step_count] = {
    {"We see *V*_{a}, *V*_{b} and perhaps *R*. What is missing belongs to the two invisibles.",
     MRC_P_MISS " = @p@_{Ia} + @p@_{Ib}"},
    {"Boost until the pair is at rest. Equal parents then share its energy equally. Pale arrows "
     "are the lab's.",
     "*h* = *E*_{PP} / 2"},
    {"The visibles close one triangle over " MRC_P_MISS
     ", the invisibles another. Its apex *I* is unknown.",
     "@PI@ = " MRC_P_VA " + @p@_{Ia}"},
    {"No invisible has more momentum than energy, so *I* lies inside two spheres.",
     "|@p@_{Ia}| ≤ *E*_{Ia} = *h* − *E*_{Va}"},
    {"The invisibles have equal masses. That puts *I* on the plane in which the spheres meet.",
     "*x* = (*p*^{2} + *E*_{Ia}^{2} − *E*_{Ib}^{2}) / 2*p*"},
    {"Inside the spheres, the plane is a disc. Every point of it fits the event.",
     "*OA*^{2} = *E*_{Ia}^{2} − *x*^{2} − *m*_{I}^{2}"},
    {"Each point gives both masses. The truth is on the disc, so its extremes bound them.",
     "*m*_{RC}^{2} = *h*^{2} − *PC*^{2} − *CI*^{2}"},
};

const brief *step_brief(int step)
{
    return &briefs[step - 1];
}
