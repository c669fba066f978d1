#include "data/variables.h"

#include "draw/base/phrase.h"

#include <string.h>

#define IN_GEV(symbol) symbol, symbol " (GeV)"
#define PLAIN(symbol) symbol, symbol
static const struct {
    const char *name, *symbol, *title, *meaning;
    axis_range range;
} variables[variable_count] = {
    {"m_rc_min", IN_GEV(MRC_M_RC_MIN), "lightest parent", {0, 0}},
    {"m_rc_max", IN_GEV(MRC_M_RC_MAX), "heaviest parent", {0, 0}},
    {"m_lsp_max", IN_GEV(MRC_M_LSP_MAX), "heaviest invisible", {0, 0}},
    {"delta_m_max", IN_GEV(MRC_DELTA_M_MAX), "gap of the heaviest", {0, 0}},
    {"m_ring_max", IN_GEV(MRC_M_RING), "ring bound", {0, 0}},
    {"m_recoil", IN_GEV("*m*_{recoil}"), "missing mass", {0, 0}},
    {"m_vv", IN_GEV("*m*_{VV}"), "visible pair's mass", {0, 0}},
    {"e_a", IN_GEV("*E*_{Va}"), "energy", {0, 0}},
    {"e_b", IN_GEV("*E*_{Vb}"), "energy", {0, 0}},
    {"pt_a", IN_GEV("*p*_{T,a}"), "across the beams", {0, 0}},
    {"pt_b", IN_GEV("*p*_{T,b}"), "across the beams", {0, 0}},
    {"cos_theta_a", PLAIN("cos *θ*_{a}"), "angle to the beam", {-1, 1}},
    {"cos_theta_b", PLAIN("cos *θ*_{b}"), "angle to the beam", {-1, 1}},
    {"pt_miss", IN_GEV("*p*_{T,miss}"), "across the beams", {0, 0}},
    {"cos_theta_miss", PLAIN("cos *θ*_{miss}"), "angle to the beam", {-1, 1}},
    {"e_r", IN_GEV("*E*_{R}"), "all else seen", {0, 0}},
    {"delta_phi", "Δ*φ*_{VV}", "Δ*φ*_{VV} (radians)", "azimuth apart", {0, 3.2}},
    {"delta_r", PLAIN("Δ*R*_{VV}"), "distance apart", {0, 0}},
};

const char *variable_name(variable which)
{
    return variables[which].name;
}

const char *variable_symbol(variable which)
{
    return variables[which].symbol;
}

const char *variable_title(variable which)
{
    return variables[which].title;
}

const char *variable_meaning(variable which)
{
    return variables[which].meaning;
}

int variable_code(variable which)
{
    return mrc_variable_find(variables[which].name, strlen(variables[which].name));
}

axis_range variable_fixed_range(variable which)
{
    return variables[which].range;
}

double quantity_value(quantity of, const mrc_entry *entry)
{
    mrc_subject subject = {.entry = entry};
    return mrc_variable_of(variable_code(of.which), (double[]){of.prior, of.prior}, &subject);
}
