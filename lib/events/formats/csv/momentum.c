#include "events/formats/csv/momentum.h"

#include "events/formats/species.h"
#include "events/select/beams.h"
#include "geometry/validity.h"

enum { form_size = 4 };

static const size_t *parts_of(const mrc_cells *from, size_t first)
{
    return from->table->forms[first / mrc_group_size].parts;
}

/* The limits leave room for rounding. NaN is within them. */
static bool is_out_of_range(size_t part, double value)
{
    switch (part) {
    case MRC_PT:
    case MRC_P:
        return value < 0;
    case MRC_M:
        return value < -0.05;
    case MRC_PHI:
        return fabs(value) > 2 * M_PI + 0.02;
    case MRC_THETA:
        return value < -0.01 || value > M_PI + 0.01;
    case MRC_COS_THETA:
        return fabs(value) > 1.001;
    default:
        return false;
    }
}

static mrc_vec3 from_angles(const size_t *parts, const double *values)
{
    const double polar = values[1], phi = values[2];
    double size = values[0];
    if (parts[0] == MRC_E) {
        const double squared = size * size - values[3] * values[3];
        size = squared < 0 ? 0 : sqrt(squared);
    }
    // The direction, as a step away from the axis and a step along it.
    double across = 1, along = polar / size;
    if (parts[1] == MRC_ETA) {
        along = sinh(polar);
    } else if (parts[1] == MRC_THETA) {
        across = sin(polar);
        along = cos(polar);
    } else if (parts[1] == MRC_COS_THETA) {
        across = sqrt(fmax(1 - polar * polar, 0));
        along = polar;
    }
    const double scale = size / (parts[0] == MRC_PT ? across : hypot(across, along));
    const double pt = scale * across;
    return (mrc_vec3){pt * cos(phi), pt * sin(phi), parts[1] == MRC_PZ ? polar : scale * along};
}

static mrc_vec4 compose(const size_t *parts, const double *values)
{
    const mrc_vec3 p = parts[0] == MRC_PX ? (mrc_vec3){values[0], values[1], values[2]}
                                          : from_angles(parts, values);
    if (parts[0] == MRC_E || parts[3] == MRC_E) {
        return mrc_vec4_make(values[parts[0] == MRC_E ? 0 : 3], p);
    }
    return mrc_vec4_make(hypot(values[3] < 0 ? 0 : values[3], mrc_vec3_length(p)), p);
}

/* Whether no particle of this collision can have the numbers as they stand. */
static bool is_impossible(const mrc_cells *from, size_t first)
{
    const size_t *parts = parts_of(from, first);
    double values[form_size];
    for (size_t i = 0; i < form_size; i++) {
        const bool is_from_code = from->table->layout.of[first + parts[i]].kind == MRC_FROM_CODE;
        values[i] = is_from_code ? 0 : from->table->numbers[first + parts[i]].value;
        if (is_out_of_range(parts[i], values[i])) {
            return true;
        }
    }
    const mrc_vec4 p = compose(parts, values);
    const double beams = mrc_chosen_beams(from->table->selection, from->record).e;
    return !is_finite_vec4(p) || !is_physical(p) || (beams > 0 && p.e > beams);
}

/* A lone 999 may be a true number, in MeV or at a collider of some TeV. */
static size_t count_fillers(const mrc_cells *from, size_t first)
{
    size_t count = 0;
    for (size_t i = 0; i < form_size && from->has_odd_number; i++) {
        count += mrc_cells_may_be_filler(from, first + parts_of(from, first)[i]) ? 1 : 0;
    }
    return count >= 3 || (count > 0 && is_impossible(from, first)) ? count : 0;
}

/* A column of the group if one filler stands in all but its mass, or else MRC_COLUMN_COUNT. */
static size_t filled_column(const mrc_cells *from, size_t first)
{
    double values[form_size];
    size_t count = 0, shown = MRC_COLUMN_COUNT;
    for (size_t i = 0; i < form_size; i++) {
        const size_t column = first + parts_of(from, first)[(i + 3) % form_size];
        const mrc_source *source = &from->table->layout.of[column];
        if (source->kind == MRC_FROM_CELL && column != first + MRC_M) {
            if (from->table->numbers[column].value > 0) {
                return MRC_COLUMN_COUNT;
            }
            shown = count == 0 ? column : shown;
            values[count++] = from->table->numbers[column].value * source->units_per_gev;
        }
    }
    return mrc_csv_is_filled_throughout(values, count) ? shown : MRC_COLUMN_COUNT;
}

static bool warn_of_absence(const mrc_cells *from, size_t column, const char *meaning)
{
    mrc_input_warn(from->input, mrc_topic_absent, from->input->line_number,
                   "%.40s is '%.20s', and the rest of its four-momentum has no value either; %s",
                   mrc_cells_name(from, column), mrc_cells_text(from, column), meaning);
    return true;
}

bool mrc_cells_are_empty(const mrc_cells *from, size_t first)
{
    for (size_t i = 0; i < form_size; i++) {
        if (*mrc_cells_text(from, first + parts_of(from, first)[i]) != '\0') {
            return false;
        }
    }
    return true;
}

