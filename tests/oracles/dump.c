/* Prints what the readers find in a file, for comparison with other readers: dump-events FILE */
#include "events/reader_details.h"

int main(int argc, char **argv)
{
    mrc_selection selection = mrc_selection_default();
    selection.missing = MRC_MISSING_TRUTH;
    mrc_error error = {.message = "give one file"};
    mrc_reader *reader = argc == 2 ? mrc_reader_open(argv[1], selection, &error) : NULL;
    mrc_read read = MRC_READ_ERROR;
    mrc_entry entry;
    while (reader != NULL && (read = mrc_reader_next(reader, &entry, &error)) == MRC_READ_EVENT) {
        const mrc_record *record = mrc_reader_record(reader);
        printf("event %.17g\n", entry.weight);
        for (size_t i = 0; i < record->particle_count; i++) {
            const mrc_particle *each = &record->particles[i];
            printf("%d %d %.17g %.17g %.17g %.17g\n", each->pdg, each->is_final, each->p.e,
                   each->p.px, each->p.py, each->p.pz);
        }
    }
    mrc_reader_close(reader);
    if (read == MRC_READ_ERROR) {
        fprintf(stderr, "%s\n", error.message);
    }
    return read == MRC_READ_END ? 0 : 1;
}
