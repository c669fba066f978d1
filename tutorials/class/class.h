/* The teacher's two commands. Each returns the program's exit status. */
#ifndef MRC_TUTORIALS_CLASS_H
#define MRC_TUTORIALS_CLASS_H

#include <stdbool.h>

/* Writes a sample for each name, and a form for the answers, into `folder`. The secret is made if
 * it does not exist, and keeps the seeds of the students who are in it already. */
int make_class(const char *secret_path, int level, const char *names_path, const char *folder);

/* Prints a mark for each student of the levels that are answered. With NaN for `within`, each level
 * has its own tolerance. */
int mark_class(const char *secret_path, const char *answers_path, double within, bool shows_truth);

#endif
