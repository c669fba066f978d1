/* A family of simple cuts, from which the best is chosen for each signal.
 *
 * A box is a window for both muons' energies, a limit on how far forwards either goes, and a least
 * recoil mass. It may also have a least m_RC^min and a least m_RC^max. */
#ifndef MRC_TUTORIALS_BOXES_H
#define MRC_TUTORIALS_BOXES_H

#include "analysis/search.h"

enum { energy_steps = 18, angle_steps = 3, recoil_steps = 4, mass_steps = 3, box_dimensions = 6 };
enum { plain_box_count = energy_steps * energy_steps * angle_steps * recoil_steps };
enum { box_count = plain_box_count * mass_steps * mass_steps };

/* The plain boxes, which use no new variable, come first. */
typedef struct boxes {
    double weight[box_count], weight_squared[box_count];
} boxes;

/* Counts an event in the tightest box that holds it. */
void boxes_count(boxes *all, const mrc_event *event, const mrc_candidate *candidate, double weight);

/* After the last event, adds each box to all the looser ones. */
void boxes_close(boxes *all);

/* The greatest significance among the first `count` boxes. */
double boxes_best(const boxes *signal, const boxes *background, size_t count,
                  mrc_statistic statistic);

#endif
