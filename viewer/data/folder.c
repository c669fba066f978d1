#include "data/folder.h"

#include "data/choice.h"
#include "support/array.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

void folder_clear(folder *listing)
{
    for (size_t i = 0; i < listing->count; i++) {
        free(listing->names[i]);
    }
    free(listing->names);
    *listing = (folder){0};
}

static void add_name(folder *listing, const char *name)
{
    char **names =
        mrc_array_reserve(listing->names, &listing->capacity, listing->count + 1, sizeof(char *));
    listing->names = names != NULL ? names : listing->names;
    if (names != NULL && (names[listing->count] = strdup(name)) != NULL) {
        listing->count++;
    }
}

static int in_order(const void *one, const void *other)
{
    const char *first = *(char *const *)one;
    const char *second = *(char *const *)other;
    const int by_kind = (strchr(second, '/') != NULL) - (strchr(first, '/') != NULL);
    const int by_name = strcasecmp(first, second);
    if (by_kind != 0) {
        return by_kind;
    }
    return by_name != 0 ? by_name : strcmp(first, second);
}

void folder_list(folder *listing, const char *path)
{
    folder_clear(listing);
    const char *slash = strrchr(path, '/');
    const char *wanted = slash != NULL ? slash + 1 : path;
    const int length = (int)(wanted - path);
    char whole[2 * longest_text];
    snprintf(whole, sizeof whole, "%.*s.", length, path);
    DIR *stream = opendir(whole);
    for (const struct dirent *entry = NULL; stream != NULL && (entry = readdir(stream)) != NULL;) {
        const char *name = entry->d_name;
        const bool is_hidden = *name == '.' && *wanted != '.' && strcmp(name, "..") != 0;
        if (!is_hidden && strcmp(name, ".") != 0 && strstr(name, wanted) != NULL) {
            struct stat about;
            snprintf(whole, sizeof whole, "%.*s%s", length, path, name);
            const bool is_folder = stat(whole, &about) == 0 && S_ISDIR(about.st_mode);
            snprintf(whole, sizeof whole, "%s%s", name, is_folder ? "/" : "");
            add_name(listing, whole);
        }
    }
    if (stream != NULL) {
        closedir(stream);
    }
    if (listing->count > 0) {
        qsort(listing->names, listing->count, sizeof(char *), in_order);
    }
}
