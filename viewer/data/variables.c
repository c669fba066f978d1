#include "data/variables.h"

#include "draw/base/phrase.h"
#include "support/array.h"

#include <ctype.h>
#include <string.h>

/* The head of the menu. Each other variable of the whole event that has a brief follows. */
static const char *const first_names[] = {
    "m_rc_min", "m_rc_max",    "m_lsp_max",   "delta_m_max", "m_ring_max",
    "m_recoil", "m_vv",        "e_a",         "e_b",         "pt_a",
    "pt_b",     "cos_theta_a", "cos_theta_b", "pt_miss",     "cos_theta_miss",
    "e_r",      "delta_phi",   "delta_r"};

enum { longest_menu = 48 };

typedef struct menu {
    struct item {
        int code;
        mrc_variable of;
        mrc_phrase title, help;
    } items[longest_menu];
    size_t count;
    char names[longest_menu * sizeof((mrc_variable_info){0}.name)];
} menu;

static void offer(menu *all, int code)
{
    const mrc_variable of = mrc_variable_at(code);
    bool is_new = of.brief != NULL && all->count < longest_menu;
    for (size_t i = 0; i < all->count; i++) {
        is_new = is_new && all->items[i].code != code;
    }
    if (is_new) {
        // ΔR is half pseudorapidity, so its axis names no unit.
        const bool is_angle = of.unit == MRC_RADIANS && isfinite(of.info.high);
        const char *unit = of.unit == MRC_GEV ? " (GeV)" : is_angle ? " (radians)" : "";
        const char *meaning = of.info.meaning;
        const size_t used = strlen(all->names);
        snprintf(all->names + used, sizeof all->names - used, "%s%s", used > 0 ? "|" : "",
                 of.info.name);
        all->items[all->count++] =
            (struct item){code, of, mrc_phrase_of("%s%s", of.symbol, unit),
                          mrc_phrase_of("%c%s.", toupper(*meaning), meaning + 1)};
    }
}

static const menu *the_menu(void)
{
    static menu all;
    if (all.count == 0) {
        for (size_t i = 0; i < MRC_COUNT(first_names); i++) {
            offer(&all, mrc_variable_find(first_names[i], strlen(first_names[i])));
        }
        for (int code = 0; code < mrc_event_row_count; code++) {
            offer(&all, code);
        }
    }
    return &all;
}

variable variable_menu_length(void)
{
    return (variable)the_menu()->count;
}

const char *variable_names(void)
{
    return the_menu()->names;
}

bool variable_takes_prior(variable which)
{
    return the_menu()->items[which].of.info.takes_prior;
}

const char *variable_name(variable which)
{
    return the_menu()->items[which].of.info.name;
}

const char *variable_symbol(variable which)
{
    return the_menu()->items[which].of.symbol;
}

const char *variable_title(variable which)
{
    return the_menu()->items[which].title.text;
}

const char *variable_meaning(variable which)
{
    return the_menu()->items[which].of.brief;
}

const char *variable_help(const char *plain_symbol)
{
    const menu *all = the_menu();
    for (size_t i = 0; i < all->count; i++) {
        if (strcmp(all->items[i].of.info.symbol, plain_symbol) == 0) {
            return all->items[i].help.text;
        }
    }
    return NULL;
}

int variable_code(variable which)
{
    return the_menu()->items[which].code;
}

axis_range variable_fixed_range(variable which)
{
    const mrc_variable_info *info = &the_menu()->items[which].of.info;
    return isfinite(info->high - info->low)
               ? (axis_range){floor(10 * info->low) / 10, ceil(10 * info->high) / 10}
               : (axis_range){0, 0};
}

double quantity_value(quantity of, const mrc_entry *entry)
{
    mrc_subject subject = {.entry = entry};
    return mrc_variable_of(variable_code(of.which), (double[]){of.prior, of.prior}, &subject);
}
