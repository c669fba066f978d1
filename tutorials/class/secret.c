#include "secret.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

int level_in(const sheet *table, size_t place)
{
    const char *text = table->cells[place];
    const int level = level_named(text);
    if (level == 0) {
        sheet_fail(table, "the level is '%s', and must be from 1 to %d", text, level_count);
    }
    return level;
}

static void append(secret *all, const char *name, int level, uint64_t seed, const sheet *from)
{
    // A spreadsheet would take a cell that starts with = or the like for a formula.
    bool is_plain = strlen(name) <= longest_name && strchr("=+-@.#", name[0]) == NULL;
    for (const char *letter = name; *letter != '\0'; letter++) {
        is_plain = is_plain && !iscntrl((unsigned char)*letter);
    }
    if (!is_plain) {
        sheet_fail(from, "a name has at most %d bytes and no tab, and starts with none of =+-@.#",
                   longest_name);
    }
    if (all->count == most_students) {
        sheet_fail(from, "a secret holds at most %d samples; begin another", most_students);
    }
    student *added = &all->students[all->count++];
    *added = (student){.level = level, .seed = seed};
    snprintf(added->name, sizeof added->name, "%s", name);
}

void secret_read(secret *all, const char *path)
{
    static const char *const columns[] = {"seed", "name", "level"};
    size_t places[COUNT_OF(columns)];
    sheet table;
    sheet_open(&table, path);
    sheet_find_columns(&table, columns, COUNT_OF(columns), COUNT_OF(columns), places);
    while (sheet_next_row(&table)) {
        // In this form, a spreadsheet does not round it.
        const char *seed = table.cells[places[0]];
        if (strlen(seed) != 18 || strncmp(seed, "0x", 2) != 0 ||
            strspn(seed + 2, "0123456789abcdef") != 16) {
            sheet_fail(&table, "the seed is damaged; it should be 0x and 16 hexadecimal digits");
        }
        append(all, table.cells[places[1]], level_in(&table, places[2]), strtoull(seed, NULL, 16),
               &table);
    }
}

void secret_write(const secret *all, const char *path)
{
    const char *ending = strrchr(path, '.');
    if (ending != NULL && strcmp(ending, ".gz") == 0) {
        lesson_fail("%s: the secret is plain text, so give it another name", path);
    }
    draft file;
    draft_begin(&file);
    fputs("# A class's secret. Each seed gives its answer away, so hand none out.\n"
          "name,level,seed\n",
          file.stream);
    for (const student *each = all->students; each < all->students + all->count; each++) {
        fprintf(file.stream, "%s,%d,0x%016" PRIx64 "\n", sheet_cell(each->name), each->level,
                each->seed);
    }
    const mode_t usual = umask(077);
    draft_save(&file, path);
    umask(usual);
}

const student *secret_find(const secret *all, const char *name, int level)
{
    for (size_t i = 0; i < all->count; i++) {
        if (all->students[i].level == level && strcasecmp(all->students[i].name, name) == 0) {
            return &all->students[i];
        }
    }
    return NULL;
}

void secret_add(secret *all, const char *name, int level, const sheet *from)
{
    uint64_t seed = 0;
    FILE *source = fopen("/dev/urandom", "rb");
    if (source == NULL || fread(&seed, sizeof seed, 1, source) != 1) {
        lesson_fail("cannot read random numbers from /dev/urandom");
    }
    (void)fclose(source);
    append(all, name, level, seed, from);
}
