#include "commands.h"
#include "shell/values.h"

#include <mrc/variables.h>
#include <stdio.h>
#include <string.h>

static void print_variable(const mrc_variable_info *each)
{
    char name[sizeof each->name + 8];
    snprintf(name, sizeof name, "%s%s", each->name, each->takes_prior ? "(M)" : "");
    printf("%-15s %-4s %s\n", name, each->unit, each->meaning);
}

cli_exit command_variables(int argc, char **argv)
{
    cli_command command = {
        .name = "mrc variables",
        .usage = "[--all]",
        .description =
            "Lists the variables that --cut, --variable, --add and regions may use, with\n"
            "their units. (M) is a prior, which may be left out: m_rc_min(40), or\n"
            "m_rc_min(0:40) with one for each side. A name that ends in _pp, such as e_a_pp,\n"
            "is the same variable in the PP frame, where the two parents are back to back.",
        .examples = "  mrc variables\n  mrc variables --all | grep miss",
    };
    bool shows_all = false;
    const cli_flag all = {
        "all",      NULL,       "list the variables of every system, not only those of V_a",
        cli_switch, &shows_all, 0};
    cli_add_flags(&command, &all, 1);
    const cli_exit outcome = cli_parse(&command, argc, argv);
    if (outcome != CLI_GO_ON) {
        return outcome;
    }
    if (command.operand_count > 0) {
        return cli_bad_usage(&command, "it takes no file or name, but got '%s'",
                             command.operands[0]);
    }
    mrc_variable_info each;
    const char *last_system = "";
    for (size_t i = 0; mrc_variable_describe(i, &each); i++) {
        const bool is_first = strcmp(each.system, last_system) != 0;
        last_system = each.system;
        if (shows_all || *each.system == '\0' || strcmp(each.system, "a") == 0) {
            print_variable(&each);
        } else if (is_first) {
            char name[sizeof each.name + 8];
            snprintf(name, sizeof name, "%s, ...", each.name);
            printf("%-20s the same%s\n", name, strstr(each.meaning, " of "));
        }
    }
    return cli_flush_stdout();
}
