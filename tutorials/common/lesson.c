#include "common/lesson.h"

#include <unistd.h>

static const char *program = "error";
static bool is_quick;

void lesson_begin(int argc, char **argv)
{
    program = argv[0];
    is_quick = argc > 1 && strcmp(argv[1], "--quick") == 0;
    const int folder = is_quick ? 2 : 1;
    if (argc > folder + 1 || (argc > folder && argv[folder][0] == '-')) {
        fprintf(stderr,
                "Usage: %s [--quick] [FOLDER]\nWrites its figures into FOLDER, or else here.\n",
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

void lesson_require(bool has_worked, const mrc_error *error)
{
    if (!has_worked) {
        fprintf(stderr, "%s: %s\n", program, error->message);
        exit(1);
    }
}

void *lesson_allocate(size_t size)
{
    void *memory = calloc(1, size);
    lesson_require(memory != NULL, &(mrc_error){.message = "out of memory"});
    return memory;
}

mrc_generator *lesson_generator(mrc_process process, uint64_t trials)
{
    mrc_error error;
    mrc_generator *generator = mrc_generator_new(
        process, (uint64_t)mrc_clamp((double)trials / 4, 4000, mrc_usual_tuning), &error);
    lesson_require(generator != NULL, &error);
    return generator;
}

void lesson_simulate(mrc_process process, mrc_run run, void *sums, size_t size)
{
    mrc_generator *generator = lesson_generator(process, run.trials);
    run.generator = generator;
    mrc_error error;
    lesson_require(mrc_observe(run, sums, size, &error), &error);
    free(generator);
}

mrc_fit lesson_fit(const mrc_fit_input *input)
{
    const mrc_fit fit = mrc_fit_templates(input);
    lesson_require(fit.status == MRC_FIT_OK, &(mrc_error){.message = "a fit found no minimum"});
    return fit;
}

void lesson_save_figure(const char *name, double width, double height,
                        void (*draw)(mrc_canvas *canvas, mrc_box page, const void *subject),
                        const void *subject)
{
    const mrc_figure figure = {width, height, 1.5, &mrc_theme_light, draw, .subject = subject};
    mrc_error error;
    mrc_faults faults;
    lesson_require(mrc_figure_write(&figure, mrc_phrase_of("%s.pdf", name).text, NULL, &error),
                   &error);
    lesson_require(mrc_figure_write(&figure, mrc_phrase_of("%s.png", name).text, &faults, &error),
                   &error);
    lesson_require(faults.count == 0 || mrc_error_set(&error, name, 0, "%s", faults.first.text),
                   &error);
}
