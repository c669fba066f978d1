#include "analysis/search/settings.h"

#include "events/cuts/spelling.h"
#include "events/formats/csv/number.h"
#include "support/array.h"

typedef enum setting { VISIBLE, SQRT_S, SYSTEMATIC, setting_count } setting;
static const char *const names[setting_count] = {"visible", "sqrt_s", "systematic"};

static mrc_spelling name_in(const char *line)
{
    return mrc_spelling_of(line, strcspn(line, "=:"));
}

/* setting_count if it is none within these typos. */
static setting setting_named(mrc_spelling name, size_t most_typos)
{
    static const struct {
        const char *spelling;
        setting which;
    } spellings[] = {{"visible", VISIBLE},       {"visibles", VISIBLE},
                     {"sqrts", SQRT_S},          {"ecm", SQRT_S},
                     {"ecms", SQRT_S},           {"syst", SYSTEMATIC},
                     {"systematic", SYSTEMATIC}, {"systematics", SYSTEMATIC}};
    for (size_t i = 0; i < MRC_COUNT(spellings); i++) {
        if (mrc_typos_between(name, spellings[i].spelling) <= most_typos) {
            return spellings[i].which;
        }
    }
    return setting_count;
}

bool mrc_is_setting(const char *line)
{
    const char *sign = line + strcspn(line, "=:<>!");
    return *sign == '=' && sign[1] != '=' && setting_named(name_in(line), 0) < setting_count;
}

static void read_visible(mrc_regions *regions, const char *value, mrc_input *input)
{
    static const struct {
        const char *spelling;
        mrc_visible kind;
    } kinds[] = {{"leptons", MRC_VISIBLE_LEPTONS},
                 {"lepton", MRC_VISIBLE_LEPTONS},
                 {"muons", MRC_VISIBLE_MUONS},
                 {"muon", MRC_VISIBLE_MUONS},
                 {"mumu", MRC_VISIBLE_MUONS},
                 {"electrons", MRC_VISIBLE_ELECTRONS},
                 {"electron", MRC_VISIBLE_ELECTRONS},
                 {"ee", MRC_VISIBLE_ELECTRONS},
                 {"emu", MRC_VISIBLE_E_MU},
                 {"mue", MRC_VISIBLE_E_MU},
                 {"hemispheres", MRC_VISIBLE_HEMISPHERES},
                 {"hemisphere", MRC_VISIBLE_HEMISPHERES}};
    // "e, mu" may mean either flavour.
    const mrc_spelling spelling = mrc_spelling_of(value, strlen(value));
    for (size_t i = 0; i < MRC_COUNT(kinds) && strpbrk(value, ",/|") == NULL; i++) {
        if (strcmp(spelling.text, kinds[i].spelling) == 0) {
            regions->visible = kinds[i].kind;
            return;
        }
    }
    mrc_input_fail(input,
                   "[setting] visible is '%.40s', which is not one of leptons, muons, electrons, "
                   "e-mu and hemispheres",
                   value);
}

/* The number that the value starts with, or NaN. `rest` gets what follows it and its blanks. */
static double number_in(const char *value, const char **rest)
{
    char text[48];
    size_t length = strspn(value, "0123456789.,+-");
    if (value[length] == 'e' || value[length] == 'E' || value[length] == 'd' ||
        value[length] == 'D') {
        const size_t exponent = strspn(value + length + 1, "0123456789+-");
        length += exponent > 0 ? 1 + exponent : 0;
    }
    *rest = mrc_skip_blanks(value + length);
    snprintf(text, sizeof text, "%.*s", (int)length, value);
    const mrc_csv_number number = mrc_csv_number_parse(text);
    // 3,000 may be three or three thousand.
    const bool is_clear = !number.ambiguous || number.decimal_mark == '.';
    return length < sizeof text && number.valid && is_clear ? number.value : NAN;
}

static void read_sqrt_s(mrc_regions *regions, const char *value, mrc_input *input)
{
    const char *rest = NULL;
    const double number = number_in(value, &rest);
    const mrc_unit *unit = mrc_unit_take(&rest);
    regions->sqrt_s = mrc_unit_to_own(unit, number);
    if (!(regions->sqrt_s > 0) || isinf(regions->sqrt_s) || *rest != '\0' ||
        (unit != NULL && unit->measure != MRC_GEV)) {
        mrc_input_fail(input,
                       "[setting] sqrt_s is '%.40s', which is not an energy such as 240 or 3 TeV",
                       value);
    }
}

static void read_systematic(mrc_regions *regions, const char *value, mrc_input *input)
{
    const char *rest = NULL;
    const double number = number_in(value, &rest);
    const bool is_percent = strcmp(rest, "%") == 0 || strcmp(rest, "percent") == 0;
    regions->systematic = is_percent ? number / 100 : number;
    if (!(regions->systematic >= 0 && regions->systematic <= 1) || (*rest != '\0' && !is_percent)) {
        mrc_input_fail(input,
                       "[setting] systematic is '%.40s', which is not a share from 0 to 1 such as "
                       "0.05, or a percentage such as 5%%",
                       value);
    }
}

static void refuse_name(const char *line, mrc_input *input)
{
    const size_t length = strcspn(line, "=:");
    const setting near = setting_named(name_in(line), strlen(name_in(line).text) > 4 ? 2 : 0);
    if (line[length] == '\0' || strpbrk(line, "<>") != NULL || strstr(line, "==") != NULL) {
        mrc_input_fail(input, "[setting] cuts stand under [preselection] or a region's [NAME]; "
                              "before those may come only comments after #, and settings such as "
                              "'sqrt_s = 240', 'systematic = 0.05' and 'visible = muons'");
    } else if (near < setting_count) {
        mrc_input_fail(input, "[setting] '%.60s' is no setting (did you mean %s?)", line,
                       names[near]);
    } else {
        mrc_input_fail(input,
                       "[setting] '%.60s' is no setting; they are visible, sqrt_s and systematic",
                       line);
    }
}

void mrc_read_setting(mrc_regions *regions, mrc_settings_seen *seen, const char *line,
                      mrc_input *input)
{
    const char *sign = line + strcspn(line, "=:<>!");
    const setting which = setting_named(name_in(line), 0);
    if (which == setting_count || (*sign != '=' && *sign != ':') || sign[1] == '=') {
        refuse_name(line, input);
        return;
    }
    const char *given = mrc_skip_blanks(sign + 1);
    const size_t length = strlen(given);
    const bool is_quoted = length >= 2 && strchr("\"'", *given) && given[length - 1] == *given;
    char value[128];
    snprintf(value, sizeof value, "%.*s", (int)length - 2 * is_quoted, given + is_quoted);

    const double before[] = {regions->visible, regions->sqrt_s, regions->systematic};
    (which == VISIBLE  ? read_visible
     : which == SQRT_S ? read_sqrt_s
                       : read_systematic)(regions, value, input);
    const double after[] = {regions->visible, regions->sqrt_s, regions->systematic};
    if ((*seen >> which & 1) != 0 && before[which] != after[which]) {
        mrc_input_warn(input, mrc_topic_of_line(input), input->line_number,
                       "[setting] %s is set again, and this value holds for all the regions",
                       names[which]);
    }
    *seen |= 1U << which;
}
