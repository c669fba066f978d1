#include "class.h"
#include "secret.h"

#include <string.h>

typedef struct answer {
    size_t line; /* 0 if there is none. */
    double masses[mass_count], errors[mass_count];
} answer;

/* NaN for an empty cell. A decimal comma and the unit GeV are understood. */
static double number_in(const sheet *table, size_t place)
{
    char text[longest_line];
    snprintf(text, sizeof text, "%s", table->cells[place]);
    if (text[0] == '\0') {
        return NAN;
    }
    char *comma = strchr(text, ',');
    if (comma != NULL) {
        *comma = '.';
    }
    char *end = NULL;
    const double value = strtod(text, &end);
    const char *unit = end + strspn(end, " ");
    if (end == text || !isfinite(value) || value < 0 ||
        (*unit != '\0' && strcmp(unit, "GeV") != 0)) {
        sheet_fail(table, "'%s' is not a mass in GeV", table->cells[place]);
    }
    return value;
}

/* answers[i] is that of student i. */
static void read_answers(const char *path, const secret *all, answer *answers,
                         bool has_level[level_count + 1])
{
    enum { name, level, masses, errors = masses + mass_count, column_count = errors + mass_count };
    static const char *const columns[column_count] = {
        "name", "level", "m_parent", "m_invisible", "m_parent_error", "m_invisible_error"};
    size_t places[column_count];
    sheet table;
    sheet_open(&table, path);
    sheet_find_columns(&table, columns, column_count, errors, places);
    const size_t width = table.cell_count;
    size_t rows = 0;
    for (; sheet_next_row(&table); rows++) {
        if (table.cell_count > width) {
            sheet_fail(&table, "there are more cells than the header has; quote one with a comma");
        }
        const student *found =
            secret_find(all, table.cells[places[name]], level_in(&table, places[level]));
        if (found == NULL) {
            sheet_fail(&table, "the secret has no '%s' at level %s", table.cells[places[name]],
                       table.cells[places[level]]);
        }
        answer *given = &answers[found - all->students];
        if (given->line != 0) {
            sheet_fail(&table, "'%s' has an answer already, on line %zu", found->name, given->line);
        }
        given->line = table.line;
        for (size_t i = 0; i < mass_count; i++) {
            given->masses[i] = number_in(&table, places[masses + i]);
            given->errors[i] = number_in(&table, places[errors + i]);
        }
        has_level[found->level] = true;
    }
    if (rows == 0) {
        lesson_fail("%s: there are no answers in it", path);
    }
}

static void print_cell(double value)
{
    printf(isfinite(value) ? ",%.2f" : ",", value);
}

static void print_truth(const mystery *truth, const answer *given)
{
    printf(",%s,%.2f,%.2f", truth->m_visible > 0 ? "charginos" : "smuons", truth->masses[parent],
           truth->masses[invisible]);
    double misses[mass_count];
    for (size_t i = 0; i < mass_count; i++) {
        misses[i] = given->line != 0 ? given->masses[i] - truth->masses[i] : NAN;
        print_cell(misses[i]);
    }
    for (size_t i = 0; i < mass_count; i++) {
        print_cell(misses[i] / given->errors[i]);
    }
}

int mark_class(const char *secret_path, const char *answers_path, double within, bool shows_truth)
{
    static secret all;
    static answer answers[most_students];
    secret_read(&all, secret_path);
    bool has_level[level_count + 1] = {false};
    read_answers(answers_path, &all, answers, has_level);

    printf("name,level,mark%s\n",
           shows_truth ? ",parent,true_m_parent,true_m_invisible,m_parent_miss,m_invisible_miss,"
                         "m_parent_pull,m_invisible_pull"
                       : "");
    for (size_t i = 0; i < all.count; i++) {
        const student *each = &all.students[i];
        const answer *given = &answers[i];
        if (!has_level[each->level]) {
            continue;
        }
        const mystery truth = mystery_for(each->seed, each->level);
        const double tolerance = isnan(within) ? difficulty_of(each->level).within : within;
        const bool has_answered =
            given->line != 0 && !isnan(given->masses[parent] + given->masses[invisible]);
        const char *mark = is_solved_by(&truth, given->masses, tolerance) ? "right" : "wrong";
        printf("%s,%d,%s", sheet_cell(each->name), each->level, has_answered ? mark : "no answer");
        if (shows_truth) {
            print_truth(&truth, given);
        }
        putchar('\n');
    }
    if (fflush(stdout) != 0) {
        lesson_fail("cannot write the marks");
    }
    return 0;
}
