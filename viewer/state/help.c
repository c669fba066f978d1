#include "state/input.h"
#include "state/menus.h"
#include "support/array.h"

static const char *const paragraphs[] = {
    "A collision made two parents *P* of equal mass. Each decayed to something visible, *V*, and "
    "something invisible, *I*. What were the masses of *P* and *I*?",
    "One event cannot tell, but it leaves only two numbers open: a point (*φ*,~*r*) on a disc in "
    "momentum space. Drag that point, *I*, and every panel follows.",
    "Each place gives the parent a mass, " MRC_M_RC ". RC stands for “reconstructed”: worked out "
    "from what was seen, and from a guess at the rest.",
    "It also gives the invisible a mass, " MRC_M_LSP ". LSP stands for “lightest supersymmetric "
    "particle”, the invisible that the method was made to find. Here it is any invisible, a "
    "neutrino too.",
    "The truth is somewhere on the disc, so the extremes, at *A*, *B*, *C* and *O*, bound the true "
    "masses. Other events allow other masses. Pile them up, and what they all allow closes in on "
    "the truth.",
    "Point at any symbol to read what it means.",
};

void fill_help(flow *rows)
{
    flow_text(rows, heading_height, LOOK_HEADING, "What you see");
    for (size_t i = 0; i < MRC_COUNT(paragraphs); i++) {
        flow_note(rows, paragraphs[i]);
    }
    flow_text(rows, 28, LOOK_COLOURS, "");
    flow_keep(rows, rows->area.height);
    flow_text(rows, heading_height, LOOK_HEADING, "Keys");
    for (size_t i = 0; view_key_help(rows->state, i).keys != NULL; i++) {
        const key_help help = view_key_help(rows->state, i);
        row line = flow_row(rows, 21);
        row_add(&line, 0, LOOK_KEY, DO_NOTHING, 0, help.keys, help.effect);
    }
}
