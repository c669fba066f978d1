/* A class's secret: the teacher's file, with a random seed for each student and level. */
#ifndef MRC_TUTORIALS_SECRET_H
#define MRC_TUTORIALS_SECRET_H

#include "08-taus-and-mystery/unknown_pair.h"
#include "sheet.h"

enum { longest_name = 120, most_students = 6000 };

typedef struct student {
    char name[longest_name + 1];
    int level;
    uint64_t seed;
} student;

typedef struct secret {
    student students[most_students]; /* Each has a place for each of their levels. */
    size_t count;
} secret;

/* Adds the file's students to `all`. */
void secret_read(secret *all, const char *path);

/* Only its owner can read a new file. */
void secret_write(const secret *all, const char *path);

/* Letter case does not matter. Returns NULL if there is no such student. */
const student *secret_find(const secret *all, const char *name, int level);

/* Adds a student with a seed that nobody can guess. `from` is the file that gave the name. */
void secret_add(secret *all, const char *name, int level, const sheet *from);

/* The level in a cell of the row that `table` has just read. */
int level_in(const sheet *table, size_t place);

#endif
