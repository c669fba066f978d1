/* Samples of an unknown pair. A seed gives the same masses in every release, and at level 1 the
 * same events. */
#ifndef MRC_TUTORIALS_UNKNOWN_PAIR_H
#define MRC_TUTORIALS_UNKNOWN_PAIR_H

#include "common/lesson.h"

enum { parent, invisible, mass_count };
enum { level_count = 3, sample_size = 2000 };

typedef struct difficulty {
    size_t events;
    double resolution;    /* Of the momenta. */
    double m_parent[2];   /* The range of a smuon's mass. */
    double lightest, gap; /* Its LSP is at least this heavy, and this much lighter than it. */
    double background[2]; /* The range of the W pairs' share. With them, all events radiate. */
    double within;        /* How near both masses of an answer must be. */
} difficulty;

/* Levels run from 1. */
difficulty difficulty_of(int level);

/* 0 if the text is no level's number. */
int level_named(const char *text);

typedef struct mystery {
    uint64_t seed;
    int level;
    double masses[mass_count];
    double m_visible; /* 0 for smuons, and the W's for charginos. */
    double background;
} mystery;

/* At level 1, odd seeds give smuons and even ones charginos. The others have only smuons. */
mystery mystery_for(uint64_t seed, int level);

bool is_solved_by(const mystery *truth, const double answer[mass_count], double within);

/* Takes all that each parent leaves visible, at any angle. */
mrc_selection whole_decays(void);

/* At 240 GeV, and as many as the level has. Each has the weight 1. The caller frees them. */
mrc_entry *make_events(const mystery *truth);

/* As CSV, without any truth. `student` is NULL for a practice sample. */
void write_sample(const mystery *truth, const char *student, const char *path);

/* Whether the file says that it is a student's own, or of a level above the first. */
bool is_homework(const char *path);

#endif
