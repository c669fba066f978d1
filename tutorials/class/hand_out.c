#include "class.h"
#include "secret.h"

#include <ctype.h>
#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { longest_path = 4096 };

/* "Doe, Jane" gives Doe-Jane. Letters beyond ASCII stay. */
static void find_stem(const char *name, char stem[longest_name + 1])
{
    size_t length = 0;
    for (; *name != '\0'; name++) {
        if (isalnum((unsigned char)*name) || (unsigned char)*name > 127) {
            stem[length++] = *name;
        } else if (length > 0 && stem[length - 1] != '-') {
            stem[length++] = '-';
        }
    }
    stem[length > 0 && stem[length - 1] == '-' ? length - 1 : length] = '\0';
}

/* Some file systems ignore letter case. */
static void check_stem(const secret *all, const student *added, const sheet *names)
{
    char stem[longest_name + 1];
    char other[longest_name + 1];
    find_stem(added->name, stem);
    if (stem[0] == '\0' || strcasecmp(stem, "answers") == 0) {
        sheet_fail(names, "no file can be named after '%s'", added->name);
    }
    for (const student *each = all->students; each < added; each++) {
        find_stem(each->name, other);
        if (each->level == added->level && strcasecmp(stem, other) == 0) {
            sheet_fail(names, "'%s' and '%s' would share a file; tell them apart", added->name,
                       each->name);
        }
    }
}

/* A line is one name, commas and all. A spreadsheet may add quotes around it. */
static const char *next_name(sheet *names)
{
    if (!sheet_next_line(names)) {
        return NULL;
    }
    if (names->text[0] == '"') {
        sheet_part_line(names);
        if (names->cell_count > 1 || names->cells[0][0] == '\0') {
            sheet_fail(names, "write one name on each line, and nothing else");
        }
        return names->cells[0];
    }
    return names->text;
}

/* Adds the new students to `all`. Notes, for each of `all`, whether the file names them. */
static void enrol(secret *all, int level, const char *names_path, bool is_named[most_students])
{
    size_t named = 0;
    sheet names;
    sheet_open(&names, names_path);
    for (const char *name; (name = next_name(&names)) != NULL;) {
        const bool is_heading =
            named == 0 && (strcasecmp(name, "name") == 0 || strcasecmp(name, "names") == 0);
        if (is_heading) {
            continue;
        }
        const student *found = secret_find(all, name, level);
        if (found == NULL) {
            secret_add(all, name, level, &names);
            found = &all->students[all->count - 1];
            check_stem(all, found, &names);
        } else if (is_named[found - all->students]) {
            sheet_fail(&names, "'%s' is there twice; tell them apart", name);
        }
        is_named[found - all->students] = true;
        named++;
    }
    if (named == 0) {
        lesson_fail("%s: there are no names in it; write one on each line", names_path);
    }
}

static void make_folder(const char *folder, const char *secret_path)
{
    char copy[longest_path], outer[PATH_MAX], inner[PATH_MAX];
    snprintf(copy, sizeof copy, "%s", secret_path);
    if ((mkdir(folder, 0777) != 0 && errno != EEXIST) || realpath(folder, outer) == NULL) {
        lesson_fail("%s: %s", folder, strerror(errno));
    }
    const size_t length = strlen(outer);
    if (realpath(dirname(copy), inner) != NULL && strncmp(inner, outer, length) == 0 &&
        strchr("/", inner[length]) != NULL) {
        lesson_fail("%s would be handed out with %s; keep it elsewhere", secret_path, folder);
    }
}

static void find_path(char path[longest_path], const char *folder, const char *name, int level)
{
    char stem[longest_name + 1];
    find_stem(name, stem);
    if (snprintf(path, longest_path, "%s/%s-%d.csv", folder, stem, level) >= longest_path) {
        lesson_fail("%s: the name is too long", folder);
    }
}

/* One that exists may hold answers already, so it stays. */
static void write_form(const secret *all, int level, const char *folder)
{
    char path[longest_path];
    find_path(path, folder, "answers", level);
    if (access(path, F_OK) == 0) {
        printf("%s is kept as it is; add a row for any new student.\n", path);
        return;
    }
    draft form;
    draft_begin(&form);
    fputs("name,level,m_parent,m_invisible,m_parent_error,m_invisible_error\n", form.stream);
    for (const student *each = all->students; each < all->students + all->count; each++) {
        if (each->level == level) {
            fprintf(form.stream, "%s,%d,,,,\n", sheet_cell(each->name), level);
        }
    }
    draft_save(&form, path);
    printf("The answers go into %s.\n", path);
}

int make_class(const char *secret_path, int level, const char *names_path, const char *folder)
{
    static secret all;
    static bool is_named[most_students];
    if (access(secret_path, F_OK) == 0) {
        secret_read(&all, secret_path);
    }
    const size_t known = all.count;
    enrol(&all, level, names_path, is_named);
    make_folder(folder, secret_path);

    // With a mistyped secret, samples that students already work on would be replaced by others.
    char path[longest_path];
    for (size_t i = known; i < all.count; i++) {
        find_path(path, folder, all.students[i].name, level);
        if (access(path, F_OK) == 0) {
            lesson_fail("%s exists, but was not made from %s; give its secret, or another folder",
                        path, secret_path);
        }
    }
    // The secret comes first, so that no sample exists whose answer is lost.
    secret_write(&all, secret_path);
    size_t made = 0;
    for (size_t i = 0; i < all.count; i++) {
        if (is_named[i]) {
            const student *each = &all.students[i];
            const mystery truth = mystery_for(each->seed, level);
            find_path(path, folder, each->name, level);
            lesson_progress("%s", path);
            write_sample(&truth, each->name, path);
            made++;
        }
    }
    lesson_progress("%s", "");
    printf("%s has %zu sample%s of level %d to hand out.\n", folder, made, made == 1 ? "" : "s",
           level);
    write_form(&all, level, folder);
    printf("Keep %s to yourself, and do not lose it: only it can mark them.\n", secret_path);
    return 0;
}
