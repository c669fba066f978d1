#include "events/formats/csv/beam_columns.h"

#include "events/formats/csv/momentum.h"
#include "events/select/beams.h"

#include <math.h>

void mrc_csv_find_frame(mrc_csv_table *table, mrc_input *input, uint64_t line)
{
    const char *first = NULL;
    for (size_t i = 0; i < table->measured_count; i++) {
        const size_t column = table->measured[i], part = mrc_part_of(column);
        // A boost along z changes none of these, so their names often leave the frame out.
        if ((column >= MRC_COLUMN_BEAM && column < MRC_COLUMN_PARTICLE) || part > MRC_COS_THETA ||
            part == MRC_PX || part == MRC_PY || part == MRC_PT || part == MRC_PHI ||
            part == MRC_M) {
            continue;
        }
        const char *name = mrc_csv_row_cell(&table->header, table->layout.of[column].place);
        const bool is_marked = mrc_names_collision_frame(name);
        if (first == NULL) {
            first = name;
            table->is_in_collision_frame = is_marked;
        } else if (is_marked != table->is_in_collision_frame) {
            mrc_input_warn(input, mrc_topic_frames, line,
                           "[columns] by their names, %.40s is in the collision's frame and %.40s "
                           "is not, so the masses are wrong if the collision moves; %-s",
                           is_marked ? name : first, is_marked ? first : name,
                           column - part == MRC_COLUMN_MISS
                               ? "{columns=miss=} takes p_miss from the beams instead"
                               : "choose columns of one frame with {columns}");
        }
    }
}

/* A collider might run at 999 MeV, but none does at 999 GeV. */
static double energy_in(const mrc_cells *from, size_t column, bool is_needed)
{
    const double value = from->table->numbers[column].value;
    if (!is_needed) {
        return value > 0 ? value : NAN;
    }
    if ((value < 0 || value >= 999) && mrc_cells_may_be_filler(from, column)) {
        mrc_cells_drop_filler(from, column);
    }
    return mrc_cells_value(from, column);
}

/* No e+e- collider's beams cross at 0.2 rad, or at 0.2 mrad, so the size tells the unit. */
static double crossing_angle_of(const mrc_cells *from)
{
    const size_t column = MRC_COLUMN_CROSSING_ANGLE;
    if (!mrc_cells_have(from, column)) {
        return 0;
    }
    if (mrc_cells_may_be_filler(from, column)) {
        mrc_cells_drop_filler(from, column);
    }
    const double angle = mrc_cells_value(from, column);
    return !from->table->layout.of[column].has_unit && fabs(angle) > 0.2 ? angle / 1000 : angle;
}

static mrc_vec4 sum_of_beams(const mrc_cells *from, bool are_needed)
{
    if (mrc_cells_have_group(from, MRC_COLUMN_BEAM)) {
        return mrc_cells_momentum(from, MRC_COLUMN_BEAM, 0);
    }
    if (mrc_cells_have_group(from, MRC_COLUMN_BEAM_1) &&
        mrc_cells_have_group(from, MRC_COLUMN_BEAM_2)) {
        const mrc_vec4 first = mrc_cells_momentum(from, MRC_COLUMN_BEAM_1, 0);
        return mrc_vec4_add(first, mrc_cells_momentum(from, MRC_COLUMN_BEAM_2, 0));
    }
    const double angle = crossing_angle_of(from);
    if (mrc_cells_have(from, MRC_COLUMN_BEAM_1 + MRC_E) &&
        mrc_cells_have(from, MRC_COLUMN_BEAM_2 + MRC_E)) {
        from->record->beams.has_lab_energies = true;
        const double forward = energy_in(from, MRC_COLUMN_BEAM_1 + MRC_E, are_needed);
        return mrc_beams_crossing(forward, energy_in(from, MRC_COLUMN_BEAM_2 + MRC_E, are_needed),
                                  angle);
    }
    const bool has_sqrt_s = mrc_cells_have(from, MRC_COLUMN_SQRT_S);
    from->record->beams.has_lab_energies = !has_sqrt_s;
    const double given =
        energy_in(from, has_sqrt_s ? MRC_COLUMN_SQRT_S : MRC_COLUMN_BEAM_ENERGY, are_needed);
    if (angle == 0) {
        return mrc_beams_symmetric(has_sqrt_s ? given : 2 * given);
    }
    const double energy = has_sqrt_s ? mrc_equal_beam_energy(given, angle) : given;
    return mrc_beams_crossing(energy, energy, angle);
}

