#include "events/cuts/spelling.h"

#include "events/cuts/variables.h"
#include "support/array.h"

#include <strings.h>

enum { longest = sizeof(mrc_spelling) - 1 };

mrc_spelling mrc_spelling_of(const char *name, size_t length)
{
    static const char *const signs[][2] = {
        {"Δ", "delta"},   {"∆", "delta"}, {"δ", "delta"}, {"η", "eta"},  {"φ", "phi"},
        {"ϕ", "phi"},     {"θ", "theta"}, {"μ", "mu"},    {"µ", "mu"},   {"ℓ", "l"},
        {"τ", "tau"},     {"√", "sqrt"},  {"\\ell", "l"}, {"\\var", ""}, {"\\mathrm", ""},
        {"\\textrm", ""}, {"\\text", ""}, {"\\rm", ""},   {"\\pm", ""}};
    mrc_spelling spelling = {""};
    size_t used = 0;
    for (size_t i = 0; i < length;) {
        const char c = name[i];
        char letter[2] = {(char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c)};
        const char *add = mrc_is_in_name(c) && c != '_' ? letter : "";
        size_t taken = 1;
        for (size_t k = 0; taken == 1 && k < MRC_COUNT(signs); k++) {
            if (mrc_starts_with(name + i, signs[k][0])) {
                add = signs[k][1];
                taken = strlen(signs[k][0]);
            }
        }
        for (; *add != '\0' && used < longest; add++) {
            spelling.text[used++] = *add;
        }
        i += taken;
    }
    return spelling;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* The optimal string alignment distance. */
size_t mrc_typos_between(mrc_spelling spelling, const char *other)
{
    const char *a = spelling.text;
    const size_t rows = strlen(a), columns = least(strlen(other), longest);
    unsigned char typos[longest + 1][longest + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t k = 0; k <= columns; k++) {
            size_t best = i + k;
            if (i > 0 && k > 0) {
                best = least(least(typos[i - 1][k], typos[i][k - 1]) + 1,
                             (size_t)typos[i - 1][k - 1] + (a[i - 1] != other[k - 1]));
            }
            if (i > 1 && k > 1 && a[i - 1] == other[k - 2] && a[i - 2] == other[k - 1]) {
                best = least(best, (size_t)typos[i - 2][k - 2] + 1);
            }
            typos[i][k] = (unsigned char)best;
        }
    }
    return typos[rows][columns];
}

static bool ends_name(const char *text)
{
    static const char *const words[] = {" and ", " or ", "≤", "≥", "−"};
    for (size_t i = 0; i < MRC_COUNT(words); i++) {
        if (strncasecmp(text, words[i], strlen(words[i])) == 0) {
            return true;
        }
    }
    const bool is_prior = text[0] == '(' && text[1] >= '0' && text[1] <= '9';
    return is_prior || strchr("+-*/|&,)", *text) != NULL;
}

size_t mrc_printed_name_length(const char *text)
{
    enum { longest_symbol = 60 };
    size_t length = 0, depth = 0;
    for (size_t i = 0; i < longest_symbol && strchr("<>=!", text[i]) == NULL; i++) {
        if (depth == 0 && ends_name(text + i)) {
            break;
        }
        depth += text[i] == '(' || text[i] == '{';
        depth -= depth > 0 && (text[i] == ')' || text[i] == '}');
        length = mrc_is_blank(text[i]) ? length : i + 1;
    }
    return length;
}

bool mrc_has_superscript(const char *text)
{
    while (mrc_is_in_name(*text)) {
        text++;
    }
    return *text == '^' && strchr("0123456789.-( ", text[1]) == NULL;
}

static mrc_offer offer_of(const char *quote, const char *name)
{
    mrc_offer offer;
    snprintf(offer.text, sizeof offer.text, " (did you mean %s%.80s%s?)", quote, name, quote);
    return offer;
}

/* The nearest variable, if it is within so many typos and no other is as near. */
static mrc_offer nearest_variable(mrc_spelling spelling, size_t most_typos)
{
    mrc_variable_info best = {.name = ""}, rival = best;
    size_t ties = 0;
    // Only a name that ends as those of the PP frame do is taken for one of them.
    const size_t length = strlen(spelling.text);
    const bool is_boosted = length > 2 && strcmp(spelling.text + length - 2, "pp") == 0;
    for (int i = 0; i < (is_boosted ? 2 : 1) * mrc_variable_count(); i++) {
        const mrc_variable_info row = mrc_variable_at(i).info;
        if (mrc_variable_find(row.name, strlen(row.name)) < 0) {
            continue;
        }
        const size_t typos =
            mrc_typos_between(spelling, mrc_spelling_of(row.name, strlen(row.name)).text);
        if (typos < most_typos || (typos == most_typos && ties == 0)) {
            best = row;
            most_typos = typos;
            ties = 1;
        } else if (typos == most_typos) {
            rival = row;
            ties++;
        }
    }
    char names[2 * sizeof best.name + 4];
    snprintf(names, sizeof names, ties == 2 ? "%s or %s" : "%s%.0s", best.name, rival.name);
    return ties == 1 || ties == 2 ? offer_of("", names) : (mrc_offer){""};
}

