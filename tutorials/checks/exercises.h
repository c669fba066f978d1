/* What the exercises of each lesson ask for. Masses and momenta are in GeV. */
#ifndef MRC_TUTORIALS_EXERCISES_H
#define MRC_TUTORIALS_EXERCISES_H

#include <math.h>
#include <mrc/cross_section.h>
#include <mrc/mrc.h>
#include <mrc/reader.h>
#include <mrc/significance.h>
#include <stdlib.h>

/* Event i is events[i], and has the weight weights[i]. */
typedef struct weighted_events {
    const mrc_event *events;
    const double *weights;
    size_t count;
} weighted_events;

/* The events expected in each bin, and how fast that number changes with the mass. */
typedef struct template_slopes {
    const double *counts, *slopes;
    size_t bins;
} template_slopes;

/* A muon as the LEP files give it: |p| in GeV, the angle θ from the beam along z, and the angle φ
 * around it, from x towards y. Angles are in radians. */
typedef struct track {
    double p, theta, phi;
} track;

/* Histograms of m_RC^min, in events. taus[k] is what taus of masses[k] would give, and the three
 * masses rise in equal steps. */
typedef struct edge_fit {
    const double *observed, *background, *taus[3];
    double masses[3];
    size_t bins;
} edge_fit;

/* A question, "is variables[variable] below the threshold?", with the next node for each answer.
 * In a leaf both of those are NULL, and only the score counts. */
typedef struct tree_node {
    const struct tree_node *below, *above;
    size_t variable;
    double threshold, score;
} tree_node;

typedef struct training_event {
    double value, weight;
    bool is_signal;
} training_event;

/* Lesson 1 */
double missing_momentum(mrc_vec4 a, mrc_vec4 b);
double heaviest_invisible(mrc_vec4 a, mrc_vec4 b, double sqrt_s);
double room_for_parent(mrc_event one, mrc_event other);

/* Lesson 2 */
double pair_energy(mrc_event event);
mrc_vec3 foot_of_p(mrc_triangles triangles, mrc_plane plane);
double heaviest_parent(double h, double pc, double oc, double oa);

/* Lesson 3 */
double radius_for(mrc_disc disc, double m_invisible);
double angle_for(mrc_disc disc, double m_parent, double m_invisible);
double angle_between_solutions(mrc_disc disc, double m_parent, double m_invisible);

/* Lesson 4 */
double weight_above(weighted_events sample, double threshold);
double effective_events(weighted_events sample);
double invisible_mass_of(weighted_events sample);

/* Lesson 5 */
double expected_events(double femtobarns, double inverse_attobarns, double efficiency);
double is_in_srm_02(mrc_event event);
double best_possible_z(double signal_over_background, double uncertainty);

/* Lesson 6 */
double threshold_factor(double m_smuon, double sqrt_s);
double signal_needed(double background, double z);
double narrow_reach(double background, double efficiency);

/* Lesson 7 */
double reweight(double s, double old_mass, double new_mass, double width);
double expected_error(template_slopes model);
double honest_error(template_slopes one, template_slopes other);

/* Lesson 8 */
double events_allowing(weighted_events sample, double m_parent, double m_invisible);
double pseudomass(mrc_vec4 visible, double h);
double parent_mass_of(weighted_events sample);

/* Lesson 9 */
double events_selected(const char *path, mrc_selection selection);
double e_mu_share(const char *path, double eta_max);
double line_at_fault(FILE *stream);

/* Lesson 10 */
double pair_mass(track one, track other);
double resolution_of(const double *momenta, size_t count, double beam_energy);
double fitted_mass(edge_fit fit);

/* Lesson 11 */
double forest_score(const tree_node *trees, size_t count, const double *variables);
double best_threshold(const training_event *events, size_t count);
double signal_limit(unsigned observed, double background);

#endif