static void check_against_sqrt_s(const mrc_cells *from, double found)
{
    const double stated = from->table->numbers[MRC_COLUMN_SQRT_S].value;
    if (mrc_cells_have(from, MRC_COLUMN_SQRT_S) && stated > 0 &&
        fabs(found - stated) > 2 * mrc_least_beam_difference * stated) {
        mrc_input_warn(from->input, mrc_topic_table_beams, from->record->line,
                       "[beams] %.40s is %.6g GeV, but the table's beams collide at %.6g GeV; %-s",
                       mrc_cells_name(from, MRC_COLUMN_SQRT_S), stated, found,
                       mrc_cells_have(from, MRC_COLUMN_BEAM_ENERGY)
                           ? "the first is used; if the beams are unequal, give {beams=GEV:GEV}"
                       : from->record->beams.has_lab_energies
                           ? "the beams are used; if they cross, give {crossing_angle=MRAD}"
                           : "the beams are used; {columns=beam=} leaves them out");
    }
}

/* Beams that are more than a √s can contradict it, the selection, or themselves. */
static void check_beams(const mrc_cells *from)
{
    const mrc_selection *selection = from->table->selection;
    const mrc_vec4 sum = from->record->beams.sum;
    const double mass_squared = mrc_vec4_mass_squared(sum), least_mass = 0.01 * sum.e;
    if (mrc_states_energy(selection)) {
        const double drift = mrc_vec3_length(mrc_vec3_sub(
            mrc_vec4_momentum(sum), mrc_vec4_momentum(mrc_chosen_beams(selection, from->record))));
        if (mass_squared > least_mass * least_mass &&
            drift > 4 * mrc_least_beam_difference * sum.e) {
            mrc_input_warn(
                from->input, mrc_topic_table_beams, from->record->line,
                "[beams] the {settings} replace the table's beams, which move differently: they "
                "are those of %-s; leave the {settings} out to use them or, if they are not those "
                "of the momenta's frame, add {columns=beam=}",
                mrc_beam_settings_for(mrc_beam_pair_of(sum)).text);
        }
    } else if (sum.e > 0 && fabs(mass_squared) < least_mass * least_mass &&
               from->table->event_count == 0) {
        mrc_input_fail(from->input, "[beams] the beams' four-momentum has no mass, so it is that "
                                    "of one beam, not of both; state them with {sqrt_s=GEV} if "
                                    "they are equal and head on, or else with {beams=GEV:GEV}");
    } else if (selection->crossing_angle == 0 && !selection->head_on) {
        const bool has_each = mrc_cells_have(from, MRC_COLUMN_BEAM_ENERGY);
        check_against_sqrt_s(from, has_each ? 2 * from->table->numbers[MRC_COLUMN_BEAM_ENERGY].value
                                            : sqrt(mass_squared));
    }
}

/* An angle goes with energies. Momenta have their own direction, which is z if they lack px. */
static void warn_of_unused_angle(const mrc_cells *from, const char *reason)
{
    const mrc_selection *selection = from->table->selection;
    if (selection->crossing_angle == 0 && !selection->head_on && crossing_angle_of(from) != 0) {
        mrc_input_warn(from->input, mrc_topic_table_beams, from->record->line,
                       "[beams] %.40s is not used, since the table has %s of the beams; give "
                       "{crossing_angle=%.4g}",
                       mrc_cells_name(from, MRC_COLUMN_CROSSING_ANGLE), reason,
                       1000 * crossing_angle_of(from));
    }
}

void mrc_cells_read_beams(const mrc_cells *from, bool are_needed)
{
    mrc_beams *beams = &from->record->beams;
    const bool has_angle = mrc_cells_have(from, MRC_COLUMN_CROSSING_ANGLE);
    const bool has_beams = mrc_cells_have_group(from, MRC_COLUMN_BEAM) ||
                           mrc_cells_have_group(from, MRC_COLUMN_BEAM_1) ||
                           mrc_cells_have(from, MRC_COLUMN_BEAM_1 + MRC_E) ||
                           mrc_cells_have(from, MRC_COLUMN_BEAM_ENERGY);
    beams->known = has_beams || mrc_cells_have(from, MRC_COLUMN_SQRT_S);
    if (!beams->known) {
        if (are_needed) {
            warn_of_unused_angle(from, "no energy");
        }
        return;
    }
    const bool has_more = has_beams || has_angle;
    beams->sum = sum_of_beams(from, are_needed);
    if (has_more && from->table->is_in_collision_frame) {
        beams->sum = mrc_beams_symmetric(sqrt(mrc_vec4_mass_squared(beams->sum)));
    } else if (has_angle && are_needed && beams->sum.px == 0) {
        warn_of_unused_angle(from, "the momenta along z");
    }
    if (has_more && are_needed) {
        check_beams(from);
    }
}