bool mrc_cells_are_absent(const mrc_cells *from, size_t first, const char *meaning)
{
    const size_t filled = filled_column(from, first);
    if (filled < MRC_COLUMN_COUNT) {
        // Zeros are the usual way to say that there is no R, and may be a true p_miss or particle.
        return from->table->numbers[filled].value < 0 ? warn_of_absence(from, filled, meaning)
                                                      : first == MRC_COLUMN_R;
    }
    if (!from->has_odd_number || mrc_cells_are_empty(from, first)) {
        return from->has_odd_number;
    }
    const bool has_fillers = count_fillers(from, first) > 0;
    size_t holes = 0, shown = 0;
    for (size_t i = 0; i < form_size; i++) {
        const size_t column = first + parts_of(from, first)[i];
        const double value = from->table->numbers[column].value;
        if (from->table->layout.of[column].kind != MRC_FROM_CELL) {
            continue;
        }
        if (isnan(value) || (has_fillers && mrc_cells_may_be_filler(from, column))) {
            shown = holes++ == 0 ? column : shown;
        } else if (value != 0) {
            return false;
        }
    }
    return holes >= 2 && warn_of_absence(from, shown, meaning);
}

static bool looks_like_degrees(const mrc_cells *from, size_t column)
{
    const size_t part = mrc_part_of(column);
    const double value = from->table->numbers[column].value;
    return (part == MRC_THETA || part == MRC_PHI) && !from->table->layout.of[column].has_unit &&
           is_out_of_range(part, value) && !is_out_of_range(part, value * M_PI / 180) &&
           !mrc_cells_may_be_filler(from, column);
}

/* Degrees nearly always show in the first event. Later, such an angle is one odd event. */
static void refuse_angle(const mrc_cells *from, size_t column)
{
    const char *name = mrc_cells_name(from, column);
    const size_t part = mrc_part_of(column);
    mrc_error words;
    mrc_error_set(&words, NULL, 0, "[columns] %.40s is %.20s, which is %s", name,
                  mrc_cells_text(from, column),
                  part == MRC_PHI     ? "more than a full turn"
                  : part == MRC_THETA ? "outside 0 to pi"
                                      : "no cosine");
    const bool is_in_degrees = looks_like_degrees(from, column);
    if (is_in_degrees) {
        bool has_theta = false, has_phi = false;
        for (size_t i = 0; i < from->table->measured_count; i++) {
            const size_t other = from->table->measured[i];
            has_theta |= mrc_part_of(other) == MRC_THETA && looks_like_degrees(from, other);
            has_phi |= mrc_part_of(other) == MRC_PHI && looks_like_degrees(from, other);
        }
        mrc_error_append(&words,
                         "; if it is in degrees, give {columns=%s%s%s} or put the unit in each "
                         "such name, as in '%.40s (deg)'",
                         has_theta ? "theta=deg" : "", has_theta && has_phi ? "," : "",
                         has_phi ? "phi=deg" : "", name);
    }
    if (is_in_degrees && from->table->event_count == 0) {
        mrc_input_fail_with(from->input, from->input->line_number, &words);
    } else {
        mrc_error_append(&words, "; such events have the status not-finite");
        mrc_input_warn_with(from->input, mrc_topic_turn, from->input->line_number, &words);
    }
}

static void refuse_size(const mrc_cells *from, size_t column, const char *fault)
{
    from->record->flaw = MRC_IMPOSSIBLE_PARTICLE;
    mrc_input_warn(from->input, mrc_topic_impossible, from->input->line_number,
                   "%.40s is %s; such events have the status unphysical-visible",
                   mrc_cells_name(from, column), fault);
}

static double checked_value(const mrc_cells *from, size_t column, size_t part)
{
    const double value = mrc_cells_value(from, column);
    if (!isfinite(value) || !is_out_of_range(part, value)) {
        return isinf(value) ? NAN : value;
    }
    if (mrc_unit_kind_of(column) == MRC_ENERGY_UNIT) {
        refuse_size(from, column, "negative");
        return 0;
    }
    refuse_angle(from, column);
    return NAN;
}

static double mass_of_code(const mrc_cells *from, size_t first, int pdg)
{
    const double mass =
        pdg != 0 ? mrc_species_mass(pdg) : from->table->layout.of[first + MRC_M].constant;
    if (isnan(mass)) {
        const bool is_visible_pair = first < MRC_COLUMN_MISS;
        mrc_input_warn(
            from->input, mrc_topic_unreadable, from->input->line_number,
            "[columns] there is no energy or mass, and the code (%d) does not tell it; such events "
            "have the status not-finite, unless you state the masses, as in {columns=%s=0.106}",
            pdg, is_visible_pair ? "a_m=0.106,b_m" : mrc_column_name(first + MRC_M));
    }
    return mass;
}

mrc_vec4 mrc_cells_momentum(const mrc_cells *from, size_t first, int pdg)
{
    const size_t filled = filled_column(from, first);
    if (filled < MRC_COLUMN_COUNT &&
        (first < MRC_COLUMN_MISS || from->table->numbers[filled].value < 0)) {
        mrc_cells_drop_filler(from, filled);
        return (mrc_vec4){NAN, NAN, NAN, NAN};
    }
    const size_t *parts = parts_of(from, first);
    const bool has_fillers = count_fillers(from, first) > 0;
    double values[form_size];
    for (size_t step = 0; step < form_size; step++) {
        // The energy comes first in most tables, and so it does in a warning.
        const size_t i = (step + 3) % form_size, column = first + parts[i];
        if (has_fillers && mrc_cells_may_be_filler(from, column)) {
            mrc_cells_drop_filler(from, column);
        }
        values[i] = from->table->layout.of[column].kind == MRC_FROM_CODE
                        ? mass_of_code(from, first, pdg)
                        : checked_value(from, column, parts[i]);
    }
    if (parts[0] == MRC_E && largest_momentum_over_energy * values[0] < values[3]) {
        refuse_size(from, first + MRC_E, "below the mass");
    }
    return compose(parts, values);
}
