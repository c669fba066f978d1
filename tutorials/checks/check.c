#include "checks/check.h"

#include <gsl/gsl_randist.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { most_seconds = 30, text_size = 4096, line_width = 88 };

/* Each exercise runs in a process of its own and writes here, so a crash still shows its inputs. */
typedef struct record {
    char inputs[text_size]; /* Of the case under way. */
    size_t cases, failures, numbers;
    bool has_finished;
    struct {
        char inputs[text_size], answer[96], right[96];
        const char *hint;
    } shown;
} record;

static record *marks;
static gsl_rng *dice;
/* The last answer if it is the one that is shown, and else NaN. */
static double shown_answer = NAN, shown_within;

double uniform(double low, double high)
{
    return gsl_ran_flat(dice, low, high);
}

double gaussian(double sigma)
{
    return gsl_ran_gaussian_ziggurat(dice, sigma);
}

double poisson(double mean)
{
    return gsl_ran_poisson(dice, mean);
}

void given(const char *format, ...)
{
    char line[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    const size_t used = strlen(marks->inputs);
    snprintf(marks->inputs + used, text_size - used, "  %-9s %s\n", used == 0 ? "given" : "", line);
}

void given_vec4(const char *name, mrc_vec4 v)
{
    given("%s = {%.6g, %.6g, %.6g, %.6g}", name, v.e, v.px, v.py, v.pz);
}

void given_event(const char *name, mrc_event event)
{
    given("%s, with each momentum as {e, px, py, pz}:", name);
    given_vec4("  .visible_a", event.visible_a);
    given_vec4("  .visible_b", event.visible_b);
    given_vec4("  .missing", event.missing);
}

/* Returns whether this case is the one to show, which is the first that fails. */
static bool end_case(bool is_right, bool is_number)
{
    const bool is_shown = !is_right && marks->failures == 0;
    marks->cases++;
    marks->failures += is_right ? 0 : 1;
    marks->numbers += is_number ? 1 : 0;
    if (is_shown) {
        memcpy(marks->shown.inputs, marks->inputs, text_size);
    }
    marks->inputs[0] = '\0';
    shown_answer = NAN;
    return is_shown;
}

void expect(double answer, double right, double within)
{
    if (end_case(fabs(answer - right) <= within, !isnan(answer))) {
        snprintf(marks->shown.answer, sizeof marks->shown.answer, isnan(answer) ? "NaN" : "%.7g",
                 answer);
        snprintf(marks->shown.right, sizeof marks->shown.right,
                 within > 0 ? "%.7g, to within %.2g" : "%.7g", right, within);
        shown_answer = answer;
        shown_within = within;
    }
}

void expect_vec3(mrc_vec3 answer, mrc_vec3 right, double within)
{
    const double distance = mrc_vec3_length(mrc_vec3_sub(answer, right));
    if (end_case(distance <= within, !isnan(distance))) {
        snprintf(marks->shown.answer, sizeof marks->shown.answer, "{%.6g, %.6g, %.6g}", answer.x,
                 answer.y, answer.z);
        snprintf(marks->shown.right, sizeof marks->shown.right, "{%.6g, %.6g, %.6g}", right.x,
                 right.y, right.z);
    }
}

void diagnose(double mistaken, const char *hint)
{
    if (marks->shown.hint == NULL &&
        fabs(shown_answer - mistaken) <= fmax(shown_within, 1e-4 * fabs(mistaken))) {
        marks->shown.hint = hint;
    }
}

static _Noreturn void give_up(void)
{
    perror("the exercises cannot be marked");
    exit(2);
}

static _Noreturn void run_rounds(const exercise *chosen)
{
    // An endless loop is stopped by the time that it computes, which a busy machine does not add
    // to.
    (void)setrlimit(RLIMIT_CPU, &(struct rlimit){most_seconds, most_seconds + 1});
    dice = gsl_rng_alloc(gsl_rng_mt19937);
    for (uint64_t round = 0; round < chosen->rounds; round++) {
        chosen->try_out(round);
    }
    gsl_rng_free(dice);
    marks->has_finished = true;
    exit(0);
}

/* Fills `marks`, and returns how the process ended. */
static int run_apart(const exercise *chosen)
{
    *marks = (record){0};
    (void)fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        run_rounds(chosen);
    }
    int ending = 0;
    if (child < 0 || waitpid(child, &ending, 0) < 0) {
        give_up();
    }
    return ending;
}

static void print_hint(const char *text)
{
    for (const char *label = "hint"; *text != '\0'; label = "") {
        size_t length = strnlen(text, line_width);
        while (text[length] != '\0' && text[length] != ' ') {
            length--;
        }
        printf("  %-9s %.*s\n", label, (int)length, text);
        text += length + (text[length] == ' ' ? 1 : 0);
    }
}

static void print_break_down(int ending)
{
    const bool is_endless = WIFSIGNALED(ending) && WTERMSIG(ending) == SIGXCPU;
    if (is_endless) {
        printf("it was still running after %d seconds\n", most_seconds);
    } else if (WIFSIGNALED(ending)) {
        printf("it crashed (%s)\n", strsignal(WTERMSIG(ending)));
    } else {
        printf("it ended the program, with the status %d\n", WEXITSTATUS(ending));
    }
    (void)fputs(marks->inputs, stdout);
    print_hint(is_endless ? "Does every loop come to an end? A comparison with NaN is never true."
                          : "Look for an index beyond the end of an array, a NULL pointer or a "
                            "call of exit().");
}

/* Returns whether it is right. Unless `is_next`, one that is not begun gets no hint yet. */
static bool mark(int index, bool is_next)
{
    const int ending = run_apart(&exercises[index]);
    printf("exercise %d: ", index + 1);
    if (!marks->has_finished || ending != 0) {
        printf("not yet; ");
        print_break_down(ending);
        return false;
    }
    if (marks->failures == 0 && marks->cases > 0) {
        puts("right");
        return true;
    }
    if (marks->numbers == 0) {
        puts("not yet; it gives NaN in every case");
    } else {
        printf("not yet; %zu of %zu cases are wrong, and this is the first\n", marks->failures,
               marks->cases);
    }
    if (marks->numbers > 0 || is_next) {
        printf("%s  it gives  %s\n  expected  %s\n", marks->shown.inputs, marks->shown.answer,
               marks->shown.right);
        print_hint(marks->shown.hint != NULL ? marks->shown.hint : exercises[index].hint);
    }
    return false;
}

int main(int argc, char **argv)
{
    const int only = argc == 2 && strlen(argv[1]) == 1 ? argv[1][0] - '0' : 0;
    if (argc > 1 && (only < 1 || only > exercise_count)) {
        fprintf(stderr, "Usage: %s [1|2|3]\nMarks that exercise, or else all three.\n", argv[0]);
        return 2;
    }
    FILE *shared = tmpfile();
    if (shared == NULL || ftruncate(fileno(shared), sizeof *marks) != 0) {
        give_up();
    }
    marks = mmap(NULL, sizeof *marks, PROT_READ | PROT_WRITE, MAP_SHARED, fileno(shared), 0);
    if (marks == MAP_FAILED) {
        give_up();
    }
    (void)fclose(shared);

    int failures = 0;
    for (int i = 0; i < exercise_count; i++) {
        if (only == 0 || only == i + 1) {
            failures += mark(i, failures == 0) ? 0 : 1;
        }
    }
    return failures > 0 ? 1 : 0;
}
