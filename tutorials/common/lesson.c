#include "common/lesson.h"

#include <mrc/output.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

static const char *program = "error";
static bool is_quick;
static draft results;

void lesson_begin(int argc, char **argv)
{
    program = argv[0];
    is_quick = argc > 1 && strcmp(argv[1], "--quick") == 0;
    const int folder = is_quick ? 2 : 1;
    if (argc > folder + 1 || (argc > folder && argv[folder][0] == '-')) {
        fprintf(stderr,
                "Usage: %s [--quick] [FOLDER]\nWrites its figures and results into FOLDER, or else "
                "here.\n",
                program);
        exit(2);
    }
    if (argc > folder && chdir(argv[folder]) != 0) {
        perror(argv[folder]);
        exit(1);
    }
}

bool lesson_is_quick(void)
{
    return is_quick;
}

uint64_t lesson_trials(double in_full)
{
    return (uint64_t)(is_quick ? in_full / 20 : in_full);
}

void lesson_progress(const char *format, ...)
{
    if (isatty(STDERR_FILENO)) {
        fflush(stdout);
        fputs("\r\033[K", stderr);
        va_list arguments;
        va_start(arguments, format);
        vfprintf(stderr, format, arguments);
        va_end(arguments);
    }
}

void lesson_fail(const char *format, ...)
{
    fprintf(stderr, "%s: ", program);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(1);
}

void lesson_require(bool has_worked, const mrc_error *error)
{
    if (!has_worked) {
        lesson_fail("%s", error->message);
    }
}

void *lesson_allocated(void *memory)
{
    if (memory == NULL) {
        lesson_fail("out of memory");
    }
    return memory;
}

void draft_begin(draft *file)
{
    file->stream = lesson_allocated(open_memstream(&file->text, &file->size));
}

void draft_save(draft *file, const char *path)
{
    const bool has_failed = ferror(file->stream) != 0;
    if (fclose(file->stream) != 0 || has_failed) {
        lesson_fail("out of memory");
    }
    mrc_error error;
    lesson_require(mrc_write_file(path, file->text, file->size, &error), &error);
    free(file->text);
    *file = (draft){0};
}

void lesson_result(double value, double error, const char *name_format, ...)
{
    if (results.stream == NULL) {
        draft_begin(&results);
        fputs("name,value,error\n", results.stream);
    }
    char name[128];
    va_list arguments;
    va_start(arguments, name_format);
    vsnprintf(name, sizeof name, name_format, arguments);
    va_end(arguments);
    // A comma would end the cell.
    for (const char *letter = name; *letter != '\0'; letter++) {
        fputc(*letter == ',' ? ';' : *letter, results.stream);
    }
    fprintf(results.stream, isnan(error) ? ",%.10g,\n" : ",%.10g,%.10g\n", value, error);
}

void lesson_save_results(const char *path)
{
    draft_save(&results, path);
}

mrc_process with_radiation(mrc_process process)
{
    process.has_radiation_angles = true;
    process.has_final_radiation = true;
    return process;
}

mrc_sampling lesson_sampling(uint64_t trials, uint64_t seed)
{
    mrc_sampling sampling = mrc_sampling_default(trials);
    sampling.seed = seed;
    sampling.is_weighted = true;
    // A short run is not worth a long tuning.
    sampling.tuning_trials =
        (uint64_t)lesson_clamp((double)trials / 4, 4000, (double)sampling.tuning_trials);
    return sampling;
}

mrc_simulation *lesson_simulate(mrc_process process, mrc_selection selection, mrc_sampling sampling)
{
    mrc_error error;
    mrc_simulation *simulation = mrc_simulation_open(process, selection, sampling, &error);
    lesson_require(simulation != NULL, &error);
    return simulation;
}

void lesson_finish(mrc_simulation *simulation)
{
    // A simulation that has failed says so again.
    mrc_entry entry;
    mrc_error error;
    lesson_require(mrc_simulation_next(simulation, &entry, &error) != MRC_READ_ERROR, &error);
    mrc_simulation_close(simulation);
    lesson_progress("%s", "");
}

mrc_fit lesson_fit(mrc_nodes nodes, const mrc_fit_part *parts, size_t part_count)
{
    const mrc_fit fit = mrc_fit_templates(nodes, parts, part_count);
    if (fit.status != MRC_FIT_OK) {
        lesson_fail("a fit found no minimum");
    }
    return fit;
}
