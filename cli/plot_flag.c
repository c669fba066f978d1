#include "plot_flag.h"

#include "pictures.h"
#include "shell/event_files.h"
#include "support/destination.h"
#include "support/output_file.h"

cli_exit cli_check_plot(const cli_command *command, const char *plot_path, const char *table_path)
{
    const char *problem = plot_path != NULL ? cli_problem_with_picture(plot_path) : NULL;
    problem =
        plot_path != NULL && cli_is_one_of(command->operands, command->operand_count, plot_path)
            ? "the plot would replace an input"
            : problem;
    if (plot_path != NULL &&
        mrc_is_same_destination(plot_path, table_path != NULL ? table_path : "/dev/stdout")) {
        problem = "the plot and the table would go to the same file";
    }
    if (problem != NULL) {
        return cli_bad_usage(command, "%s", problem);
    }
    // The fit takes minutes, which a mistyped folder should not waste.
    mrc_error error;
    return plot_path == NULL || mrc_output_file_try(plot_path, &error)
               ? CLI_GO_ON
               : cli_bad_input("%s", error.message);
}
