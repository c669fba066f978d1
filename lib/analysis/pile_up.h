/* The inside of a pile-up, for the pictures of it. */
#ifndef MRC_ANALYSIS_PILE_UP_H
#define MRC_ANALYSIS_PILE_UP_H

#include <mrc/pile_up.h>
#include <stdint.h>

enum { mrc_pile_columns = 240, mrc_pile_rows = 320, mrc_pile_capacity = 5000 };

/* Start from zeros and the two upper ends; both axes start at 0. */
struct mrc_pile_up {
    double m_invisible_high, m_parent_high;
    unsigned event_count;
    uint16_t allowed_by[mrc_pile_columns][mrc_pile_rows];
    /* The events whose regions go on beyond the grid: above each column, and to the right. */
    uint16_t above[mrc_pile_columns], beyond;
};

typedef struct mrc_pile_summit {
    unsigned most; /* The events that allow the best cell. */
    /* Nearly as many, so that a few outliers cannot veto the truth. */
    unsigned enough;
    /* The heaviest such cell. Lighter pairs can explain the same events, so the truth is here. */
    double m_invisible, m_parent;
    bool is_outside; /* That cell is only where the grid ends, and the tip lies beyond it. */
} mrc_pile_summit;

mrc_pile_summit mrc_pile_up_summit(const mrc_pile_up *pile);

#endif
