/* Prints what the parsers find in a file, before any selection has touched it, for comparison with
 * other readers: dump-events FILE */
#include "events/formats/parser.h"

int main(int argc, char **argv)
{
    FILE *stream = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (stream == NULL) {
        fputs("give one file that exists\n", stderr);
        return 1;
    }
    static mrc_input input;
    static mrc_parser parser;
    mrc_record record = {0};
    const mrc_selection selection = mrc_selection_default();
    mrc_input_open(&input, stream, argv[1]);
    mrc_parser_detect(&parser, &input, &selection);
    while (mrc_parser_next(&parser, &input, &record)) {
        input.bytes_since_event = 0;
        printf("event %.17g\n", record.weight);
        for (size_t i = 0; i < record.particle_count; i++) {
            const mrc_particle *each = &record.particles[i];
            printf("%d %d %.17g %.17g %.17g %.17g\n", each->pdg, each->is_final, each->p.e,
                   each->p.px, each->p.py, each->p.pz);
        }
    }
    const bool has_failed = input.failed;
    if (has_failed) {
        fprintf(stderr, "%s\n", input.error.message);
    }
    mrc_record_free(&record);
    mrc_parser_free(&parser);
    mrc_input_close(&input);
    (void)fclose(stream);
    return has_failed ? 1 : 0;
}