/* The spelling with one ending in the place of another; empty if it does not end so. */
static mrc_spelling with_ending(mrc_spelling spelling, const char *old, const char *ending)
{
    const size_t length = strlen(spelling.text), stem = length - least(strlen(old), length);
    mrc_spelling changed = {""};
    if (stem > 0 && strcmp(spelling.text + stem, old) == 0) {
        snprintf(changed.text, sizeof changed.text, "%.*s%s", (int)stem, spelling.text, ending);
    }
    return changed;
}

mrc_offer mrc_offer_for_symbol(const char *name, size_t length)
{
    static const char *const symbols[][2] = {{"mrc", "m_rc_min or m_rc_max"},
                                             {"mminrc", "m_rc_min"},
                                             {"mmaxrc", "m_rc_max"},
                                             {"mmaxlsp", "m_lsp_max"},
                                             {"mlsp", "m_lsp_max"},
                                             {"mring", "m_ring_max"},
                                             {"mmaxring", "m_ring_max"},
                                             {"deltam", "delta_m_max"},
                                             {"mrec", "m_recoil"},
                                             {"epp", "m_pair"},
                                             {"mpp", "m_pair"},
                                             {"met", "pt_miss"},
                                             {"etmiss", "pt_miss"},
                                             {"dr", "delta_r"},
                                             {"dphi", "delta_phi"},
                                             {"deta", "delta_eta"},
                                             {"ecm", "sqrt_s"},
                                             {"pi", "180 deg"}};
    // Other names of the systems. A difference is always between V_a and V_b, and names neither.
    static const char *const endings[][2] = {
        {"", ""},     {"va", "a"},    {"vb", "b"},  {"1", "a"},         {"2", "b"},
        {"ll", "vv"}, {"mumu", "vv"}, {"ee", "vv"}, {"emu", "vv"},      {"vis", "vv"},
        {"vv", ""},   {"ll", ""},     {"mumu", ""}, {"missing", "miss"}};
    static const char *const either_side[] = {"", "mu", "l", "v"};
    const mrc_spelling given = mrc_spelling_of(name, length);
    // Of a polar angle we have only the cosine.
    mrc_spelling spelling = given;
    if (mrc_starts_with(given.text, "theta")) {
        snprintf(spelling.text, sizeof spelling.text, "cos%.40s", given.text);
    }
    for (size_t i = 0; i < MRC_COUNT(symbols); i++) {
        if (strcmp(spelling.text, symbols[i][0]) == 0) {
            return offer_of("", symbols[i][1]);
        }
    }
    mrc_offer offer = {""};
    for (size_t i = 0; *offer.text == '\0' && i < MRC_COUNT(endings); i++) {
        offer = nearest_variable(with_ending(spelling, endings[i][0], endings[i][1]), 0);
    }
    for (size_t i = 0; *offer.text == '\0' && i < MRC_COUNT(either_side); i++) {
        const mrc_spelling of_a = with_ending(spelling, either_side[i], "a");
        mrc_variable_info row;
        for (size_t k = 0; mrc_variable_describe(k, &row); k++) {
            const int stem = (int)strlen(row.name) - 1;
            if (strcmp(of_a.text, mrc_spelling_of(row.name, strlen(row.name)).text) == 0) {
                char both[2 * sizeof row.name + 8];
                snprintf(both, sizeof both, "%s or %.*sb", row.name, stem, row.name);
                offer = row.name[stem - 1] == '_' ? offer_of("", both) : offer;
            }
        }
    }
    return offer;
}

/* A column that is so spelt within these typos, with or without a unit in brackets after it. */
static mrc_offer near_column(mrc_spelling spelling, const mrc_csv_row *header, size_t most_typos)
{
    for (size_t i = 0; header != NULL && *spelling.text != '\0' && i < header->count; i++) {
        const char *cell = mrc_csv_row_cell(header, i);
        const size_t lengths[] = {strlen(cell), strcspn(cell, "([")};
        for (size_t k = 0; k < 2 && strchr(cell, '"') == NULL; k++) {
            if (mrc_typos_between(spelling, mrc_spelling_of(cell, lengths[k]).text) <= most_typos) {
                return offer_of("\"", cell);
            }
        }
    }
    return (mrc_offer){""};
}

mrc_offer mrc_offer_for_name(const char *name, size_t length, const mrc_csv_row *header)
{
    const mrc_spelling spelling = mrc_spelling_of(name, length);
    const size_t most_typos = least(strlen(spelling.text) / 4, 2);
    mrc_offer offer = near_column(spelling, header, 0);
    offer = *offer.text != '\0' ? offer : mrc_offer_for_symbol(name, length);
    offer = *offer.text != '\0' ? offer : nearest_variable(spelling, most_typos);
    return *offer.text != '\0' ? offer : near_column(spelling, header, most_typos);
}
