#include "layout/help.h"

#include "layout/contents.h"
#include "support/array.h"

static const struct {
    const char *names, *effect;
    action action;
    struct {
        int key, argument;
    } bindings[4];
} keys[] = {
    {"←  →",
     "previous, next event or step",
     DO_ADVANCE,
     {{KEY_LEFT, -1}, {KEY_RIGHT, +1}, {KEY_PAGE_UP, -1}, {KEY_PAGE_DOWN, +1}}},
    {"P  N", "previous, next event", DO_EVENT, {{'p', -1}, {'n', +1}}},
    {"Home  End", "first, last event", DO_END_EVENT, {{KEY_HOME, -1}, {KEY_END, +1}}},
    {"0 … 9  G", "go to an event", DO_OVERLAY, {{'g', OVERLAY_GO_TO}}},
    {"M", "choose a sample", DO_OVERLAY, {{'m', OVERLAY_SAMPLES}}},
    {"I", "open a file", DO_BROWSE, {{'i', FILE_WANTED_SAMPLE}, {KEY_OPEN, FILE_WANTED_SAMPLE}}},
    {",  .", "turn *φ*", DO_NUDGE_PHI, {{',', -1}, {'.', +1}}},
    {"↓  ↑", "change *r*", DO_NUDGE_R, {{KEY_DOWN, -1}, {KEY_UP, +1}}},
    {"−  +", "change the prior " MRC_M_I, DO_NUDGE_PRIOR, {{'-', -1}, {'+', +1}, {'=', +1}}},
    {"O  A  B  C",
     "put *I* on that point",
     DO_JUMP,
     {{'o', 'O'}, {'a', 'A'}, {'b', 'B'}, {'c', 'C'}}},
    {"Space  R", "sweep *φ*, sweep *r*", DO_SWEEP, {{' ', SWEEP_PHI}, {'r', SWEEP_R}}},
    {"S", "step by step", DO_STEP_MODE, {{'s', 0}}},
    {"U", "pile the regions up", DO_PILE_UP, {{'u', 0}}},
    {"T", "show the true *I*", DO_TRUTH, {{'t', 0}}},
    {"X  K", "your own event, the cuts", DO_TAB, {{'x', TAB_EVENT}, {'k', TAB_CUTS}}},
    {"D", "throw a decay", DO_THROW, {{'d', 0}}},
    {"Ctrl+Z  Y", "undo, redo a change of the event", DO_UNDO, {{KEY_UNDO, -1}, {KEY_REDO, +1}}},
    {"J", "the challenges", DO_OVERLAY, {{'j', OVERLAY_CHALLENGES}}},
    {"Y", "present to a hall", DO_PRESENT, {{'y', 0}, {KEY_PRESENT, 0}}},
    {"Enter", "reveal the answers; check", DO_CONFIRM, {{KEY_ENTER, 0}}},
    {"Tab", "next tab, or next pair of panels", DO_TURN_OVER, {{KEY_TAB, 0}}},
    {"V", "next view of momentum space", DO_VIEWPOINT, {{'v', -1}}},
    {"H", "next variable in the histogram", DO_VARIABLE, {{'h', -1}}},
    {"Z", "enlarge the panel under the pointer", DO_ENLARGE, {{'z', 0}}},
    {"E", "save the picture, event or cuts", DO_OVERLAY, {{'e', OVERLAY_EXPORT}}},
    {"W", "the sample's warnings", DO_OVERLAY, {{'w', OVERLAY_WARNINGS}}},
    {"L", "light or dark", DO_THEME, {{'l', 0}}},
    {"F", "full screen", DO_FULL_SCREEN, {{'f', 0}}},
    {"?", "this page", DO_OVERLAY, {{'?', OVERLAY_HELP}}},
    {"Esc", "back", DO_BACK, {{KEY_ESCAPE, 0}}},
    {"Q", "quit", DO_QUIT, {{'q', 0}}},
};

binding binding_of(int key)
{
    key += key >= 'A' && key <= 'Z' ? 'a' - 'A' : 0;
    for (size_t i = 0; i < MRC_COUNT(keys); i++) {
        for (size_t k = 0; k < MRC_COUNT(keys[i].bindings); k++) {
            if (keys[i].bindings[k].key == key && key != 0) {
                return (binding){keys[i].action, keys[i].bindings[k].argument};
            }
        }
    }
    return (binding){DO_NOTHING, 0};
}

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
    flow_text(rows, heading_height, WIDGET_HEADING, "What you see");
    for (size_t i = 0; i < MRC_COUNT(paragraphs); i++) {
        flow_note(rows, paragraphs[i]);
    }
    flow_text(rows, 28, WIDGET_COLOURS, "");
    flow_keep(rows, rows->area.height);
    flow_text(rows, heading_height, WIDGET_HEADING, "Keys");
    for (size_t i = 0; i < MRC_COUNT(keys); i++) {
        if (!rows->state->page.in_browser || keys[i].action != DO_QUIT) {
            widget_row line = flow_row(rows, 21);
            row_add(&line, 0, WIDGET_KEY, DO_NOTHING, 0, keys[i].names, keys[i].effect);
        }
    }
}
