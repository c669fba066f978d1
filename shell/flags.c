#include "shell/flags.h"

#include <assert.h>
#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <string.h>

enum { help_column = 26, help_width = 80 };

/* What getopt_long() returns. The codes of our table's flags lie above every letter. */
enum { operand_code = 1, version_code = 256, first_flag_code };

void cli_add_flags(cli_command *command, const cli_flag *flags, size_t count)
{
    assert(command->flag_count + count <= cli_most_flags);
    memcpy(&command->flags[command->flag_count], flags, count * sizeof *flags);
    command->flag_count += count;
}

cli_exit cli_bad_usage(const cli_command *command, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s: ", command->name);
    vfprintf(stderr, format, arguments);
    fprintf(stderr, "\nTry '%s --help'.\n", command->name);
    va_end(arguments);
    return CLI_BAD_USAGE;
}

cli_exit cli_bad_input(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("mrc: error: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    return CLI_BAD_INPUT;
}

cli_exit cli_flush_stdout(void)
{
    if (fflush(stdout) != 0 || ferror(stdout)) {
        return cli_bad_input("standard output: cannot write: %s", strerror(errno));
    }
    return CLI_SUCCESS;
}

cli_exit cli_print_version(const char *program)
{
    printf("%.*s %s\n", (int)strcspn(program, " "), program, MRC_VERSION);
    return cli_flush_stdout();
}

static void print_flag(const cli_flag *flag)
{
    int column = flag->letter != 0 ? printf("  -%c, ", flag->letter) : printf("      ");
    column += printf("--%s %s", flag->name, flag->value != NULL ? flag->value : "");
    bool starts_line = true;
    for (const char *word = flag->help; *word != '\0'; word += strspn(word, " ")) {
        const int length = (int)strcspn(word, " ");
        if (starts_line ? column >= help_column - 1 : column + 1 + length > help_width) {
            putchar('\n');
            column = 0;
        }
        const int gap = column < help_column ? help_column - column : 1;
        column += printf("%*s%.*s", gap, "", length, word);
        word += length;
        starts_line = false;
    }
    putchar('\n');
}

static cli_exit print_help(const cli_command *command)
{
    printf("Usage: %s %s\n\n%s\n\nOptions:\n", command->name, command->usage, command->description);
    for (size_t i = 0; i < command->flag_count; i++) {
        print_flag(&command->flags[i]);
    }
    print_flag(&(cli_flag){.name = "help", .letter = 'h', .help = "show this text"});
    print_flag(&(cli_flag){.name = "version", .help = "show the version"});
    printf("\nExamples:\n%s\n\nExit status: 0 on success, 1 on bad input, 2 on bad usage.\n",
           command->examples);
    return cli_flush_stdout();
}

typedef struct getopt_tables {
    struct option options[cli_most_flags + 3];
    char letters[2 * cli_most_flags + 4];
} getopt_tables;

static getopt_tables make_tables(const cli_command *command)
{
    // "-" yields operands in their place, and ":" tells a missing value from an unknown flag.
    getopt_tables tables = {
        .options = {{"help", no_argument, NULL, 'h'}, {"version", no_argument, NULL, version_code}},
        .letters = "-:h",
    };
    char *letter = strchr(tables.letters, '\0');
    for (size_t i = 0; i < command->flag_count; i++) {
        const cli_flag *flag = &command->flags[i];
        const int takes = flag->value != NULL ? required_argument : no_argument;
        tables.options[i + 2] = (struct option){flag->name, takes, NULL, first_flag_code + (int)i};
        if (flag->letter != 0) {
            *letter++ = flag->letter;
            if (flag->value != NULL) {
                *letter++ = ':';
            }
        }
    }
    return tables;
}

static bool adds_up(const cli_command *command, const cli_flag *flag)
{
    return strcmp(flag->value, "LIST") == 0 || strstr(flag->value, "...") != NULL ||
           (command->repeatable != NULL && strcmp(flag->name, command->repeatable) == 0);
}

/* Not an error, since scripts put a flag last to override their own default. */
static void warn_if_replaced(cli_command *command, size_t index, const char *value)
{
    const cli_flag *flag = &command->flags[index];
    const char *earlier = command->last_value[index];
    if (earlier != NULL && strcmp(earlier, value) != 0 && !adds_up(command, flag)) {
        fprintf(stderr, "mrc: warning: --%s takes one value, so '%s' replaces '%s'\n", flag->name,
                value, earlier);
    }
    command->last_value[index] = value;
}

static cli_exit take_flag(cli_command *command, int code)
{
    size_t index = 0;
    while (code != first_flag_code + (int)index && code != command->flags[index].letter) {
        index++;
    }
    const cli_flag *flag = &command->flags[index];
    command->given[index] = true;
    const char *wanted = flag->parse(optarg, flag->target);
    if (wanted != NULL) {
        return cli_bad_usage(command, "--%s needs %s, not '%s'", flag->name, wanted, optarg);
    }
    if (flag->value != NULL) {
        warn_if_replaced(command, index, optarg);
    }
    return CLI_GO_ON;
}

cli_exit cli_parse(cli_command *command, int argc, char **argv)
{
    const getopt_tables tables = make_tables(command);
    command->operands = argv;
    optind = 0;
    cli_exit outcome = CLI_GO_ON;
    while (outcome == CLI_GO_ON) {
        const char *word = argv[optind > 0 ? optind : 1];
        int found = -1;
        const int code = getopt_long(argc, argv, tables.letters, tables.options, &found);
        if (code == -1) {
            break;
        }
        // An abbreviation would stop working on the day that a new flag starts the same way.
        const char *name = found >= 0 ? tables.options[found].name : NULL;
        const bool is_abbreviated = name != NULL && strcspn(word + 2, "=") != strlen(name);
        if (code == operand_code) {
            argv[command->operand_count++] = optarg;
        } else if (code == '?' || is_abbreviated) {
            outcome = cli_bad_usage(command, "unknown option '%s'", word);
        } else if (code == ':') {
            outcome = cli_bad_usage(command, "%s needs a value", word);
        } else if (code == 'h') {
            outcome = print_help(command);
        } else if (code == version_code) {
            outcome = cli_print_version(command->name);
        } else {
            outcome = take_flag(command, code);
        }
    }
    while (outcome == CLI_GO_ON && optind < argc) {
        argv[command->operand_count++] = argv[optind++];
    }
    return outcome;
}

void cli_remove_flag(cli_command *command, const char *name)
{
    size_t kept = 0;
    for (size_t i = 0; i < command->flag_count; i++) {
        command->flags[kept] = command->flags[i];
        kept += strcmp(command->flags[i].name, name) != 0 ? 1 : 0;
    }
    command->flag_count = kept;
}

const cli_flag *cli_find_flag(const cli_command *command, const char *name)
{
    for (size_t i = 0; i < command->flag_count; i++) {
        if (strcmp(command->flags[i].name, name) == 0) {
            return &command->flags[i];
        }
    }
    return NULL;
}

bool cli_was_given(const cli_command *command, const char *flag_name)
{
    const cli_flag *flag = cli_find_flag(command, flag_name);
    return flag != NULL && command->given[flag - command->flags];
}

cli_exit cli_fail(const mrc_error *error)
{
    return cli_bad_input("%s", cli_worded(error).message);
}
